/** Patterns reduced to constructors and their fields, which is all that exhaustiveness looks at. */
import { type Item, member, members, type Pat } from "../../def/mod.ts";
import { alignElements, isRestPat } from "../infer/pat.ts";
import type { Inference } from "../inference.ts";
import { constantValue, evaluateExpr } from "../lower/constants.ts";
import { BOOL, CHAR, integerRange, isInteger, type Ty } from "../ty.ts";

export type Shape =
  | { readonly kind: "any" }
  | { readonly kind: "or"; readonly alternatives: readonly Shape[] }
  /** A variant or struct, or without an item a tuple or reference. */
  | { readonly kind: "fields"; readonly item: Item | undefined; readonly fields: readonly Shape[] }
  | { readonly kind: "range"; readonly low: bigint; readonly high: bigint }
  /** With `..`, `suffix` is what follows it. */
  | { readonly kind: "slice"; readonly prefix: readonly Shape[]; readonly suffix: readonly Shape[] | undefined }
  /** One of endlessly many values, such as a string. */
  | { readonly kind: "opaque" };

export const ANY: Shape = { kind: "any" };

/** Thrown when exhaustiveness cannot be decided. */
export const UNDECIDED: Error = new Error("the patterns could not be checked");

/** The least and greatest values of a type that ranges can be written for. */
export function scalarRange(ty: Ty): readonly [bigint, bigint] | undefined {
  if (ty === BOOL) return [0n, 1n];
  if (ty === CHAR) return [0n, 0x10ffffn];
  return ty.kind === "primitive" && isInteger(ty) ? integerRange(ty.name) : undefined;
}

function referenceTo(inner: Shape): Shape {
  return { kind: "fields", item: undefined, fields: [inner] };
}

export function shapeOf(pat: Pat, inference: Inference): Shape {
  const skipped = inference.skippedReferences(pat);
  let ty = inference.typeOfPat(pat);
  for (let count = 0; count < skipped; count++) ty = ty.args[0];
  let shape = ownShape(pat, ty, inference);
  for (let count = 0; count < skipped; count++) shape = referenceTo(shape);
  return shape;
}

function ownShape(pat: Pat, ty: Ty, inference: Inference): Shape {
  const of = (inner: Pat) => shapeOf(inner, inference);
  const spread = (elements: readonly Pat[], count: number): Shape[] => {
    const fields = new Array<Shape>(count).fill(ANY);
    const places = alignElements(elements, [...fields.keys()], isRestPat);
    const written = elements.filter((element) => !isRestPat(element)).length;
    if (written > count || (written === elements.length && written < count)) throw UNDECIDED;
    places.forEach((place, index) => place !== undefined && (fields[place] = of(elements[index])));
    return fields;
  };
  const item = inference.resolution(pat)?.item;
  const isConstructor = item && ty.kind === "adt" && item.kind !== "union" &&
    (item === ty.item || item.parent === ty.item);
  switch (pat.kind) {
    case "wildcard":
    case "rest":
      return ANY;
    case "bind":
      return pat.inner ? of(pat.inner) : ANY;
    case "or":
      return { kind: "or", alternatives: pat.alternatives.map(of) };
    case "ref":
      if (ty.kind === "ref") return referenceTo(of(pat.inner));
      break;
    case "tuple":
      if (ty.kind === "tuple") return { kind: "fields", item: undefined, fields: spread(pat.elements, ty.args.length) };
      break;
    case "tupleStruct":
      if (isConstructor) return { kind: "fields", item, fields: spread(pat.elements, members(item).length) };
      break;
    case "record": {
      if (!isConstructor || pat.fields.some(({ name }) => member(item, name).length === 0)) break;
      const written = new Map(pat.fields.map((field) => [field.name, of(field.pat)]));
      return { kind: "fields", item, fields: members(item).map(({ name }) => written.get(name) ?? ANY) };
    }
    case "slice": {
      if (ty.kind !== "slice" && ty.kind !== "array") break;
      const rest = pat.elements.findIndex(isRestPat), shapes = pat.elements.map(of);
      if (rest < 0) return { kind: "slice", prefix: shapes, suffix: undefined };
      return { kind: "slice", prefix: shapes.slice(0, rest), suffix: shapes.slice(rest + 1) };
    }
    case "path":
    case "literal":
    case "range":
      if (isConstructor) return { kind: "fields", item, fields: members(item).map(() => ANY) };
      return valueShape(pat, ty, inference);
  }
  throw UNDECIDED;
}

function valueShape(pat: Pat, ty: Ty, inference: Inference): Shape {
  const range = scalarRange(ty);
  if (!range) {
    // A constant of any other type may stand for some of its few values.
    const leaf = ty.kind === "ref" ? ty.inner : ty;
    if (leaf.kind === "primitive" && !scalarRange(leaf)) {
      return ty === leaf ? { kind: "opaque" } : referenceTo({ kind: "opaque" });
    }
    if (pat.kind === "literal" && leaf.kind === "slice") return bytesShape(pat, inference);
    throw UNDECIDED;
  }
  const valueOf = (limit: Pat) => {
    const item = inference.resolution(limit)?.item;
    const value = limit.kind === "literal"
      ? evaluateExpr(limit.value, inference.body.owner)
      : item?.kind === "const"
      ? constantValue(item)
      : undefined;
    if (value === undefined || value < range[0] || value > range[1]) throw UNDECIDED;
    return value;
  };
  if (pat.kind !== "range") return { kind: "range", low: valueOf(pat), high: valueOf(pat) };
  const high = pat.end ? valueOf(pat.end) - (pat.inclusive ? 0n : 1n) : range[1];
  return { kind: "range", low: pat.start ? valueOf(pat.start) : range[0], high };
}

function bytesShape(pat: Pat, inference: Inference): Shape {
  const literal = pat.kind === "literal" ? inference.typeOf(pat.value).args[0] : undefined;
  if (literal?.kind !== "array" || literal.length.kind !== "const") throw UNDECIDED;
  const prefix = new Array<Shape>(Number(literal.length.value)).fill({ kind: "opaque" });
  return referenceTo({ kind: "slice", prefix, suffix: undefined });
}
