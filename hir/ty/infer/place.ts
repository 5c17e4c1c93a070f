/** Expressions that name a place in memory: fields, elements, and what a pointer points to. */
import { contents, EXPANDED, type Expr, type ExprOf, hasUnexpandedAttribute, isVisibleFrom } from "../../def/mod.ts";
import { type Item, member } from "../../def/mod.ts";
import type { Adjustment } from "../inference.ts";
import { isBox, isStandard, knownMember, standardName } from "../known.ts";
import { Autoderef } from "../lookup/autoderef.ts";
import { isConfiguredOut } from "../lookup/certainty.ts";
import { declaredType } from "../lower/items.ts";
import { Outcome } from "../solve/outcome.ts";
import { isIntegral, isOpen, newVariable, resolve } from "../solve/variables.ts";
import { projectionType, refType, sliceType, traitRef, type Ty, UNKNOWN, USIZE } from "../ty.ts";
import { coerce } from "./coerce.ts";
import type { Context } from "./context.ts";
import { inferExpr } from "./expr.ts";

export function inferField(cx: Context, expr: ExprOf<"field">, receiver: Ty): Ty {
  const { name, operand } = expr;
  if (name === "") return UNKNOWN;
  const steps = new Autoderef(cx.solver, cx.structural(receiver));
  let hidden: { field: Item; args: readonly Ty[] } | undefined;
  let isCertain = true;
  for (let count = 0, ty = steps.step(0); ty; ty = steps.step(++count)) {
    const element = ty.kind === "tuple" ? ty.args[Number(name)] : undefined;
    const field = ty.kind === "adt" && ty.item.kind !== "enum" ? member(ty.item, name)[0] : undefined;
    if (element || (field && isVisibleFrom(field, expr.scope))) {
      cx.adjust(operand, steps.adjustments(count));
      if (field) cx.fields.set(expr, field);
      return element ?? cx.instantiate(declaredType(field!), ty.args);
    }
    if (field) hidden ??= { field, args: ty.args };
    if (ty.kind === "adt" && (!hasKnownFields(ty.item) || isConfiguredOut(ty.item, name))) isCertain = false;
  }
  isCertain &&= !steps.isDoubtful;
  if (!hidden) {
    if (isCertain) cx.report({ kind: "unresolvedField", expr, receiver, name });
    return UNKNOWN;
  }
  cx.fields.set(expr, hidden.field);
  if (!isCertain) return UNKNOWN;
  cx.report({ kind: "private", node: expr, item: hidden.field, index: undefined });
  return cx.instantiate(declaredType(hidden.field), hidden.args);
}

/** Whether a struct, union, enum or variant certainly has no members but those that we see. */
export function hasKnownFields(item: Item): boolean {
  const adt = item.kind === "variant" ? item.parent! : item;
  if (isStandard(adt.crate) && adt.crate.data.incomplete) return adt.name === "Option" || adt.name === "Result";
  return !contents(item, EXPANDED).isPartial && !hasUnexpandedAttribute(adt);
}

export function inferIndex(cx: Context, expr: ExprOf<"index">, base: Ty): Ty {
  const { solver } = cx;
  const written = inferExpr(cx, expr.index, undefined);
  solver.progress();
  const index = resolve(written);
  const steps = new Autoderef(solver, cx.structural(base));
  for (let count = 0, ty = steps.step(0); ty && ty !== UNKNOWN && !isOpen(ty); ty = steps.step(++count)) {
    if ((ty.kind === "array" || ty.kind === "slice") && isIntegral(index)) {
      cx.adjust(expr.operand, steps.adjustments(count));
      coerce(cx, expr.index, index, cx.expectations[expr.index.id] = USIZE);
      return ty.inner;
    }
    const output = ty.kind === "ref" ? undefined : knownMember(cx.owner.crate, "core::ops::Index", "Output");
    if (!output) continue;
    const trait = output.parent!;
    for (const self of ty.kind === "array" ? [ty, sliceType(ty.inner)] : [ty]) {
      const holds = (key: Ty) => solver.evaluate(traitRef(trait, [self, key])) < Outcome.Unproven;
      // The index is coerced when there is just one type that it could be.
      const key = holds(index) && index !== UNKNOWN ? index : newVariable();
      if (key !== index && !holds(key)) continue;
      const borrow: Adjustment = { kind: "borrow", mutable: false, type: refType(self) };
      cx.adjust(expr.operand, [...steps.adjustments(count), borrow]);
      const [method] = member(trait, "index");
      if (method) cx.uses.set(expr, { declaration: method, args: [self, key] });
      cx.require(traitRef(trait, [self, key]));
      solver.progress();
      coerce(cx, expr.index, index, cx.expectations[expr.index.id] = key);
      return solver.project(projectionType(output, [self, key]));
    }
  }
  return UNKNOWN;
}

export function inferDeref(cx: Context, expr: ExprOf<"unary">): Ty {
  const pointer = cx.structural(inferExpr(cx, expr.operand, undefined));
  if (pointer.kind === "ref" || pointer.kind === "pointer" || isBox(pointer)) return pointer.args[0];
  const target = new Autoderef(cx.solver, pointer).step(1);
  const method = target && knownMember(cx.owner.crate, "core::ops::Deref", "deref");
  if (!target || !method) return UNKNOWN;
  cx.uses.set(expr, { declaration: method, args: [pointer] });
  cx.adjust(expr.operand, [{ kind: "borrow", mutable: false, type: refType(pointer) }]);
  return target;
}

/** Switches a place that turns out to be written to from `Deref` and `Index` to `DerefMut` and `IndexMut`. */
export function markMutable(cx: Context, place: Expr): void {
  while (place.kind === "field" || place.kind === "index" || (place.kind === "unary" && place.operator === "*")) {
    const { operand }: { operand: Expr } = place;
    const use = cx.uses.get(place);
    const name = use && standardName(use.declaration);
    if (use && (name === "index" || name === "deref")) {
      const trait = name === "index" ? "core::ops::IndexMut" : "core::ops::DerefMut";
      const declaration = knownMember(cx.owner.crate, trait, `${name}_mut`);
      if (declaration) cx.uses.set(place, { declaration, args: use.args });
    }
    cx.adjustments[operand.id] = cx.adjustments[operand.id]?.map(({ kind, type }) => ({
      kind,
      mutable: true,
      type: kind === "borrow" ? refType(type.args[0], true) : type,
    }));
    if (cx.structural(cx.exprTypes[operand.id] ?? UNKNOWN).kind === "pointer") return;
    place = operand;
  }
}
