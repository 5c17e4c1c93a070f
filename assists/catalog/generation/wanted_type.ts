/**
 * Works backwards from the uses of a value whose own type is unknown.
 *
 * @module
 */
import { type Expr, isAdt, type Item, knownItem, type Pat, type Ty, types } from "@ochre/hir/internal";
import type { Flow } from "../../analysis/mod.ts";

/** The type that the code around an expression needs it to have. `()` where any will do. */
export function wantedType(flow: Flow, expr: Expr): Ty | undefined {
  const parent = flow.parent(expr);
  const expected = flow.inference.expectedType(expr);
  const known = (type: Ty | undefined) => type && !types.hasUnknown(type) && type !== types.NEVER ? type : undefined;
  switch (parent?.kind) {
    case "try": {
      const value = wantedType(flow, parent);
      const outer = flow.ancestors(expr).some((it) =>
        it.kind === "closure" || (it.kind === "block" && it.modifier === "async")
      );
      const { returnType } = flow.inference;
      const isCarrier = ["core::result::Result", "core::option::Option"].some((path) =>
        types.isKnownType(returnType, path)
      );
      if (!value || outer || !isCarrier || returnType.kind !== "adt") return undefined;
      return types.adtType(returnType.item, [value, ...returnType.args.slice(1)]);
    }
    case "index":
      return parent.index === expr && isSequence(flow, parent.operand) ? types.primitiveType("usize") : undefined;
    case "formatArgs": {
      if (parent.counts.includes(expr)) return types.primitiveType("usize");
      const text = knownItem(flow.owner.crate, "alloc::string::String");
      return text && !/:[^{}]*[xXobeEp]\}/.test(flow.node(parent.template).text) ? types.typeOfItem(text) : undefined;
    }
    case "ref": {
      const compared = comparedWith(flow, parent);
      if (compared) return known(flow.typeOf(compared));
      const outer = wantedType(flow, parent);
      if (outer?.kind !== "ref") return outer === types.UNIT ? outer : undefined;
      if (types.isSized(outer.inner, flow.owner) === "yes") return outer.inner;
      const isText = outer.inner === types.primitiveType("str");
      const owning = knownItem(flow.owner.crate, isText ? "alloc::string::String" : "alloc::vec::Vec");
      if (!owning || (!isText && outer.inner.kind !== "slice")) return undefined;
      return isText ? types.typeOfItem(owning) : withDefaults(owning, outer.inner.args);
    }
    case "for": {
      const vector = parent.value === expr ? knownItem(flow.owner.crate, "alloc::vec::Vec") : undefined;
      if (vector) return known(withDefaults(vector, [patternType(flow, parent.pat)]));
      break;
    }
    case "unary":
      return parent.operator === "*" ? undefined : wantedType(flow, parent);
    case "binary": {
      if (parent.operator === "&&" || parent.operator === "||") return types.BOOL;
      const other = known(flow.typeOf(parent.left === expr ? parent.right : parent.left));
      const isComparison = /^(==|!=|<=?|>=?)$/.test(parent.operator);
      const outer = isComparison ? undefined : wantedType(flow, parent);
      if (outer?.kind === "primitive") return outer;
      return isComparison || other?.kind === "primitive" ? other : undefined;
    }
    case "assign":
      return parent.right === expr ? known(flow.typeOf(parent.left)) : undefined;
    case "let":
    case "match": {
      if (parent.value !== expr) break;
      const pats = parent.kind === "let" ? [parent.pat] : parent.arms.map(({ pat }) => pat);
      return pats.map((pat) => patternType(flow, pat)).find(known);
    }
    case "block": {
      const statement = parent.statements.find((each) => (each.kind === "let" ? each.value : each.expr) === expr);
      if (statement?.kind === "expr") return types.UNIT;
      if (statement && !statement.type) return known(patternType(flow, statement.pat));
      break;
    }
  }
  if (known(expected) || !parent || !givesValueOf(parent, expr)) return expected;
  return known(flow.typeOf(parent)) ?? wantedType(flow, parent);
}

function isSequence(flow: Flow, expr: Expr): boolean {
  return types.autoderef(flow.typeOf(expr), flow.owner).some(({ kind }) => kind === "slice" || kind === "array");
}

/** `assert_eq!` and its like match on a pair of references to their operands. */
function comparedWith(flow: Flow, reference: Expr): Expr | undefined {
  const pair = flow.parent(reference);
  if (pair?.kind !== "tuple" || pair.file.kind !== "macro" || !/^assert_(eq|ne)$/.test(pair.file.macro.name)) {
    return undefined;
  }
  const other = pair.elements.find((element) => element !== reference);
  return other?.kind === "ref" ? other.operand : undefined;
}

/** What the uses of a pattern's bindings show. */
function patternType(flow: Flow, pat: Pat): Ty {
  switch (pat.kind) {
    case "wildcard":
      return types.UNIT;
    case "literal":
      return flow.typeOf(pat.value);
    case "tuple":
      return types.tupleType(pat.elements.map((element) => patternType(flow, element)));
    case "bind": {
      const uses = flow.usesOf(pat.local);
      if (uses.length === 0) return types.UNIT;
      // Formatting takes almost any type, so it has the last word.
      const isFormatted = (use: Expr) => Number(flow.parent(use)?.kind === "formatArgs");
      const wanted = uses.toSorted((a, b) => isFormatted(a) - isFormatted(b)).map((use) => wantedType(flow, use));
      if (wanted.includes(undefined) && uses.some(isFormatted)) wanted.length -= uses.filter(isFormatted).length;
      const isAny = wanted.length > 0 && wanted.every((type) => type === types.UNIT);
      return wanted.find((type) => type && !types.hasUnknown(type) && (isAny || type !== types.UNIT)) ?? types.UNKNOWN;
    }
    default: {
      const item = flow.inference.resolution(pat)?.item;
      const adt = item?.kind === "variant" ? item.parent : item;
      if (!adt || !isAdt(adt)) return types.UNKNOWN;
      const args = types.ownArguments(adt).map(() => types.UNKNOWN);
      for (const [index, element] of pat.kind === "tupleStruct" ? pat.elements.entries() : []) {
        const field = types.signatureOf(item!).params[index];
        if (field?.kind === "param") args[field.index] = patternType(flow, element);
      }
      return types.adtType(adt, args);
    }
  }
}

function withDefaults(adt: Item, args: readonly Ty[]): Ty {
  return types.adtType(
    adt,
    types.ownArguments(adt).map((_, index) => args[index] ?? types.defaultArguments(adt)[index] ?? types.UNKNOWN),
  );
}

export function givesValueOf(parent: Expr, expr: Expr): boolean {
  return (parent.kind === "block" && parent.tail === expr && parent.modifier !== "async") ||
    (parent.kind === "if" && parent.condition !== expr) ||
    (parent.kind === "match" && parent.arms.some(({ body }) => body === expr));
}
