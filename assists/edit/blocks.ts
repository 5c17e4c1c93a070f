/**
 * Takes blocks apart and puts them together, with their comments.
 *
 * @module
 */
import {
  applyEdits,
  ast,
  indentationAt,
  Kind,
  reindent,
  type SyntaxElement,
  type SyntaxToken,
  type TextEdit,
  type TextRange,
} from "@ochre/syntax";
import type { Flow } from "../analysis/flow.ts";
import { code, type CodePart, excerpt, joined } from "./code.ts";
import { needsParensIn } from "./fit.ts";

/** The braces of a block that has no label, keyword or attribute. */
export function plainBlock(element: SyntaxElement | undefined): ast.StmtList | undefined {
  const list = ast.BlockExpr.cast(element)?.stmtList();
  return list?.start === element?.start && list?.attrs().length === 0 ? list : undefined;
}

/** Whether an expression is `{}` or `()`, without so much as a comment. */
export function isEmpty(expr: ast.Expr): boolean {
  return /^(?:\{\s*\}|\(\s*\))$/.test(expr.text);
}

/** What is between a block's braces, at the margin. `edits` lie within it. */
export function contentsOf(list: ast.StmtList, edits: readonly TextEdit[] = []): string {
  const { text } = list.tree;
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - list.start, end: edit.end - list.start }));
  const contents = applyEdits(list.text, shifted).slice(1, -1).trim();
  const first = list.firstChild() ?? list.childToken(Kind.COMMENT) ?? list;
  return reindent(contents, indentationAt(text, first.start), "");
}

/** An expression at the margin. A block is measured by its closing brace, since the opening one may end a long head. */
export function textOf(expr: ast.Expr): string {
  if (expr.kind !== Kind.BLOCK_EXPR) return excerpt(expr.tree, expr);
  const isClosedAlone = /\n\s*\}$/.test(expr.text);
  return reindent(expr.text, indentationAt(expr.tree.text, isClosedAlone ? expr.end : expr.start), "");
}

/** What a block would hold that stood for the expression. */
export function asStatements(expr: ast.Expr): string {
  const list = plainBlock(expr);
  if (list) return contentsOf(list);
  return isEmpty(expr) ? "" : needsParensIn(expr, "{ $ }") ? `(${textOf(expr)})` : textOf(expr);
}

export function lines(parts: readonly CodePart[]): CodePart {
  return joined(parts.filter((part) => part), "\n");
}

/** A block with each part on a line of its own. */
export function braced(...parts: CodePart[]): CodePart {
  return parts.some((part) => part) ? code`{\n    ${lines(parts)}\n}` : "{}";
}

export function commentLines(comments: readonly SyntaxToken[]): string[] {
  return comments.map((comment) => excerpt(comment.tree, comment).trimEnd());
}

/** An arm or field with the comments above it and the one that ends its line. */
export function extentOf(node: SyntaxElement): TextRange {
  let { start, end } = node;
  for (let token = node.previousToken(); token?.isTrivia; token = token.previousToken()) {
    const before = token.previousToken();
    const startsLine = before?.kind === Kind.WHITESPACE && before.text.includes("\n");
    if (token.kind === Kind.COMMENT && startsLine) start = token.start;
  }
  for (let token = node.nextToken(); token?.isTrivia; token = token.nextToken()) {
    if (token.kind === Kind.COMMENT) end = token.start + token.text.trimEnd().length;
    else if (token.text.includes("\n")) break;
  }
  return { start, end };
}

/** Code below the comments that would otherwise be lost. */
export function below(comments: readonly SyntaxToken[], part: CodePart): CodePart {
  return comments.length === 0 ? part : lines([...commentLines(comments), part]);
}

/** The one expression that a block holds, if it can stand without the braces. */
export function soleExpression(flow: Flow, block: ast.Expr): ast.Expr | undefined {
  const list = plainBlock(block);
  const tail = list?.tailExpr();
  if (!list || !tail || list.text.slice(1, -1).trim() !== tail.text || tail.text.startsWith("#")) return;
  return isSingleExpression(flow, tail) ? tail : undefined;
}

/** A macro call at the end of a block may expand to statements, which nothing but a block can hold. */
export function isSingleExpression(flow: Flow, expr: ast.Expr): boolean {
  const call = ast.MacroExpr.cast(expr)?.macroCall();
  const root = call && flow.semantics.expand(call);
  if (!ast.MacroStmts.is(root)) return !call || root !== undefined;
  const tail = root.tailExpr();
  return tail !== undefined && root.statements().length === 0 && isSingleExpression(flow, tail);
}

/** What follows the `=>` of an arm that evaluates a block. */
export function asArmBody(flow: Flow, body: ast.Expr): string {
  const sole = soleExpression(flow, body);
  if (sole && !sole.text.includes("\n") && !needsParensIn(sole, "match x { _ => $, }")) return `${sole.text},`;
  return plainBlock(body) ? textOf(body) : `${textOf(body)},`;
}

/** A `match` with the arms, each of which ends in its comma or brace. */
export function matchOf(scrutinee: CodePart, arms: readonly CodePart[]): CodePart {
  return code`match ${scrutinee} ${braced(...arms)}`;
}
