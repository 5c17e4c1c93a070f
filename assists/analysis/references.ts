/** Rewrites the uses of a place when it comes to be reached through a reference, or no longer is. */
import { type Expr, type ExprOf, type Item, signature, type Ty, types } from "@ochre/hir/internal";
import { type Flow, isDeferring } from "./flow.ts";
import { calleeOf } from "./loans.ts";
import { baseOf, useOf } from "./places.ts";

/** New text for an expression, or for an `outer` one around it. */
export interface Rewrite {
  readonly outer: Expr;
  readonly text: string;
  readonly dropsParens?: boolean;
}

/** Whether a method call would call the very same function if its receiver had another type. */
export function callsSameMethod(flow: Flow, call: ExprOf<"methodCall">, receiver: Ty): boolean {
  const before = flow.inference.resolution(call);
  const found = types.lookupMethod(receiver, call.name, flow.owner, call.scope);
  if (!before || !found || found.resolution.declaration !== before.declaration) return false;
  return (found.adjustments.at(-1)?.type ?? receiver) === flow.inference.adjustedTypeOf(call.receiver);
}

export interface Reference {
  /** The local that refers to the place. */
  readonly name: string;
  readonly mutable: boolean;
  /** Whether nothing uses the local afterwards, so that a `&mut` may be given away. */
  readonly isLastUse?: boolean;
}

/** What to write for a use of `place` so that every type stays as it was. */
export function throughReference(flow: Flow, place: Expr, { name, mutable, isLastUse }: Reference): Rewrite {
  const parent = flow.parent(place);
  const plain = { outer: place, text: name };
  const isWritten = parent !== undefined && flow.written(parent) !== undefined;
  if (parent?.kind === "ref" && !parent.raw && parent.mutable === mutable && isWritten) {
    const { mode, path } = useOf(flow, parent);
    const isHandedOn = mutable ? path.length > 0 || isLastUse : mode === "copy" || path.length > 0 || mode === "borrow";
    // A closure that names the reference borrows the local, which does not live as long as the place.
    const isCaptured = path.length === 0 && flow.ancestors(place).some(isDeferring);
    if (isHandedOn && !isCaptured && !isGivenAway(flow, parent, mutable, isLastUse)) {
      return { outer: parent, text: name, dropsParens: true };
    }
  }
  if (parent?.kind === "field" || (parent?.kind === "index" && parent.operand === place)) return plain;
  const type = types.refType(flow.typeOf(place), mutable);
  if (parent?.kind === "methodCall" && parent.receiver === place && callsSameMethod(flow, parent, type)) return plain;
  return { outer: place, text: `*${name}` };
}

/** A `&mut` that is matched or passed for a type parameter is moved, whatever it is then adjusted to. */
function isGivenAway(flow: Flow, reference: Expr, mutable: boolean, isLastUse = false): boolean {
  if (!mutable || isLastUse) return false;
  const parent = flow.parent(reference);
  if (parent && (baseOf(parent) === reference || (parent.kind === "methodCall" && parent.receiver === reference))) {
    return false;
  }
  const callee = parent && calleeOf(flow, parent);
  return !callee || signature(callee.declaration).inputs[callee.args.indexOf(reference)]?.type.kind !== "ref";
}

/** What to write for a use of a reference so that it names `place` itself, if its surroundings allow that. */
export function withoutReference(flow: Flow, reference: Expr, place: string): Rewrite | undefined {
  const parent = flow.parent(reference);
  const type = flow.typeOf(reference);
  if (!parent || type.kind !== "ref" || !flow.written(parent)) return undefined;
  if (parent.kind === "unary" && parent.operator === "*") return { outer: parent, text: place, dropsParens: true };
  const isSame = baseOf(parent) === reference ||
    (parent.kind === "methodCall" && parent.receiver === reference && callsSameMethod(flow, parent, type.inner));
  return isSame ? { outer: reference, text: place } : undefined;
}

/** Whether a place is a field that may not be aligned, and so cannot be borrowed. */
export function isPacked(flow: Flow, place: Expr): boolean {
  for (let field = place; field.kind === "field"; field = field.operand) {
    if (hasPackedLayout(flow, flow.inference.field(field)?.parent)) return true;
  }
  return false;
}

export function hasPackedLayout(flow: Flow, adt: Item | undefined): boolean {
  return adt !== undefined &&
    (flow.semantics.nodeOfItem(adt)?.attrs().some(({ text }) => /\brepr\b.*\bpacked\b/s.test(text)) ?? false);
}

/** Whether the code may look at where a place is, and so could tell it from a copy. */
export function takesAddress(flow: Flow, place: Expr): boolean {
  const borrow = flow.parent(place);
  if (borrow?.kind === "methodCall") return /^as_(?:mut_)?ptr/.test(borrow.name);
  const user = borrow?.kind === "ref" ? flow.parent(borrow) : undefined;
  return borrow?.kind === "ref" &&
    (borrow.raw || user?.kind === "cast" || flow.inference.adjustedTypeOf(borrow).kind === "pointer" ||
      (user?.kind === "formatArgs"));
}
