/** Closures and `async` blocks. What a closure takes and gives is deduced from the bounds on the type expected of it. */
import type { ExprOf } from "../../def/mod.ts";
import { ASYNC_FN_TRAITS, FN_TRAITS, standardName } from "../known.ts";
import { aliasBounds, elaborate, subjectOf } from "../lower/clauses.ts";
import { newVariable, resolve, shallow, Sort } from "../solve/variables.ts";
import { apply, type Clause, Head, NEVER, type Ty, UNKNOWN } from "../ty.ts";
import { coerce } from "./coerce.ts";
import { type Context, Diverges } from "./context.ts";
import { inferStatements } from "./control.ts";
import { checkExpr } from "./expr.ts";
import { inferBinding } from "./pat.ts";

interface Deduced {
  /** The most general of the `Fn` traits that is asked for. The closure implements none beyond it. */
  kind?: string;
  params?: readonly Ty[];
  result?: Ty;
  /** The output of the future, under an `AsyncFn` bound. */
  output?: Ty;
}

/** All that is known to be required of a type that is not settled, or is a `dyn` type. */
function clausesAbout(cx: Context, expected: Ty | undefined): readonly Clause[] {
  if (!expected) return [];
  cx.solver.progress();
  const ty = resolve(expected);
  if (ty.kind === "dyn") return aliasBounds(ty);
  if (ty.kind !== "variable") return [];
  return elaborate(cx.solver.clausesWaitingOn(ty)).filter((clause) => shallow(subjectOf(clause)) === ty);
}

function deduce(cx: Context, expected: Ty | undefined): Deduced {
  const ty = expected && cx.structural(expected);
  if (ty?.kind === "fnPointer") return { params: ty.args.slice(0, -1), result: ty.args[ty.args.length - 1] };
  const deduced: Deduced = {};
  for (const clause of clausesAbout(cx, ty)) {
    const { head: { item }, args } = clause.kind === "trait" ? clause : clause.args[0];
    const trait = standardName(clause.kind === "trait" ? item! : item!.parent!);
    if (!FN_TRAITS.has(trait) && !ASYNC_FN_TRAITS.has(trait)) continue;
    // `Fn` implies `FnMut`, which implies `FnOnce`, and they sort in that order.
    const kind = trait.replace("Async", "");
    if (!deduced.kind || kind < deduced.kind) deduced.kind = kind;
    const params = shallow(args[1] ?? UNKNOWN);
    if (params.kind === "tuple") deduced.params ??= params.args.map((param) => cx.solver.normalize(param));
    if (clause.kind === "equals" && item!.name === "Output") {
      deduced[FN_TRAITS.has(trait) ? "result" : "output"] ??= cx.solver.normalize(clause.args[1]);
    }
  }
  return deduced;
}

export function inferClosure(cx: Context, expr: ExprOf<"closure">, expected: Ty | undefined): Ty {
  const deduced = deduce(cx, expected);
  const isBlind = expected !== undefined && shallow(expected) === UNKNOWN;
  const hints = deduced.params?.length === expr.params.length ? deduced.params : undefined;
  const settle = (written: Ty | undefined, hint: Ty | undefined) => {
    if (written && hint) cx.unify(written, hint);
    return written ?? hint ?? newVariable(Sort.Sized);
  };
  const params = expr.params.map(({ type }, index) =>
    !type && isBlind ? UNKNOWN : settle(type && cx.lower(type), hints?.[index])
  );
  const output = settle(
    expr.result && cx.lower(expr.result),
    expr.isAsync ? deduced.output ?? futureOutput(cx, deduced.result) : deduced.result,
  );
  const result = expr.isAsync ? futureType(cx, output) : output;
  expr.params.forEach(({ pat }, index) => inferBinding(cx, pat, params[index], undefined, expr.scope));
  const { yields } = cx;
  inOwnFrame(cx, output, () => checkExpr(cx, expr.body, output));
  // One that yields is a coroutine.
  if (cx.yields > yields) return UNKNOWN;
  return apply(new Head("closure", cx.owner, deduced.kind ?? "", 0, expr), [...params, result]);
}

export function inferAsyncBlock(cx: Context, block: ExprOf<"block">, expected: Ty | undefined): Ty {
  const output = futureOutput(cx, expected) ?? newVariable(Sort.Sized);
  inOwnFrame(cx, output, () => {
    const ty = inferStatements(cx, block, output);
    if (ty === NEVER) cx.diverging.push(output);
    else if (block.tail) coerce(cx, block.tail, ty, output);
    else if (!cx.unify(ty, output)) cx.mismatch(block, output, ty);
  });
  return futureType(cx, output);
}

function futureType(cx: Context, output: Ty): Ty {
  return apply(new Head("future", cx.owner), [output]);
}

function futureOutput(cx: Context, expected: Ty | undefined): Ty | undefined {
  for (const clause of clausesAbout(cx, expected)) {
    if (clause.kind === "equals" && standardName(clause.args[0].head.item!.parent!) === "Future") {
      return cx.solver.normalize(clause.args[1]);
    }
  }
}

/** Runs `work` for code that has its own `return`, and does not run where it is written. */
function inOwnFrame(cx: Context, result: Ty, work: () => void): void {
  const { returnType, tryType, diverges } = cx;
  cx.returnType = cx.tryType = result;
  cx.diverges = Diverges.No;
  work();
  cx.returnType = returnType;
  cx.tryType = tryType;
  cx.diverges = diverges;
}
