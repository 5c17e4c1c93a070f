/** Blocks, branches, loops and jumps. */
import type { Expr, ExprOf, Statement } from "../../def/mod.ts";
import { newVariable, shallow, Sort } from "../solve/variables.ts";
import { BOOL, NEVER, type Ty, UNIT, UNKNOWN } from "../ty.ts";
import { inferAsyncBlock } from "./closure.ts";
import { coerce } from "./coerce.ts";
import { type Context, Diverges } from "./context.ts";
import { checkExpr, inferExpr, projectKnown } from "./expr.ts";
import { Merge } from "./merge.ts";
import { inferBinding } from "./pat.ts";

export function inferBlock(cx: Context, block: ExprOf<"block">, expected: Ty | undefined): Ty {
  if (block.modifier === "async") return inferAsyncBlock(cx, block, expected);
  if (block.modifier === "try" || block.modifier === "gen") return inferResidualBlock(cx, block, expected);
  if (!block.target) return inferStatements(cx, block, expected);
  const before = cx.diverges;
  const merge = new Merge(cx, expected);
  cx.breaks.set(block.target, merge);
  const ty = inferStatements(cx, block, expected);
  if (!merge.isEmpty) cx.diverges = before;
  if (block.tail) merge.add(block.tail, ty);
  else if (ty === UNIT) merge.addUnit(block);
  else merge.add(block, ty);
  return merge.finish();
}

function inferResidualBlock(cx: Context, block: ExprOf<"block">, expected: Ty | undefined): Ty {
  const { tryType, returnType, diverges } = cx;
  const ty = cx.tryType = block.modifier === "gen" ? UNKNOWN : cx.firm(expected) ?? newVariable();
  if (block.modifier === "gen") cx.returnType = UNKNOWN;
  const output = projectKnown(cx, "core::ops::Try", "Output", ty);
  const found = inferStatements(cx, block, output);
  if (found !== NEVER) cx.unify(found, output);
  Object.assign(cx, { tryType, returnType, diverges });
  return ty;
}

/** The type of a block's contents, coerced to `expected` if that is firm. */
export function inferStatements(cx: Context, block: ExprOf<"block">, expected: Ty | undefined): Ty {
  const before = cx.diverges;
  cx.diverges = Diverges.No;
  for (const statement of block.statements) inferStatement(cx, statement);
  const ty = block.tail ? inferTail(cx, block.tail, expected) : typeWithoutTail(cx, expected);
  cx.diverges = Math.max(before, cx.diverges);
  return ty;
}

function inferTail(cx: Context, tail: Expr, expected: Ty | undefined): Ty {
  const ty = inferExpr(cx, tail, expected);
  const target = cx.firm(expected);
  if (!target || shallow(ty) === NEVER) return ty;
  coerce(cx, tail, ty, target);
  return target;
}

function typeWithoutTail(cx: Context, expected: Ty | undefined): Ty {
  if (cx.diverges === Diverges.Always) return NEVER;
  // A syntax error may have cost the block its tail.
  const isSure = cx.diverges === Diverges.No && !cx.body.isPartial;
  const target = cx.firm(expected);
  return isSure || target === UNIT || (!target && cx.diverges === Diverges.No) ? UNIT : UNKNOWN;
}

function inferStatement(cx: Context, statement: Statement): void {
  if (statement.kind === "expr") {
    const { expr, hasSemicolon } = statement;
    // In broken code, the semicolon may simply not be typed yet.
    if (hasSemicolon || cx.body.isPartial || !BLOCK_LIKE.has(expr.kind)) inferExpr(cx, expr, undefined);
    else checkExpr(cx, expr, UNIT);
    return;
  }
  const { pat, value, otherwise } = statement;
  let ty = statement.type && cx.lower(statement.type);
  if (value && ty) checkExpr(cx, value, ty);
  else ty ??= value ? inferExpr(cx, value, undefined) : newVariable(Sort.Sized);
  if (otherwise) {
    const before = cx.diverges;
    inferExpr(cx, otherwise, undefined);
    cx.diverges = before;
  }
  if (value && shallow(ty) === NEVER && !statement.type) cx.diverging.push(ty = newVariable());
  inferBinding(cx, pat, ty, value, value?.scope);
}

const BLOCK_LIKE: ReadonlySet<Expr["kind"]> = new Set(["block", "if", "match", "loop"]);

/** Infers one of several branches, and returns whether it diverges. */
function inferBranch(cx: Context, branch: Expr, merge: Merge): number {
  cx.diverges = Diverges.No;
  const ty = inferExpr(cx, branch, merge.expected);
  cx.expectations[branch.id] ??= merge.soFar;
  merge.add(branch, ty);
  return cx.diverges;
}

export function inferIf(cx: Context, first: ExprOf<"if">, expected: Ty | undefined): Ty {
  const merge = new Merge(cx, expected);
  const links: Expr[] = [];
  let before: number | undefined;
  let diverges: number = Diverges.Always;
  let next: Expr | undefined = first;
  for (; next?.kind === "if"; next = next.otherwise) {
    links.push(next);
    checkExpr(cx, next.condition, BOOL);
    before ??= cx.diverges;
    diverges = Math.min(diverges, inferBranch(cx, next.then, merge));
  }
  if (next) diverges = Math.min(diverges, inferBranch(cx, next, merge));
  else if (!cx.body.isPartial || merge.isEmpty) merge.addUnit(first);
  cx.diverges = Math.max(before ?? Diverges.No, next ? diverges : Diverges.No);
  const ty = merge.finish();
  for (const link of links) {
    cx.exprTypes[link.id] = ty;
    cx.expectations[link.id] = expected;
  }
  return ty;
}

export function inferMatch(cx: Context, { value, arms }: ExprOf<"match">, expected: Ty | undefined): Ty {
  let scrutinee = inferExpr(cx, value, undefined);
  if (shallow(scrutinee) === NEVER && arms.length > 0) cx.diverging.push(scrutinee = newVariable());
  const before = cx.diverges;
  for (const { pat } of arms) inferBinding(cx, pat, scrutinee, value);
  const merge = new Merge(cx, expected);
  let diverges: number = Diverges.Always;
  for (const { guard, body } of arms) {
    if (guard) checkExpr(cx, guard, BOOL);
    diverges = Math.min(diverges, inferBranch(cx, body, merge));
  }
  cx.diverges = Math.max(before, diverges);
  return merge.finish();
}

export function inferLoop(cx: Context, loop: ExprOf<"loop" | "while" | "for">, expected: Ty | undefined): Ty {
  if (loop.kind === "for") {
    const item = projectKnown(cx, "core::iter::IntoIterator", "Item", inferExpr(cx, loop.value, undefined));
    inferBinding(cx, loop.pat, item, undefined, loop.scope);
  }
  const before = cx.diverges;
  const merge = new Merge(cx, loop.kind === "loop" ? expected : undefined);
  cx.breaks.set(loop.target, merge);
  if (loop.kind === "while") checkExpr(cx, loop.condition, BOOL);
  checkExpr(cx, loop.body, UNIT);
  cx.diverges = before;
  if (loop.kind !== "loop") return UNIT;
  // A macro that did not expand may hold the `break`.
  return merge.isEmpty && cx.body.isPartial ? UNKNOWN : merge.finish();
}

export function inferBreak(cx: Context, expr: ExprOf<"break">): Ty {
  const merge = expr.target && cx.breaks.get(expr.target);
  if (!expr.value) merge?.addUnit(expr);
  else {
    const ty = inferExpr(cx, expr.value, merge?.expected);
    merge?.add(expr.value, ty);
  }
  return NEVER;
}

export function inferReturn(cx: Context, expr: ExprOf<"return">): Ty {
  if (expr.value) checkExpr(cx, expr.value, cx.returnType);
  else if (!cx.unify(cx.returnType, UNIT)) cx.mismatch(expr, cx.returnType, UNIT);
  return NEVER;
}
