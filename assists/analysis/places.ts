/** Which expressions name memory rather than make a value, and what the code around each does with it. */
import { type Expr, type ExprOf, type Item, type Local, type Pat, type Ty, types } from "@ochre/hir/internal";
import { append, type Code, type Flow, sitesOf } from "./flow.ts";

/** The steps of a path that are not fields. An overloaded `*` or `[]` is a `Call`. */
export const Step = { Shared: "*&", Unique: "*&mut", Raw: "*raw", Box: "*box", Call: "*call", Index: "[]" } as const;

export interface Place {
  /** A local, a static, or the expression whose temporary it is. */
  readonly root: Local | Item | Expr;
  /** Field names and `Step`s. */
  readonly path: readonly string[];
}

/** `modify` is a compound assignment. A pattern that only looks counts as `copy`. */
export type Mode = "copy" | "move" | "borrow" | "borrowMut" | "assign" | "modify";

/** What is done with an expression. */
export interface Use {
  readonly mode: Mode;
  /** The expression with the fields, indexes and `*`s that are applied to it first. */
  readonly outermost: Expr;
  /** Those steps, with the implicit ones. */
  readonly path: readonly string[];
  /** Whether what is used lies behind a reference or raw pointer, so that the expression itself is only read. */
  readonly isBehindReference: boolean;
  /** Whether a local in the expression's place has to be declared `mut`. */
  readonly needsMut: boolean;
}

export interface LocalUse extends Use {
  readonly expr: ExprOf<"local">;
}

export function isMutating(mode: Mode): boolean {
  return mode === "borrowMut" || mode === "assign" || mode === "modify";
}

export function isIndirection(step: string): boolean {
  return step === Step.Shared || step === Step.Unique || step === Step.Raw;
}

export function staticOf(expr: Expr): Item | undefined {
  return expr.kind === "path" && expr.path.target?.kind === "static" ? expr.path.target : undefined;
}

/** What a field, index or `*` is applied to. */
export function baseOf(expr: Expr): Expr | undefined {
  const isProjection = expr.kind === "field" || expr.kind === "index" ||
    (expr.kind === "unary" && expr.operator === "*");
  return isProjection ? expr.operand : undefined;
}

export function isPlace(_flow: Flow, expr: Expr): boolean {
  return expr.kind === "local" || baseOf(expr) !== undefined || staticOf(expr) !== undefined;
}

/** The expression that a place is a part of: itself, if it is no field, index or `*`. */
export function rootOf(expr: Expr): Expr {
  for (let base = baseOf(expr); base; base = baseOf(expr)) expr = base;
  return expr;
}

export function placeOf(flow: Flow, expr: Expr): Place {
  const base = baseOf(expr);
  if (!base) return { root: expr.kind === "local" ? expr.local : staticOf(expr) ?? expr, path: [] };
  const { root, path } = placeOf(flow, base);
  return { root, path: [...path, ...implicitSteps(flow, base), stepOf(flow, expr, base)] };
}

/** Whether two places may share memory. */
export function overlaps(one: Place, other: Place): boolean {
  if (one.root !== other.root) return false;
  for (let index = 0; index < one.path.length && index < other.path.length; index++) {
    const [left, right] = [one.path[index], other.path[index]];
    if (left === Step.Call || right === Step.Call) return true;
    if (left !== right) return /^[*[]/.test(left) || /^[*[]/.test(right);
  }
  return true;
}

function derefStep(type: Ty): string {
  if (type.kind === "ref") return type.mutable ? Step.Unique : Step.Shared;
  if (type.kind === "pointer") return Step.Raw;
  return types.isKnownType(type, "alloc::boxed::Box") ? Step.Box : Step.Call;
}

/** The dereferences that the compiler puts on an expression. */
export function implicitSteps(flow: Flow, expr: Expr): string[] {
  const steps: string[] = [];
  let type = flow.typeOf(expr);
  for (const adjustment of flow.inference.adjustments(expr)) {
    if (adjustment.kind !== "deref" && adjustment.kind !== "overloadedDeref") break;
    steps.push(derefStep(type));
    type = adjustment.type;
  }
  return steps;
}

function stepOf(flow: Flow, projection: Expr, base: Expr): string {
  if (projection.kind === "field") return projection.name;
  if (projection.kind === "unary") return derefStep(flow.typeOf(base));
  const { kind } = types.stripReferences(flow.inference.adjustedTypeOf(base));
  return kind === "array" || kind === "slice" ? Step.Index : Step.Call;
}

export function useOf(flow: Flow, expr: Expr): Use {
  const path: string[] = [];
  let outermost = expr;
  for (;;) {
    path.push(...implicitSteps(flow, outermost));
    const parent = flow.parent(outermost);
    if (!parent || baseOf(parent) !== outermost) break;
    path.push(stepOf(flow, parent, outermost));
    outermost = parent;
  }
  let mode = modeOf(flow, outermost, path);
  const first = path.find((step) => isIndirection(step) || step === Step.Call);
  // What is reached through a raw pointer asks nothing of the place that holds the pointer.
  if (path.includes(Step.Raw)) mode = "copy";
  if (path.includes(Step.Call) && mode !== "move") mode = isMutating(mode) ? "borrowMut" : "borrow";
  const isBehindReference = first !== undefined && first !== Step.Call;
  return { mode, outermost, path, isBehindReference, needsMut: isMutating(mode) && !isBehindReference };
}

/** Adds to `path` the references that patterns look through. */
function modeOf(flow: Flow, expr: Expr, path: string[]): Mode {
  const { inference } = flow;
  const borrow = inference.adjustments(expr).find(({ kind }) => kind === "borrow" || kind === "rawBorrow");
  if (borrow) return borrow.mutable ? "borrowMut" : "borrow";
  const type = inference.adjustedTypeOf(expr);
  const byValue = flow.isCopy(type) ? "copy" : "move";
  const parent = flow.parent(expr);
  const sites = flow.sitesMatching(expr);
  if (sites.length > 0 && parent?.kind !== "for") return patternMode(flow, type, sites.map(({ root }) => root), path);
  if (isAssignee(flow, expr)) return "assign";
  switch (parent?.kind) {
    case "ref":
      return parent.mutable ? "borrowMut" : "borrow";
    case "formatArgs":
      return "borrow";
    case "assign":
      return parent.left === expr ? "modify" : byValue;
    case "binary":
      return isComparison(parent.operator) && !(type.kind === "primitive" && byValue === "copy") ? "borrow" : byValue;
    case "call":
      return parent.callee === expr ? calleeMode(flow, type, byValue, path) : byValue;
    case "record": {
      if (parent.base !== expr) return byValue;
      const rest = types.fieldsOf(type, flow.owner).filter(({ name }) => !parent.fields.some((it) => it.name === name));
      return rest.every((field) => flow.isCopy(field.type)) ? "copy" : "move";
    }
    default:
      return byValue;
  }
}

export function isComparison(operator: string): boolean {
  return /^(?:[=!<>]=|[<>])$/.test(operator);
}

/** Whether an expression is written to by a plain assignment, alone or as in `(a, b) = pair`. */
export function isAssignee(flow: Flow, expr: Expr): boolean {
  const parent = flow.parent(expr);
  if (parent?.kind === "assign") return parent.left === expr && !parent.operator;
  const destructures = parent?.kind === "tuple" || parent?.kind === "array" || parent?.kind === "record" ||
    (parent?.kind === "call" && parent.callee !== expr);
  return destructures && isAssignee(flow, parent);
}

function calleeMode(flow: Flow, type: Ty, byValue: Mode, path: string[]): Mode {
  if (type.kind === "fnItem" || type.kind === "fnPointer") return "copy";
  if (type.kind === "ref") {
    path.push(derefStep(type));
    return type.mutable ? "borrowMut" : "borrow";
  }
  const kind = callKind(flow, type);
  return kind === "Fn" ? "borrow" : kind === "FnMut" ? "borrowMut" : byValue;
}

/** The most general trait by which a value can be called. */
export function callKind(flow: Flow, type: Ty): "Fn" | "FnMut" | "FnOnce" {
  if (type.kind === "closure") return types.infer(type.item).closure(type.expr)?.kind ?? "FnOnce";
  if (types.isKnownType(type, "alloc::boxed::Box")) return callKind(flow, type.args[0]);
  const names = types.boundsOf(type, flow.owner).map((bound) => bound.kind === "trait" ? bound.item.name : "");
  return names.includes("Fn") ? "Fn" : names.includes("FnMut") ? "FnMut" : "FnOnce";
}

function patternMode(flow: Flow, type: Ty, roots: readonly Pat[], path: string[]): Mode {
  const { inference } = flow;
  const modes = roots.flatMap((root) => flow.bindingsIn(root)).map((binding): Mode => {
    const mode = inference.bindingMode(binding);
    if (mode !== "move") return mode === "ref" ? "borrow" : "borrowMut";
    return flow.isCopy(inference.typeOfLocal(binding.local)) ? "copy" : "move";
  });
  if (type.kind === "ref" && roots.every((root) => root.kind !== "bind")) path.push(derefStep(type));
  return (["move", "borrowMut", "borrow"] as const).find((mode) => modes.includes(mode)) ?? "copy";
}

/** The locals that patterns within the code bind. */
export function boundLocals(flow: Flow, code: Code): Local[] {
  const bindings = flow.within(code).flatMap(sitesOf).flatMap(({ root }) => flow.bindingsIn(root));
  return [...new Set(bindings.map(({ local }) => local))];
}

/** The locals that the code takes from around it, in the order of their first use. */
export function freeLocals(flow: Flow, code: Code): Map<Local, LocalUse[]> {
  const bound = new Set(boundLocals(flow, code));
  const free = new Map<Local, LocalUse[]>();
  for (const expr of flow.within(code)) {
    if (expr.kind === "local" && !bound.has(expr.local)) append(free, expr.local, { ...useOf(flow, expr), expr });
  }
  return free;
}

/** The closures and `async` blocks that capture a local for one of its uses, innermost first. */
export function capturingClosures(flow: Flow, use: ExprOf<"local">): Expr[] {
  const { holder } = flow.siteOf(use.local.bindings[0]);
  return flow.ancestors(use).filter((outer) =>
    (outer.kind === "closure" || (outer.kind === "block" && outer.modifier === "async")) &&
    !(holder && flow.contains(outer, holder))
  );
}

/** Whether a `move` closure or block takes a local for one of its uses. */
export function isMovedIntoClosure(flow: Flow, use: ExprOf<"local">): boolean {
  return capturingClosures(flow, use).some((closure) => "isMove" in closure && closure.isMove);
}
