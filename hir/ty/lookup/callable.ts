/** Values that are called through the `Fn` traits. */
import { isBox, knownMember } from "../known.ts";
import type { FnSignature } from "../lower/items.ts";
import { Outcome } from "../solve/outcome.ts";
import type { Solver } from "../solve/solver.ts";
import { newVariable, shallow } from "../solve/variables.ts";
import { projectionType, traitRef, type Ty } from "../ty.ts";

const RESULTS = [["core::ops::FnOnce", "Output"], ["core::ops::AsyncFnMut", "CallRefFuture"], [
  "core::ops::AsyncFnOnce",
  "CallOnceFuture",
]] as const;

/** The signature that a type has by a bound or an impl. References and boxes are left for the caller to see through. */
export function overloadedSignature(ty: Ty, solver: Solver): FnSignature | undefined {
  const mayImplement = ty.kind === "param" || ty.kind === "dyn" || ty.kind === "opaque" || ty.kind === "projection" ||
    (ty.kind === "adt" && !isBox(ty));
  if (!mayImplement) return undefined;
  for (const [path, name] of RESULTS) {
    const alias = knownMember(solver.environment.crate, path, name);
    const inputs = newVariable();
    if (!alias || solver.ask(traitRef(alias.parent!, [ty, inputs])).outcome > Outcome.Maybe) continue;
    const params = shallow(inputs);
    if (params.kind !== "tuple") continue;
    const result = solver.project(projectionType(alias, [ty, params]));
    return { params: params.args, result, isVariadic: false, isUnsafe: false, item: undefined };
  }
}
