/** What items require of their parameters, and what traits, associated types and opaque types promise. */
import { query, queryBy, sameElements } from "../../db/mod.ts";
import { type Bound, type Item, member, type Path, signature } from "../../def/mod.ts";
import { knownMember } from "../known.ts";
import {
  ASYNC_RESULT,
  type Clause,
  equality,
  Has,
  opaqueType,
  projectionType,
  substitute,
  type TraitRef,
  traitRef,
  type Ty,
  withSelf,
} from "../ty.ts";
import { containerOf, genericOwner, generics, namesParam } from "./generics.ts";
import { declaredType } from "./items.ts";
import { Lowering } from "./lowering.ts";

const NONE: readonly Clause[] = [];
const LIST = { cycle: () => NONE, equals: sameElements<Clause> };

/** `trait A<T>: A<Vec<T>>` implies clauses without end. */
const MAX_IMPLIED_CLAUSES = 1000;

/** The bounds and where-clauses written on the item itself. That a parameter is `Sized` is left to `generics`. */
export const ownClauses: (item: Item) => readonly Clause[] = query("ownClauses", (item: Item) => {
  const lowering = new Lowering(item);
  const clauses: Clause[] = [];
  for (const { subject, bounds } of signature(item).predicates) {
    lowering.bounds(bounds, lowering.type(subject), clauses);
  }
  return clauses.length === 0 ? NONE : clauses;
}, LIST);

/** `Self: Trait<..>`, as seen from inside the trait. */
export function ownTraitRef(trait: Item): TraitRef {
  return traitRef(trait, generics(trait).args);
}

/** What must hold wherever the item is used. */
export function requirements(item: Item): readonly Clause[] {
  const owner = genericOwner(item);
  if (!owner) return NONE;
  const container = containerOf(owner), own = ownClauses(owner);
  if (!container) return own;
  const outer = container.kind === "trait" ? [ownTraitRef(container)] : ownClauses(container);
  return own.length === 0 ? outer : [...outer, ...own];
}

/** Whether some bound of the item, or of its impl or trait, names a trait that could not be found. */
export const hasUnresolvedBounds: (item: Item) => boolean = query("hasUnresolvedBounds", (item: Item) => {
  const { predicates, bounds, opaques } = signature(item);
  const isBroken = (bound: Bound) =>
    bound.kind === "trait" && (bound.path.target?.kind !== "trait" || hasUnresolvedSupertrait(bound.path.target));
  const container = containerOf(item);
  return [...predicates, ...opaques, { bounds }].some((list) => list.bounds.some(isBroken)) ||
    (container !== undefined && hasUnresolvedBounds(container));
}, { cycle: () => false });

function hasUnresolvedSupertrait(trait: Item): boolean {
  return supertraits(trait).some((each) => supertraitPaths(each).some((path) => path.target?.kind !== "trait"));
}

function supertraitPaths(trait: Item): Path[] {
  return signature(trait).predicates.filter(({ subject }) => namesParam(subject, trait, 0))
    .flatMap(({ bounds }) => bounds.flatMap((bound) => bound.kind === "trait" && !bound.modifier ? [bound.path] : []));
}

/** The trait, and then every trait that it implies for `Self`. */
export const supertraits: (trait: Item) => readonly Item[] = query("supertraits", (trait: Item) => {
  const found = new Set([trait]);
  for (const each of found) {
    for (const { target } of supertraitPaths(each)) if (target?.kind === "trait") found.add(target);
  }
  return [...found];
}, { cycle: (trait) => [trait], equals: sameElements });

/** The associated type that `Trait<name = ..>` constrains. It may be a supertrait's. */
export function resolveConstraint(trait: Item, name: string): Item | undefined {
  for (const each of supertraits(trait)) {
    const alias = member(each, name).find((item) => item.kind === "typeAlias");
    if (alias) return alias;
  }
}

/** `Self::name` within `trait`. Only the bound that leads to it is lowered, since the others may mention it. */
export const associatedTypeIn: (trait: Item, name: string) => Ty | undefined = queryBy(
  "associatedTypeIn",
  (trait: Item, name: string) => {
    const { args } = generics(trait);
    const alias = resolveConstraint(trait, name);
    if (!alias || alias.parent === trait) return alias && projectionType(alias, args);
    const path = supertraitPaths(trait).find(({ target }) =>
      target?.kind === "trait" && resolveConstraint(target, name) === alias
    );
    const parent = path && new Lowering(trait).traitRef(path, args[0], false);
    return parent && findAssociatedType(parent, name);
  },
  { cycle: () => undefined },
);

export function findAssociatedType(trait: TraitRef, name: string): Ty | undefined {
  const found = associatedTypeIn(trait.item, name);
  return found && substitute(found, trait.args);
}

/** The type that a clause is about. */
export function subjectOf(clause: Clause): Ty {
  return clause.kind === "trait" ? clause.args[0] : clause.args[0].args[0];
}

/** Whether `ty` is `root` or one of its associated types, however nested. */
function isRootedAt(ty: Ty, root: Ty): boolean {
  while (ty !== root && ty.kind === "projection") ty = ty.args[0];
  return ty === root;
}

const superClauses = query("superClauses", (trait: Item) => {
  const self = generics(trait).args[0];
  return ownClauses(trait).filter((clause) => isRootedAt(subjectOf(clause), self));
}, LIST);

/** The clauses, with all that their supertraits add. */
export function elaborate(clauses: Iterable<Clause>): Clause[] {
  const all = new Set(clauses);
  for (const clause of all) {
    if (clause.kind !== "trait" || all.size > MAX_IMPLIED_CLAUSES) continue;
    for (const implied of superClauses(clause.item)) all.add(substitute(implied, clause.args));
  }
  return [...all];
}

/** The bounds written on an opaque type, in terms of its item's parameters. */
const opaqueBounds: (item: Item, index: number) => readonly Clause[] = queryBy(
  "opaqueBounds",
  (item: Item, index: number) => {
    const self = opaqueType(item, index, generics(item).args);
    if (index !== ASYNC_RESULT) return new Lowering(item).bounds(signature(item).opaques[index]?.bounds ?? [], self);
    const output = knownMember(item.crate, "core::future::Future", "Output");
    if (!output) return NONE;
    return [traitRef(output.parent!, [self]), equality(projectionType(output, [self]), declaredType(item))];
  },
  LIST,
);

const associatedTypeBounds = query("associatedTypeBounds", (alias: Item) => {
  const self = projectionType(alias, generics(alias).args);
  const stated = [...ownClauses(alias.parent!), ...ownClauses(alias)];
  const clauses = stated.filter((clause) => isRootedAt(subjectOf(clause), self));
  return new Lowering(alias).bounds(signature(alias).bounds, self, clauses);
}, LIST);

/** The bounds written on a projection, opaque type or `dyn` type, said of that type. */
export function statedBounds(ty: Ty): readonly Clause[] {
  switch (ty.kind) {
    case "dyn":
      return ty.bounds.map((bound) => withSelf(bound, ty));
    case "opaque":
      return opaqueBounds(ty.item, ty.index).map((bound) => substitute(bound, ty.args));
    case "projection":
      return associatedTypeBounds(ty.item).map((bound) => substitute(bound, ty.args));
    default:
      return NONE;
  }
}

function impliedBounds(ty: Ty): readonly Clause[] {
  const own = elaborate(statedBounds(ty));
  // `type A: Iterator<Item: Copy>` is a bound on `A` that speaks of `A::Item`.
  return ty.kind === "projection" ? [...own, ...aliasBounds(ty.args[0])] : own;
}

const internedBounds = query("aliasBounds", impliedBounds, LIST);

/** All that holds of a projection, opaque type or `dyn` type by its declaration. */
export function aliasBounds(ty: Ty): readonly Clause[] {
  if (ty.kind !== "dyn" && ty.kind !== "opaque" && ty.kind !== "projection") return NONE;
  return ty.flags & Has.Variable ? impliedBounds(ty) : internedBounds(ty);
}
