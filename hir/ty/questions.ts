/** What features ask about types, outside inference. `owner` is the item whose generics and where-clauses hold. */
import { blockImpls, type Item, knownItem, members, type TypeRef } from "../def/mod.ts";
import { closureInfo } from "./check/captures.ts";
import { coercion } from "./infer/coerce.ts";
import { infer } from "./infer/infer.ts";
import { settle } from "./infer/result.ts";
import { FN_TRAITS, knownMember, standardName } from "./known.ts";
import { Autoderef } from "./lookup/autoderef.ts";
import { overloadedSignature } from "./lookup/callable.ts";
import { aliasBounds, subjectOf } from "./lower/clauses.ts";
import { declaredType, type FnSignature } from "./lower/items.ts";
import { Lowering } from "./lower/lowering.ts";
import { nativeSignature } from "./solve/builtin.ts";
import { clausesIn, environmentOf } from "./solve/environment.ts";
import { Outcome } from "./solve/outcome.ts";
import { Solver } from "./solve/solver.ts";
import { Trail } from "./solve/variables.ts";
import {
  type Clause,
  hasUnknown,
  projectionType,
  substitute,
  traitRef,
  type Ty,
  UNKNOWN,
  type Verdict,
  withSelf,
} from "./ty.ts";

/** A field, with its type for the arguments at hand. */
export interface FieldType {
  /** For a tuple or tuple struct, the index. */
  readonly name: string;
  /** A tuple's fields have none. */
  readonly item: Item | undefined;
  readonly type: Ty;
}

/** A solver for questions within `owner`, with the impls of the blocks around `scope`. */
export function solverFor(owner: Item, scope: Item = owner, isExact = false): Solver {
  const block = scope.scope;
  return new Solver(
    environmentOf(owner, isExact, block.kind === "block" && blockImpls(block).length > 0 ? [block] : []),
  );
}

/** `ty` with its associated types worked out as far as they can be. */
export function normalize(ty: Ty, owner: Item): Ty {
  return solverFor(owner).normalizeFully(ty);
}

/** The normalized type that a written one stands for within `owner`. */
export function lowerType(type: TypeRef, owner: Item): Ty {
  return normalize(new Lowering(owner).type(type), owner);
}

/** Whether `ty: trait<args>` holds. Arguments that are left out may be anything. */
export function implementsTrait(ty: Ty, trait: Item, args: readonly Ty[], owner: Item): Verdict {
  const solver = solverFor(owner, owner, true);
  const goal = traitRef(trait, solver.freshArguments(trait, [ty, ...args]));
  const outcome = solver.evaluate(goal);
  if (outcome === Outcome.No) return "no";
  if (outcome === Outcome.Yes) return hasUnknown(goal) ? "unknown" : "yes";
  return ty.kind === "closure" ? closureImplements(ty, trait, owner) : "unknown";
}

/** What depends on a closure's captures, which the solver cannot know while the body is being inferred. */
function closureImplements(ty: Extract<Ty, { kind: "closure" }>, trait: Item, owner: Item): Verdict {
  const inference = infer(ty.item);
  const info = inference.body.exprs[ty.expr.id] === ty.expr ? closureInfo(inference, ty.expr) : undefined;
  const name = standardName(trait);
  if (!info || !inference.isCertain) return "unknown";
  if (FN_TRAITS.has(name)) return info.kind === "Fn" || info.kind === name || name === "FnOnce" ? "yes" : "no";
  if (name !== "Copy" && name !== "Clone") return "unknown";
  return all(
    info.captures.map(({ mode, type }) =>
      mode === "move" ? implementsTrait(type, trait, [], owner) : mode === "ref" ? "yes" : "no"
    ),
  );
}

function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes("no") ? "no" : verdicts.includes("unknown") ? "unknown" : "yes";
}

function implementsKnown(ty: Ty, path: string, owner: Item): Verdict {
  const trait = knownItem(owner.crate, path);
  return trait ? implementsTrait(ty, trait, [], owner) : "unknown";
}

/** Whether a type is `Copy` within `owner`. */
export function isCopy(ty: Ty, owner: Item): Verdict {
  return ty.kind === "ref" ? (ty.mutable ? "no" : "yes") : implementsKnown(ty, "core::marker::Copy", owner);
}

/** Whether a type is `Sized` within `owner`. */
export function isSized(ty: Ty, owner: Item): Verdict {
  return implementsKnown(ty, "core::marker::Sized", owner);
}

/** The impl by which `ty: trait<args>` holds, if it is by an impl. */
export function findImpl(ty: Ty, trait: Item, args: readonly Ty[], owner: Item): Item | undefined {
  const solver = solverFor(owner);
  return solver.ask(traitRef(trait, solver.freshArguments(trait, [ty, ...args]))).impl;
}

/** `<ty as Trait<args>>::alias`, where `alias` is the associated type in the trait. */
export function associatedType(ty: Ty, alias: Item, args: readonly Ty[], owner: Item): Ty {
  const solver = solverFor(owner);
  return solver.normalizeFully(projectionType(alias, solver.freshArguments(alias, [ty, ...args])));
}

/** What a `for` loop over `ty` yields. */
export function iteratedType(ty: Ty, owner: Item): Ty {
  const alias = knownMember(owner.crate, "core::iter::IntoIterator", "Item");
  return alias ? associatedType(ty, alias, [], owner) : UNKNOWN;
}

/** What awaiting `ty` gives. */
export function awaitedType(ty: Ty, owner: Item): Ty {
  const alias = knownMember(owner.crate, "core::future::IntoFuture", "Output");
  return alias ? associatedType(ty, alias, [], owner) : UNKNOWN;
}

/** What bounds and where-clauses say of a parameter, projection, opaque type or `dyn` type, supertraits included. */
export function boundsOf(ty: Ty, owner: Item): Clause[] {
  return [...clausesIn(environmentOf(owner, false)), ...aliasBounds(ty)].filter((clause) => subjectOf(clause) === ty);
}

/** `ty`, and then each type that it dereferences to. */
export function autoderef(ty: Ty, owner: Item): Ty[] {
  return new Autoderef(solverFor(owner), ty).all().map(settle);
}

/** The fields of a struct, union or tuple, or of one `variant` of an enum. */
export function fieldsOf(ty: Ty, owner: Item, variant?: Item): FieldType[] {
  if (ty.kind === "tuple") return ty.args.map((type, index) => ({ name: String(index), item: undefined, type }));
  if (ty.kind !== "adt" || (ty.item.kind === "enum" && !variant)) return [];
  return members(variant ?? ty.item).map((item) => ({
    name: item.name,
    item,
    type: normalize(substitute(declaredType(item), ty.args), owner),
  }));
}

/** What a call of a value of this type takes and gives. */
export function callableSignature(ty: Ty, owner: Item): FnSignature | undefined {
  const solver = solverFor(owner);
  for (const step of new Autoderef(solver, ty).all()) {
    const signature = nativeSignature(step, solver) ?? overloadedSignature(step, solver);
    solver.progress();
    if (signature) return { ...signature, params: signature.params.map(settle), result: settle(signature.result) };
  }
}

/** Whether a value of one type can stand where the other is expected. Unknown parts fit anything. */
export function coercesTo(from: Ty, to: Ty, owner: Item): boolean {
  const solver = solverFor(owner);
  const steps = coercion(solver, from, to);
  if (!steps) return false;
  const [source, target] = [from.args[0], to.args[0]];
  if (steps.at(-1)?.kind !== "unsize" || target?.kind !== "dyn" || source.kind === "dyn") return true;
  for (const bound of target.bounds) solver.require(withSelf(bound, source));
  return solver.conclude() < Outcome.Unproven;
}

/** Whether two types are the same, but for their unknown parts. */
export function couldUnify(left: Ty, right: Ty): boolean {
  return new Trail().unify(left, right);
}
