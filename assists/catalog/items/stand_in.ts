/**
 * Types that meet given bounds, for the places in a generated member where `todo!()` alone will not compile.
 *
 * @module
 */
import { knownItem, type Ty, types } from "@ochre/hir/internal";
import { type Destination, knownPath, typeSource } from "../../imports/mod.ts";

const ANYTHING = /^(Sized|Send|Sync|Unpin|Clone|Debug)$/;
const WRAPPERS = [
  { path: "core::iter::Empty", traits: /^(Into|DoubleEnded|ExactSize|Fused)?Iterator$/ },
  { path: "core::future::Pending", traits: /^(Into)?Future$/ },
];

/**
 * A type that `subject`, an associated or opaque type, may be. With `mayInfer`, it is for an expression, where `_`
 * can stand for a part.
 */
export function standInFor(subject: Ty, args: readonly Ty[], to: Destination, mayInfer: boolean): string | undefined {
  const { site } = to;
  const clauses = types.statedBounds(subject);
  const bounds = clauses.filter((clause) => clause.kind === "trait");
  const constraints = clauses.filter((clause) => clause.kind === "equals");
  const actual = (type: Ty) => types.normalize(types.substitute(type, args), site);
  const spell = (type: Ty) => {
    const text = typeSource(type, to);
    return text && !mayInfer && /&|'_/.test(text) ? undefined : text;
  };
  const named = ["alloc::string::String", "core::fmt::Error"].flatMap((path) => knownItem(site.crate, path) ?? []);
  const candidates = [
    types.UNIT,
    ...bounds.flatMap((bound) => bound.args.slice(1)).filter((arg) => arg !== subject).map(actual),
    types.primitiveType("u8"),
    ...named.map(types.typeOfItem),
  ];
  const fits = (candidate: Ty) => {
    const replaced = (arg: Ty) => arg === subject ? candidate : actual(arg);
    return types.isSized(candidate, site) === "yes" &&
      bounds.every((bound) =>
        types.implementsTrait(candidate, bound.item, bound.args.slice(1).map(replaced), site) === "yes"
      ) &&
      constraints.every(({ args: [projection, value] }) =>
        types.associatedType(candidate, projection.head.item!, projection.args.slice(1).map(replaced), site) ===
          replaced(value)
      );
  };
  const plain = candidates.values().filter(fits).map(spell).find((text) => text !== undefined);
  if (plain !== undefined) return plain;

  const telling = bounds.map(({ item }) => item).filter((item) => !ANYTHING.test(item.name) || !item.crate.isLibrary);
  const wrapper = WRAPPERS.find(({ traits }) =>
    telling.every((item) => traits.test(item.name) && item.crate.isLibrary)
  );
  const path = wrapper && knownPath(wrapper.path, to);
  const value = constraints[0]?.args[1];
  const own = value?.kind === "projection" && value.args[0].kind === "param" && value.args[0].index === 0;
  const inner = !value ? "()" : mayInfer ? "_" : own ? `Self::${value.item.name}` : spell(actual(value));
  return path && inner && `${path}<${inner}>`;
}
