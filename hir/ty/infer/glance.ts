/**
 * Finds one method or field without inferring the whole body.
 *
 * The first question about a body is often about one name, and the rest of the body may need hundreds of files. So only
 * the receiver is inferred, with the bindings that it rests on. An answer is kept only if no further knowledge of the
 * types could change it. Otherwise the whole body is inferred after all.
 */
import {
  type Body,
  body,
  childPats,
  type Expr,
  type ExprOf,
  type Item,
  type Local,
  type Pat,
  type Statement,
} from "../../def/mod.ts";
import { Autoderef } from "../lookup/autoderef.ts";
import { Probe } from "../lookup/probe.ts";
import { declaredType, signatureOf } from "../lower/items.ts";
import { matchImpl } from "../solve/goals.ts";
import { Outcome } from "../solve/outcome.ts";
import { freeVariables, resolve, shallow } from "../solve/variables.ts";
import { Has, hasUnknown, NEVER, type Ty, UNKNOWN } from "../ty.ts";
import { Context } from "./context.ts";
import { checkExpr, inferExpr, projectKnown } from "./expr.ts";
import { infer, isInferred } from "./infer.ts";
import { inferBinding } from "./pat.ts";
import { inferField } from "./place.ts";

/** More questions than this about one body mean that inferring all of it is cheaper. */
const MAX_GLANCES = 3;
const MAX_BINDINGS = 12;

const GIVE_UP = new Error("the receiver depends on the rest of the body");
const glances = new WeakMap<Body, number>();

/** The method that a method call in the body of `owner` calls, or the field that a field expression reads. */
export function memberAt(owner: Item, expr: Expr): Item | undefined {
  if (expr.kind !== "methodCall" && expr.kind !== "field") return undefined;
  const code = body(owner);
  const count = (glances.get(code) ?? 0) + 1;
  glances.set(code, count);
  const quick = count <= MAX_GLANCES && !isInferred(code) ? glance(code, expr) : undefined;
  return quick ?? (expr.kind === "field" ? infer(owner).field(expr) : infer(owner).resolution(expr)?.item);
}

/** The type of the expression before a `.` in the body of `owner`. */
export function receiverType(owner: Item, receiver: Expr): Ty {
  const code = body(owner);
  const settled = (_: Context, ty: Ty) => resolve(ty).flags & (Has.Variable | Has.Unknown) ? undefined : resolve(ty);
  return (isInferred(code) ? undefined : withReceiver(code, receiver, settled)) ?? infer(owner).typeOf(receiver);
}

export function glance(code: Body, expr: ExprOf<"methodCall" | "field">): Item | undefined {
  return withReceiver(code, expr.kind === "field" ? expr.operand : expr.receiver, (cx, ty) => {
    if (expr.kind === "methodCall") return inherentMethod(cx, expr, resolve(ty));
    inferField(cx, expr, ty);
    return cx.fields.get(expr);
  });
}

function withReceiver<T>(code: Body, operand: Expr, conclude: (cx: Context, ty: Ty) => T | undefined): T | undefined {
  const cx = new Context(code);
  const binders = bindersOf(cx);
  let bindings = 0;
  cx.typeOfLocal = (local) => {
    if (!cx.localTypes[local.id]) {
      const bind = binders.get(local);
      if (!bind || ++bindings > MAX_BINDINGS) throw GIVE_UP;
      bind();
      cx.solver.progress();
    }
    const ty = resolve(cx.localTypes[local.id] ?? UNKNOWN);
    // The code that is skipped may settle a variable, and a coercion here would settle it differently.
    const isReceiver = operand.kind === "local" && operand.local === local;
    if (hasUnknown(ty) || (ty.flags & Has.Variable && !isReceiver)) throw GIVE_UP;
    return ty;
  };
  try {
    const ty = inferExpr(cx, operand, undefined);
    cx.solver.progress();
    if (cx.isDoubtful || cx.sawUnknown || cx.diagnostics.length > 0) return undefined;
    return conclude(cx, ty);
  } catch (error) {
    if (error === GIVE_UP) return undefined;
    throw error;
  }
}

/** A trait's method is never final, since the arguments may choose among its impls. */
function inherentMethod(cx: Context, call: ExprOf<"methodCall">, receiver: Ty): Item | undefined {
  const probe = new Probe(cx.solver, call.name, call.scope);
  const { item, self, isVisible } = probe.method(new Autoderef(cx.solver, receiver)) ?? {};
  if (!item || !self || !isVisible || probe.isDoubtful || item.parent?.kind !== "impl") return undefined;
  const variables = freeVariables(receiver), impl = item.parent;
  const fitsAny = variables.length === 0 || cx.solver.probe((trial) => {
    matchImpl(impl, declaredType(impl), self, trial);
    return trial.conclude() === Outcome.Yes && variables.every((variable) => shallow(variable).kind === "variable");
  });
  return fitsAny ? item : undefined;
}

/** For each local but a closure's parameter, what infers the code that binds it. */
function bindersOf(cx: Context): Map<Local, () => void> {
  const { owner, params, exprs } = cx.body;
  const binders = new Map<Local, () => void>();
  const add = (root: Pat, scope: Item, type: () => Ty) => {
    const bind = () => {
      const ty = cx.structural(type());
      if (ty === NEVER || (ty.kind === "variable" && root.kind !== "bind")) throw GIVE_UP;
      inferBinding(cx, root, ty, undefined, scope);
    };
    for (const pending = [root]; pending.length > 0;) {
      const pat = pending.pop()!;
      if (pat.kind === "bind") binders.set(pat.local, bind);
      for (const child of childPats(pat)) pending.push(child);
    }
  };
  const valueOf = (value: Expr) => () => inferExpr(cx, value, undefined);
  params.forEach((pat, index) =>
    add(pat, owner, () => cx.solver.normalize(signatureOf(owner).params[index] ?? UNKNOWN))
  );
  for (const expr of exprs) {
    if (expr.kind === "let") add(expr.pat, expr.scope, valueOf(expr.value));
    else if (expr.kind === "match") expr.arms.forEach(({ pat }) => add(pat, expr.scope, valueOf(expr.value)));
    else if (expr.kind === "for") {
      add(expr.pat, expr.scope, () => projectKnown(cx, "core::iter::IntoIterator", "Item", valueOf(expr.value)()));
    } else if (expr.kind === "block") {
      for (const each of expr.statements) if (each.kind === "let") add(each.pat, expr.scope, () => typeOfLet(cx, each));
    }
  }
  return binders;
}

function typeOfLet(cx: Context, { type, value }: Extract<Statement, { kind: "let" }>): Ty {
  if (!type) return value ? inferExpr(cx, value, undefined) : UNKNOWN;
  const ty = cx.lower(type);
  if (value && ty.flags & Has.Variable) checkExpr(cx, value, ty);
  return ty;
}
