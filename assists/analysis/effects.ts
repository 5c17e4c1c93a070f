/** What evaluating code may do besides giving a value, and so whether it can be moved, repeated or left out. */
import { childExprs, type Expr, Flag, type Item, signature, type Ty, types } from "@ochre/hir/internal";
import { evaluatedBefore, type Exit, exitsOf } from "./exits.ts";
import { type Code, type Flow, flowOf, isDeferring, partsOf, sitesOf } from "./flow.ts";
import { behaviourOfLibrary, isInert } from "./library_calls.ts";
import { isConstruction, loansOfLocal } from "./loans.ts";
import {
  freeLocals,
  implicitSteps,
  isMovedIntoClosure,
  isMutating,
  isPlace,
  overlaps,
  type Place,
  staticOf,
  Step,
} from "./places.ts";
import { isTemporary } from "./temporaries.ts";

/** What does not show in the locals that the code names. */
export interface Behaviour {
  /** It may do anything: print, lock, or read or change shared state. */
  isOpaque: boolean;
  /** It may panic for a reason other than overflow, or never end. */
  mayPanic: boolean;
  mayOverflow: boolean;
}

interface Observation extends Behaviour {
  readonly skipped: ReadonlySet<Expr>;
}

export interface Access {
  readonly place: Place;
  readonly kind: "read" | "write" | "move";
}

export interface Effects extends Readonly<Behaviour> {
  readonly exits: readonly Exit[];
  /** To the locals from around it, and to what those borrow. */
  readonly accesses: readonly Access[];
}

/** How many calls deep, and into bodies of how many expressions, the workspace's own functions are followed. */
const MAX_CALL_DEPTH = 3, MAX_CALLEE_SIZE = 200;

/** The parts in `except` are left out. */
export function effectsOf(flow: Flow, code: Code, except: readonly Expr[] = []): Effects {
  const seen: Observation = { isOpaque: false, mayPanic: false, mayOverflow: false, skipped: new Set(except) };
  for (const expr of partsOf(code)) observe(flow, expr, seen, 0);
  const { isOpaque, mayPanic, mayOverflow } = seen;
  const exits = exitsOf(flow, code).filter(({ expr }) => !flow.contains(except, expr));
  return { isOpaque, mayPanic, mayOverflow, exits, accesses: accessesOf(flow, code, except) };
}

/** What happens between the end of an expression and the end of `scope`, which holds it. */
export function effectsAfter(flow: Flow, expr: Expr, scope: Expr): Effects {
  return effectsOf(flow, scope, [...evaluatedBefore(flow, expr, scope).earlier, expr]);
}

export function accessesOf(flow: Flow, code: Code, except: readonly Expr[] = []): Access[] {
  const accesses: Access[] = [];
  for (const [local, uses] of freeLocals(flow, code)) {
    for (const { expr, mode, path } of uses) {
      if (flow.contains(except, expr)) continue;
      const isTaken = !flow.isCopy(flow.typeOf(expr)) && isMovedIntoClosure(flow, expr);
      const kind = mode === "move" || isTaken ? "move" : isMutating(mode) ? "write" : "read";
      accesses.push({ place: { root: local, path: isTaken ? [] : path }, kind });
      // A loan lasts until the last use of what holds it, so even a read keeps others from what is lent for writing.
      for (const { place, mutable } of loansOfLocal(flow, local)) {
        accesses.push({ place, kind: mutable ? "write" : "read" });
      }
    }
  }
  return accesses;
}

/** Whether nobody could tell if the code were evaluated twice or not at all. Overflow is let pass. */
export function isPure(flow: Flow, code: Code): boolean {
  const { isOpaque, mayPanic, exits } = effectsOf(flow, code);
  if (isOpaque || mayPanic || exits.length > 0) return false;
  return [...freeLocals(flow, code).values()].flat().every(({ mode }) => mode === "copy" || mode === "borrow");
}

/** Whether the code may be evaluated where a condition used to keep it from being so. */
export function isSpeculable(flow: Flow, code: Code): boolean {
  return isPure(flow, code) && !effectsOf(flow, code).mayOverflow;
}

/** Whether two pieces of code can trade places, and the program still passes the borrow check and does the same. */
export function canReorder(flow: Flow, first: Code, second: Code): boolean {
  return commute(effectsOf(flow, first), effectsOf(flow, second));
}

export function commute(one: Effects, other: Effects): boolean {
  return !disturbs(one, other) && !disturbs(other, one) && !conflict(one.accesses, other.accesses);
}

export function conflict(some: readonly Access[], others: readonly Access[]): boolean {
  return some.some((one) =>
    others.some((other) => (one.kind !== "read" || other.kind !== "read") && overlaps(one.place, other.place))
  );
}

function disturbs(one: Effects, other: Effects): boolean {
  if (one.isOpaque && (other.isOpaque || other.mayPanic)) return true;
  if (one.exits.length === 0) return false;
  // An early exit may be the guard of a subtraction, or the reason that a value is still there to be moved.
  return other.isOpaque || other.mayPanic || other.mayOverflow || other.exits.length > 0 ||
    other.accesses.some(({ kind }) => kind !== "read");
}

function observe(flow: Flow, expr: Expr, seen: Observation, depth: number): void {
  if (seen.isOpaque || isDeferring(expr) || seen.skipped.has(expr)) return;
  for (const child of childExprs(expr)) observe(flow, child, seen, depth);
  const type = flow.typeOf(expr);
  const isDropped = isTemporary(flow, expr) || isDiscarded(flow, expr);
  const drops = (isDropped && flow.hasSignificantDrop(type)) ||
    sitesOf(expr).some(({ root }) =>
      flow.bindingsIn(root).some(({ local }) => flow.hasSignificantDrop(flow.inference.typeOfLocal(local)))
    );
  if (drops || type.kind === "unknown" || callsUnknownDeref(flow, expr)) seen.isOpaque = true;
  else observeOperation(flow, expr, seen, depth);
}

function isDiscarded(flow: Flow, expr: Expr): boolean {
  const parent = flow.parent(expr);
  return parent?.kind === "block" && parent.statements.some((each) => each.kind === "expr" && each.expr === expr);
}

function callsUnknownDeref(flow: Flow, expr: Expr): boolean {
  const adjustments = flow.inference.adjustments(expr);
  return implicitSteps(flow, expr).some((step, index) =>
    step === Step.Call && !hasQuietDeref(index === 0 ? flow.typeOf(expr) : adjustments[index - 1].type)
  );
}

function hasQuietDeref(type: Ty): boolean {
  return type.kind === "adt" && type.item.crate.data.origin === "sysroot" && !type.item.name.startsWith("Lazy");
}

function observeOperation(flow: Flow, expr: Expr, seen: Observation, depth: number): void {
  switch (expr.kind) {
    case "missing":
    case "asm":
    case "await":
    case "yield":
      seen.isOpaque = true;
      return;
    case "path":
      seen.isOpaque ||= staticOf(expr)?.has(Flag.Mutable | Flag.Foreign) ?? false;
      return;
    case "loop":
    case "while":
      seen.mayPanic = true;
      return;
    case "for":
      seen.isOpaque ||= !isInert(flow.typeOf(expr.value));
      return;
    case "formatArgs":
      seen.isOpaque ||= !childExprs(expr).every((arg) => isInert(flow.typeOf(arg)));
      return;
    case "index": {
      const type = types.stripReferences(flow.inference.adjustedTypeOf(expr.operand));
      seen.isOpaque ||= !(hasQuietDeref(type) || ["array", "slice", "primitive"].includes(type.kind));
      seen.mayPanic ||= !(type.kind === "array" && type.length.kind === "const" && expr.index.kind === "literal");
      return;
    }
    case "unary":
    case "binary":
    case "assign":
      return observeOperator(flow, expr, seen, depth);
    case "call":
    case "methodCall":
      if (!isConstruction(flow, expr)) observeCall(flow, expr, seen, depth);
  }
}

function observeOperator(flow: Flow, expr: Expr & { operator?: string }, seen: Observation, depth: number): void {
  const operands = childExprs(expr);
  const { operator } = expr;
  const first = flow.typeOf(expr.kind === "assign" ? expr.left : operands[0]);
  if (operator === undefined) {
    seen.isOpaque ||= flow.hasSignificantDrop(first);
  } else if (isPlace(flow, expr)) {
    seen.isOpaque ||= first.kind !== "ref" && !hasQuietDeref(first);
  } else if (!operands.every((operand) => isInert(flow.typeOf(operand)))) {
    observeCall(flow, expr, seen, depth);
  } else if (types.isInteger(types.stripReferences(first))) {
    const divisor = "right" in expr ? expr.right : undefined;
    const isSafe = divisor?.kind === "literal" && divisor.literal.kind === "int" && divisor.literal.value !== 0n;
    const isConstant = flow.within(expr).every(({ kind }) =>
      kind === "literal" || kind === "unary" || kind === "binary"
    );
    if (operator === "/" || operator === "%") seen.mayPanic ||= !isSafe;
    else seen.mayOverflow ||= !isConstant && /^(?:[-+*]|<<|>>)$/.test(operator);
  } else {
    // Durations and instants panic when they overflow.
    seen.mayOverflow ||= first.kind === "adt" && /^[-+*/]$/.test(operator);
  }
}

function observeCall(flow: Flow, expr: Expr, seen: Observation, depth: number): void {
  const resolution = flow.inference.resolution(expr.kind === "call" ? expr.callee : expr);
  if (resolution?.item.kind !== "function") return void (seen.isOpaque = true);
  const { item, declaration } = resolution;
  const args = expr.kind === "call" ? expr.args : childExprs(expr);
  const isDerived = item.file?.kind === "macro" && item.file.style === "derive";
  if (item.crate.data.origin !== "sysroot" && !isDerived) return observeBody(flow, item, args, seen, depth);
  const closures = args.filter((arg) => arg.kind === "closure");
  for (const closure of closures) observe(flow, closure.body, seen, depth);
  const inputs = args.filter((arg) => arg.kind !== "closure").map((arg) => flow.inference.adjustedTypeOf(arg));
  const behaviour = behaviourOfLibrary(flow, declaration, resolution.args, inputs);
  seen.isOpaque ||= behaviour === "opaque";
  seen.mayPanic ||= behaviour === "mayPanic";
  seen.mayOverflow ||= behaviour === "mayOverflow";
}

function observeBody(flow: Flow, fn: Item, args: readonly Expr[], seen: Observation, depth: number): void {
  const isFixed = fn.parent?.kind !== "trait" && fn.has(Flag.HasBody) && !fn.crate.isLibrary;
  const isSmall = isFixed && depth < MAX_CALL_DEPTH && fn.entry.end - fn.entry.start < MAX_CALLEE_SIZE * 10;
  const callee = isSmall && signature(fn).inputs.length === args.length ? flowOf(flow.semantics, fn) : undefined;
  const root = callee?.body.root;
  if (!root || callee.body.exprs.length > MAX_CALLEE_SIZE) return void (seen.isOpaque = true);
  seen.isOpaque ||= args.some((arg) => flow.hasSignificantDrop(flow.inference.adjustedTypeOf(arg)));
  observe(callee, root, seen, depth + 1);
}
