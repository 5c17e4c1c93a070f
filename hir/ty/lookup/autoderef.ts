/** The types that a value can be dereferenced to, found one at a time. */
import type { Adjustment } from "../inference.ts";
import { isBox, knownMember } from "../known.ts";
import { Outcome } from "../solve/outcome.ts";
import type { Solver } from "../solve/solver.ts";
import { isOpen, shallow } from "../solve/variables.ts";
import { projectionType, traitRef, type Ty, UNKNOWN } from "../ty.ts";

/** `Deref` impls may form a ring. */
const MAX_STEPS = 32;

export class Autoderef {
  private readonly types: Ty[];
  private isFinished = false;
  /** Whether there may be further steps that we cannot see. It is known once a step has been refused. */
  isDoubtful = false;

  constructor(private readonly solver: Solver, ty: Ty) {
    this.types = [shallow(ty)];
  }

  /** The type after `count` dereferences. */
  step(count: number): Ty | undefined {
    while (count >= this.types.length && !this.isFinished) {
      const last = shallow(this.types[this.types.length - 1]);
      const next = this.types.length < MAX_STEPS ? this.deref(last) : undefined;
      if (next && isOpen(shallow(next))) this.solver.progress();
      if (next) this.types.push(shallow(next));
      else this.isFinished = true;
    }
    return this.types[count] && shallow(this.types[count]);
  }

  all(): Ty[] {
    this.step(MAX_STEPS);
    return this.types.map(shallow);
  }

  /** The steps that `step(count)` took. */
  adjustments(count: number, mutable = false): Adjustment[] {
    const adjustments: Adjustment[] = [];
    for (let index = 0; index < count; index++) {
      const from = this.types[index];
      const isBuiltin = from.kind === "ref" || isBox(from);
      adjustments.push({ kind: isBuiltin ? "deref" : "overloadedDeref", mutable, type: this.types[index + 1] });
    }
    return adjustments;
  }

  private deref(ty: Ty): Ty | undefined {
    if (ty.kind === "ref" || isBox(ty)) return ty.args[0];
    if (ty === UNKNOWN || isOpen(ty)) this.isDoubtful = true;
    const mayImplement = ty.kind === "adt" || ty.kind === "param" || ty.kind === "projection" || ty.kind === "opaque" ||
      ty.kind === "dyn";
    if (!mayImplement) return undefined;
    const target = knownMember(this.solver.environment.crate, "core::ops::Deref", "Target");
    const outcome = target ? this.solver.evaluate(traitRef(target.parent!, [ty])) : Outcome.Unproven;
    if (outcome === Outcome.Unproven) this.isDoubtful = true;
    return target && outcome < Outcome.Unproven ? this.solver.project(projectionType(target, [ty])) : undefined;
  }
}
