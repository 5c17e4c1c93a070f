/** Finds the impls that could show a trait goal, nearest first, so that most goals never need a crate-wide index. */
import { type Crate, queryBy, sameElements } from "../../db/mod.ts";
import { blockImpls, derivedImpls, type Item, mayHaveHiddenImpls, nearbyImpls, traitImpls } from "../../def/mod.ts";
import { isStandard } from "../known.ts";
import { hasUnresolvedBounds } from "../lower/clauses.ts";
import { implTrait } from "../lower/items.ts";
import { stripReferences, type TraitRef, type Ty } from "../ty.ts";
import type { Environment } from "./environment.ts";
import { isUndecided } from "./goals.ts";
import { Sort, sortOf } from "./variables.ts";

const INTEGERS = ["i32", "usize", "u8", "u16", "u32", "u64", "u128", "isize", "i8", "i16", "i64", "i128"];
const FLOATS = ["f64", "f32"];

/** The types that the variable of a literal, or its placeholder, may become. */
export function numericTypeNames(variable: Ty): readonly string[] {
  return sortOf(variable) === Sort.Integer ? INTEGERS : FLOATS;
}

/** The key under which `def` files the impls for a type, if any can be written for it. */
export function implHeadOf(ty: Ty): Item | string | undefined {
  switch (ty.kind) {
    case "adt":
    case "dyn":
      return definingItem(ty);
    case "primitive":
      return ty.name;
    case "ref":
      return ty.mutable ? "&mut" : "&";
    case "pointer":
      return ty.mutable ? "*mut" : "*const";
    case "slice":
      return "[]";
    case "array":
      return "[;]";
    case "tuple":
      return `(${ty.args.length})`;
    case "fnPointer":
      return "fn";
    case "never":
      return "!";
    default:
      return undefined;
  }
}

/** The struct, enum, union or trait that a type is made from. */
export function definingItem(ty: Ty): Item | undefined {
  return ty.kind === "adt" ? ty.item : ty.kind === "dyn" ? ty.bounds[0].head.item : undefined;
}

/** The items whose crates the orphan rule lets implement the goal. */
function owners(goal: TraitRef): Item[] {
  const found: Item[] = [];
  for (const arg of goal.args) {
    for (let ty: Ty | undefined = arg; ty;) {
      ty = stripReferences(ty);
      const item = definingItem(ty);
      if (item) found.push(item);
      ty = ty.kind === "adt" && ty.item.attribute("fundamental") ? ty.args[0] : undefined;
    }
  }
  return [...found, goal.item];
}

const nearbyTraitImpls = queryBy(
  "nearbyTraitImpls",
  (adt: Item, trait: Item): readonly Item[] => [
    ...derivedImpls(adt, trait),
    ...nearbyImpls(adt).filter((impl) => impl.entry.path?.segments.at(-1) === trait.name),
  ],
  { cycle: () => [], equals: sameElements },
);

/** `goal` is canonical. Some of the impls may be of another trait or type. */
export function* candidateImpls(goal: TraitRef, environment: Environment): Generator<Item, undefined> {
  const { item: trait, args: [self] } = goal;
  const seen = new Set<Item>();
  const isNew = (impl: Item) => seen.size < seen.add(impl).size;
  const items = owners(goal);
  for (const item of items) if (item.kind !== "trait") yield* nearbyTraitImpls(item, trait).filter(isNew);
  for (const block of [...environment.blocks, ...items.map((item) => item.scope)]) {
    if (block.kind === "block") {
      yield* blockImpls(block).filter((impl) => implTrait(impl)?.item === trait && isNew(impl));
    }
  }
  const crates = new Set(items.map((item) => item.crate));
  if (goal.args.slice(1).some(isUndecided)) {
    // Any crate may have an impl for its own types. These are the ones that often do.
    const { database } = environment.crate;
    for (const crate of [database.sysrootCrate("alloc"), database.sysrootCrate("std")]) if (crate) crates.add(crate);
    crates.add(environment.crate);
  }
  const heads = self.kind === "placeholder" ? numericTypeNames(self) : [implHeadOf(self)];
  for (const crate of crates) {
    if (cannotName(crate, trait)) continue;
    for (const head of heads) if (head) yield* traitImpls(crate, trait, head).filter(isNew);
  }
  for (const crate of crates) {
    // Outside the trait's crate, these are impls whose self type is a macro call or an associated type.
    if (crate === trait.crate || !isStandard(crate)) yield* traitImpls(crate, trait, "_").filter(isNew);
  }
}

/** Spares the standard library's index for the traits of other crates. */
function cannotName(crate: Crate, trait: Item): boolean {
  return crate.data.origin === "sysroot" && trait.crate.data.origin !== "sysroot";
}

/** Whether an impl or bound that shows the goal could exist without our seeing it. */
export function mayMissImpls(goal: TraitRef, environment: Environment): boolean {
  const self = stripReferences(goal.args[0]);
  const isRigid = self.kind === "param" || self.kind === "opaque" || self.kind === "projection";
  if (isRigid && hasUnresolvedBounds(self.item)) return true;
  const isOwnType = self.kind === "param" || (self.kind === "adt" && !isStandard(self.item.crate));
  return owners(goal).some((item) => {
    if (cannotName(item.crate, goal.item) || (isOwnType && isStandard(item.crate))) return false;
    // A derive implements traits for the type that it is on.
    return mayHaveHiddenImpls(item);
  }) || (goal.args.some(isUndecided) && environment.crate.data.incomplete === true);
}
