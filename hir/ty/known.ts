/** The items of the standard library that the language gives a meaning. */
import type { Crate } from "../db/mod.ts";
import { innerAttributes, type Item, knownItem, member, rootModule } from "../def/mod.ts";
import type { Ty } from "./ty.ts";

export const FN_TRAITS: ReadonlySet<string> = new Set(["Fn", "FnMut", "FnOnce"]);
export const ASYNC_FN_TRAITS: ReadonlySet<string> = new Set(["AsyncFn", "AsyncFnMut", "AsyncFnOnce"]);

export function isStandard(crate: Crate): boolean {
  const { origin, name } = crate.data;
  return origin === "sysroot" || name === "core" || name === "alloc" || name === "std";
}

/** The name of an item of the standard library, and `""` for any other. It recognizes an item with no lookup. */
export function standardName(item: Item): string {
  return isStandard(item.crate) ? item.name : "";
}

/** The name of a type if it is a struct, enum or union of the standard library, else `""`. */
export function standardTypeName(ty: Ty): string {
  return ty.kind === "adt" ? standardName(ty.item) : "";
}

export function isBox(ty: Ty): boolean {
  return standardTypeName(ty) === "Box";
}

/** Whether `ty` is the struct or enum at a public path such as `core::option::Option`. */
export function isKnownType(ty: Ty, path: string): boolean {
  return ty.kind === "adt" && isStandard(ty.item.crate) && knownItem(ty.item.crate, path) === ty.item;
}

/** The member `name` of the trait at `path`. */
export function knownMember(crate: Crate, path: string, name: string): Item | undefined {
  const trait = knownItem(crate, path);
  return trait && member(trait, name)[0];
}

/** Whether the standard library is the small stand-in, which lacks much of what the real one has. */
export function hasStandInLibrary(crate: Crate): boolean {
  const core = crate.database.sysrootCrate("core");
  return core ? core.data.incomplete === true : !isStandard(crate);
}

/** Whether an item of the standard library needs a feature that `user` has not turned on. */
export function isUnstable(item: Item, user: Crate): boolean {
  const attribute = item.attribute("unstable");
  if (!attribute || isStandard(user)) return false;
  const feature = attribute.list?.find(({ path }) => path === "feature")?.value;
  return !innerAttributes(rootModule(user)).some(({ path, list }) =>
    path === "feature" && list?.some((entry) => entry.path === feature)
  );
}
