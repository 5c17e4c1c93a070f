/** The traits that the compiler implements by itself. */
import { query } from "../../db/mod.ts";
import { Flag, type Item, members, signature } from "../../def/mod.ts";
import { ASYNC_FN_TRAITS, FN_TRAITS, knownMember, standardName, standardTypeName } from "../known.ts";
import { ownClauses } from "../lower/clauses.ts";
import { generics, relaxesSized } from "../lower/generics.ts";
import { declaredType, type FnSignature, implTrait, signatureOf } from "../lower/items.ts";
import { projectionType, STR, substitute, type TraitRef, traitRef, tupleType, type Ty, type TyOf } from "../ty.ts";
import { UNIT, UNKNOWN, USIZE } from "../ty.ts";
import { canonicalize } from "./canonical.ts";
import { Outcome } from "./outcome.ts";
import { candidateImpls } from "./impls.ts";
import type { Solver } from "./solver.ts";
import { mayMatch, shallow } from "./variables.ts";

/** Deeper than any struct that has a size. */
const MAX_TAIL_DEPTH = 64;

/** The signature of a function, function pointer or closure. */
export function nativeSignature(ty: Ty, solver: Solver): FnSignature | undefined {
  if (ty.kind === "fnItem") {
    const declared = signatureOf(ty.item);
    const instantiate = (part: Ty) => solver.normalize(substitute(part, ty.args));
    return { ...declared, params: declared.params.map(instantiate), result: instantiate(declared.result) };
  }
  if (ty.kind !== "fnPointer" && ty.kind !== "closure") return undefined;
  const isPointer = ty.kind === "fnPointer";
  return {
    params: ty.args.slice(0, -1),
    result: ty.args[ty.args.length - 1],
    isVariadic: isPointer && ty.isVariadic,
    isUnsafe: isPointer && ty.isUnsafe,
    item: undefined,
  };
}

/** If the compiler decides the goal, requires of `solver` what it takes, and returns true. */
export function builtinTrait(goal: TraitRef, solver: Solver): boolean {
  const { item: trait, args: [self] } = goal;
  if (trait.has(Flag.Auto)) return autoTrait(goal, solver);
  if (trait.has(Flag.Alias)) {
    for (const clause of ownClauses(trait)) solver.require(substitute(clause, goal.args));
    return true;
  }
  const decide = (holds: boolean) => (solver.note(holds ? Outcome.Yes : Outcome.No), true);
  const name = standardName(trait);
  if (FN_TRAITS.has(name) || ASYNC_FN_TRAITS.has(name)) {
    const result = callResult(self, goal.args[1], solver);
    if (result && ASYNC_FN_TRAITS.has(name)) futureOutput(result, trait, solver);
    // Which of the three a closure implements is known only once its body is inferred.
    if (self.kind === "closure" && solver.environment.isExact && !name.endsWith("Once")) solver.note(Outcome.Unknown);
    return result !== undefined;
  }
  switch (name) {
    case "Sized":
      return sized(goal, solver);
    case "Copy":
    case "Clone":
      return copyable(goal, solver);
    case "Future":
      return self.kind === "future";
    case "FnPtr":
      return decide(self.kind === "fnPointer");
    case "Pointee":
    case "DiscriminantKind":
      return true;
    case "Unsize":
      solver.note(Outcome.Unknown);
      return true;
    default:
      return false;
  }
}

/** The value of an associated type of a trait that the compiler implements. */
export function builtinProjection({ item, args }: TyOf<"projection">, solver: Solver): Ty | undefined {
  const self = args[0];
  switch (standardName(item.parent!)) {
    case "FnOnce":
      return callResult(self, args[1], solver);
    case "AsyncFnOnce":
    case "AsyncFnMut": {
      const future = callResult(self, args[1], solver);
      return future && item.name === "Output" ? futureOutput(future, item, solver) : future;
    }
    case "Future":
      return self.kind === "future" ? self.inner : undefined;
    case "Pointee": {
      const tail = tailOf(self);
      if (tail.kind === "slice" || tail === STR) return USIZE;
      return tail.kind === "dyn" ? UNKNOWN : tail.kind === "param" && mayBeUnsized(tail) ? undefined : UNIT;
    }
    default:
      return undefined;
  }
}

function callResult(callee: Ty, args: Ty | undefined, solver: Solver): Ty | undefined {
  const signature = nativeSignature(callee, solver);
  if (!signature) return undefined;
  if (signature.isUnsafe || !solver.unify(tupleType(signature.params), args ?? UNKNOWN)) solver.note(Outcome.No);
  return signature.result;
}

function futureOutput(future: Ty, near: Item, solver: Solver): Ty {
  const output = knownMember(near.crate, "core::future::Future", "Output");
  return output ? solver.project(projectionType(output, [future])) : UNKNOWN;
}

function requireOfEach(trait: Item, types: readonly Ty[], solver: Solver): true {
  for (const ty of types) solver.require(traitRef(trait, [ty]));
  return true;
}

function copyable({ item: trait, args: [self] }: TraitRef, solver: Solver): boolean {
  switch (self.kind) {
    case "tuple":
      return requireOfEach(trait, self.args, solver);
    case "array":
      return requireOfEach(trait, [self.inner], solver);
    case "closure":
      if (solver.environment.isExact) solver.note(Outcome.Unknown);
      return true;
    case "primitive":
    case "ref":
      if (self === STR || (self.kind === "ref" && self.mutable)) solver.note(Outcome.No);
      // `Clone` has written impls for these, which are where `x.clone()` leads.
      return trait.name === "Copy" || solver.worst === Outcome.No;
    case "pointer":
    case "never":
      return trait.name === "Copy";
    case "variable":
    case "fnItem":
    case "fnPointer":
      return true;
    default:
      return false;
  }
}

function sized({ item: trait, args: [self] }: TraitRef, solver: Solver): true {
  const tail = tailOf(self);
  if (isCertainlyUnsized(tail)) solver.note(Outcome.No);
  else if (tail !== self) requireOfEach(trait, [tail], solver);
  else if (tail.kind === "param" && mayBeUnsized(tail)) solver.note(Outcome.No);
  else if (tail.kind === "projection" && isRelaxedAlias(tail.item)) solver.note(Outcome.No);
  return true;
}

function mayBeUnsized(param: TyOf<"param">): boolean {
  return generics(param.item).kinds[param.index] === "unsized";
}

const isRelaxedAlias = query("isRelaxedAlias", (alias: Item) => signature(alias).bounds.some(relaxesSized), {
  cycle: () => false,
});

/** The innermost last field of a struct, in terms of the struct's parameters. */
const structTail: (item: Item) => Ty = query("structTail", (item: Item) => {
  const last = members(item).at(-1);
  return last ? tailOf(declaredType(last)) : UNIT;
}, { cycle: () => UNIT });

/** The part of a type that decides whether it has a size. */
function tailOf(ty: Ty): Ty {
  for (let depth = 0; depth < MAX_TAIL_DEPTH; depth++) {
    ty = shallow(ty);
    if (ty.kind === "tuple" && ty.args.length > 0) ty = ty.args[ty.args.length - 1];
    else if (ty.kind !== "adt" || ty.item.kind !== "struct") return ty;
    else if (ALWAYS_SIZED.has(standardName(ty.item))) return UNIT;
    else ty = substitute(structTail(ty.item), ty.args);
  }
  return UNIT;
}

/** Common enough that it pays not to read their fields. */
const ALWAYS_SIZED = new Set(["Vec", "String", "Box", "Rc", "Arc", "HashMap"]);

export function isCertainlyUnsized(ty: Ty): boolean {
  const tail = tailOf(ty);
  return tail.kind === "slice" || tail.kind === "dyn" || tail === STR;
}

/** An auto trait holds of a type that has no impl of it when it holds of all the type's parts. */
function autoTrait(goal: TraitRef, solver: Solver): boolean {
  const { item: trait, args: [self] } = goal;
  const canonical = canonicalize(goal, []);
  for (const impl of candidateImpls(canonical, solver.environment)) {
    const header = implTrait(impl);
    if (header && mayMatch(header, canonical)) return false;
  }
  switch (self.kind) {
    case "adt":
      if (standardTypeName(self) === "PhantomData") return requireOfEach(trait, self.args, solver);
      return requireOfEach(
        trait,
        allFields(self.item).map((field) => substitute(declaredType(field), self.args)),
        solver,
      );
    case "tuple":
      return requireOfEach(trait, self.args, solver);
    case "ref":
    case "pointer":
    case "slice":
    case "array":
      return requireOfEach(trait, [self.inner], solver);
    case "closure":
    case "future":
    case "opaque":
      solver.note(Outcome.Unknown);
      return true;
    default:
      return self.kind !== "param" && self.kind !== "projection" && self.kind !== "dyn";
  }
}

/** The fields of a struct or union, or of all an enum's variants. */
export function allFields(adt: Item): readonly Item[] {
  return adt.kind === "enum" ? members(adt).flatMap((variant) => members(variant)) : members(adt);
}
