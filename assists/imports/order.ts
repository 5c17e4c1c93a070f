/**
 * The order in which rustfmt puts imports.
 *
 * @module
 */
import type { Edition } from "@ochre/syntax";
import type { UseTree } from "./use_tree.ts";

type Segment = string | readonly UseTree[];

const RANKS: ReadonlyMap<string, number> = new Map([["self", 0], ["super", 1], ["crate", 2], ["*", 4]]);
const NAME = 3;
const LIST = 5;

export function compareTrees(one: UseTree, other: UseTree, edition: Edition): number {
  const segmentsOf = ({ path, children }: UseTree): readonly Segment[] => children ? [...path, children] : path;
  return compareLists(segmentsOf(one), segmentsOf(other), (a, b) => compareSegments(a, b, edition));
}

function compareLists<T>(one: readonly T[], other: readonly T[], compare: (a: T, b: T) => number): number {
  for (let index = 0; index < Math.min(one.length, other.length); index++) {
    const order = compare(one[index], other[index]);
    if (order !== 0) return order;
  }
  return one.length - other.length;
}

function compareSegments(one: Segment, other: Segment, edition: Edition): number {
  const rank = (segment: Segment) => typeof segment === "string" ? RANKS.get(segment) ?? NAME : LIST;
  if (typeof one !== "string" && typeof other !== "string") {
    return compareLists(one, other, (a, b) => compareTrees(a, b, edition));
  }
  if (typeof one !== "string" || typeof other !== "string" || rank(one) !== rank(other)) return rank(one) - rank(other);
  return edition >= 2024 ? compareVersions(one.replace("r#", ""), other.replace("r#", "")) : compareByCase(one, other);
}

function compareText(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

/** `snake_case`, then `CamelCase`, then `UPPER_CASE`. */
function compareByCase(one: string, other: string): number {
  const follows = (a: string, b: string) => Number(/^\p{Lu}/u.test(a) && /^\p{Ll}/u.test(b));
  const isUpper = (name: string) => Number(/^[\p{Lu}\p{N}_]+$/u.test(name));
  return follows(one, other) - follows(other, one) || isUpper(one) - isUpper(other) || compareText(one, other);
}

/** The style guide's version sorting: `_` before all else, and numbers by value, with leading zeros breaking ties. */
function compareVersions(one: string, other: string): number {
  const chunks = (name: string): string[] => name.match(/_|\d+|[^\d_]+/g) ?? [];
  let byZeros = 0;
  return compareLists(chunks(one), chunks(other), (a, b) => {
    if (a === "_" || b === "_") return Number(b === "_") - Number(a === "_");
    if (!/^\d/.test(a) || !/^\d/.test(b)) return compareText(a, b);
    byZeros ||= b.length - a.length;
    return Number(a) - Number(b);
  }) || byZeros;
}
