/** Lowers the expressions that open scopes: blocks, branches, loops and closures. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type Expr, type ExprData, type JumpTarget, type Local, MAX_BODY_DEPTH, type Statement } from "./body.ts";
import type { BodyBuilder } from "./body_builder.ts";
import { listedItem } from "./listing.ts";
import { lowerExpr, lowerOptional } from "./lower_expressions.ts";
import { lowerPattern } from "./lower_patterns.ts";
import { placeInBlock } from "./place.ts";
import { statementCall } from "./summary.ts";

const MODIFIERS: Partial<Record<Kind, "unsafe" | "async" | "const" | "try" | "gen">> = {
  [Kind.UNSAFE_KW]: "unsafe",
  [Kind.ASYNC_KW]: "async",
  [Kind.CONST_KW]: "const",
  [Kind.TRY_BLOCK_MODIFIER]: "try",
  [Kind.GEN_KW]: "gen",
};

export function lowerBlock(b: BodyBuilder, node: ast.BlockExpr): ExprData {
  const { locals, jumps, place } = b;
  const list = node.stmtList();
  const isPlain = list?.start === node.start;
  const modifier = isPlain ? undefined : node.childrenWithTokens().map(({ kind }) => MODIFIERS[kind]).findLast(Boolean);
  if (modifier === "async" || modifier === "const" || modifier === "gen") b.jumps = undefined;
  const label = isPlain ? undefined : node.label();
  const target = label && openJump(b, label, false);
  const statements: Statement[] = [];
  if (list) {
    b.types.place = placeInBlock(place, list);
    lowerStatements(b, list, statements);
    b.types.place = place;
  }
  b.locals = locals;
  b.jumps = jumps;
  // Which expression comes last is known only once `cfg` is applied and macros are expanded.
  const last = statements.at(-1);
  const tail = last?.kind === "expr" && !last.hasSemicolon ? last.expr : undefined;
  if (tail) statements.pop();
  return { kind: "block", modifier, isMove: !isPlain && !!node.moveToken(), target, statements, tail };
}

function lowerStatements(b: BodyBuilder, list: SyntaxNode, statements: Statement[]): void {
  for (const node of list.children()) {
    const first = node.tree.text[node.start];
    if (node.kind !== Kind.EXPR_STMT || first === "#" || statementCall(node)) b.noteLocals(node);
    if (!b.isActive(node)) continue;
    if (ast.LetStmt.is(node)) statements.push(lowerLet(b, node));
    else if (ast.MacroRules.is(node)) {
      const macro = listedItem(b.place.holder, b.place.base, node);
      if (macro) b.defineMacro(macro);
    } else lowerExpression(b, node, statements);
  }
  b.noteLocals(list);
}

function lowerExpression(b: BodyBuilder, statement: SyntaxNode, statements: Statement[]): void {
  const isWrapped = ast.ExprStmt.is(statement);
  const expr = isWrapped ? statement.expr() : ast.Expr.cast(statement);
  const call = statementCall(statement);
  if ((expr && !b.isActive(expr)) || (call && !b.isActive(call))) return;
  const hasSemicolon = statement.childToken(Kind.SEMICOLON) !== undefined && (isWrapped || !expr);
  if (call) spliceCall(b, call, hasSemicolon, statements);
  else if (expr) statements.push({ kind: "expr", expr: lowerExpr(b, expr, statement), hasSemicolon });
}

function spliceCall(b: BodyBuilder, call: ast.MacroCall, hasSemicolon: boolean, statements: Statement[]): void {
  const before = statements.length;
  const isExpanded = b.depth < MAX_BODY_DEPTH && b.types.inExpansion(call, (root) => {
    b.depth++;
    if (root.kind === Kind.MACRO_STMTS) lowerStatements(b, root, statements);
    else statements.push({ kind: "expr", expr: lowerExpr(b, ast.Expr.cast(root), root), hasSemicolon: false });
    b.depth--;
    return true;
  });
  const written = ast.MacroExpr.cast(call.parent) ?? call;
  if (!isExpanded) statements.push({ kind: "expr", expr: b.missingExpr(written), hasSemicolon: false });
  const last = statements.length > before ? statements[statements.length - 1] : undefined;
  if (last?.kind !== "expr" || last.hasSemicolon) return;
  b.alias(written, last.expr);
  statements[statements.length - 1] = { kind: "expr", expr: last.expr, hasSemicolon };
}

function lowerLet(b: BodyBuilder, node: ast.LetStmt): Statement {
  const type = b.types.optionalType(node.type());
  const value = node.eqToken() && lowerExpr(b, node.initializer(), node);
  const otherwise = lowerOptional(b, node.letElse()?.blockExpr());
  return { kind: "let", pat: lowerPattern(b, node.pat(), node), type, value, otherwise };
}

/** A chain of `else if` nests to the right, and may be far too long to follow by recursion. */
export function lowerIf(b: BodyBuilder, first: ast.IfExpr): Expr {
  const { locals } = b;
  const branches: { node: ast.IfExpr; condition: Expr; then: Expr }[] = [];
  let next: ast.ElseBranch | undefined = first;
  for (; next?.kind === Kind.IF_EXPR; next = next.elseBranch()) {
    branches.push({
      node: next,
      condition: lowerExpr(b, next.condition(), next),
      then: lowerExpr(b, next.thenBranch(), next),
    });
    b.locals = locals;
  }
  let otherwise = lowerOptional(b, next);
  for (const { node, condition, then } of branches.reverse()) {
    otherwise = b.expr(node, { kind: "if", condition, then, otherwise });
  }
  // There was at least one branch.
  return otherwise!;
}

function openJump(b: BodyBuilder, node: ast.Label | undefined, isLoop: boolean): JumpTarget {
  const name = node?.lifetime()?.identifier();
  const label = node && name !== undefined
    ? { kind: "label", name, owner: b.owner, file: b.place.file, node: b.indexOf(node) } as const
    : undefined;
  const target = { label };
  b.jumps = { target, context: node && b.contextOf(node), isLoop, outer: b.jumps };
  return target;
}

/** Where a `break` or `continue` leads. */
export function lowerJump(b: BodyBuilder, label: ast.Lifetime | undefined): JumpTarget | undefined {
  if (label) return b.findLabel(label.identifier(), b.contextOf(label));
  let jump = b.jumps;
  while (jump && !jump.isLoop) jump = jump.outer;
  return jump?.target;
}

export function lowerLoop(b: BodyBuilder, node: ast.AnyLoop): ExprData {
  const { locals, jumps } = b;
  const value = node.kind === Kind.FOR_EXPR ? lowerExpr(b, node.iterable(), node) : undefined;
  const target = openJump(b, node.label(), true);
  const pat = node.kind === Kind.FOR_EXPR ? lowerPattern(b, node.pat(), node) : undefined;
  const condition = node.kind === Kind.WHILE_EXPR ? lowerExpr(b, node.condition(), node) : undefined;
  const body = lowerExpr(b, node.body(), node);
  b.locals = locals;
  b.jumps = jumps;
  if (pat && value) return { kind: "for", target, pat, value, body };
  return condition ? { kind: "while", target, condition, body } : { kind: "loop", target, body };
}

export function lowerMatch(b: BodyBuilder, node: ast.MatchExpr): ExprData {
  const value = lowerExpr(b, node.expr(), node);
  const locals: Local | undefined = b.locals;
  const arms = (node.matchArmList()?.arms() ?? []).filter((arm) => b.isActive(arm)).map((arm) => {
    const pat = lowerPattern(b, arm.pat(), arm);
    const written = arm.guard();
    const guard = written && lowerExpr(b, written.condition(), written);
    const body = lowerExpr(b, arm.expr(), arm);
    b.locals = locals;
    return { pat, guard, body };
  });
  return { kind: "match", value, arms };
}

export function lowerClosure(b: BodyBuilder, node: ast.ClosureExpr): ExprData {
  const { locals, jumps } = b;
  b.jumps = undefined;
  const params = (node.paramList()?.params() ?? []).filter((param) => b.isActive(param)).map((param) => ({
    pat: lowerPattern(b, param.pat(), param),
    type: b.types.optionalType(param.type()),
  }));
  const written = node.retType();
  const result = written && b.types.type(written.type());
  const body = lowerExpr(b, node.body(), node);
  b.locals = locals;
  b.jumps = jumps;
  return { kind: "closure", params, result, body, isMove: !!node.moveToken(), isAsync: !!node.asyncToken() };
}
