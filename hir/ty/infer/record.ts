/** `Name { field: .. }`, as an expression and as a pattern. */
import { type Expr, type ExprOf, isVisibleFrom, type Item, member, members, type PatOf } from "../../def/mod.ts";
import { isConfiguredOut } from "../lookup/certainty.ts";
import { declaredType } from "../lower/items.ts";
import { type Ty, UNKNOWN } from "../ty.ts";
import type { Context } from "./context.ts";
import { checkExpr, inferExpr } from "./expr.ts";
import { resolveVariant } from "./path.ts";
import { hasKnownFields } from "./place.ts";

export function inferRecord(cx: Context, expr: ExprOf<"record">, expected: Ty | undefined): Ty {
  const { variant, type = UNKNOWN } = resolveVariant(cx, expr, expr.path) ?? {};
  const hint = cx.firm(expected);
  if (hint?.head === type.head) cx.unify(type, hint);
  const types = fieldTypes(cx, expr, variant, type, expr.scope);
  expr.fields.forEach(({ value }, index) => checkExpr(cx, value, types[index]));
  if (expr.base) checkBase(cx, expr.base, type);
  return type;
}

function checkBase(cx: Context, base: Expr, type: Ty): void {
  const ty = cx.structural(inferExpr(cx, base, type));
  // On nightly, the base may have other generic arguments.
  if (!cx.unify(ty, type) && ty.head !== type.head && ty.kind !== "never") cx.mismatch(base, type, ty);
}

/** The type of each field that is written. Those that are not there, private or left out are reported. */
export function fieldTypes(
  cx: Context,
  node: ExprOf<"record"> | PatOf<"record">,
  variant: Item | undefined,
  type: Ty,
  scope: Item,
): Ty[] {
  if (!variant) return node.fields.map(() => UNKNOWN);
  const isCertain = hasKnownFields(variant);
  let isSound = isCertain && !cx.body.isPartial;
  const types = node.fields.map(({ name }, index) => {
    const [item] = member(variant, name);
    if (!item) {
      if (isCertain && name !== "" && !isConfiguredOut(variant, name)) {
        cx.report({ kind: "noSuchField", node, index, variant, name });
      }
      isSound = false;
      return UNKNOWN;
    }
    if (isCertain && !isVisibleFrom(item, scope)) cx.report({ kind: "private", node, item, index });
    return cx.instantiate(declaredType(item), type.args);
  });
  if (isSound && !node.hasRest && variant.kind !== "union" && node.fields.length < members(variant).length) {
    const written = new Set(node.fields.map(({ name }) => name));
    const fields = members(variant).filter(({ name }) => !written.has(name));
    if (fields.length > 0) cx.report({ kind: "missingFields", node, variant, fields });
  }
  return types;
}
