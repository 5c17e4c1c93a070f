/** The errors that types show in a body or an impl. Only what is certain is reported. */
import {
  type Expr,
  type ExprOf,
  Flag,
  hasUnexpandedAttribute,
  type Item,
  member,
  members,
  traitOfImpl,
} from "../../def/mod.ts";
import { infer } from "../infer/infer.ts";
import type { Inference, TypeDiagnostic } from "../inference.ts";
import { isStandard, standardName } from "../known.ts";
import { hasKnownMembers } from "../lookup/certainty.ts";
import { ownClauses } from "../lower/clauses.ts";
import { declaredType } from "../lower/items.ts";
import { isCertainlyUnsized } from "../solve/builtin.ts";
import { integerRange, isFloat, isInteger } from "../ty.ts";
import { unsafeOperations } from "./unsafety.ts";
import { searchPatterns } from "./usefulness.ts";

export function bodyDiagnostics(owner: Item): TypeDiagnostic[] {
  // An attribute macro may give the code under it any meaning, and a test is compiled only under `cfg(test)`.
  for (let item: Item | undefined = owner; item; item = item.parent) {
    if (item.kind !== "block" && item.parent && hasUnexpandedAttribute(item)) return [];
    if (item.attribute("test") && !item.crate.cfg.has("test") && item.crate.data.package) return [];
  }
  const inference = infer(owner);
  const found = [...inference.diagnostics];
  const negations = new Map<Expr, Expr>();
  for (const expr of inference.body.exprs) {
    if (expr.kind === "unary" && expr.operator === "-") negations.set(expr.operand, expr);
  }
  for (const expr of inference.body.exprs) {
    if (expr.kind === "match") {
      const missing = missingArms(expr, inference);
      if (missing === "exhausted") found.push({ kind: "limit", expr, budget: "patterns" });
      else if (missing?.length) found.push({ kind: "missingArms", expr, missing });
    } else if (expr.kind === "literal" && isOutOfRange(expr, negations.has(expr), inference)) {
      found.push({ kind: "literalOutOfRange", expr: negations.get(expr) ?? expr, type: inference.typeOf(expr) });
    }
  }
  for (const { expr, reason, isCovered } of unsafeOperations(inference)) {
    if (!isCovered) found.push({ kind: "missingUnsafe", expr, reason });
  }
  return found;
}

function missingArms({ value, arms, scope }: ExprOf<"match">, inference: Inference) {
  // A syntax error may have cost the `match` an arm.
  if (inference.body.isPartial) return undefined;
  if (arms.some(({ pat, guard }) => !guard && pat.kind === "wildcard")) return undefined;
  const pats = arms.filter(({ guard }) => !guard).map(({ pat }) => pat);
  return searchPatterns(inference, inference.typeOf(value), pats, scope, true);
}

function isOutOfRange(expr: ExprOf<"literal">, isNegated: boolean, inference: Inference): boolean {
  const { literal } = expr;
  const type = inference.typeOf(expr);
  if (type.kind !== "primitive" || (literal.kind !== "int" && literal.kind !== "float")) return false;
  // `i32` may be only the default for a type that unknown code would have settled.
  if (inference.isGuessed(expr)) return false;
  if (literal.kind === "float") {
    const value = parseFloat(literal.text.replaceAll("_", ""));
    return isFloat(type) && (type.name === "f32" ? Math.fround(value) : type.name === "f64" ? value : 0) === Infinity;
  }
  if (!isInteger(type)) return false;
  const [least, greatest] = integerRange(type.name);
  return isNegated ? -literal.value < least : literal.value > greatest;
}

/** The items of its trait that an impl lacks: those that it must have, and those that have a default. */
export function missingTraitItems(impl: Item): { required: Item[]; provided: Item[] } | undefined {
  const trait = traitOfImpl(impl);
  if (!trait || impl.has(Flag.Negative | Flag.Default) || !hasKnownMembers(impl)) return undefined;
  if (!isStandard(trait.crate) && !hasKnownMembers(trait)) return undefined;
  const absent = members(trait).filter((item) => !member(impl, item.name).some(({ kind }) => kind === item.kind));
  // A type without a size need not have the items that ask for one.
  const isExempt = (item: Item) =>
    isCertainlyUnsized(declaredType(impl)) &&
    ownClauses(item).some((clause) => clause.kind === "trait" && standardName(clause.item) === "Sized");
  return {
    required: absent.filter((item) => !item.has(Flag.HasBody) && !isExempt(item)),
    provided: absent.filter((item) => item.has(Flag.HasBody)),
  };
}
