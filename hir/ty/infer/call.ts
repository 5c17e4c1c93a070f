/** Calls of functions, closures and methods. */
import { type Expr, type ExprOf, hasUnexpandedAttribute, type Item } from "../../def/mod.ts";
import { Autoderef } from "../lookup/autoderef.ts";
import { overloadedSignature } from "../lookup/callable.ts";
import { isCertainlyAbsent } from "../lookup/certainty.ts";
import { containerArguments, Probe } from "../lookup/probe.ts";
import { evaluateExpr } from "../lower/constants.ts";
import { containerOf } from "../lower/generics.ts";
import { constParamType, type FnSignature, signatureOf } from "../lower/items.ts";
import { nativeSignature } from "../solve/builtin.ts";
import { Outcome } from "../solve/outcome.ts";
import { resolve, shallow } from "../solve/variables.ts";
import { constant, Has, type TraitRef, type Ty, type TyOf, UNKNOWN } from "../ty.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import type { Context } from "./context.ts";
import { inferExpr } from "./expr.ts";
import { memberArguments } from "./path.ts";
import { markMutable } from "./place.ts";

type Call = ExprOf<"call" | "methodCall">;

export function inferCall(cx: Context, call: ExprOf<"call">, callee: Ty, expected: Ty | undefined): Ty {
  const steps = new Autoderef(cx.solver, cx.structural(callee));
  for (let count = 0, ty = steps.step(0); ty; ty = steps.step(++count)) {
    let signature = nativeSignature(ty, cx.solver) ?? overloadedSignature(ty, cx.solver);
    if (!signature) continue;
    cx.adjust(call.callee, steps.adjustments(count));
    if (ty.kind === "fnItem" && call.args.length > signature.params.length) {
      signature = withConstParams(cx, call, ty, signature);
    }
    const isHeld = ty.kind === "fnItem" && cx.held.length > 0 && cx.held[cx.held.length - 1].item === ty.item.parent;
    return checkArguments(cx, call, signature, expected, cx.held.length - (isHeld ? 1 : 0));
  }
  const known = shallow(callee);
  if (known.kind === "primitive" || known.kind === "tuple" || (known.kind === "adt" && !steps.isDoubtful)) {
    cx.report({ kind: "notCallable", expr: call, type: callee });
  }
  return inferBlindly(cx, call);
}

/** Some functions of `core::arch` take their const arguments among the ordinary ones. */
function withConstParams(cx: Context, call: Call, callee: TyOf<"fnItem">, signature: FnSignature): FnSignature {
  const params = [...signature.params];
  callee.item.attribute("rustc_legacy_const_generics")?.list?.forEach((entry, index) => {
    const place = Number(entry.value), arg = call.args[place];
    const value = arg && evaluateExpr(arg, cx.owner);
    if (value !== undefined) cx.unify(callee.args[index], constant(value));
    params.splice(place, 0, constParamType(callee.item, index));
  });
  return { ...signature, params };
}

export function inferMethodCall(cx: Context, call: ExprOf<"methodCall">, receiver: Ty, expected: Ty | undefined): Ty {
  const { solver } = cx;
  if (receiver.flags & Has.Variable) solver.progress();
  const steps = new Autoderef(solver, resolve(receiver));
  const probe = new Probe(solver, call.name, call.scope);
  const pick = probe.method(steps);
  if (!pick) {
    if (!probe.isDoubtful && call.name !== "" && isCertainlyAbsent(steps.all(), call.name, solver, call.scope)) {
      cx.report({ kind: "unresolvedMethod", expr: call, receiver, name: call.name });
    }
    return inferBlindly(cx, call);
  }
  cx.isDoubtful ||= probe.isDoubtful;
  const { item, adjustments } = pick;
  if (!pick.isVisible && isCertainlyAbsent(steps.all(), call.name, solver, call.scope)) {
    cx.report({ kind: "private", node: call, item, index: undefined });
  } else if (!pick.isVisible) cx.isDoubtful = true;
  cx.adjust(call.receiver, adjustments);
  if (adjustments.some(({ kind, mutable }) => mutable && kind === "borrow")) markMutable(cx, call.receiver);
  const declared = signatureOf(item);
  const fresh = memberArguments(cx, item, call.genericArgs, containerArguments(pick, solver));
  cx.unify(cx.instantiate(declared.params[0], fresh), adjustments[adjustments.length - 1]?.type ?? receiver);
  const args = fresh.map((arg) => resolve(arg));
  const held = cx.held.length;
  cx.use(call, item, args);
  const params = declared.params.slice(1).map((param) => cx.instantiate(param, args));
  return checkArguments(
    cx,
    call,
    { ...declared, params, result: cx.instantiate(declared.result, args) },
    expected,
    held,
  );
}

/** The arguments of a call to something unknown. */
function inferBlindly(cx: Context, call: Call): Ty {
  for (const arg of call.args) cx.solver.trail.forget(inferExpr(cx, arg, UNKNOWN));
  return UNKNOWN;
}

/** Whether an attribute macro that did not run may have changed the item's signature. */
function mayBeRewritten(item: Item): boolean {
  if (item.crate.data.origin === "sysroot") return false;
  const outer = containerOf(item) ?? (item.kind === "variant" ? item.parent : undefined);
  return hasUnexpandedAttribute(item) || (outer !== undefined && hasUnexpandedAttribute(outer));
}

/** The goals that are held from number `held` on are the callee's. */
function checkArguments(cx: Context, call: Call, signature: FnSignature, expected: Ty | undefined, held: number): Ty {
  const { params, result, item } = signature;
  const { args } = call;
  if (item && mayBeRewritten(item)) cx.isDoubtful = true;
  const isMiscounted = signature.isVariadic ? args.length < params.length : args.length !== params.length;
  // A missing `)` takes arguments away, or swallows the code that follows.
  if (isMiscounted && !cx.body.isPartial) {
    cx.report({ kind: "argumentCount", expr: call, expected: params.length, found: args.length });
  }
  if (isMiscounted && args.length > params.length) {
    // There is no telling which argument is the extra one.
    cx.solver.trail.forget(result);
    cx.held.length = Math.min(cx.held.length, held);
    inferBlindly(cx, call);
    params.forEach((param, index) => cx.expectations[args[index].id] = param);
    return result;
  }
  const hints = params.length > 0 ? expectedArguments(cx, signature, expected, cx.held[held]) : params;
  // Closures come last, so that the other arguments can settle their parameters.
  for (const wantsClosure of [false, true]) {
    if (wantsClosure) releaseGoals(cx, held, result, expected);
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if ((arg.kind === "closure") !== wantsClosure) continue;
      const ty = inferExpr(cx, arg, hints[index]);
      if (index >= params.length) continue;
      if (isMiscounted) tryCoerce(cx, arg, ty, params[index]);
      else checkArgument(cx, call, arg, ty, params[index], hints[index]);
    }
  }
  return result;
}

/** In `bytes.as_ref()`, an impl for the expected type wins over the one that we would otherwise take for the only one. */
function releaseGoals(cx: Context, held: number, result: Ty, expected: Ty | undefined): void {
  const goal = cx.held[held];
  const target = goal && cx.firm(expected);
  if (target && cx.solver.probe((trial) => trial.unify(result, target) && trial.evaluate(goal) === Outcome.Yes)) {
    cx.unify(result, target);
  }
  cx.release(held);
}

function checkArgument(cx: Context, call: Call, arg: Expr, ty: Ty, param: Ty, hint: Ty): void {
  const target = hint === param ? undefined : cx.firm(hint);
  if (target) {
    const mark = cx.solver.trail.bound.length;
    const fits = cx.unify(param, target);
    cx.solver.trail.undo(mark);
    if (fits && tryCoerce(cx, arg, ty, target) && cx.unify(param, target)) return;
    if (fits) {
      cx.culprits.set(call, cx.culprits.get(arg) ?? { kind: "mismatch", node: arg, expected: target, found: ty });
    }
  }
  coerce(cx, arg, ty, param);
}

/** What the parameters would be if the result were what is expected. The result may yet be coerced, so none is bound. */
function expectedArguments(
  cx: Context,
  { params, result }: FnSignature,
  expected: Ty | undefined,
  goal: TraitRef | undefined,
): readonly Ty[] {
  const target = result.flags & Has.Variable ? cx.firm(expected) : undefined;
  if (!target && !goal) return params;
  return cx.solver.probe((trial) => {
    if (target) trial.unify(result, target);
    if (goal) trial.ask(goal);
    return params.map((param) => resolve(param));
  });
}
