/** Colours the Rust in the fences of doc comments, a line at a time and by its tokens alone. */
import { isKeyword, isLiteral, Kind } from "@ochre/lexer";
import { parse, type SyntaxToken } from "@ochre/syntax";
import { blocksOf } from "../render/markdown.ts";
import { type HighlightedRange, type Style, style, withModifiers } from "./style.ts";
import { keywordStyle, literalStyle } from "./tokens.ts";

const MARKER = "///".length;

function isLineDoc(token: SyntaxToken): boolean {
  return token.kind === Kind.COMMENT && /^\/\/(?:!|\/(?!\/))/.test(token.text);
}

/** The lines of one doc comment, and the examples among them. */
export class DocRun {
  /** Where the code after it starts. */
  readonly end: number;
  /** For each line within a fence, by where it starts, the styles of its tokens. */
  readonly examples = new Map<number, HighlightedRange[]>();

  /** `line` may be any of its lines. */
  constructor(line: SyntaxToken) {
    let first = line;
    for (let earlier = line.previousToken(); earlier?.isTrivia; earlier = earlier.previousToken()) first = earlier;
    const lines: SyntaxToken[] = [];
    this.end = line.end;
    for (let next: SyntaxToken | undefined = first; next?.isTrivia; next = next.nextToken()) {
      if (isLineDoc(next)) lines.push(next);
      this.end = next.end;
    }
    let position = 0;
    for (const block of blocksOf(lines.map(({ text }) => text.slice(MARKER)).join("\n"))) {
      if (block.kind === "prose") {
        position += block.text.split("\n").length;
        continue;
      }
      this.read(lines.slice(position + 1, position + 1 + block.lines.length), block.isRust);
      position += block.lines.length + 2;
    }
  }

  private read(lines: readonly SyntaxToken[], isRust: boolean): void {
    for (const { start } of lines) this.examples.set(start, []);
    if (!isRust || lines.length === 0) return;
    // With the markers blanked out, the code has the offsets that it has in the file.
    const base = lines[0].start;
    const code = lines[0].tree.text.slice(base, lines[lines.length - 1].end)
      .replace(/^[ \t]*\/\/[/!](?:[ \t]*#(?=\s|$))?/gm, (marker) => " ".repeat(marker.length));
    let line = 0;
    for (const token of parse(`{${code}}`, { skipBodies: true }).root.tokens()) {
      const found = tokenStyle(token);
      const [start, end] = [base + token.start - 1, base + token.end - 1];
      while (line < lines.length - 1 && lines[line].end <= start) line++;
      // What spans lines would cover the markers between them.
      if (!found || start < lines[line].start || end > lines[line].end) continue;
      this.examples.get(lines[line].start)!.push({ start, end, ...withModifiers(found, "injected") });
    }
  }
}

function tokenStyle(token: SyntaxToken): Style | undefined {
  const { kind, text } = token;
  if (isLiteral(kind)) return literalStyle(token);
  if (isKeyword(kind)) return keywordStyle(token);
  if (kind === Kind.LIFETIME_IDENT) return style("lifetime");
  if (kind !== Kind.IDENT) return undefined;
  const [previous, next] = [token.previousToken()?.text, token.nextToken()?.text];
  if (next === "!") return style("macro");
  if (/^\p{Lu}/u.test(text)) return style("struct");
  if (previous === ".") return style(next === "(" ? "method" : "property");
  return style(next === "(" ? "function" : token.tree.text.startsWith("::", token.end) ? "namespace" : "variable");
}
