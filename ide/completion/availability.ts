/** Which items a user should be shown: none that a library hides, and none that need a nightly compiler. */
import { type Binding, type Definition, isConcealed, Item } from "@ochre/hir/internal";

function isWithheld(item: Item, site: Item): boolean {
  return item.crate !== site.crate && site.crate.data.origin !== "sysroot" && isConcealed(item);
}

/** `via` is the import that the name comes by, which may be hidden or unstable where its target is not. */
export function isOffered(definition: Definition, site: Item, via?: Binding["via"]): boolean {
  if (definition.kind === "builtinType") return definition.name !== "f16" && definition.name !== "f128";
  if (!(definition instanceof Item)) return true;
  if (isWithheld(definition, site) || (via && isWithheld(via.item, site))) return false;
  const { parent } = definition;
  // A hidden trait may still be how a library gives out methods, but an unstable one cannot be used.
  return parent?.kind === "impl"
    ? !isWithheld(parent, site)
    : parent?.kind !== "trait" || !parent.attribute("unstable");
}
