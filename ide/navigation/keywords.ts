/** The keywords that belong together: a function with its exits, a loop with its jumps, `async` with each `await`. */
import type { Semantics } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxElement, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";

function isAsyncBlock(node: SyntaxNode): boolean {
  return node.kind === Kind.BLOCK_EXPR && node.childToken(Kind.ASYNC_KW) !== undefined;
}

function isCallable(node: SyntaxNode): boolean {
  return node.kind === Kind.FN || node.kind === Kind.CLOSURE_EXPR || isAsyncBlock(node);
}

function callableAround(token: SyntaxToken): SyntaxNode | undefined {
  return [...token.ancestors()].find(isCallable);
}

/** The nodes of one function, closure or `async` block, without those of any other inside it. */
function ownNodes(callable: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  callable.walk((node) => {
    if (!node.equals(callable) && (isCallable(node) || (ast.Item.is(node) && node.kind !== Kind.MACRO_CALL))) {
      return false;
    }
    nodes.push(node);
  });
  return nodes;
}

/** The expressions that give a body its value. */
function tails(body: SyntaxNode | undefined): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (const pending = [body]; pending.length > 0;) {
    const node = pending.pop();
    if (ast.BlockExpr.is(node)) pending.push(node.stmtList()?.tailExpr());
    else if (ast.IfExpr.is(node)) pending.push(node.thenBranch(), node.elseBranch());
    else if (ast.MatchExpr.is(node)) { for (const arm of node.matchArmList()?.arms() ?? []) pending.push(arm.expr()); }
    else if (node && node.kind !== Kind.RETURN_EXPR) found.push(node.childToken(Kind.LOOP_KW)?.parent ?? node);
  }
  return found;
}

function exits(callable: SyntaxNode): (SyntaxElement | undefined)[] {
  const jumps = ownNodes(callable).map((node) =>
    ast.ReturnExpr.is(node) ? node.returnToken() : ast.TryExpr.cast(node)?.questionToken()
  );
  const values = tails(isAsyncBlock(callable) ? callable : callable.child(ast.Expr));
  return [callable.childToken(Kind.FN_KW), ...jumps, ...values.map((node) => node.childToken(Kind.LOOP_KW) ?? node)];
}

function jumps(semantics: Semantics, token: SyntaxToken): (SyntaxElement | undefined)[] {
  const targetOf = (node: SyntaxNode) => {
    const expr = semantics.exprOf(node);
    return expr && "target" in expr ? expr.target : undefined;
  };
  const target = targetOf(token.parent);
  const outer = target && [...token.ancestors()].findLast((node) => targetOf(node) === target);
  const nodes = outer ? ownNodes(outer).filter((node) => ast.Expr.is(node) && targetOf(node) === target) : [];
  return nodes.map((node) =>
    node.childrenWithTokens().find((child) => child.isToken && !child.isTrivia) ?? node.child(ast.Label)
  );
}

function related(semantics: Semantics, token: SyntaxToken): (SyntaxElement | undefined)[] {
  const callable = callableAround(token);
  switch (token.kind) {
    case Kind.QUESTION:
      return callable && token.parent.kind === Kind.TRY_EXPR ? exits(callable) : [];
    case Kind.FN_KW:
      return token.parent.kind === Kind.FN ? exits(token.parent) : [];
    case Kind.RETURN_KW:
      return callable ? exits(callable) : [];
    case Kind.ASYNC_KW:
    case Kind.AWAIT_KW:
      return callable
        ? [callable.childToken(Kind.ASYNC_KW), ...ownNodes(callable).map((node) => node.childToken(Kind.AWAIT_KW))]
        : [];
    case Kind.BREAK_KW:
    case Kind.CONTINUE_KW:
    case Kind.LOOP_KW:
    case Kind.WHILE_KW:
    case Kind.FOR_KW:
      return jumps(semantics, token);
    default:
      return [];
  }
}

export function relatedKeywords(semantics: Semantics, written: SyntaxToken): TextRange[] {
  const [token] = semantics.descend(written);
  const path = semantics.writtenRange(written)?.path;
  return related(semantics, token).flatMap((element) => {
    const range = element && semantics.writtenRange(element);
    return range && range.path === path ? [{ start: range.start, end: range.end }] : [];
  }).sort((a, b) => a.start - b.start);
}
