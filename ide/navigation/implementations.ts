/** Go to implementations. */
import {
  allDerivedImpls,
  blockImpls,
  type Crate,
  declarationOf,
  type Definition,
  derivesOf,
  implHead,
  implsForHead,
  isAdt,
  Item,
  member,
  members,
  modulesBelow,
  rootModule,
  type Semantics,
  traitImpls,
  traitOfImpl,
  types,
  workspaceCrates,
} from "@ochre/hir/internal";
import { nameAt } from "./definition.ts";
import { distinctTargets, type Navigation, targetsOf } from "./target.ts";

function cratesFor(semantics: Semantics, item: Item | undefined): Crate[] {
  const workspace = workspaceCrates(semantics.database);
  return item?.crate.isLibrary ? [...workspace, item.crate] : workspace;
}

function derivedOf(crate: Crate, trait: Item): Item[] {
  const derives = (adt: Item) => derivesOf(adt).some(({ meta }) => meta.path.split("::").at(-1) === trait.name);
  return [...modulesBelow(rootModule(crate))].flatMap(members).filter(derives).flatMap(allDerivedImpls)
    .filter((impl) => traitOfImpl(impl) === trait);
}

/** The impls of a trait or for a type, or the items that implement a trait's item. */
export function implementationsOf(semantics: Semantics, definition: Definition): Item[] {
  if (definition.kind === "builtinType") {
    return cratesFor(semantics, undefined).flatMap((crate) => implsForHead(crate, definition.name));
  }
  const item = definition.kind === "selfType" ? definition.owner : declarationOf(definition);
  if (!(item instanceof Item)) return [];
  const crates = cratesFor(semantics, item);
  if (item.kind === "trait") {
    const local = blockImpls(item).filter((impl) => traitOfImpl(impl) === item);
    return [
      ...local,
      ...crates.flatMap((
        crate,
      ) => [...traitImpls(crate, item, undefined), ...crate.isLibrary ? [] : derivedOf(crate, item)]),
    ];
  }
  if (item.parent?.kind === "trait") {
    return implementationsOf(semantics, item.parent).flatMap((impl) => member(impl, item.name));
  }
  const type = item.kind === "typeAlias" || item.kind === "impl" ? types.typeOfItem(item) : undefined;
  if (type) return type.kind === "adt" ? implementationsOf(semantics, type.item) : [];
  if (!isAdt(item)) return [];
  const local = blockImpls(item).filter((impl) => implHead(impl) === item);
  return [...allDerivedImpls(item), ...local, ...crates.flatMap((crate) => implsForHead(crate, item))];
}

/** The impls of the trait or type at a cursor, or the items that implement a trait's item. */
export function implementations(semantics: Semantics, path: string, offset: number): Navigation | undefined {
  const name = nameAt(semantics, path, offset);
  const items = name?.mentions.flatMap(({ definition }) => implementationsOf(semantics, definition)) ?? [];
  const targets = distinctTargets(items.flatMap((item) => targetsOf(semantics, item).slice(-1)));
  return name && name.mentions.length > 0 ? { origin: name.origin, targets } : undefined;
}
