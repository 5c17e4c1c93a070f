/** The arms of a `match`, as syntax and as meaning side by side. */
import type { Arm, Expr, ExprOf } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { commentsIn, commentsOutside, endsTemporaries, type Flow, flowAt } from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { extentOf } from "../../edit/blocks.ts";
import { refuse } from "../../refusal.ts";

export interface WrittenArm extends Arm {
  readonly node: ast.MatchArm;
  readonly patNode: ast.Pat;
  readonly guardNode: ast.Expr | undefined;
  readonly bodyNode: ast.Expr;
}

export interface WrittenMatch {
  readonly flow: Flow;
  readonly node: ast.MatchExpr;
  readonly expr: ExprOf<"match">;
  readonly scrutinee: ast.Expr;
  readonly arms: readonly WrittenArm[];
}

/** Refuses a `match` that is broken, or that has other arms in other builds. */
export function readMatch(cx: AssistContext, node: ast.MatchExpr): WrittenMatch {
  const written = node.matchArmList()?.arms() ?? [];
  const scrutinee = node.expr();
  if (!scrutinee || cx.hasErrors(node)) return refuse("the `match` has a syntax error");
  if (written.some((arm) => arm.attrs().length > 0)) refuse("an arm has attributes");
  const flow = flowAt(cx.semantics, node);
  const expr = flow.expr(node);
  if (expr.kind !== "match" || expr.arms.length !== written.length) return refuse("the arms are not all known");
  const arms = written.map((arm, index) => {
    const [patNode, bodyNode] = [arm.pat(), arm.expr()];
    if (!patNode || !bodyNode) return refuse("the `match` has a syntax error");
    return { ...expr.arms[index], node: arm, patNode, guardNode: arm.guard()?.condition(), bodyNode };
  });
  return { flow, node, expr, scrutinee, arms };
}

/** The comments that a rewrite of the `kept` parts would lose: those of each arm, and then all others. */
export function lostComments({ node, arms }: WrittenMatch, kept: readonly (TextRange | undefined)[]): SyntaxToken[][] {
  const extents = arms.map((arm) => extentOf(arm.node));
  const lists: SyntaxToken[][] = [...arms.map(() => []), []];
  for (const comment of commentsOutside(node, kept.filter((range) => range !== undefined))) {
    lists.at(extents.findIndex(({ start, end }) => start <= comment.start && comment.start < end))?.push(comment);
  }
  return lists;
}

/** Whether the temporaries of an expression are dropped as soon as it is done. */
export function endsOwnTemporaries(flow: Flow, expr: Expr): boolean {
  const parent = flow.parent(expr);
  return parent !== undefined && endsTemporaries(flow, parent, expr);
}

/** The operands of a chain of one operator, from the left. */
export function operandsOf(chain: ast.Expr, operator: string): ast.Expr[] {
  const operands: ast.Expr[] = [];
  let rest: ast.Expr | undefined = chain;
  for (; rest?.kind === Kind.BIN_EXPR && rest.operator() === operator; rest = rest.lhs()) {
    operands.push(rest.rhs() ?? refuse("an operand is missing"));
  }
  return [rest ?? refuse("an operand is missing"), ...operands.reverse()];
}

export function hasLet(condition: ast.Expr): boolean {
  return operandsOf(condition, "&&").some(({ kind }) => kind === Kind.LET_EXPR);
}

/** The `if` whose head, from the keyword to the opening brace, holds the cursor. */
export function ifAtHead(cx: AssistContext): ast.IfExpr | undefined {
  const node = cx.nodeAtCursor(ast.IfExpr);
  const then = node?.thenBranch();
  return node && then && cx.isAtHead(node, then.start) && node.attrs().length === 0 ? node : undefined;
}

/** Whether code means something else in another place, or is one thing however often it runs, as a `static` is. */
export function isBoundToItsPlace(body: ast.Expr): boolean {
  return /\b(?:(?:line|column|thread_local)\s*!|(?<!')static\s|Location::caller)/.test(body.text);
}

/** Whether the body of an arm is short enough to be written twice, and then means the same. */
export function isRepeatable(body: ast.Expr): boolean {
  // Two copies of a closure would be of two types.
  const isUnique = body.descendants(ast.ClosureExpr).next().value !== undefined || /\basync\b/.test(body.text);
  return !body.text.includes("\n") && commentsIn(body).length === 0 && !isUnique && !isBoundToItsPlace(body);
}
