/** Which laws the comparison operators of a type are known to keep. */
import { type Item, knownItem, members, type Ty, types } from "@ochre/hir/internal";
import type { Flow } from "./flow.ts";

export function isStandard(item: Item): boolean {
  return item.crate.data.origin === "sysroot";
}

export function implementsKnown(flow: Flow, type: Ty, trait: string, args: Ty[] = []): boolean {
  const item = knownItem(flow.owner.crate, trait);
  return item !== undefined && types.implementsTrait(type, item, args, flow.owner) === "yes";
}

/**
 * Whether comparing values of a type runs only the standard library's code and that of its derives. Such an `!=` is
 * the opposite of `==`, and neither minds which operand comes first.
 */
export function comparesPlainly(
  flow: Flow,
  type: Ty,
  trait: "PartialEq" | "PartialOrd",
  seen = new Set<Ty>(),
): boolean {
  if (seen.has(type)) return true;
  if (seen.add(type).size > 200) return false;
  const all = (parts: readonly Ty[]) => parts.every((part) => comparesPlainly(flow, part, trait, seen));
  if (["primitive", "pointer", "never", "const", "fnPointer"].includes(type.kind)) return true;
  if (["ref", "slice", "array", "tuple"].includes(type.kind)) return all(type.args);
  if (type.kind !== "adt") return false;
  if (isStandard(type.item)) return type.item.name === "PhantomData" || all(type.args);
  const item = knownItem(flow.owner.crate, `core::cmp::${trait}`);
  const file = item && types.findImpl(type, item, [type], flow.owner)?.file;
  if (file?.kind !== "macro" || file.style !== "derive" || !isStandard(file.macro)) return false;
  const variants = type.item.kind === "enum" ? members(type.item) : [undefined];
  return all(variants.flatMap((variant) => types.fieldsOf(type, flow.owner, variant).map((field) => field.type)));
}

/** Whether `!(a < b)` is certainly `a >= b`. */
export function isTotallyOrdered(flow: Flow, type: Ty): boolean {
  if (type.kind === "primitive") return !types.isFloat(type);
  const isFloating = types.containsType(type, types.isFloat);
  return !isFloating && comparesPlainly(flow, type, "PartialOrd") && implementsKnown(flow, type, "core::cmp::Ord");
}
