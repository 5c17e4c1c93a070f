/**
 * Parentheses for code that is written into a template, or that replaces an expression.
 *
 * @module
 */
import { ast, Kind, make, needsParens, parseFragment, type SyntaxNode } from "@ochre/syntax";
import type { EditBuilder } from "./builder.ts";
import { code, type CodePart, excerpt } from "./code.ts";
import { commentsIn } from "../analysis/surroundings.ts";

const places = new Map<string, SyntaxNode | undefined>();
const Hole = ast.union(ast.Expr, ast.Pat);

function placeIn(sketch: string): SyntaxNode | undefined {
  if (!places.has(sketch)) {
    const { root } = parseFragment(sketch.replace("$", "x"), "macroStmts", { edition: 2024 });
    places.set(sketch, root.tokenAt(sketch.indexOf("$"))?.ancestor(Hole));
  }
  return places.get(sketch);
}

/** An expression without the parentheses around it, unless those hold a comment or an attribute. */
export function withoutParens(expr: ast.Expr): ast.Expr {
  while (expr.kind === Kind.PAREN_EXPR && !expr.childToken(Kind.COMMENT) && expr.attrs().length === 0) {
    const inner = expr.expr();
    if (!inner) break;
    expr = inner;
  }
  return expr;
}

/** Whether code needs parentheses where a sketch such as `match $ {}` has its `$`. A string is an expression. */
export function needsParensIn(part: ast.Expr | ast.Pat | string, sketch: string): boolean {
  const node = typeof part === "string" ? make.expr`${part}` : part;
  const place = placeIn(sketch);
  return !node || !place || needsParens(node, place);
}

/** The text of code, at the margin, as it can stand where a sketch has its `$`. */
export function fitted(part: ast.Expr | ast.Pat | string, sketch: string): string {
  const text = typeof part === "string" ? part : excerpt(part.tree, part);
  return needsParensIn(part, sketch) ? `(${text})` : text;
}

/** Replaces an expression by text, or by a template that binds like the expression `shape`. */
export function replaceExpr(edit: EditBuilder, place: SyntaxNode, content: CodePart, shape?: string): void {
  const node = make.expr`${shape ?? (typeof content === "string" ? content : undefined)}`;
  edit.replaceSpaced(place, !node || needsParens(node, place) ? code`(${content})` : content);
}

/** An expression with the parentheses around it, which its replacement may not need. */
export function withParens(expr: ast.Expr): ast.Expr {
  const group = ast.ParenExpr.cast(expr.parent);
  return group && commentsIn(group).every((comment) => expr.contains(comment)) ? withParens(group) : expr;
}
