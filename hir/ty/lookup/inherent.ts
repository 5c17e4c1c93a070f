/** The members of a type's inherent impls. */
import { type Crate, queryBy, sameElements } from "../../db/mod.ts";
import { blockImpls, derivedImpls, inherentImpls, type Item, member, nearbyImpls } from "../../def/mod.ts";
import { isStandard } from "../known.ts";
import { declaredType } from "../lower/items.ts";
import { definingItem, implHeadOf } from "../solve/impls.ts";
import { mayMatch } from "../solve/variables.ts";
import type { Ty } from "../ty.ts";

const NONE: readonly Item[] = [];
const LIST = { cycle: () => NONE, equals: sameElements<Item> };

function named(impls: readonly Item[], name: string): readonly Item[] {
  const found = impls.flatMap((impl) => impl.entry.path ? NONE : member(impl, name));
  return found.length === 0 ? NONE : found;
}

const nearbyMembers = queryBy("nearbyMembers", (adt: Item, name: string) => named(nearbyImpls(adt), name), LIST);

/** The crates that may hold inherent impls for a type. Only the standard library spreads them over several. */
function cratesWithImpls(ty: Ty, from: Crate): Crate[] {
  if (ty.kind === "ref" || ty.kind === "tuple" || ty.kind === "fnPointer") return [];
  const item = definingItem(ty);
  if (item && !item.attribute("rustc_has_incoherent_inherent_impls")) return [item.crate];
  const standard = ["core", "alloc", "std"].flatMap((name) =>
    from.data.name === name ? [from] : from.database.sysrootCrate(name) ?? []
  );
  return item && !standard.includes(item.crate) ? [item.crate] : standard;
}

function isImplFor(impl: Item, ty: Ty): boolean {
  const self = declaredType(impl);
  return self.kind === ty.kind && mayMatch(self, ty);
}

function localImpls(ty: Ty, blocks: readonly Item[]): Item[] {
  const scope = definingItem(ty)?.scope;
  return scope ? (scope.kind === "block" ? [...blocks, scope] : blocks).flatMap((block) => blockImpls(block)) : [];
}

/** The members called `name` of the impls that may be for `ty`. The search stops at the first place that has any. */
export function inherentMembers(ty: Ty, name: string, from: Crate, blocks: readonly Item[]): readonly Item[] {
  const head = implHeadOf(ty);
  if (!head) return NONE;
  const fits = (item: Item) => isImplFor(item.parent!, ty);
  let found = ty.kind === "adt" ? nearbyMembers(ty.item, name).filter(fits) : NONE;
  if (found.length === 0) found = named(localImpls(ty, blocks), name).filter(fits);
  if (found.length > 0) return found;
  for (const crate of cratesWithImpls(ty, from)) {
    found = named(inherentImpls(crate, head), name).filter(fits);
    if (found.length > 0) return found;
  }
  return named(generatedImpls(ty), name).filter(fits);
}

/** The impls that derives make, and those whose self type is a macro call. */
function generatedImpls(ty: Ty): readonly Item[] {
  if (ty.kind !== "adt" || isStandard(ty.item.crate)) return NONE;
  return [...derivedImpls(ty.item, undefined), ...inherentImpls(ty.item.crate, "_")];
}

/** Every inherent impl that may be for `ty`. */
export function allInherentImpls(ty: Ty, from: Crate, blocks: readonly Item[]): Item[] {
  const head = implHeadOf(ty);
  if (!head) return [];
  const impls = new Set([
    ...cratesWithImpls(ty, from).flatMap((crate) => inherentImpls(crate, head)),
    ...localImpls(ty, blocks),
    ...ty.kind === "adt" ? nearbyImpls(ty.item) : NONE,
    ...generatedImpls(ty),
  ]);
  return [...impls].filter((impl) => !impl.entry.path && isImplFor(impl, ty));
}
