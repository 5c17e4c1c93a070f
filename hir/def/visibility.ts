/** Who may name an item. A visibility is the module within which it may be named, or `undefined` for everywhere. */
import { Flag, type Item } from "./item.ts";
import { rootModule } from "./modules.ts";

/** The module within which something may be named, or `undefined` for everywhere. */
export type Visibility = Item | undefined;

/** Where an item may be named, as declared. */
export function visibilityOf(item: Item): Visibility {
  const { parent, entry: { visibility } } = item;
  if (!parent || visibility === "pub") return undefined;
  if (item.has(Flag.MacroRules)) return item.attribute("macro_export") ? undefined : rootModule(item.crate);
  if (parent.kind === "enum" || parent.kind === "variant" || parent.kind === "trait") return visibilityOf(parent);
  if (parent.kind === "impl" && parent.entry.path) return undefined;
  let module = parent.module;
  if (!visibility) return module;
  // The path must name a module around the item, so it can be followed without looking anything up.
  const around: Item[] = [];
  for (let outer: Item | undefined = module; outer; outer = outer.parent?.module) around.unshift(outer);
  const [first] = visibility.segments;
  if (first !== "self" && first !== "super") module = around[0];
  for (const name of visibility.segments) {
    const inner = around[around.indexOf(module) + 1];
    if (name === "super") module = module.parent?.module ?? module;
    else if (name === inner?.name) module = inner;
  }
  return module;
}

/** Whether code in `scope` is within a visibility. */
export function reaches(visibility: Visibility, scope: Item): boolean {
  if (!visibility) return true;
  for (let outer: Item | undefined = scope; outer; outer = outer.parent) if (outer === visibility) return true;
  return false;
}

/** The narrower of two visibilities. */
export function narrower(one: Visibility, other: Visibility): Visibility {
  return one && reaches(other, one) ? one : other;
}

/** Whether code in `scope` may name `item`, given a path to it. */
export function isVisibleFrom(item: Item, scope: Item): boolean {
  return reaches(visibilityOf(item), scope);
}
