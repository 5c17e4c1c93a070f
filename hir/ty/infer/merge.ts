/** Finds the one type of several branches, array elements or `break`s. */
import type { Expr } from "../../def/mod.ts";
import { nativeSignature } from "../solve/builtin.ts";
import { shallow } from "../solve/variables.ts";
import { fnPointerType, NEVER, type Ty, UNIT, UNKNOWN } from "../ty.ts";
import { coercion, tryCoerce } from "./coerce.ts";
import type { Context } from "./context.ts";

export class Merge {
  private type: Ty | undefined;
  private readonly merged: Expr[] = [];
  private readonly diverging: Expr[] = [];
  private hasValue = false;

  constructor(private readonly cx: Context, readonly expected: Ty | undefined) {
    this.type = cx.firm(expected);
  }

  get isEmpty(): boolean {
    return !this.hasValue;
  }

  /** What a further value is likely to be. */
  get soFar(): Ty | undefined {
    return this.type;
  }

  add(expr: Expr, ty: Ty): void {
    const known = this.cx.structural(ty);
    if (known === NEVER) return void this.diverging.push(expr);
    this.hasValue = true;
    if (known === UNKNOWN) return;
    if (!this.type) this.type = ty;
    else if (!tryCoerce(this.cx, expr, ty, this.type) && !this.widen(expr, known, shallow(this.type))) {
      return this.cx.mismatch(valueOf(expr), this.type, ty);
    }
    this.merged.push(expr);
  }

  /** A branch that is left out, such as the `else` of `site`. */
  addUnit(site: Expr): void {
    this.hasValue = true;
    if (!this.type) this.type = UNIT;
    else if (!this.cx.unify(this.type, UNIT)) this.cx.mismatch(site, this.type, UNIT);
  }

  finish(): Ty {
    if (!this.hasValue) return NEVER;
    const type = this.type ?? UNKNOWN;
    if (this.diverging.length > 0 && type.kind === "variable") this.cx.diverging.push(type);
    for (const expr of this.diverging) this.cx.adjust(expr, [{ kind: "never", mutable: false, type }]);
    return type;
  }

  /** Coerces the earlier branches instead: to the new one's type, or for functions to a pointer. */
  private widen(expr: Expr, ty: Ty, earlier: Ty): boolean {
    const { cx } = this;
    if (this.merged.length === 0) return false;
    const signature = earlier.kind !== "fnPointer" && ty.kind !== "fnPointer" && nativeSignature(earlier, cx.solver);
    const wider = signature ? fnPointerType(signature.params, signature.result, signature) : ty;
    if (signature && !tryCoerce(cx, expr, ty, wider)) return false;
    if (!coercion(cx.solver, earlier, wider, () => cx.isDoubtful = true)) return false;
    for (const each of this.merged) tryCoerce(cx, each, cx.exprTypes[each.id] ?? earlier, wider);
    this.type = wider;
    return true;
  }
}

/** The expression that gives a block its value. */
function valueOf(expr: Expr): Expr {
  while (expr.kind === "block" && expr.tail && !expr.modifier) expr = expr.tail;
  return expr;
}
