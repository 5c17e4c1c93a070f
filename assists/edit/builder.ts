/**
 * Collects the edits of one refactoring into a `SourceChange`, and makes them blend in with each file.
 *
 * @module
 */
import { lex } from "@ochre/lexer";
import {
  type ast,
  indentationAt,
  indentationUnit,
  Kind,
  lineEnding,
  lineStartAt,
  needsParens,
  sortEdits,
  type SyntaxElement,
  type SyntaxNode,
  type TextRange,
} from "@ochre/syntax";
import { code, type CodePart, render, type Rendered } from "./code.ts";
import type { SourceChange, SourceEdit } from "./source_change.ts";

interface Draft {
  readonly textOf: (path: string) => string;
  readonly files: Map<string, EditBuilder>;
  readonly edits: Map<string, SourceEdit[]>;
  readonly created: { path: string; text: string }[];
  readonly moved: { from: string; to: string }[];
  hasSelection: boolean;
}

/**
 * Runs `build` on a builder for the file at `path`, and returns all that it asked for.
 *
 * @throws {RangeError} When two edits overlap.
 */
export function buildChange(
  textOf: (path: string) => string,
  path: string,
  build: (edit: EditBuilder) => void,
): SourceChange {
  const draft: Draft = { textOf, files: new Map(), edits: new Map(), created: [], moved: [], hasSelection: false };
  build(new EditBuilder(draft, path));
  const edited = [...draft.edits].filter(([, edits]) => edits.length > 0);
  return {
    edited: edited.map(([path, edits]) => ({ path, edits: sortEdits(edits) })),
    created: draft.created,
    moved: draft.moved,
  };
}

/**
 * Edits one file; `inFile` reaches the others. All offsets refer to the text before any edit.
 *
 * A plain string goes in with the indentation that it has. An element or a `code` template is re-indented for its new
 * place. Line ends always become the file's own.
 */
export class EditBuilder {
  readonly #draft: Draft;
  readonly #text: string;
  readonly #edits: SourceEdit[] = [];
  #unit: string | undefined;

  constructor(draft: Draft, path: string) {
    this.#draft = draft;
    this.#text = draft.textOf(path);
    draft.files.set(path, this);
    draft.edits.set(path, this.#edits);
  }

  /** The builder for another file of the same change. */
  inFile(path: string): EditBuilder {
    return this.#draft.files.get(path) ?? new EditBuilder(this.#draft, path);
  }

  replace(range: TextRange, content: CodePart): void {
    const indentation = indentationAt(this.#text, range.start);
    const rendered = this.#render(content, indentation);
    const swallows = endsInLineComment(rendered.text) &&
      !/^[ \t]*(?:\r?\n|$)/.test(this.#text.slice(range.end, range.end + 200));
    this.#add(range, swallows ? { ...rendered, text: `${rendered.text}\n${indentation}` } : rendered);
  }

  insert(offset: number, content: CodePart): void {
    this.replace({ start: offset, end: offset }, content);
  }

  delete(range: TextRange): void {
    this.replace(range, "");
  }

  /** Puts an expression, pattern or type in the place of another, with the parentheses or spaces that this needs. */
  replaceNode(place: SyntaxNode, node: ast.Expr | ast.Pat | ast.Type): void {
    if (needsParens(node, place)) this.replace(place, code`(${node})`);
    else this.replaceSpaced(place, node);
  }

  /** Like `replace`, but adds a space wherever the new text would run into its neighbour. */
  replaceSpaced(range: TextRange, content: CodePart): void {
    const { text } = this.#render(content, "");
    const before = wouldJoin(this.#text[range.start - 1], text[0]) ? " " : "";
    const after = wouldJoin(text.at(-1), this.#text[range.end]) ? " " : "";
    this.replace(range, code`${before}${content}${after}`);
  }

  /** Adds a line above an item or statement, at its indentation. */
  insertBefore(element: SyntaxElement, content: CodePart): void {
    this.insert(element.start, code`${content}\n`);
  }

  /** Adds an item below another, after a blank line and after any comment that ends the other's line. */
  insertItemAfter(item: SyntaxNode, content: CodePart): void {
    const next = item.nextToken();
    const comment = next?.kind === Kind.WHITESPACE && !next.text.includes("\n") ? next.nextToken() : next;
    const end = comment?.kind === Kind.COMMENT && comment.parent.equals(item.parent)
      ? comment.start + comment.text.trimEnd().length
      : item.end;
    this.#add({ start: end, end }, this.#render(code`\n\n${content}`, indentationAt(this.#text, item.start)));
  }

  /** Deletes a range with the spaces after it, and its whole lines when nothing else is on them. */
  deleteLines(range: TextRange): void {
    const lineStart = lineStartAt(this.#text, range.start);
    const rest = /[ \t]*(\r?\n)?/y;
    rest.lastIndex = range.end;
    const lineEnd = rest.exec(this.#text)?.[1] ?? "";
    const before = this.#text.slice(lineStart, range.start);
    if (lineEnd === "") this.delete({ start: range.start, end: rest.lastIndex });
    else if (before.trim() === "") this.delete({ start: lineStart, end: rest.lastIndex });
    else this.delete({ start: lineStart + before.trimEnd().length, end: rest.lastIndex - lineEnd.length });
  }

  /** Makes a file, with the line ends and indentation style of this one. */
  createFile(path: string, content: CodePart): void {
    this.#draft.created.push({ path, text: this.#withLineEnds(this.#render(content, "").text) });
  }

  /** Moves a file or a folder. */
  moveFile(from: string, to: string): void {
    this.#draft.moved.push({ from, to });
  }

  #render(content: CodePart, indentation: string): Rendered {
    if (typeof content === "string") return { text: content };
    return render(content, indentation, this.#unit ??= indentationUnit(this.#text));
  }

  #withLineEnds(text: string): string {
    return text.includes("\n") ? text.replace(/\r?\n/g, lineEnding(this.#text)) : text;
  }

  #add(range: TextRange, { text, selection }: Rendered): void {
    // Nothing goes before a byte-order mark, and nothing removes it.
    const first = this.#text[0] === "\uFEFF" ? 1 : 0;
    const edit = {
      start: Math.max(range.start, first),
      end: Math.max(range.end, first),
      text: this.#withLineEnds(text),
    };
    if (!selection || this.#draft.hasSelection) return void this.#edits.push(edit);
    this.#draft.hasSelection = true;
    const moved = (offset: number) => this.#withLineEnds(text.slice(0, offset)).length;
    this.#edits.push({ ...edit, selection: { start: moved(selection.start), end: moved(selection.end) } });
  }
}

/** The pairs of characters that lex or parse differently when they touch. */
const JOINING =
  /^(?:\p{XID_Continue}[\p{XID_Continue}"'#]|["'#]\p{XID_Continue}|&&|\|\||<[-<]|[<>!]=|\/[/*]|\.\.|::)$/u;

function wouldJoin(left = " ", right = " "): boolean {
  return JOINING.test(left + right);
}

function endsInLineComment(text: string): boolean {
  if (!text.includes("//", text.lastIndexOf("\n") + 1)) return false;
  const { count, starts } = lex(text, 2021, { fragment: true });
  return text.startsWith("//", starts[count - 1]);
}
