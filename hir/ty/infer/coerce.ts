/** The conversions that need no cast. */
import { type Expr, type Item, nearbyImpls } from "../../def/mod.ts";
import type { Adjustment } from "../inference.ts";
import { standardTypeName } from "../known.ts";
import { Autoderef } from "../lookup/autoderef.ts";
import { aliasBounds } from "../lower/clauses.ts";
import { generics } from "../lower/generics.ts";
import { isCertainlyUnsized, nativeSignature } from "../solve/builtin.ts";
import type { Solver } from "../solve/solver.ts";
import { isOpen, resolve, shallow, Sort, sortOf } from "../solve/variables.ts";
import { fnPointerType, Has, pointerType, refType, type Ty, type TyOf, UNKNOWN, withSelf } from "../ty.ts";
import type { Context } from "./context.ts";
import { markMutable } from "./place.ts";

const NONE: readonly Adjustment[] = [];

/** The pointers whose target can lose its size, and the wrappers that pass that on from a pointer within. */
const SMART_POINTERS = new Set(["Box", "Rc", "Arc", "Weak", "NonNull", "Unique", "Ref", "RefMut", "UniqueRc"]);
const POINTER_WRAPPERS = new Set(["Pin", "Cell", "RefCell", "UnsafeCell"]);

/** Coerces the value of `expr`, and reports a mismatch if that fails. */
export function coerce(cx: Context, expr: Expr, from: Ty, to: Ty): void {
  if (!tryCoerce(cx, expr, from, to)) cx.mismatch(expr, to, from);
}

export function tryCoerce(cx: Context, expr: Expr, from: Ty, to: Ty): boolean {
  if (from === to && !(from.kind === "ref" && from.mutable)) return true;
  if ((from.flags | to.flags) & Has.Variable) cx.solver.progress();
  const adjustments = coercion(cx.solver, from, to, () => cx.isDoubtful = true);
  if (!adjustments) return false;
  cx.adjust(expr, adjustments);
  if (adjustments[0]?.kind === "never" && isOpen(shallow(to))) cx.diverging.push(to);
  if (adjustments.some(({ kind, mutable }) => mutable && kind === "borrow")) markMutable(cx, expr);
  return true;
}

/** The steps from one type to the other. `doubt` is called if they may exist unseen. Failing binds nothing. */
export function coercion(solver: Solver, from: Ty, to: Ty, doubt?: () => void): readonly Adjustment[] | undefined {
  from = shallow(from);
  to = shallow(to);
  if (from.kind === "never" && to.kind !== "never") return [{ kind: "never", mutable: false, type: to }];
  if ((from.kind === "ref" || from.kind === "pointer") && (to.kind === "ref" || to.kind === "pointer")) {
    return coercePointer(solver, from, to, doubt);
  }
  if (from.kind === "adt" && from.head === to.head && unsizeSmartPointer(solver, from, to)) {
    return [{ kind: "unsize", mutable: false, type: to }];
  }
  if (to.kind === "fnPointer" && from.head !== to.head) {
    const signature = nativeSignature(from, solver);
    if (signature) {
      const fits = (to.isUnsafe || !signature.isUnsafe) &&
        solver.unify(fnPointerType(signature.params, signature.result, to), to);
      return fits ? [{ kind: "toFnPointer", mutable: false, type: to }] : undefined;
    }
  }
  return solver.unify(from, to) ? NONE : undefined;
}

function coercePointer(
  solver: Solver,
  from: TyOf<"ref" | "pointer">,
  to: TyOf<"ref" | "pointer">,
  doubt: (() => void) | undefined,
): readonly Adjustment[] | undefined {
  const { mutable } = to;
  if ((mutable && !from.mutable) || (from.kind === "pointer" && to.kind === "ref")) return undefined;
  const reborrow = (): Adjustment[] => [
    { kind: "deref", mutable, type: from.inner },
    to.kind === "ref"
      ? { kind: "borrow", mutable, type: refType(from.inner, mutable) }
      : { kind: "rawBorrow", mutable, type: pointerType(from.inner, mutable) },
  ];
  if (unsize(solver, from.inner, to.inner)) return [...reborrow(), { kind: "unsize", mutable, type: to }];
  if (solver.unify(from.inner, to.inner)) {
    const isIdentity = from.head === to.head && !(from.kind === "ref" && mutable);
    return isIdentity ? NONE : reborrow();
  }
  if (to.kind === "pointer") return undefined;
  const steps = new Autoderef(solver, from);
  for (let count = 2, ty = steps.step(count); ty; ty = steps.step(++count)) {
    if (solver.unify(ty, to.inner)) {
      return [...steps.adjustments(count, mutable), { kind: "borrow", mutable, type: to }];
    }
  }
  if (steps.isDoubtful) doubt?.();
  return undefined;
}

function unsizeSmartPointer(solver: Solver, from: Ty, to: Ty): boolean {
  const name = standardTypeName(from);
  if (SMART_POINTERS.has(name)) {
    if (!unsize(solver, from.args[0], to.args[0])) return false;
    for (let index = 1; index < from.args.length; index++) solver.unify(from.args[index], to.args[index]);
    return true;
  }
  if (name === "" && from.kind === "adt") {
    const target = generics(from.item).kinds.indexOf("unsized");
    return target >= 0 && declaresCoercion(from.item) && unsize(solver, from.args[target], to.args[target]);
  }
  if (!POINTER_WRAPPERS.has(name)) return false;
  const inner = shallow(from.args[0]), target = shallow(to.args[0]);
  if (inner.kind === "ref" && target.kind === "ref") {
    return (inner.mutable || !target.mutable) && unsize(solver, inner.inner, target.inner);
  }
  return inner.head === target.head && unsizeSmartPointer(solver, inner, target);
}

/** On nightly, any crate can make a pointer that unsizes. */
function declaresCoercion(adt: Item): boolean {
  return nearbyImpls(adt).some((impl) => impl.entry.path?.segments.at(-1) === "CoerceUnsized") ||
    adt.entry.attributes.some(({ list }) => list?.some(({ path }) => path.endsWith("CoercePointee")));
}

/** Whether a pointer to `from` becomes a pointer to `to` by forgetting a length or a type. */
function unsize(solver: Solver, from: Ty, to: Ty): boolean {
  from = shallow(from);
  to = shallow(to);
  if (to.kind === "slice") return from.kind === "array" && solver.unify(from.inner, to.inner);
  if (to.kind === "dyn") {
    if (from.kind === "dyn") return upcast(solver, from, to);
    if (from === UNKNOWN || (from.kind === "variable" && sortOf(from) === Sort.Any) || isCertainlyUnsized(from)) {
      return false;
    }
    for (const bound of to.bounds) {
      const clause = resolve(withSelf(bound, from));
      if (clause.flags & Has.Variable) solver.require(clause);
    }
    return true;
  }
  if (to.kind !== "adt" || from.head !== to.head || from === to) return false;
  const last = generics(to.item).kinds.lastIndexOf("unsized");
  if (last < 0 || !isCertainlyUnsized(to) || !unsize(solver, from.args[last], to.args[last])) return false;
  return from.args.every((arg, index) => index === last || solver.unify(arg, to.args[index]));
}

function upcast(solver: Solver, from: TyOf<"dyn">, to: TyOf<"dyn">): boolean {
  if (from.bounds.length === to.bounds.length && from.bounds.every((bound, at) => bound.head === to.bounds[at].head)) {
    return false;
  }
  const source = resolve(from);
  const held = aliasBounds(source).map((bound) => solver.normalizeClause(bound));
  const mark = solver.trail.bound.length;
  if (to.bounds.every((bound) => held.some((each) => solver.unify(each, withSelf(bound, source))))) return true;
  solver.trail.undo(mark);
  return false;
}
