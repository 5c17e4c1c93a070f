/** Unary, binary and assignment operators. On scalars they are built in; on anything else they call a trait. */
import {
  type BinaryOperator,
  childExprs,
  type Expr,
  type ExprOf,
  type Item,
  knownItem,
  member,
} from "../../def/mod.ts";
import { nativeSignature } from "../solve/builtin.ts";
import { Outcome } from "../solve/outcome.ts";
import { isFloating, isIntegral, isOpen, newVariable, resolve, shallow } from "../solve/variables.ts";
import { BOOL, CHAR, NEVER, projectionType, traitRef, tupleType, type Ty, UNIT, UNKNOWN } from "../ty.ts";
import { coerce, coercion } from "./coerce.ts";
import type { Context } from "./context.ts";
import { checkExpr, inferExpr } from "./expr.ts";
import { alignElements } from "./pat.ts";
import { resolveVariant } from "./path.ts";
import { markMutable } from "./place.ts";
import { fieldTypes } from "./record.ts";

type Overloadable = Exclude<BinaryOperator, "&&" | "||">;

/** The trait of each operator, and its method. */
const TRAITS: Record<Overloadable, readonly [string, string]> = {
  "+": ["core::ops::Add", "add"],
  "-": ["core::ops::Sub", "sub"],
  "*": ["core::ops::Mul", "mul"],
  "/": ["core::ops::Div", "div"],
  "%": ["core::ops::Rem", "rem"],
  "&": ["core::ops::BitAnd", "bitand"],
  "|": ["core::ops::BitOr", "bitor"],
  "^": ["core::ops::BitXor", "bitxor"],
  "<<": ["core::ops::Shl", "shl"],
  ">>": ["core::ops::Shr", "shr"],
  "==": ["core::cmp::PartialEq", "eq"],
  "!=": ["core::cmp::PartialEq", "ne"],
  "<": ["core::cmp::PartialOrd", "lt"],
  "<=": ["core::cmp::PartialOrd", "le"],
  ">": ["core::cmp::PartialOrd", "gt"],
  ">=": ["core::cmp::PartialOrd", "ge"],
};

const COMPARISONS: ReadonlySet<string> = new Set(["==", "!=", "<", "<=", ">", ">="]);

export function isComparison(operator: BinaryOperator): boolean {
  return COMPARISONS.has(operator);
}

function isScalar(ty: Ty): boolean {
  return isIntegral(ty) || isFloating(ty) || ty === BOOL || ty === CHAR;
}

export function inferUnary(cx: Context, expr: ExprOf<"unary">, expected: Ty | undefined): Ty {
  const operand = cx.structural(inferExpr(cx, expr.operand, expected));
  if (isScalar(operand) || operand === UNKNOWN || operand === NEVER) return operand;
  const [path, name] = expr.operator === "-" ? ["core::ops::Neg", "neg"] : ["core::ops::Not", "not"];
  return callOperator(cx, expr, path, name, [operand]);
}

/** Records the trait's method as what `expr` calls, and gives the trait's `Output`. */
function callOperator(cx: Context, expr: Expr, path: string, name: string, args: readonly Ty[]): Ty {
  const trait = knownItem(cx.owner.crate, path);
  const method = trait && member(trait, name)[0];
  if (!trait || !method) return UNKNOWN;
  const held = cx.held.length;
  cx.use(expr, method, args);
  cx.release(held);
  const [output] = member(trait, "Output");
  return output ? cx.solver.project(projectionType(output, args)) : UNKNOWN;
}

export function inferBinary(cx: Context, expr: ExprOf<"binary">, left: Ty): Ty {
  const { operator } = expr;
  if (operator !== "&&" && operator !== "||") return inferOverloadable(cx, expr, operator, left);
  coerce(cx, expr.left, left, BOOL);
  const { diverges } = cx;
  checkExpr(cx, expr.right, BOOL);
  cx.diverges = diverges;
  return BOOL;
}

function inferOverloadable(cx: Context, expr: ExprOf<"binary" | "assign">, operator: Overloadable, left: Ty): Ty {
  const compares = COMPARISONS.has(operator), shifts = operator === "<<" || operator === ">>";
  const fixed = expr.kind === "assign" ? UNIT : compares ? BOOL : undefined;
  let [path, name] = TRAITS[operator];
  if (expr.kind === "assign") [path, name] = [`${path}Assign`, `${name}_assign`];
  const call = (right: Ty) => callOperator(cx, expr, path, name, [left, right]);
  cx.solver.progress();
  left = shallow(left);
  if (left === NEVER) cx.diverging.push(left = newVariable());
  let right: Ty, output: Ty;
  if (isScalar(left) || left === UNKNOWN) {
    right = cx.structural(inferExpr(cx, expr.right, undefined));
    cx.expectations[expr.right.id] = left;
    if (left === UNKNOWN || right === UNKNOWN) return fixed ?? UNKNOWN;
    if (right === NEVER) return fixed ?? left;
    if (isScalar(right)) {
      if (shifts || cx.unify(left, right)) return fixed ?? left;
      // Arithmetic on an integer and a float is a missing impl, not a mismatch.
      if (compares || isIntegral(left) === isIntegral(right)) cx.mismatch(expr.right, left, right);
      return fixed ?? UNKNOWN;
    }
    output = call(right);
  } else {
    right = inferRightOperand(cx, expr.right, left, knownItem(cx.owner.crate, path));
    if (compares) cx.expectations[expr.right.id] ??= left;
    output = call(right);
  }
  cx.solver.progress();
  // References to scalars have impls that follow the same rule as the scalars.
  const [first, second] = [left, right].map(shallow).map((ty) => ty.kind === "ref" ? shallow(ty.inner) : ty);
  if (isScalar(first) && isScalar(second) && (shifts || cx.unify(first, second)) && !fixed) cx.unify(output, first);
  return fixed ?? output;
}

/** These hold their branches to what is expected. */
const BRANCHING: ReadonlySet<Expr["kind"]> = new Set(["block", "if", "match", "loop"]);

/** If only one impl fits the left side, the right side is coerced to what it takes. Another crate may have a second. */
function inferRightOperand(cx: Context, operand: Expr, left: Ty, trait: Item | undefined): Ty {
  const open = newVariable();
  const hint = trait && cx.firm(cx.solver.probe((trial) => (trial.ask(traitRef(trait, [left, open])), resolve(open))));
  const ty = inferExpr(cx, operand, BRANCHING.has(operand.kind) ? undefined : hint);
  cx.expectations[operand.id] = hint;
  if (!trait || !hint) return shallow(ty) === NEVER ? left : ty;
  cx.solver.progress();
  const isSettled = !isOpen(shallow(ty)) && cx.solver.evaluate(traitRef(trait, [left, ty])) <= Outcome.Maybe;
  if (isSettled) return ty;
  coerce(cx, operand, ty, hint);
  return hint;
}

export function inferAssignment(cx: Context, expr: ExprOf<"assign">): Ty {
  const { left, right, operator } = expr;
  if (!operator && DESTRUCTURING.has(left.kind)) {
    assignParts(cx, left, inferExpr(cx, right, undefined));
    return UNIT;
  }
  const place = inferExpr(cx, left, undefined);
  markMutable(cx, left);
  if (!operator) checkExpr(cx, right, place);
  else if (operator !== "&&" && operator !== "||") inferOverloadable(cx, expr, operator, place);
  return UNIT;
}

const DESTRUCTURING: ReadonlySet<Expr["kind"]> = new Set(["underscore", "tuple", "array", "call", "record"]);

/** The places that an assignment to `target` writes: several, if it destructures. */
export function assignedPlaces(target: Expr): Expr[] {
  if (!DESTRUCTURING.has(target.kind)) return [target];
  return (target.kind === "call" ? target.args : childExprs(target)).flatMap(assignedPlaces);
}

function isRest(expr: Expr): boolean {
  return expr.kind === "range" && !expr.start && !expr.end;
}

/** The left side of a destructuring assignment, which is a pattern written as an expression. */
function assignParts(cx: Context, target: Expr, ty: Ty): void {
  const each = (parts: readonly Expr[], types: readonly Ty[]) => {
    const aligned = alignElements(parts, types, isRest);
    parts.forEach((part, index) =>
      isRest(part) ? inferExpr(cx, part, undefined) : assignParts(cx, part, aligned[index] ?? UNKNOWN)
    );
  };
  ty = cx.exprTypes[target.id] = cx.structural(ty);
  if (target.kind === "tuple") {
    if (isOpen(ty)) cx.unify(ty, tupleType(target.elements.map(() => newVariable())));
    each(target.elements, shallow(ty).kind === "tuple" ? shallow(ty).args : []);
  } else if (target.kind === "array") {
    each(
      target.elements,
      target.elements.map(() => ty.kind === "array" ? ty.inner : UNKNOWN),
    );
  } else if (target.kind === "call") {
    const signature = nativeSignature(cx.structural(inferExpr(cx, target.callee, undefined)), cx.solver);
    each(target.args, signature && cx.unify(signature.result, ty) ? signature.params : []);
  } else if (target.kind === "record") {
    const { variant, type = UNKNOWN } = resolveVariant(cx, target, target.path) ?? {};
    cx.unify(type, ty);
    each(target.fields.map(({ value }) => value), fieldTypes(cx, target, variant, type, target.scope));
  } else if (target.kind !== "underscore") {
    const place = inferExpr(cx, target, undefined);
    markMutable(cx, target);
    if (!coercion(cx.solver, ty, place, () => cx.isDoubtful = true)) cx.mismatch(target, place, ty);
  }
}
