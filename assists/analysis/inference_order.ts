/** The compiler infers types in the order of the text, so code that changes places may lose what it relied on. */
import { type Expr, leftOperand, types } from "@ochre/hir/internal";
import type { Flow } from "./flow.ts";
import { freeLocals } from "./places.ts";
import { isSettled, paramsIn } from "./typing.ts";

/** Whether the type of a value is a generic argument that nothing written in it fixes, as that of `text.parse()?` is. */
export function takesItsTypeFromAround(flow: Flow, expr: Expr): boolean {
  if (expr.kind === "try" || expr.kind === "await") return takesItsTypeFromAround(flow, expr.operand);
  if (expr.kind === "block") return expr.tail !== undefined && takesItsTypeFromAround(flow, expr.tail);
  if (expr.kind !== "call" && expr.kind !== "methodCall") return false;
  const resolution = flow.inference.resolution(expr.kind === "call" ? expr.callee : expr);
  if (resolution?.declaration.kind !== "function" || resolution.args.length === 0) return false;
  const { params, result } = types.signatureOf(resolution.declaration);
  const open = paramsIn(result);
  if (open.size === 0) return false;
  if (expr.kind === "methodCall" && takesItsTypeFromAround(flow, expr.receiver)) return true;
  const path = expr.kind === "call" && expr.callee.kind === "path" ? expr.callee.path : undefined;
  const isSpelled = expr.kind === "methodCall"
    ? expr.genericArgs
    : path?.anchor ?? path?.segments.some((it) => it.args);
  if (isSpelled || expr.args.some(({ kind }) => kind === "closure")) return false;
  const given = new Set(params.flatMap((param) => [...paramsIn(param)]));
  if (resolution.declaration.parent?.kind === "trait" && path?.target?.kind !== "trait") given.add(0);
  return !open.isSubsetOf(given);
}

/** Whether `second` looks into a value whose type may be known only through `first`, and so has to stay after it. */
export function learnsTypesFrom(flow: Flow, second: Expr, first: Expr): boolean {
  const earlier = freeLocals(flow, first);
  return [...freeLocals(flow, second)].some(([local, [{ expr: use }]]) => {
    const taught = earlier.get(local)?.[0].expr;
    if (!taught || isSettled(flow, use)) return false;
    const isTaughtSooner = flow.usesOf(local).some((each) => {
      const user = flow.parent(each);
      return flow.isBefore(each, taught) &&
        (user?.kind === "assign" || !!user && "args" in user && user.args.length > 0);
    });
    if (isTaughtSooner) return false;
    const type = types.stripReferences(flow.typeOf(use));
    const isOpen = type.kind === "primitive" || !flow.siteOf(local.bindings[0]).value;
    return flow.within(second).some((expr) => {
      const operand = expr.kind === "methodCall" || expr.kind === "field" ? leftOperand(expr) : undefined;
      const lookedInto = operand && types.stripReferences(flow.typeOf(operand));
      if (!lookedInto) return false;
      return lookedInto === type
        ? isOpen && operand.kind === "local" && operand.local === local
        : types.containsType(type, (part) => part === lookedInto);
    });
  });
}
