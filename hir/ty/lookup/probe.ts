/**
 * Finds what `receiver.name(..)` or `Type::name` means, in the compiler's order: for each type that the receiver
 * dereferences to, by value, then by `&`, then by `&mut`, and each time inherent members before those of traits.
 */
import { Flag, isVisibleFrom, type Item, member, traitsWithMember } from "../../def/mod.ts";
import type { Adjustment } from "../inference.ts";
import { isBox, isUnstable, standardTypeName } from "../known.ts";
import { supertraits } from "../lower/clauses.ts";
import { declaredType, signatureOf } from "../lower/items.ts";
import { clausesIn } from "../solve/environment.ts";
import { matchImpl } from "../solve/goals.ts";
import { Outcome } from "../solve/outcome.ts";
import type { Solver } from "../solve/solver.ts";
import { isOpen, mayMatch, shallow } from "../solve/variables.ts";
import { hasUnknown, NO_ARGS, pointerType, refType, sliceType, substitute, traitRef, type Ty, UNKNOWN } from "../ty.ts";
import type { Autoderef } from "./autoderef.ts";
import { inherentMembers } from "./inherent.ts";

/** A member, and the type that it was found through. A member of a trait in scope was found through none. */
export interface Candidate {
  readonly item: Item;
  readonly self: Ty | undefined;
}

export interface Pick extends Candidate {
  /** What turns the receiver into the method's `self`. */
  readonly adjustments: readonly Adjustment[];
  readonly isVisible: boolean;
}

/** The types that may stand around `Self` in the type of `self`. */
const RECEIVERS = new Set(["Box", "Rc", "Arc", "Pin"]);

/** The traits whose members count as the type's own: those of a `dyn` type, or those that bound a parameter. */
export function inherentTraits(ty: Ty, solver: Solver): readonly Item[] {
  if (ty.kind === "dyn") return ty.bounds.flatMap((bound) => bound.kind === "trait" ? supertraits(bound.item) : []);
  if (ty.kind !== "param") return [];
  return clausesIn(solver.environment).flatMap((clause) =>
    clause.kind === "trait" && clause.args[0] === ty ? [clause.item] : []
  );
}

/** One search for one name. */
export class Probe {
  /** Whether something that we cannot see might have been found first. */
  isDoubtful = false;
  /** Whether several impls have the name, and an unknown type keeps us from telling which applies. */
  private isAmbiguous = false;
  /** A match that is private or unstable. It serves if there is no other. */
  private fallback: Pick | undefined = undefined;
  private extensions: readonly Candidate[] | undefined = undefined;

  /** `traits` stand in for those in scope. */
  constructor(
    private readonly solver: Solver,
    private readonly name: string,
    private readonly scope: Item,
    private readonly traits?: readonly Item[],
  ) {}

  method(steps: Autoderef): Pick | undefined {
    const inherent: (readonly Candidate[])[] = [];
    const inherentFrom = (count: number): readonly Candidate[] => {
      const ty = steps.step(count);
      if (!ty) return [];
      const wraps = ty.kind === "ref" || RECEIVERS.has(standardTypeName(ty));
      return inherent[count] ??= wraps ? [...this.inherent(ty), ...inherentFrom(count + 1)] : this.inherent(ty);
    };
    for (let count = 0, ty = steps.step(0); ty; ty = steps.step(++count)) {
      if (ty === UNKNOWN || isOpen(ty)) {
        this.isDoubtful = true;
        return undefined;
      }
      const derefs = (mutable: boolean) => steps.adjustments(count, mutable);
      const found = this.atStep(ty, inherentFrom(count), derefs);
      if (found) return found;
    }
    this.isDoubtful ||= steps.isDoubtful;
    return this.fallback;
  }

  /** `ty::name`, where it is a function or a constant. */
  associated(ty: Ty): Pick | undefined {
    const found = this.choose(this.inherent(ty), undefined, ty, () => []) ??
      this.choose(this.inScope(), undefined, ty, () => []);
    return found ?? this.fallback;
  }

  private atStep(
    ty: Ty,
    inherent: readonly Candidate[],
    derefs: (mutable: boolean) => Adjustment[],
  ): Pick | undefined {
    const byValue = this.forReceiver(ty, inherent, () => {
      // A reference that is passed on is borrowed anew, so that a `&mut` is not moved.
      if (ty.kind !== "ref") return derefs(false);
      const { mutable, inner } = ty;
      return [...derefs(mutable), { kind: "deref", mutable, type: inner }, { kind: "borrow", mutable, type: ty }];
    });
    if (byValue) return byValue;
    for (const mutable of [false, true]) {
      const type = refType(ty, mutable);
      const found = this.forReceiver(type, inherent, () => [...derefs(mutable), { kind: "borrow", mutable, type }]);
      if (found) return found;
    }
    if (ty.kind === "pointer" && ty.mutable) {
      const type = pointerType(ty.inner, false);
      const adjust = (): Adjustment[] => [...derefs(false), { kind: "rawBorrow", mutable: false, type }];
      return this.forReceiver(type, this.inherent(type), adjust);
    }
    if (ty.kind !== "array") return undefined;
    const slice = sliceType(ty.inner), members = this.inherent(slice);
    for (const mutable of [false, true]) {
      const type = refType(slice, mutable);
      const found = this.forReceiver(type, members, () => [
        ...derefs(mutable),
        { kind: "borrow", mutable, type: refType(ty, mutable) },
        { kind: "unsize", mutable, type },
      ]);
      if (found) return found;
    }
  }

  private forReceiver(receiver: Ty, inherent: readonly Candidate[], adjust: () => Adjustment[]): Pick | undefined {
    return this.choose(inherent, receiver, undefined, adjust) ??
      this.choose(this.inScope(), receiver, undefined, adjust);
  }

  private inherent(ty: Ty): readonly Candidate[] {
    const { crate, blocks } = this.solver.environment;
    const ofTraits = inherentTraits(ty, this.solver).flatMap((trait) => member(trait, this.name));
    const own = inherentMembers(ty, this.name, crate, blocks);
    if (own.length > 1 && (hasUnknown(ty) || own.some((item) => hasUnknown(declaredType(item.parent!))))) {
      this.isDoubtful = this.isAmbiguous = true;
    }
    return [...own, ...ofTraits].map((item) => ({ item, self: ty }));
  }

  private inScope(): readonly Candidate[] {
    return this.extensions ??= (this.traits ?? traitsWithMember(this.scope, this.name))
      .flatMap((trait) => member(trait, this.name)).map((item) => ({ item, self: undefined }));
  }

  /** The candidate that takes `receiver`, or in a path, that belongs to `self`. */
  private choose(
    candidates: readonly Candidate[],
    receiver: Ty | undefined,
    self: Ty | undefined,
    adjust: () => Adjustment[],
  ): Pick | undefined {
    let likely: Pick | undefined;
    for (const candidate of this.isAmbiguous ? [] : candidates) {
      const { item } = candidate;
      if (item.kind === "typeAlias") continue;
      if (receiver && !(item.has(Flag.HasSelf) && mayMatch(signatureOf(item).params[0] ?? UNKNOWN, receiver))) continue;
      const through = candidate.self ?? self;
      const outcome = this.solver.probe((trial) => this.consider(item, through, receiver, trial));
      if (outcome === Outcome.Unknown || outcome === Outcome.Unproven) this.isDoubtful = true;
      if (outcome >= Outcome.Unproven) continue;
      const isVisible = item.parent?.kind === "trait" || isVisibleFrom(item, this.scope);
      const pick = { item, self: through, adjustments: adjust(), isVisible };
      if (!isVisible || isUnstable(item, this.scope.crate)) {
        if (!this.fallback || (isVisible && !this.fallback.isVisible)) this.fallback = pick;
      } else if (outcome === Outcome.Yes) return pick;
      else likely ??= pick;
    }
    return likely;
  }

  private consider(item: Item, self: Ty | undefined, receiver: Ty | undefined, trial: Solver): Outcome {
    const container = item.parent!;
    const args = container.kind === "impl"
      ? matchImpl(container, declaredType(container), self ?? UNKNOWN, trial)
      : trial.freshArguments(container, self ? [self] : NO_ARGS);
    if (!args) return Outcome.No;
    if (receiver && !trial.unify(trial.normalize(substitute(signatureOf(item).params[0], args)), receiver)) {
      return Outcome.No;
    }
    if (container.kind === "impl") return trial.conclude();
    const implementor = shallow(args[0]);
    if (receiver && (implementor === UNKNOWN || isOpen(implementor))) return Outcome.Unproven;
    if (receiver && this.isHiddenByEdition(container, implementor)) return Outcome.No;
    return trial.evaluate(traitRef(container, args));
  }

  /** `array.into_iter()` went by reference before 2021, and so did a boxed slice's before 2024. */
  private isHiddenByEdition(trait: Item, self: Ty): boolean {
    const skips = (what: string) =>
      trait.attribute("rustc_skip_during_method_dispatch")?.list?.some(({ path }) => path === what) ?? false;
    const { edition } = this.scope.crate.data;
    if (self.kind === "array") return edition < 2021 && skips("array");
    return edition < 2024 && isBox(self) && shallow(self.args[0]).kind === "slice" && skips("boxed_slice");
  }
}

/** The generic arguments of the impl or trait that a pick's member belongs to. */
export function containerArguments({ item, self }: Candidate, solver: Solver): readonly Ty[] {
  const container = item.parent!;
  if (container.kind === "trait") return solver.freshArguments(container, self ? [self] : NO_ARGS);
  const args = solver.freshArguments(container);
  solver.unify(solver.normalize(substitute(declaredType(container), args)), self ?? UNKNOWN);
  return args;
}
