/**
 * Finds the values that a list of patterns does not match.
 *
 * The patterns are the rows of a matrix. Its first column is split by constructor, and each part is solved with that
 * constructor's fields in the column's place. When a constructor is in no row, the rows that match anything decide.
 */
import { Flag, isVisibleFrom, type Item, members, type Pat } from "../../def/mod.ts";
import { hasKnownFields } from "../infer/place.ts";
import type { Inference, Witness } from "../inference.ts";
import { fieldsOf } from "../questions.ts";
import { BOOL, CHAR, type Ty, type TyOf, UNKNOWN } from "../ty.ts";
import { ANY, scalarRange, type Shape, shapeOf, UNDECIDED } from "./shapes.ts";

/** How many rows may be looked at for one `match`. */
const MATCH_BUDGET = 500_000;
const MAX_WITNESSES = 1000;
const MAX_COLUMNS = 1000;
const MAX_EMPTINESS_DEPTH = 8;
const EXHAUSTED = new Error("the check of a match ran out of budget");

/** A row, as a list that shares its tail with the row that it came from. */
interface Row {
  readonly head: Shape;
  readonly tail: Row | undefined;
}

interface Column {
  readonly type: Ty;
  /** Whether the value is not behind a pointer, so that a case that has no values may be left out. */
  readonly isDirect: boolean;
}

/** One way in which a value of a column's type can be made. */
interface Case {
  readonly fields: readonly Column[];
  /** The rows that name it, each with the patterns for its fields. */
  readonly rows: (readonly [readonly Shape[], Row | undefined])[];
  witness(fields: readonly Witness[]): Witness;
}

/**
 * Patterns for the values of `ty` that none of `pats` matches: none if they are exhaustive, and `undefined` if that
 * cannot be told. `isDirect` says that the value is not reached through a pointer.
 */
export function missingPatterns(
  inference: Inference,
  ty: Ty,
  pats: readonly Pat[],
  scope: Item,
  isDirect = true,
): Witness[] | undefined {
  const found = searchPatterns(inference, ty, pats, scope, isDirect);
  return found === "exhausted" ? undefined : found;
}

/** As `missingPatterns`, but it says when the cause of not knowing is the budget. */
export function searchPatterns(
  inference: Inference,
  ty: Ty,
  pats: readonly Pat[],
  scope: Item,
  isDirect: boolean,
): Witness[] | "exhausted" | undefined {
  try {
    const rows = pats.map((pat) => ({ head: shapeOf(pat, inference), tail: undefined }));
    return new Search(inference.body.owner, scope).missing(rows, [{ type: ty, isDirect }], 0).map(([first]) => first);
  } catch (error) {
    if (error === UNDECIDED) return undefined;
    if (error === EXHAUSTED) return "exhausted";
    throw error;
  }
}

function prepend(shapes: readonly Shape[], tail: Row | undefined): Row | undefined {
  for (let index = shapes.length - 1; index >= 0; index--) tail = { head: shapes[index], tail };
  return tail;
}

function wildcard({ type }: Column): Witness {
  return { kind: "wildcard", type };
}

function matchesAnything(row: Row | undefined): boolean {
  while (row?.head === ANY) row = row.tail;
  return !row;
}

class Search {
  private budget = MATCH_BUDGET;

  constructor(private readonly owner: Item, private readonly scope: Item) {}

  /** Each result has a pattern for each column. */
  missing(rows: readonly (Row | undefined)[], columns: readonly Column[], depth: number): Witness[][] {
    if ((this.budget -= rows.length + 1) < 0 || depth > MAX_COLUMNS) throw EXHAUSTED;
    if (rows.some(matchesAnything)) return [];
    if (columns.length === 0) return [[]];
    const [column, ...rest] = columns;
    const named: Row[] = [], others: (Row | undefined)[] = [];
    // Every row is as long as `columns`.
    const pending = rows.slice() as Row[];
    for (const row of pending) {
      const { head, tail } = row;
      if (head.kind === "or") { for (const each of head.alternatives) pending.push({ head: each, tail }); }
      else if (head.kind === "any") others.push(tail);
      else named.push(row);
    }
    // At the top, an enum's variants are listed even if no row names one.
    const isListed = depth === 0 || (depth === 1 && columns.length === 1);
    if (named.length === 0 && !isListed) {
      if (column.isDirect && this.isEmpty(column.type, 0)) return [];
      return this.missing(others, rest, depth + 2).map((tail) => [wildcard(column), ...tail]);
    }
    const found: Witness[][] = [];
    let unnamed: Witness[][] | undefined;
    const cases = this.cases(column, named);
    const isAnyUnnamed = cases.some((each) => each.rows.length === 0);
    for (const { fields, rows: own, witness } of cases) {
      if (found.length >= MAX_WITNESSES) break;
      if (own.length === 0 && !(isListed && column.type.kind === "ref")) {
        unnamed ??= this.missing(others, rest, depth + 2);
        for (const tail of unnamed) found.push([witness(fields.map(wildcard)), ...tail]);
        continue;
      }
      // If the rows that match anything cover a case that no row names, they cover every case.
      if (isAnyUnnamed && own.length > 0 && (unnamed ??= this.missing(others, rest, depth + 2)).length === 0) return [];
      const blanks = fields.map(() => ANY);
      const part = [
        ...own.map(([shapes, tail]) => prepend(shapes, tail)),
        ...others.map((tail) => prepend(blanks, tail)),
      ];
      const step = column.type.kind === "ref" && depth === 0 ? 1 : 2;
      for (const each of this.missing(part, [...fields, ...rest], depth + step)) {
        found.push([witness(each.slice(0, fields.length)), ...each.slice(fields.length)]);
      }
    }
    return found;
  }

  private cases(column: Column, rows: readonly Row[]): Case[] {
    const { type, isDirect } = column;
    const open: Case = { fields: [], rows: [], witness: () => wildcard(column) };
    const whole = (named: readonly Row[]): Case["rows"] =>
      named.map(({ head, tail }) => [head.kind === "fields" ? head.fields : [], tail]);
    switch (type.kind) {
      case "unknown":
        throw UNDECIDED;
      case "never":
        return [];
      case "ref":
        return [{
          fields: [{ type: type.inner, isDirect: false }],
          rows: whole(rows),
          witness: ([inner]) => ({ kind: "ref", mutable: type.mutable, inner }),
        }];
      case "tuple": {
        if (isDirect && this.isEmpty(type, 0)) return [];
        const fields = type.args.map((element) => ({ type: element, isDirect }));
        return [{ fields, rows: whole(rows), witness: (parts) => ({ kind: "tuple", fields: parts }) }];
      }
      case "adt": {
        const { item: adt } = type;
        if (adt.kind === "union") return [open];
        if (!hasKnownFields(adt) && adt.kind === "enum" && !adt.crate.data.incomplete) throw UNDECIDED;
        const byItem = Map.groupBy(rows, ({ head }) => head.kind === "fields" ? head.item : undefined);
        const cases = (adt.kind === "enum" ? members(adt) : [adt]).flatMap((item): Case[] => {
          if (isDirect && this.hasEmptyField(type, item, 0)) return [];
          return [{
            fields: fieldsOf(type, this.owner, item).map((field) => ({ type: field.type, isDirect })),
            rows: whole(byItem.get(item) ?? []),
            witness: (fields) =>
              item.kind === "struct" && !byItem.has(item) ? wildcard(column) : { kind: "constructor", item, fields },
          }];
        });
        return adt.kind === "enum" && this.isOpenEnded(adt) ? [...cases, open] : cases;
      }
      case "slice":
      case "array":
        return sliceCases(type, isDirect, rows);
      default: {
        const range = scalarRange(type);
        return range && (rows.length > 0 || type === BOOL) ? rangeCases(type, range, rows) : [open];
      }
    }
  }

  private isOpenEnded(item: Item): boolean {
    return item.crate !== this.scope.crate && item.attribute("non_exhaustive") !== undefined;
  }

  /** Whether a type can be seen from here to have no values. */
  private isEmpty(ty: Ty, depth: number): boolean {
    if (depth > MAX_EMPTINESS_DEPTH) return false;
    if (--this.budget < 0) throw EXHAUSTED;
    if (ty.kind === "tuple") return ty.args.some((element) => this.isEmpty(element, depth + 1));
    if (ty.kind === "array") {
      return ty.length.kind === "const" && ty.length.value > 0n && this.isEmpty(ty.inner, depth + 1);
    }
    if (ty.kind !== "adt" || ty.item.kind === "union") return ty.kind === "never";
    if (ty.item.kind === "struct") return this.hasEmptyField(ty, ty.item, depth);
    return !this.isOpenEnded(ty.item) && members(ty.item).every((variant) => this.hasEmptyField(ty, variant, depth));
  }

  private hasEmptyField(ty: Ty, variant: Item, depth: number): boolean {
    if (!variant.has(Flag.Tuple | Flag.Record) || !members(variant).some((field) => isVisibleFrom(field, this.scope))) {
      return false;
    }
    return fieldsOf(ty, this.owner, variant).some(({ item, type }) => {
      if (!isVisibleFrom(item!, this.scope)) return false;
      if (type === UNKNOWN && depth === 0 && ty.args.includes(UNKNOWN)) throw UNDECIDED;
      return this.isEmpty(type, depth + 1);
    });
  }
}

/** The stretches of values between the places where some row's range starts or ends. */
function rangeCases(type: Ty, [least, greatest]: readonly [bigint, bigint], rows: readonly Row[]): Case[] {
  const cuts = new Set([least, greatest + 1n, ...type === BOOL ? [1n] : type === CHAR ? [0xd800n, 0xe000n] : []]);
  for (const { head } of rows) if (head.kind === "range") cuts.add(head.low).add(head.high + 1n);
  const starts = [...cuts].sort((a, b) => a < b ? -1 : 1);
  const places = new Map(starts.map((start, index) => [start, index]));
  const spell = (value: bigint) => {
    if (type === BOOL) return String(value === 1n);
    if (type === CHAR) {
      return value > 47n && value < 123n && value !== 92n
        ? `'${String.fromCharCode(Number(value))}'`
        : `'\\u{${value.toString(16)}}'`;
    }
    const name = type.head.name;
    return value === greatest ? `${name}::MAX` : value === least && least < 0n ? `${name}::MIN` : String(value);
  };
  const cases = starts.slice(0, -1).map((low, index): Case => {
    const high = starts[index + 1] - 1n;
    // How far a `usize` or `isize` goes depends on the target.
    const isEndless = type.head.name.endsWith("size");
    const text = () =>
      isEndless && high === greatest
        ? `${spell(low)}..`
        : low === high
        ? spell(low)
        : `${isEndless && low < 0n && low === least ? "" : spell(low)}..=${spell(high)}`;
    return { fields: [], rows: [], witness: () => ({ kind: "literal", text: text() }) };
  });
  for (const { head, tail } of rows) {
    if (head.kind !== "range") continue;
    for (let index = places.get(head.low)!; index < places.get(head.high + 1n)!; index++) {
      cases[index].rows.push([[], tail]);
    }
  }
  return cases.filter((_, index) => type !== CHAR || starts[index] < 0xd800n || starts[index] >= 0xe000n);
}

/** Each length that some row could tell from the next, and then all longer ones together. */
function sliceCases(type: TyOf<"slice" | "array">, isDirect: boolean, rows: readonly Row[]): Case[] {
  const slices = rows.flatMap(({ head, tail }) => head.kind === "slice" ? [{ ...head, tail }] : []);
  let before = 0, after = 0, longest = -1;
  for (const { prefix, suffix } of slices) {
    if (!suffix) longest = Math.max(longest, prefix.length);
    else [before, after] = [Math.max(before, prefix.length), Math.max(after, suffix.length)];
  }
  const ofLength = (length: number, rest: number | undefined): Case => ({
    fields: new Array(length).fill({ type: type.inner, isDirect }),
    rows: slices.flatMap(({ prefix, suffix, tail }) => {
      const gap = length - prefix.length - (suffix?.length ?? 0);
      if (suffix ? gap < 0 : gap !== 0 || rest !== undefined) return [];
      return [[[...prefix, ...new Array<Shape>(gap).fill(ANY), ...suffix ?? []], tail] as const];
    }),
    witness: (fields) => ({ kind: "slice", fields, rest }),
  });
  if (type.kind === "array") {
    if (type.length.kind !== "const" && longest < 0) return [ofLength(before + after, before)];
    const length = type.length.kind === "const" ? Number(type.length.value) : longest;
    if (longest >= 0 && longest !== length) throw UNDECIDED;
    return [longest >= 0 || before + after >= length ? ofLength(length, undefined) : ofLength(before + after, before)];
  }
  const open = Math.max(longest + 1, before + after);
  return [...Array.from({ length: open }, (_, length) => ofLength(length, undefined)), ofLength(open, open - after)];
}
