/** When the failure to find a member proves that there is none. */
import {
  contents,
  declaredItems,
  EXPANDED,
  Flag,
  hasUnexpandedAttribute,
  type Item,
  mayHaveHiddenImpls,
} from "../../def/mod.ts";
import { implsForHead, isScopeComplete, members, traitOfImpl, traitsInScope } from "../../def/mod.ts";
import { hasStandInLibrary, isStandard } from "../known.ts";
import { hasUnresolvedBounds } from "../lower/clauses.ts";
import { genericOwner } from "../lower/generics.ts";
import { definingItem, numericTypeNames } from "../solve/impls.ts";
import type { Solver } from "../solve/solver.ts";
import { hasUnknown, primitiveType, type Ty } from "../ty.ts";
import { isOpen, resolve } from "../solve/variables.ts";
import { allInherentImpls, inherentMembers } from "./inherent.ts";
import { inherentTraits } from "./probe.ts";

/** Whether all the members of an impl or trait are known. */
export function hasKnownMembers(container: Item): boolean {
  const { items, isPartial } = contents(container, EXPANDED);
  if (isStandard(container.crate)) return !container.crate.data.incomplete && !isPartial;
  return !isPartial && !hasUnexpandedAttribute(container) && !items.some(hasUnexpandedAttribute);
}

/** Whether we see every member that `types` have at `scope`, their own and those of traits. */
export function isCertainlyAbsent(types: readonly Ty[], name: string, solver: Solver, scope: Item): boolean {
  const isStandIn = hasStandInLibrary(scope.crate);
  if (!isScopeComplete(scope)) return false;
  const owner = genericOwner(scope);
  if (owner && types.some((ty) => ty.kind === "param" || ty.kind === "projection") && hasUnresolvedBounds(owner)) {
    return false;
  }
  const isSeen = (trait: Item) => (isStandIn && isStandard(trait.crate)) || hasKnownMembers(trait);
  return traitsInScope(scope).every(isSeen) && types.every((ty) => hasOnlyKnownMembers(ty, name, solver, isStandIn));
}

function hasOnlyKnownMembers(ty: Ty, name: string, solver: Solver, isStandIn: boolean): boolean {
  if (hasUnknown(resolve(ty)) || isOpen(ty) || ty.kind === "never") return false;
  if (ty.kind === "variable") {
    const has = (each: string) => inherentMembers(primitiveType(each), name, solver.environment.crate, []).length > 0;
    return !isStandIn && !numericTypeNames(ty).some(has);
  }
  if (ty.kind === "ref") return true;
  if (isStandIn && !isPlainOwnType(ty)) return false;
  if ((ty.kind === "opaque" || ty.kind === "projection") && hasUnresolvedBounds(ty.item)) return false;
  const item = definingItem(ty);
  if (item && (mayHaveHiddenImpls(item) || (ty.kind === "dyn" && hasUnresolvedBounds(item)))) return false;
  const { crate, blocks } = solver.environment;
  return [...allInherentImpls(ty, crate, blocks), ...inherentTraits(ty, solver)].every((container) =>
    hasKnownMembers(container) && !isConfiguredOut(container, name)
  );
}

/** Whether a member is there under other features or targets. Those that the user builds with may not be ours. */
export function isConfiguredOut(container: Item, name: string): boolean {
  return declaredItems(container).some((item) => item.name === name && item.has(Flag.Inactive));
}

/** Whether a type gets no members from the standard library, whose stand-in may lack them, but by derives. */
function isPlainOwnType(ty: Ty): boolean {
  if (ty.kind !== "adt" || isStandard(ty.item.crate)) return false;
  return implsForHead(ty.item.crate, ty.item).every((impl) => {
    const trait = traitOfImpl(impl);
    return !trait || !isStandard(trait.crate) || members(trait).length <= 2;
  });
}
