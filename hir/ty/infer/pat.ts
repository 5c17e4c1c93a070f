/** Patterns, with default binding modes. */
import { type BindPat, type Expr, Flag, type Item, members, type Pat, type PatOf } from "../../def/mod.ts";
import type { BindingMode } from "../inference.ts";
import { isBox } from "../known.ts";
import { declaredType } from "../lower/items.ts";
import { isOpen, newVariable, shallow } from "../solve/variables.ts";
import { arrayType, constant, refType, sliceType, tupleType, type Ty, U8, UNKNOWN } from "../ty.ts";
import type { Context } from "./context.ts";
import { inferExpr } from "./expr.ts";
import { inferValuePath, resolveVariant } from "./path.ts";
import { hasKnownFields, markMutable } from "./place.ts";
import { fieldTypes } from "./record.ts";

/** Matches `pat` against `value`, or against a value of no expression, of the type `ty`. */
export function inferBinding(cx: Context, pat: Pat, ty: Ty, value: Expr | undefined, scope = value?.scope): void {
  const matcher = new Matcher(cx, scope ?? cx.owner);
  matcher.pat(pat, ty, "move");
  if (value && matcher.borrowsMutably) markMutable(cx, value);
}

/** Pairs the patterns of a tuple or tuple struct with its fields. One that is past the end gets `undefined`. */
export function alignElements<E, T>(
  elements: readonly E[],
  fields: readonly T[],
  isRest: (element: E) => boolean,
): (T | undefined)[] {
  const rest = elements.findIndex(isRest);
  return elements.map((_, index) =>
    index === rest ? undefined : fields[rest < 0 || index < rest ? index : fields.length - (elements.length - index)]
  );
}

export function isRestPat(pat: Pat): boolean {
  return pat.kind === "rest" || (pat.kind === "bind" && pat.inner?.kind === "rest");
}

class Matcher {
  borrowsMutably = false;

  constructor(private readonly cx: Context, private readonly scope: Item) {}

  pat(pat: Pat, ty: Ty, mode: BindingMode): void {
    const { cx } = this;
    cx.patTypes[pat.id] = ty;
    switch (pat.kind) {
      case "missing":
      case "wildcard":
      case "rest":
        return;
      case "bind":
        return this.bind(pat, ty, mode);
      case "or":
        return pat.alternatives.forEach((alternative) => this.pat(alternative, ty, mode));
      case "ref":
        return this.reference(pat, cx.structural(ty));
      case "literal":
      case "path":
        return this.value(pat, ty);
    }
    let skipped = 0;
    for (ty = cx.structural(ty); ty.kind === "ref"; ty = cx.structural(ty.inner)) {
      mode = ty.mutable && mode !== "ref" ? "refMut" : "ref";
      skipped++;
    }
    if (skipped > 0) cx.skippedReferences.set(pat, skipped);
    switch (pat.kind) {
      case "range":
        for (const limit of [pat.start, pat.end]) if (limit) this.pat(limit, ty, mode);
        return;
      case "tuple":
        return this.tuple(pat, ty, mode);
      case "tupleStruct":
        return this.tupleStruct(pat, ty, mode);
      case "record":
        return this.record(pat, ty, mode);
      case "slice":
        return this.slice(pat, ty, mode);
      case "box":
        return this.pat(pat.inner, isBox(ty) ? ty.args[0] : UNKNOWN, mode);
    }
  }

  /** Whether the pattern, which is for the type `own`, can be looked into for a value of the type `ty`. */
  private demand(pat: Pat, ty: Ty, own: Ty): boolean {
    if (this.cx.unify(ty, own)) return ty !== UNKNOWN;
    this.cx.mismatch(pat, ty, own);
    return false;
  }

  private bind(pat: BindPat, ty: Ty, inherited: BindingMode): void {
    const { cx } = this;
    const mode = pat.byRef ? (pat.mutable ? "refMut" : "ref") : pat.mutable ? "move" : inherited;
    if (mode !== "move") cx.bindingModes.set(pat, mode);
    if (pat.byRef && pat.mutable) this.borrowsMutably = true;
    const own = mode === "move" ? ty : refType(ty, mode === "refMut");
    const earlier = cx.localTypes[pat.local.id];
    if (earlier) this.demand(pat, earlier, own);
    else cx.localTypes[pat.local.id] = own;
    if (pat.inner) this.pat(pat.inner, ty, inherited);
  }

  private reference(pat: PatOf<"ref">, ty: Ty): void {
    const inner = ty.kind === "ref" ? ty.inner : newVariable();
    this.pat(pat.inner, this.demand(pat, ty, refType(inner, pat.mutable)) ? inner : UNKNOWN, "move");
  }

  /** A literal or constant. One that is itself a reference leaves as many references in place. */
  private value(pat: PatOf<"literal" | "path">, ty: Ty): void {
    const { cx } = this;
    let own = cx.structural(
      pat.kind === "literal" ? inferExpr(cx, pat.value, undefined) : inferValuePath(cx, pat, pat.path, this.scope),
    );
    if (own.kind === "fnItem") return;
    const depth = (of: Ty): number => of.kind === "ref" ? 1 + depth(cx.structural(of.inner)) : 0;
    ty = cx.structural(ty);
    const skipped = depth(ty) - depth(own);
    for (let count = 0; count < skipped; count++) ty = shallow(ty.args[0]);
    if (skipped > 0) cx.skippedReferences.set(pat, skipped);
    const isBytes = pat.kind === "literal" && own.kind === "ref" && own.inner.kind === "array";
    if (isBytes && ty.kind === "ref" && shallow(ty.inner).kind === "slice") own = refType(sliceType(U8));
    if (ty.kind === "ref" && own.kind === "ref") own = refType(own.inner, ty.mutable);
    this.demand(pat, ty, own);
  }

  private elements(elements: readonly Pat[], types: readonly Ty[], mode: BindingMode): void {
    const aligned = alignElements(elements, types, isRestPat);
    elements.forEach((element, index) =>
      this.pat(element, aligned[index] ?? (element.kind === "rest" ? tupleType([]) : UNKNOWN), mode)
    );
  }

  private tuple(pat: PatOf<"tuple">, ty: Ty, mode: BindingMode): void {
    const { elements } = pat;
    if (elements.some(isRestPat)) return this.elements(elements, ty.kind === "tuple" ? ty.args : [], mode);
    const own = ty.kind === "tuple" && ty.args.length === elements.length
      ? ty
      : tupleType(elements.map(() => newVariable()));
    this.elements(elements, this.demand(pat, ty, own) ? own.args : [], mode);
  }

  private tupleStruct(pat: PatOf<"tupleStruct">, ty: Ty, mode: BindingMode): void {
    const { cx } = this;
    const found = resolveVariant(cx, pat, pat.path);
    if (!found?.variant.has(Flag.Tuple) || !this.demand(pat, ty, found.type)) {
      return this.elements(pat.elements, [], mode);
    }
    const types = members(found.variant).map((field) => cx.instantiate(declaredType(field), found.type.args));
    const count = pat.elements.filter((element) => !isRestPat(element)).length;
    const isWrong = count < pat.elements.length ? count > types.length : count !== types.length;
    if (isWrong && hasKnownFields(found.variant) && !cx.body.isPartial) {
      cx.report({ kind: "patternFieldCount", pat, expected: types.length, found: count });
    }
    this.elements(pat.elements, types, mode);
  }

  private record(pat: PatOf<"record">, ty: Ty, mode: BindingMode): void {
    const { variant, type = UNKNOWN } = resolveVariant(this.cx, pat, pat.path) ?? {};
    // A value of an unknown type may be behind a reference, which would change every binding.
    const fits = this.demand(pat, ty, type);
    const types = fieldTypes(this.cx, pat, variant, type, this.scope);
    pat.fields.forEach((field, index) => this.pat(field.pat, fits ? types[index] : UNKNOWN, mode));
  }

  private slice({ elements }: PatOf<"slice">, ty: Ty, mode: BindingMode): void {
    const { cx } = this;
    if (!elements.some(isRestPat) && (isOpen(ty) || (ty.kind === "array" && isOpen(shallow(ty.length))))) {
      cx.unify(ty, arrayType(newVariable(), constant(elements.length)));
      ty = shallow(ty);
    }
    const inner = ty.kind === "slice" || ty.kind === "array" ? ty.inner : UNKNOWN;
    let rest = ty.kind === "slice" ? ty : UNKNOWN;
    if (ty.kind === "array") {
      const length = shallow(ty.length), taken = BigInt(elements.length - 1);
      rest = arrayType(
        inner,
        length.kind === "const" && length.value >= taken ? constant(length.value - taken) : UNKNOWN,
      );
    }
    for (const element of elements) this.pat(element, isRestPat(element) ? rest : inner, mode);
  }
}
