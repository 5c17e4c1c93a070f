/**
 * The documentation of an item, field, variant or file, from its doc comments and `#[doc = "..."]` attributes.
 *
 * @module
 */
import { docStyle, Kind } from "@ochre/lexer";
import * as ast from "./ast/mod.ts";
import type { SyntaxElement, SyntaxNode, SyntaxToken } from "./elements.ts";

const Body = ast.union(ast.ItemList, ast.AssocItemList, ast.ExternItemList, ast.StmtList);

/** The text of a doc comment between its markers, with CRLF read as LF; `undefined` for any other token. */
export function docCommentText(token: SyntaxToken): string | undefined {
  const { kind, text } = token;
  if (kind !== Kind.COMMENT || !docStyle(text)) return undefined;
  if (text[1] === "/") return text.slice(3).replace(/\r$/, "");
  return text.slice(3, text.endsWith("*/") ? -2 : undefined).replaceAll("\r\n", "\n");
}

/**
 * A node's outer and inner documentation as Markdown, or `undefined` when it has none. The indentation that all lines
 * share is removed. Trailing spaces stay, since Markdown reads them as a line break.
 */
export function documentation(node: SyntaxNode): string | undefined {
  const body = node.kind === Kind.SOURCE_FILE ? node : (ast.Fn.cast(node)?.body() ?? node).child(Body);
  const pieces = [...node === body ? [] : leadingDocs(node, "outer"), ...body ? leadingDocs(body, "inner") : []];
  if (pieces.length === 0) return undefined;
  const lines = pieces.flatMap((piece) => piece.split("\n"));
  const indent = lines.reduce((least, line) => line.trim() ? Math.min(least, line.search(/\S/)) : least, Infinity);
  return lines.map((line) => line.slice(indent)).join("\n");
}

function leadingDocs(node: SyntaxNode, style: "outer" | "inner"): string[] {
  const pieces: string[] = [];
  for (let child = node.firstChildOrToken(); child && isPreamble(child); child = child.nextSiblingOrToken()) {
    if (child.isToken) {
      const text = docCommentText(child);
      if (text === undefined || docStyle(child.text) !== style) continue;
      pieces.push(child.text[1] === "*" ? withoutStars(text) : text);
    } else if (ast.Attr.is(child) && child.simpleName() === "doc" && child.isInner() === (style === "inner")) {
      const literal = ast.Literal.cast(child.meta()?.expr())?.value();
      if (literal?.kind === "string") pieces.push(literal.value);
    }
  }
  return pieces;
}

function isPreamble(element: SyntaxElement): boolean {
  return element.isToken ? element.isTrivia || element.kind === Kind.L_CURLY : element.kind === Kind.ATTR;
}

/** A block comment's text without its blank first and last lines, and without a column of `*` down its left. */
function withoutStars(text: string): string {
  const [first, ...rest] = text.replace(/\n[ \t]*$/, "").split("\n");
  const lines = rest.every((line) => /^\s*\*/.test(line)) ? rest.map((line) => line.replace(/^\s*\*/, "")) : rest;
  return (first.trim() ? [first, ...lines] : lines).join("\n");
}
