/** The operations of a body that need `unsafe`. */
import { childExprs, type Expr, Flag, type Item } from "../../def/mod.ts";
import { assignedPlaces } from "../infer/operators.ts";
import type { Inference, UnsafeReason } from "../inference.ts";
import { signatureOf } from "../lower/items.ts";

export interface UnsafeOperation {
  readonly expr: Expr;
  readonly reason: UnsafeReason;
  /** Whether it is in an `unsafe` block or an `unsafe fn`. */
  readonly isCovered: boolean;
}

/** In the order of evaluation, outer ones first. */
export function unsafeOperations(inference: Inference): UnsafeOperation[] {
  const { owner, root } = inference.body;
  const found: UnsafeOperation[] = [];
  // Places that are only named: the operand of `&raw`, and a union's field that is only written.
  const unread = new Set<Expr>();
  const pending: [Expr, boolean][] = root ? [[root, owner.kind === "function" && owner.has(Flag.Unsafe)]] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [expr, isCovered] = next;
    if (expr.kind === "ref" && expr.raw) {
      let place = expr.operand;
      for (unread.add(place); place.kind === "field"; place = place.operand) unread.add(place);
      if (place.kind === "path") unread.add(place);
    } else if (expr.kind === "assign" && !expr.operator) {
      for (let place of assignedPlaces(expr.left)) {
        for (; place.kind === "field" || place.kind === "index"; place = place.operand) unread.add(place);
      }
    }
    const reason = unread.has(expr) ? undefined : reasonFor(expr, inference);
    if (reason) found.push({ expr, reason, isCovered });
    const covers = isCovered || (expr.kind === "block" && expr.modifier === "unsafe");
    for (const child of childExprs(expr).reverse()) pending.push([child, covers]);
  }
  return found;
}

function reasonFor(expr: Expr, inference: Inference): UnsafeReason | undefined {
  const item = inference.resolution(expr)?.declaration;
  switch (expr.kind) {
    case "call": {
      const callee = inference.adjustedTypeOf(expr.callee);
      if (callee.kind === "fnPointer") return callee.isUnsafe ? "call" : undefined;
      return callee.kind === "fnItem" && isUnsafeToCall(callee.item, expr) ? "call" : undefined;
    }
    case "methodCall":
      return item && isUnsafeToCall(item, expr) ? "call" : undefined;
    case "unary":
      return expr.operator === "*" && inference.typeOf(expr.operand).kind === "pointer" ? "rawDeref" : undefined;
    case "path":
      if (item?.kind !== "static") return undefined;
      if (item.has(Flag.Mutable)) return "mutableStatic";
      return item.has(Flag.Foreign) && !item.has(Flag.Safe) ? "externStatic" : undefined;
    case "field":
      return inference.field(expr)?.parent?.kind === "union" ? "unionField" : undefined;
    case "asm":
      return expr.file.kind === "macro" && expr.file.macro.name === "naked_asm" ? undefined : "asm";
    default:
      return undefined;
  }
}

function isUnsafeToCall(callee: Item, { scope, file }: Expr): boolean {
  if (!signatureOf(callee).isUnsafe) return false;
  const author = file.kind === "macro" ? file.macro.crate : scope.crate;
  return !callee.attribute("rustc_deprecated_safe_2024") ||
    Math.min(scope.crate.data.edition, author.data.edition) >= 2024;
}
