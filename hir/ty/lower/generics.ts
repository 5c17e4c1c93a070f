/** How an item's generic parameters line up with its generic arguments. */
import { query, sameElements } from "../../db/mod.ts";
import { type Bound, type GenericParam, type Item, signature, type TypeRef } from "../../def/mod.ts";
import { standardName } from "../known.ts";
import { apply, headOf, NO_ARGS, type Ty, UNKNOWN } from "../ty.ts";

export interface Generics {
  /** The parameters as types: the parent's first, and no lifetimes. */
  readonly args: readonly Ty[];
  /** How many of them are the parent's. */
  readonly inherited: number;
  /** What each one is. An `unsized` one is a type that need not be `Sized`. */
  readonly kinds: readonly ("sized" | "unsized" | "const")[];
  /** The end of those that a path may spell out. The rest stand for `impl Trait`. */
  readonly explicit: number;
  readonly lifetimes: number;
  /** By the index in the item's signature: the place in `args`, or -1 for a lifetime. */
  readonly positions: readonly number[];
}

const NONE: Generics = { args: NO_ARGS, inherited: 0, kinds: [], explicit: 0, lifetimes: 0, positions: [] };

/** The impl or trait that `item` is a member of. */
export function containerOf(item: Item): Item | undefined {
  const parent = item.parent;
  return parent?.kind === "impl" || parent?.kind === "trait" ? parent : undefined;
}

/** The item whose parameters `item` is written in terms of: for a variant or field, its type. */
export function genericOwner(item: Item): Item | undefined {
  let owner: Item | undefined = item;
  while (owner?.kind === "variant" || owner?.kind === "field" || owner?.kind === "block") owner = owner.parent;
  return owner?.kind === "module" ? undefined : owner;
}

export function generics(item: Item): Generics {
  const owner = genericOwner(item);
  return owner ? ownGenerics(owner) : NONE;
}

const ownGenerics = query("generics", (item: Item): Generics => {
  const container = containerOf(item);
  const outer = container ? generics(container) : NONE;
  const { params, predicates } = signature(item);
  if (params.length === 0 && outer === NONE) return NONE;
  const args = [...outer.args], kinds = [...outer.kinds];
  let explicit = args.length;
  const positions = params.map((param) => {
    if (param.kind === "lifetimeParam") return -1;
    const isRelaxed = param.origin === "self" ||
      predicates.some(({ subject, bounds }) => namesParam(subject, item, param.index) && bounds.some(relaxesSized));
    kinds.push(param.kind === "constParam" ? "const" : isRelaxed ? "unsized" : "sized");
    if (param.origin !== "impl") explicit++;
    return args.push(apply(headOf("param", item, args.length, param.name))) - 1;
  });
  const inherited = outer.args.length;
  return { args, inherited, kinds, explicit, lifetimes: params.length - (args.length - inherited), positions };
}, {
  cycle: () => NONE,
  equals: (old, fresh) =>
    sameElements(old.args, fresh.args) && sameElements(old.kinds, fresh.kinds) &&
    sameElements(old.positions, fresh.positions),
});

export function relaxesSized(bound: Bound): boolean {
  if (bound.kind !== "trait") return false;
  const name = bound.path.target?.kind === "trait" ? standardName(bound.path.target) : "";
  return bound.modifier === "maybe" || name === "PointeeSized" || name === "MetaSized";
}

/** Whether `type` is just parameter number `index` of the signature of `owner`. */
export function namesParam(type: TypeRef, owner: Item, index: number): boolean {
  if (type.kind !== "path" || type.path.resolved !== type.path.segments.length) return false;
  const target = type.path.target;
  return target?.kind === "typeParam" && target.owner === owner && target.index === index;
}

/** A type or const parameter, as a type. */
export function typeOfParam(param: GenericParam): Ty {
  const { args, positions } = generics(param.owner);
  return args[positions[param.index]] ?? UNKNOWN;
}

/** The declarations of an item's parameters, in the order of its generic arguments. */
export function genericParams(item: Item): readonly GenericParam[] {
  const owner = genericOwner(item);
  if (!owner) return [];
  const container = containerOf(owner);
  const own = signature(owner).params.filter((param) => param.kind !== "lifetimeParam");
  return container ? [...genericParams(container), ...own] : own;
}

/** The generic arguments that an item has when seen from inside. */
export function ownArguments(item: Item): readonly Ty[] {
  return generics(item).args;
}

export function lifetimeCount(item: Item): number {
  return generics(item).lifetimes;
}
