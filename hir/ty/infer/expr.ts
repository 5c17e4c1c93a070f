/** The type of each kind of expression. Those that take more than a few lines have files of their own. */
import { type Expr, type ExprOf, knownItem, leftOperand } from "../../def/mod.ts";
import { knownMember, standardTypeName } from "../known.ts";
import { evaluateExpr } from "../lower/constants.ts";
import { newVariable, resolve, Sort } from "../solve/variables.ts";
import { adtType, arrayType, BOOL, CHAR, constant, Has, isFloat, isInteger, NEVER, pointerType } from "../ty.ts";
import { primitiveType, projectionType, refType, STR, traitRef, tupleType, type Ty } from "../ty.ts";
import { U8, UNIT, UNKNOWN, USIZE } from "../ty.ts";
import { inferCall, inferMethodCall } from "./call.ts";
import { inferClosure } from "./closure.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import type { Context } from "./context.ts";
import { inferBlock, inferBreak, inferIf, inferLoop, inferMatch, inferReturn } from "./control.ts";
import { Merge } from "./merge.ts";
import { inferAssignment, inferBinary, inferUnary } from "./operators.ts";
import { inferBinding } from "./pat.ts";
import { inferValuePath } from "./path.ts";
import { inferDeref, inferField, inferIndex, markMutable } from "./place.ts";
import { inferRecord } from "./record.ts";

/** Infers `expr` and coerces it to `ty`. */
export function checkExpr(cx: Context, expr: Expr, ty: Ty): void {
  coerce(cx, expr, inferExpr(cx, expr, ty), ty);
}

/** `expected` guides inference. Whether the result fits it is for the caller to see. */
export function inferExpr(cx: Context, expr: Expr, expected: Ty | undefined): Ty {
  cx.expectations[expr.id] = expected;
  let operand = leftOperand(expr);
  if (!operand) return cx.record(expr, inferSimple(cx, expr, expected));
  const chain = [expr];
  for (let next = leftOperand(operand); next; next = leftOperand(operand)) {
    chain.push(operand);
    operand = next;
  }
  let ty = inferExpr(cx, operand, hintFromParent(cx, chain[chain.length - 1], operand));
  for (let index = chain.length - 1; index >= 0; index--) {
    ty = cx.record(chain[index], inferLink(cx, chain[index], ty, index === 0 ? expected : undefined));
  }
  return ty;
}

function hintFromParent(cx: Context, parent: Expr, operand: Expr): Ty | undefined {
  if (parent.kind === "binary") return parent.operator === "&&" || parent.operator === "||" ? BOOL : undefined;
  if (parent.kind !== "cast") return undefined;
  while (operand.kind === "unary" && operand.operator !== "*") operand = operand.operand;
  if (operand.kind !== "literal" && operand.kind !== "closure") return undefined;
  const target = cx.lower(parent.type);
  if (operand.kind === "closure") return target;
  return target === CHAR ? U8 : target.kind === "pointer" || target.kind === "fnPointer" ? USIZE : target;
}

/** An expression whose left operand has the type `operand`. */
function inferLink(cx: Context, expr: Expr, operand: Ty, expected: Ty | undefined): Ty {
  switch (expr.kind) {
    case "binary":
      return inferBinary(cx, expr, operand);
    case "methodCall":
      return inferMethodCall(cx, expr, operand, expected);
    case "call":
      return inferCall(cx, expr, operand, expected);
    case "field":
      return inferField(cx, expr, operand);
    case "index":
      return inferIndex(cx, expr, operand);
    case "await":
      return projectKnown(cx, "core::future::IntoFuture", "Output", operand);
    case "try":
      return inferTry(cx, cx.structural(operand));
    case "cast":
      return inferCast(cx, expr, operand);
    default:
      return UNKNOWN;
  }
}

function inferSimple(cx: Context, expr: Expr, expected: Ty | undefined): Ty {
  switch (expr.kind) {
    case "literal":
      return inferLiteral(cx, expr, expected);
    case "local":
      return cx.typeOfLocal(expr.local);
    case "path":
      return inferValuePath(cx, expr, expr.path, expr.scope);
    case "block":
      return inferBlock(cx, expr, expected);
    case "if":
      return inferIf(cx, expr, expected);
    case "let":
      inferBinding(cx, expr.pat, inferExpr(cx, expr.value, undefined), expr.value);
      return BOOL;
    case "loop":
    case "while":
    case "for":
      return inferLoop(cx, expr, expected);
    case "match":
      return inferMatch(cx, expr, expected);
    case "break":
      return inferBreak(cx, expr);
    case "continue":
      return NEVER;
    case "return":
      return inferReturn(cx, expr);
    case "yield":
    case "yeet":
      if (expr.value) inferExpr(cx, expr.value, undefined);
      if (expr.kind === "yield") cx.yields++;
      return expr.kind === "yeet" ? NEVER : UNKNOWN;
    case "unary":
      return expr.operator === "*" ? inferDeref(cx, expr) : inferUnary(cx, expr, expected);
    case "ref":
      return inferReference(cx, expr, expected);
    case "assign":
      return inferAssignment(cx, expr);
    case "range":
      return inferRange(cx, expr, expected);
    case "tuple":
      return inferTuple(cx, expr, expected);
    case "array":
    case "repeat":
      return inferArray(cx, expr, expected);
    case "record":
      return inferRecord(cx, expr, expected);
    case "closure":
      return inferClosure(cx, expr, expected);
    case "formatArgs":
      return inferFormatArgs(cx, expr);
    case "underscore":
      return expected ?? UNKNOWN;
    case "offsetOf":
      return USIZE;
    case "asm":
      for (const operand of expr.operands) inferExpr(cx, operand, undefined);
      return expr.diverges ? NEVER : UNIT;
    default:
      return UNKNOWN;
  }
}

function inferLiteral(cx: Context, expr: ExprOf<"literal">, expected: Ty | undefined): Ty {
  const { literal } = expr;
  switch (literal.kind) {
    case "int":
    case "float": {
      if (literal.suffix) return NUMBER_SUFFIX.test(literal.suffix) ? primitiveType(literal.suffix) : UNKNOWN;
      const hint = expected && cx.structural(expected);
      if (hint && (literal.kind === "int" ? isInteger : isFloat)(hint)) return hint;
      cx.defaulted.push(expr);
      return newVariable(literal.kind === "int" ? Sort.Integer : Sort.Float);
    }
    case "bool":
      return BOOL;
    case "char":
      return CHAR;
    case "byte":
      return U8;
    case "string":
      return refType(STR);
    case "cString":
      return refType(knownType(cx, "core::ffi::CStr", []));
    case "byteString":
      return refType(arrayType(U8, literal.length === undefined ? UNKNOWN : constant(literal.length)));
  }
}

const NUMBER_SUFFIX = /^(?:[iu](?:8|16|32|64|128|size)|f(?:16|32|64|128))$/;

function knownType(cx: Context, path: string, args: readonly Ty[]): Ty {
  const item = knownItem(cx.owner.crate, path);
  return item ? adtType(item, args) : UNKNOWN;
}

/** `<self as Trait>::name`, for the trait at `path`. */
export function projectKnown(cx: Context, path: string, name: string, self: Ty): Ty {
  const alias = knownMember(cx.owner.crate, path, name);
  return alias ? cx.solver.project(projectionType(alias, [cx.structural(self)])) : UNKNOWN;
}

function inferTry(cx: Context, operand: Ty): Ty {
  const name = standardTypeName(operand);
  // The conversion of the residual is worth solving only if it can settle a type.
  if ((resolve(cx.tryType).flags | resolve(name === "Result" ? operand.args[1] : UNIT).flags) & Has.Variable) {
    const conversion = knownItem(cx.owner.crate, "core::ops::FromResidual");
    const residual = conversion && projectKnown(cx, "core::ops::Try", "Residual", operand);
    if (conversion && residual) cx.require(traitRef(conversion, [cx.tryType, residual]));
  }
  return name === "Result" || name === "Option"
    ? operand.args[0]
    : projectKnown(cx, "core::ops::Try", "Output", operand);
}

function inferCast(cx: Context, expr: ExprOf<"cast">, from: Ty): Ty {
  const to = cx.lower(expr.type);
  const { isDoubtful } = cx;
  if (to.flags & Has.Variable || to.kind === "primitive") cx.casts.push({ operand: expr.operand, from, to });
  else tryCoerce(cx, expr.operand, from, to);
  // A cast has its type whether or not it is a coercion.
  cx.isDoubtful = isDoubtful;
  return to;
}

function inferReference(cx: Context, expr: ExprOf<"ref">, expected: Ty | undefined): Ty {
  const hint = cx.firm(expected);
  const inner = inferExpr(cx, expr.operand, hint?.kind === "ref" || hint?.kind === "pointer" ? hint.inner : undefined);
  if (expr.mutable) markMutable(cx, expr.operand);
  return expr.raw ? pointerType(inner, expr.mutable) : refType(inner, expr.mutable);
}

function inferRange(cx: Context, { start, end, inclusive }: ExprOf<"range">, expected: Ty | undefined): Ty {
  if (!start && !end) return knownType(cx, "core::ops::RangeFull", []);
  const name = `Range${!start ? "To" : !end ? "From" : ""}${inclusive && end ? "Inclusive" : ""}`;
  const bound = newVariable(Sort.Sized);
  const ty = knownType(cx, `core::ops::${name}`, [bound]);
  const hint = cx.firm(expected);
  if (hint?.head === ty.head) cx.unify(hint, ty);
  for (const limit of [start, end]) if (limit) checkExpr(cx, limit, bound);
  return ty;
}

function inferTuple(cx: Context, { elements }: ExprOf<"tuple">, expected: Ty | undefined): Ty {
  const hint = cx.firm(expected);
  const hints = hint?.kind === "tuple" && hint.args.length === elements.length ? hint.args : undefined;
  return tupleType(elements.map((element, index) => {
    if (!hints) return inferExpr(cx, element, undefined);
    checkExpr(cx, element, hints[index]);
    return hints[index];
  }));
}

function inferArray(cx: Context, expr: ExprOf<"array" | "repeat">, expected: Ty | undefined): Ty {
  const outer = expected && cx.structural(expected);
  const hint = outer?.kind === "array" || outer?.kind === "slice" ? outer.inner : undefined;
  const merge = new Merge(cx, hint);
  for (const element of expr.kind === "array" ? expr.elements : [expr.element]) {
    merge.add(element, inferExpr(cx, element, merge.soFar ?? hint));
  }
  const element = merge.isEmpty ? hint ?? newVariable(Sort.Sized) : merge.finish();
  if (expr.kind === "array") return arrayType(element, constant(expr.elements.length));
  checkExpr(cx, expr.count, USIZE);
  const count = evaluateExpr(expr.count, cx.owner);
  return arrayType(element, count === undefined ? cx.lowering.constant(expr.length) : constant(count));
}

function inferFormatArgs(cx: Context, expr: ExprOf<"formatArgs">): Ty {
  inferExpr(cx, expr.template, undefined);
  for (const { value } of [...expr.args, ...expr.captures]) {
    const ty = inferExpr(cx, value, undefined);
    if (expr.counts.includes(value)) cx.unify(ty, USIZE);
  }
  return knownType(cx, "core::fmt::Arguments", []);
}
