/** Finds the expression that a cursor or selection means, in the arguments of a macro too. */
import type { Expr } from "@ochre/hir/internal";
import { ast, Kind, rangeContains, type SyntaxElement, type TextRange } from "@ochre/syntax";
import type { AssistContext } from "../context.ts";
import { refuse } from "../refusal.ts";
import { type Flow, flowAt, tryFlowAt } from "./flow.ts";
import { isQuoted } from "./written_uses.ts";

/** An expression as it is written in a file. */
export interface WrittenExpr {
  readonly flow: Flow;
  readonly expr: Expr;
  /** In the file, or in the expansion that parses it. */
  readonly node: ast.Expr;
  readonly range: TextRange;
}

/** The smallest expression that holds the selection or touches the cursor. A statement is not looked beyond. */
export function exprAt(cx: AssistContext): WrittenExpr | undefined {
  const element = cx.hasSelection ? cx.tree.covering(cx.range) : cx.tokens[0];
  if (!element || (element.isToken && element.isTrivia)) return undefined;
  const group = element.closest(ast.TokenTree);
  if (group && !ast.MacroCall.is(group.ancestors().find((outer) => outer.kind !== Kind.TOKEN_TREE))) return undefined;
  const inner = group && cx.range.start > group.start &&
    cx.range.end < group.end + (group.parent?.kind === Kind.TOKEN_TREE ? 1 : 0);
  const found = inner ? nodeInMacro(cx) : nearestExpr(element);
  // The sign is a part of the number: `128` alone is no `i8`.
  const node = found?.kind === Kind.LITERAL && ast.PrefixExpr.is(found.parent) && found.parent.operator() === "-"
    ? found.parent
    : found;
  const flow = node && !cx.hasErrors(element.closest(ast.Item) ?? element) ? tryFlowAt(cx.semantics, node) : undefined;
  const range = node && cx.semantics.writtenRange(node);
  if (!flow || !node || !range || !cx.semantics.exprOf(node) || Unevaluated.is(node.ancestor(Context))) {
    return undefined;
  }
  return { flow, expr: flow.expr(node), node, range: { start: range.start, end: range.end } };
}

const Unevaluated = ast.union(ast.Pat, ast.Type, ast.Attr);
const Context = ast.union(Unevaluated, ast.Item);
const Boundary = ast.union(ast.Expr, ast.Stmt, ast.Pat, ast.Type, ast.MatchArm, ast.Param);

function nearestExpr(element: SyntaxElement): ast.Expr | undefined {
  let found = element.closest(Boundary);
  if (found?.kind === Kind.MACRO_CALL) found = found.ancestor(Boundary);
  return ast.Expr.cast(found);
}

function nodeInMacro(cx: AssistContext): ast.Expr | undefined {
  const { semantics, range } = cx;
  const token = cx.hasSelection ? cx.tree.tokenAt(range.start) : cx.tokens[0];
  const copies = token ? semantics.descend(token).filter((copy) => copy.parent.kind !== Kind.TOKEN_TREE) : [];
  if (!token || copies.length === 0) return undefined;
  if (copies.length > 1) refuse("the macro evaluates this code in several places");
  if (isQuoted(flowAt(semantics, token), token)) refuse("the macro turns this code into a string");
  for (let node = nearestExpr(copies[0]); node; node = node.parent && nearestExpr(node.parent)) {
    const written = semantics.writtenRange(node);
    if (!written) return undefined;
    if (rangeContains(written, range)) return node;
  }
}
