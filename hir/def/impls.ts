/**
 * Finds impls by their trait and by the head of their self type.
 *
 * A head is the item of a struct, enum, union or `dyn` trait; or else the name of a primitive type, `&`, `&mut`,
 * `*const`, `*mut`, `[]`, `[;]`, `(2)` for a pair, `fn`, `!`, or `_` for an impl that may be for any type.
 */
import { type Crate, query, queryBy, sameElements } from "../db/mod.ts";
import { builtinName, derivesOf } from "./calls.ts";
import { hasUnexpandedAttribute, hasUnexpandedDerive } from "./completeness.ts";
import { isAdt } from "./generics.ts";
import { Item } from "./item.ts";
import { blockOfConstant, EMPTY_INDEX, type ItemIndex, itemIndex } from "./item_index.ts";
import { EXPANDED } from "./level.ts";
import { contents, flatten, isSetApart, modulesBelow } from "./members.ts";
import { canonicalPath, contentOf, moduleFile, rootModule } from "./modules.ts";
import { probePath } from "./resolve.ts";
import { declaresNothing } from "./scope.ts";
import { signature } from "./signature.ts";
import type { PathTarget, TypeRef } from "./type_ref.ts";

/** The outermost part of an impl's self type, as this module's header spells it. */
export type Head = Item | string;

const NONE: readonly Item[] = [];
const LIST = { cycle: () => NONE, equals: sameElements<Item> };
const MAX_ALIAS_DEPTH = 32;
/** In an index, the keys of an item that some macro may have hidden impls behind. */
const HIDDEN = "?";
const HIDDEN_BY_DERIVE = "?derive";

function headOfTarget(target: PathTarget | undefined, depth: number): Head | undefined {
  if (target?.kind === "builtinType") return target.name;
  if (!(target instanceof Item)) return target && "_";
  if (target.kind !== "typeAlias") return isAdt(target) || target.kind === "trait" ? target : undefined;
  return depth < MAX_ALIAS_DEPTH ? headOfType(signature(target).type, depth + 1) : undefined;
}

function headOfType(type: TypeRef | undefined, depth: number): Head | undefined {
  switch (type?.kind) {
    case "path": {
      const { path } = type;
      return path.anchor || (path.target && path.resolved < path.segments.length)
        ? "_"
        : headOfTarget(path.target, depth);
    }
    case "tuple":
      return `(${type.elements.length})`;
    case "ref":
      return type.mutable ? "&mut" : "&";
    case "pointer":
      return type.mutable ? "*mut" : "*const";
    case "slice":
      return "[]";
    case "array":
      return "[;]";
    case "fn":
      return "fn";
    case "never":
      return "!";
    default:
      return "_";
  }
}

/** The head of an impl's self type, or `undefined` if that cannot be found. */
export function implHead(impl: Item): Head | undefined {
  const written = impl.entry.selfHead;
  if (typeof written !== "object") return written;
  const found = probePath(impl.scope, written, "type");
  return found && found.resolved < written.segments.length ? "_" : headOfTarget(found?.target, 0);
}

/** The trait that an impl is of. */
export function traitOfImpl(impl: Item): Item | undefined {
  const target = impl.entry.path && probePath(impl.scope, impl.entry.path, "type")?.target;
  return target?.kind === "trait" ? target : undefined;
}

function collectImpls(items: readonly Item[], impls: Item[]): Item[] {
  for (const item of items) {
    if (item.kind === "impl") impls.push(item);
    // Older derives name the constant, as `_IMPL_SERIALIZE_FOR_Name`.
    else if (item.kind === "const" && item.name.startsWith("_")) {
      const block = blockOfConstant(item);
      if (block) impls.push(...implsBelow(block));
    }
  }
  return impls;
}

/** The impls directly in a module or block, and in its unnamed constants. */
export const implsIn: (scope: Item) => readonly Item[] = query(
  "implsIn",
  (scope: Item): readonly Item[] => collectImpls(contents(scope, EXPANDED).items, []),
  LIST,
);

function implsBelow(scope: Item): Item[] {
  return [...modulesBelow(scope)].flatMap(implsIn);
}

/** The impls in the blocks around `site`, which no crate-wide index has. */
export function blockImpls(site: Item): readonly Item[] {
  let impls = NONE;
  for (let outer: Item | undefined = site; outer; outer = outer.parent) {
    if (outer.kind === "block" && !declaresNothing(outer)) impls = [...impls, ...implsBelow(outer)];
  }
  return impls;
}

function nameOf(head: Head): string {
  return typeof head === "string" ? head : canonicalPath(head);
}

function keyOf(trait: Item | undefined, head: Head): string {
  return `${trait ? canonicalPath(trait) : ""} ${nameOf(head)}`;
}

/** A module's part of the index. It is a query so that an edit to one module resolves no impl of another. */
const indexEntries = query("implKeys", (module: Item): readonly (readonly [string, Item])[] => {
  const entries = implsIn(module).map((impl): [string, Item] => {
    const head = implHead(impl);
    const trait = traitOfImpl(impl);
    return [
      head === undefined || (impl.entry.path && !trait)
        ? `${HIDDEN}${head ? nameOf(head) : "unknown"}`
        : keyOf(trait, head),
      impl,
    ];
  });
  // A file that `#![cfg]` turns off hides nothing, unlike one that is missing.
  if (module.crate.data.origin === "sysroot" || (!contentOf(module) && moduleFile(module))) return entries;
  const { items, isPartial } = contents(module, EXPANDED);
  if (isPartial || items.some(hasUnexpandedAttribute)) entries.push([HIDDEN, module]);
  if (items.some(hasUnexpandedDerive)) entries.push([HIDDEN_BY_DERIVE, module]);
  return entries;
}, {
  cycle: () => [],
  equals: (old, fresh) =>
    old.length === fresh.length &&
    old.every(([key, item], index) => key === fresh[index][0] && item === fresh[index][1]),
});

/** `top` is a crate's root, or a module that is set apart. */
const indexBelow = query(
  "implIndex",
  (top: Item): ItemIndex =>
    itemIndex(top.crate, top.parent ? `impls-${top.name}` : "impls", EXPANDED, (add) => {
      for (const module of modulesBelow(top)) for (const [key, item] of indexEntries(module)) add(key, item);
    }),
  { cycle: () => EMPTY_INDEX },
);

function moduleSetApart(item: Item): Item | undefined {
  let outer: Item | undefined = item.crate.data.origin === "sysroot" ? item : undefined;
  while (outer && !isSetApart(outer)) outer = outer.parent;
  return outer;
}

const implsByKey = queryBy("implsByKey", (top: Item, key: string): readonly Item[] => {
  const index = indexBelow(top);
  if (!key.endsWith(" ")) return index.get(key);
  return [...index.keys()].filter((each) => each.startsWith(key)).flatMap((each) => index.get(each));
}, LIST);

function indexed(crate: Crate, trait: Item | undefined, head: Head | undefined): readonly Item[] {
  const key = keyOf(trait, head ?? "");
  const impls = implsByKey(rootModule(crate), key);
  const apart = (trait && moduleSetApart(trait)) ?? (head instanceof Item ? moduleSetApart(head) : undefined);
  return apart?.crate === crate ? [...impls, ...implsByKey(apart, key)] : impls;
}

/** The impls of a trait in one crate: those with exactly this head, or else all. Derived ones are left out. */
export function traitImpls(crate: Crate, trait: Item, head: Head | undefined): readonly Item[] {
  return indexed(crate, trait, head);
}

/** The impls without a trait that one crate has for a head. */
export function inherentImpls(crate: Crate, head: Head): readonly Item[] {
  return indexed(crate, undefined, head);
}

/** The impls, of any trait or none, that one crate has for a head. Derived ones are left out. */
export function implsForHead(crate: Crate, head: Head): readonly Item[] {
  const index = indexBelow(rootModule(crate));
  const ending = ` ${nameOf(head)}`;
  return [...index.keys()].filter((key) => key.endsWith(ending)).flatMap((key) => index.get(key));
}

const implsByName = query("implsByName", (scope: Item) => Map.groupBy(implsIn(scope), (impl) => impl.name), {
  cycle: () => new Map<string, Item[]>(),
});

/** The impls for a type that stand in its own module or block. Finding them takes no index. */
export const nearbyImpls: (adt: Item) => readonly Item[] = query("nearbyImpls", (adt: Item): readonly Item[] => {
  const { file } = adt;
  const impls = file?.kind === "macro" && file.style === "derive"
    ? implsOfDerive(file.site)
    : implsByName(adt.scope).get(adt.name) ?? NONE;
  return impls.filter((impl) => impl.name === adt.name && implHead(impl) === adt);
}, LIST);

const implsOfDerive = query(
  "implsOfDerive",
  (adt: Item): readonly Item[] =>
    derivesOf(adt).flatMap(({ call }) =>
      call?.macro.kind === "function" ? collectImpls(flatten(call, EXPANDED).items, []) : []
    ),
  LIST,
);

const derivedByTrait = queryBy("derivedImpls", (adt: Item, trait: Item | undefined): readonly Item[] => {
  const builtin = trait?.crate.data.origin === "sysroot"
    ? derivesOf(adt).find(({ call }) =>
      call && builtinName(call.macro)?.replace("CoercePointee", "CoerceUnsized") === trait.name
    )?.call
    : undefined;
  const { file } = adt;
  const made = file?.kind === "macro" && file.style === "derive" ? implsOfDerive(file.site) : NONE;
  const impls = builtin ? flatten(builtin, EXPANDED).items : [...implsOfDerive(adt), ...made];
  return impls.filter((impl) => trait ? traitOfImpl(impl) === trait : !impl.entry.path);
}, LIST);

/** The impls of a trait, or those without one, that the derives on a type make. */
export function derivedImpls(adt: Item, trait: Item | undefined): readonly Item[] {
  return adt.entry.attributes.length === 0 && adt.file?.kind !== "macro" ? NONE : derivedByTrait(adt, trait);
}

/** Every impl that the derives on a type make. */
export function allDerivedImpls(adt: Item): readonly Item[] {
  const builtin = derivesOf(adt).flatMap(({ call }) =>
    call?.macro.kind === "macro" ? flatten(call, EXPANDED).items : []
  );
  return [...builtin, ...implsOfDerive(adt)];
}

const hasKey = queryBy("hidesImpls", (crate: Crate, key: string) => indexBelow(rootModule(crate)).has(key), {
  cycle: () => true,
});

/** Whether a crate may have impls that were not found: any at all, or for one of its types. */
export function mayHaveHiddenImpls(subject: Crate | Item): boolean {
  const crate = subject instanceof Item ? subject.crate : subject;
  if (crate.data.incomplete) return true;
  if (crate.data.origin === "sysroot") return false;
  if (hasKey(crate, HIDDEN) || hasKey(crate, `${HIDDEN}unknown`)) return true;
  if (!(subject instanceof Item)) return hasKey(crate, HIDDEN_BY_DERIVE);
  return hasUnexpandedDerive(subject) || hasKey(crate, `${HIDDEN}${nameOf(subject)}`);
}
