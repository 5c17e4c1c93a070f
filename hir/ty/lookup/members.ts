/** The members of a type, as navigation and completion ask for them. */
import {
  Flag,
  isVisibleFrom,
  type Item,
  member,
  members,
  type Path,
  traitOfImpl,
  traitsInScope,
} from "../../def/mod.ts";
import { ResolvedUse, settle } from "../infer/result.ts";
import type { Adjustment, Resolution } from "../inference.ts";
import { ownTraitRef, resolveConstraint } from "../lower/clauses.ts";
import { signatureOf } from "../lower/items.ts";
import { Lowering } from "../lower/lowering.ts";
import { solverFor } from "../questions.ts";
import { Outcome } from "../solve/outcome.ts";
import type { Solver } from "../solve/solver.ts";
import { newVariable } from "../solve/variables.ts";
import { pointerType, refType, sliceType, substitute, traitRef, type Ty, UNKNOWN } from "../ty.ts";
import { Autoderef } from "./autoderef.ts";
import { allInherentImpls } from "./inherent.ts";
import { containerArguments, inherentTraits, Probe } from "./probe.ts";

/** The method that a call would reach, and what is done to its receiver. */
export interface FoundMethod {
  /** Generic arguments that the receiver does not settle are unknown. */
  readonly resolution: Resolution;
  readonly adjustments: readonly Adjustment[];
  readonly isVisible: boolean;
}

/** What `value.name(..)` would call at `scope`, for a value of the type `ty`. */
export function lookupMethod(ty: Ty, name: string, owner: Item, scope: Item): FoundMethod | undefined {
  const solver = solverFor(owner, scope);
  const pick = new Probe(solver, name, scope).method(new Autoderef(solver, ty));
  if (!pick) return undefined;
  const { item, adjustments, isVisible } = pick;
  const args = solver.freshArguments(item, containerArguments(pick, solver));
  solver.unify(solver.normalize(substitute(signatureOf(item).params[0], args)), adjustments.at(-1)?.type ?? ty);
  const trait = item.parent!;
  if (trait.kind === "trait") solver.require(substitute(ownTraitRef(trait), args));
  solver.progress();
  return {
    resolution: new ResolvedUse(item, args.map(settle), solver.environment),
    adjustments: adjustments.map((step) => ({ ...step, type: settle(step.type) })),
    isVisible,
  };
}

/** The impls and traits whose members count as the type's own. */
function ownContainers(ty: Ty, solver: Solver): Item[] {
  const { crate, blocks } = solver.environment;
  return [...allInherentImpls(ty, crate, blocks), ...inherentTraits(ty, solver)];
}

function mayImplement(ty: Ty, trait: Item, solver: Solver): boolean {
  return solver.evaluate(traitRef(trait, solver.freshArguments(trait, [ty]))) < Outcome.Unproven;
}

/**
 * The methods that can be called on a value of the type `ty` at `scope`: for each name, the one that a call would
 * find. With `traits`, only the methods of those traits are given, as if they were in scope.
 */
export function methodsOf(ty: Ty, owner: Item, scope: Item, traits?: readonly Item[]): Item[] {
  const solver = solverFor(owner, scope);
  const steps = new Autoderef(solver, ty);
  const types = steps.all().filter((step) => step !== UNKNOWN).flatMap((step) =>
    step.kind === "array"
      ? [step, sliceType(step.inner)]
      : step.kind === "pointer"
      ? [step, pointerType(step.inner, false)]
      : [step]
  );
  const isMethod = (item: Item) => item.has(Flag.HasSelf);
  const selves = [...new Set(types.flatMap((step) => [step, refType(step), refType(step, true)]))];
  const implemented = (traits ?? traitsInScope(scope)).filter((trait) =>
    members(trait).some(isMethod) && selves.some((self) => mayImplement(self, trait, solver))
  );
  const containers = [...traits ? [] : types.flatMap((step) => ownContainers(step, solver)), ...implemented];
  const names = new Set(containers.flatMap((container) => members(container).filter(isMethod).map(({ name }) => name)));
  return [...names].flatMap((name) => {
    const pick = new Probe(solver, name, scope, implemented).method(steps);
    return pick?.isVisible && (!traits || traits.includes(pick.item.parent!)) ? [pick.item] : [];
  });
}

/** The functions, constants and types that may follow `ty::` at `scope`. `traits` is as for `methodsOf`. */
export function associatedItemsOf(ty: Ty, owner: Item, scope: Item, traits?: readonly Item[]): Item[] {
  if (ty === UNKNOWN) return [];
  const solver = solverFor(owner, scope);
  const implemented = (traits ?? traitsInScope(scope)).filter((trait) => mayImplement(ty, trait, solver));
  const found = new Map<string, Item>();
  for (const container of [...traits ? [] : ownContainers(ty, solver), ...implemented]) {
    for (const item of members(container)) {
      const key = `${item.kind === "typeAlias"} ${item.name}`;
      if (!found.has(key) && (container.kind === "trait" || isVisibleFrom(item, scope))) found.set(key, item);
    }
  }
  return [...found.values()];
}

/** The type that the first `count` segments of a path name. Generic arguments that are left out are unknown. */
export function typeOfPathPrefix(path: Path, count: number, owner: Item): Ty {
  return solverFor(owner).normalizeFully(new Lowering(owner).pathType(path, count, true));
}

/** What each segment from `path.resolved` on names. The last is looked up in `namespace`, and the others as types. */
export function resolveAssociatedPath(
  path: Path,
  owner: Item,
  namespace: "type" | "value",
  scope: Item = owner,
): (Item | undefined)[] {
  return path.segments.slice(path.resolved).map((_, offset) => {
    const index = path.resolved + offset;
    return resolveSegment(path, index, owner, scope, namespace === "value" && index === path.segments.length - 1);
  });
}

function resolveSegment(path: Path, index: number, owner: Item, scope: Item, isValue: boolean): Item | undefined {
  const { name } = path.segments[index];
  const trait = index === path.resolved ? (path.anchor ? path.anchor.trait : path)?.target : undefined;
  if (trait?.kind === "trait") {
    const found = isValue
      ? member(trait, name).find(({ kind }) => kind !== "typeAlias")
      : resolveConstraint(trait, name);
    if (found || path.anchor) return found;
  }
  const solver = solverFor(owner, scope);
  const lowering = new Lowering(owner, newVariable);
  const ty = solver.normalize(lowering.pathType(path, index, true));
  const variant = ty.kind === "adt" && ty.item.kind === "enum" ? member(ty.item, name)[0] : undefined;
  if (isValue) return variant ?? (ty === UNKNOWN ? undefined : new Probe(solver, name, scope).associated(ty)?.item);
  const projection = lowering.pathType(path, index + 1, false);
  return projection.kind === "projection" ? projection.item : variant;
}

/** The item of a trait that a member of an impl implements. */
export function traitItemOf(item: Item): Item | undefined {
  const trait = item.parent?.kind === "impl" ? traitOfImpl(item.parent) : undefined;
  return trait && member(trait, item.name).find(({ kind }) => kind === item.kind);
}
