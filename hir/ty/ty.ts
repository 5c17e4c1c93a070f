/**
 * Types, with lifetimes erased. They are interned, so `===` compares them.
 *
 * Every type is a head applied to arguments, and so are constants and predicates. One substitution and one unification
 * therefore serve them all. The generic arguments of an item are those of its impl or trait (`Self` first), followed by
 * its own.
 */
import type { Keyed } from "../db/mod.ts";
import type { ExprOf } from "../def/body.ts";
import type { Item } from "../def/item.ts";

/** What types, constants and predicates have in common. */
export interface TermBase extends Keyed {
  /** The outermost constructor. Two terms with the same head differ only in their arguments. */
  readonly head: Head;
  readonly args: readonly Ty[];
  /** `Has` bits, for everything within. */
  readonly flags: number;
}

/** A type. */
export type Ty = TermBase & TyData;
export type TyOf<K extends TyData["kind"]> = Extract<Ty, { kind: K }>;

export type TyData =
  /** Nothing is known. It fits everywhere. */
  | { readonly kind: "unknown" }
  | { readonly kind: "never" }
  /** `u8`, `f64`, `bool`, `char`, `str` and so on. */
  | { readonly kind: "primitive"; readonly name: string }
  /** A struct, enum or union. */
  | { readonly kind: "adt"; readonly item: Item }
  | { readonly kind: "ref"; readonly mutable: boolean; readonly inner: Ty }
  | { readonly kind: "pointer"; readonly mutable: boolean; readonly inner: Ty }
  | { readonly kind: "slice"; readonly inner: Ty }
  /** The length is a `const`, a `param` or `unknown`. */
  | { readonly kind: "array"; readonly inner: Ty; readonly length: Ty }
  /** `args` are the elements. */
  | { readonly kind: "tuple" }
  /** A function, or the constructor of a tuple struct or variant. */
  | { readonly kind: "fnItem"; readonly item: Item }
  /** `args` are the parameters, and then the result. */
  | { readonly kind: "fnPointer"; readonly isUnsafe: boolean; readonly isVariadic: boolean; readonly abi: string }
  /**
   * `args` are the parameters, and then the result. `item` owns the body that it is written in. `name` is the `Fn`
   * trait that a bound fixed for it, if one did.
   */
  | { readonly kind: "closure"; readonly item: Item; readonly expr: ExprOf<"closure">; readonly name: string }
  /** What an `async` block or a call of an `async` closure gives. `inner` is its output. */
  | { readonly kind: "future"; readonly item: Item; readonly inner: Ty }
  /** The principal trait comes first, then its associated types, then auto traits. Their `Self` is `ERASED`. */
  | { readonly kind: "dyn"; readonly bounds: readonly Clause[] }
  /** `impl Trait` number `index` in the signature of `item`, or with `ASYNC_RESULT` the future of an `async fn`. */
  | { readonly kind: "opaque"; readonly item: Item; readonly index: number }
  /** `<args[0] as Trait<..>>::item<..>`. After `normalize`, it is as far as that type can be known. */
  | { readonly kind: "projection"; readonly item: Item }
  /** A type or const parameter, declared by `item`. `index` is its place among that item's generic arguments. */
  | { readonly kind: "param"; readonly item: Item; readonly index: number; readonly name: string }
  /** A const argument. `false` and `true` are 0 and 1, and a `char` is its code point. */
  | { readonly kind: "const"; readonly value: bigint }
  /** Met only while solving: never in a result. */
  | { readonly kind: "variable" | "placeholder" | "erased" };

/** `args[0]: item<args[1..]>` */
export type TraitRef = TermBase & { readonly kind: "trait"; readonly item: Item };
/** The projection `args[0]` is the type `args[1]`. */
export type Equality = TermBase & { readonly kind: "equals" };
/** Something that holds, or is to be shown. */
export type Clause = TraitRef | Equality;
/** Terms taken together, so that they can be the key of a query. */
export type Group = TermBase & { readonly kind: "group"; readonly item: Item | undefined };
export type Term = Ty | Clause | Group;

/** An answer that may not be known. */
export type Verdict = "yes" | "no" | "unknown";

/** Bits of `TermBase.flags`. */
export const Has = { Unknown: 1, Variable: 2, Param: 4, Projection: 8, Placeholder: 16, Erased: 32 } as const;

/** The `index` of the opaque type that an `async fn` returns. */
export const ASYNC_RESULT = -1;

/**
 * An argument that is nested deeper than this, or has more parts, is unknown. Types share their parts, so a short
 * program can make one that is too large to walk.
 */
export const MAX_TYPE_DEPTH = 200, MAX_TYPE_SIZE = 20_000;

const HEAD_FLAGS: Partial<Record<Term["kind"], number>> = {
  unknown: Has.Unknown,
  variable: Has.Variable,
  param: Has.Param,
  projection: Has.Projection,
  placeholder: Has.Placeholder,
  erased: Has.Erased,
};

let serial = 0;

/** A constructor of terms. */
export class Head {
  readonly id: number = ++serial;
  readonly flags: number;
  /**
   * A term is interned in the table of its highest-ranking head: the one that is likely to be dropped first. So types
   * go when the closure, item or database that they mention goes, and no global table keeps those alive.
   */
  readonly rank: number;
  table: Map<number, Node> | undefined = undefined;

  constructor(
    readonly kind: Term["kind"],
    readonly item: Item | undefined = undefined,
    readonly name: string = "",
    readonly index: number = 0,
    readonly payload: unknown = undefined,
  ) {
    this.flags = HEAD_FLAGS[kind] ?? 0;
    const lifetime = kind === "closure" || kind === "future" ? 2 : item?.crate.isLibrary === false ? 1 : 0;
    this.rank = item ? lifetime * 2 ** 40 + this.id : 0;
  }
}

/** Bits of the `index` of the head of a reference, pointer or function pointer. */
const MUTABLE = 1, UNSAFE = 1, VARIADIC = 2;

/** The one shape of every term. */
class Node {
  memos: unknown = undefined;
  readonly kind: Term["kind"];
  readonly id: number = ++serial;
  /** The next in its table's bucket, or what a variable is bound to. */
  link: Node | undefined = undefined;

  constructor(
    readonly head: Head,
    readonly args: readonly Node[],
    readonly flags: number,
    readonly depth: number,
    readonly size: number,
    readonly home: Head,
  ) {
    this.kind = head.kind;
  }

  get item(): Item | undefined {
    return this.head.item;
  }
  get name(): string {
    return this.head.name;
  }
  get abi(): string {
    return this.head.name;
  }
  get index(): number {
    return this.head.index;
  }
  get mutable(): boolean {
    return (this.head.index & MUTABLE) !== 0;
  }
  get isUnsafe(): boolean {
    return (this.head.index & UNSAFE) !== 0;
  }
  get isVariadic(): boolean {
    return (this.head.index & VARIADIC) !== 0;
  }
  get value(): unknown {
    return this.head.payload;
  }
  get expr(): unknown {
    return this.head.payload;
  }
  get inner(): Node {
    return this.args[0];
  }
  get length(): Node {
    return this.args[1];
  }
  get bounds(): readonly Node[] {
    return this.args;
  }
}

export const NO_ARGS: readonly Ty[] = [];

/** The term `head<args>`. One that holds a variable is not interned, since it lasts no longer than the variable. */
export function apply<T extends Term = Ty>(head: Head, args: readonly Term[] = NO_ARGS): T {
  const nodes = args as unknown as readonly Node[];
  let flags = head.flags, depth = 0, size = 1, home = head, hash = head.id;
  for (let index = 0; index < nodes.length; index++) {
    const arg = nodes[index];
    if (isOversized(arg)) return apply(head, args.map(cutShort));
    flags |= arg.flags;
    size += arg.size;
    if (arg.depth >= depth) depth = arg.depth + 1;
    if (arg.home.rank > home.rank) home = arg.home;
    hash = (Math.imul(hash, 0x9e3779b1) + arg.id) & 0x3fffffff;
  }
  if (flags & Has.Variable) return new Node(head, nodes, flags, depth, size, home) as unknown as T;
  const table = home.table ??= new Map();
  const first = table.get(hash);
  for (let node = first; node; node = node.link) {
    if (node.head === head && sameNodes(node.args, nodes)) return node as unknown as T;
  }
  const node = new Node(
    head,
    nodes.length === 0 ? NO_ARGS as unknown as Node[] : nodes.slice(),
    flags,
    depth,
    size,
    home,
  );
  node.link = first;
  table.set(hash, node);
  return node as unknown as T;
}

function isOversized({ depth, size, kind }: Node): boolean {
  return (depth >= MAX_TYPE_DEPTH || size > MAX_TYPE_SIZE) && kind !== "trait" && kind !== "equals" && kind !== "group";
}

function cutShort(term: Term): Term {
  return isOversized(term as unknown as Node) ? UNKNOWN : term;
}

function sameNodes(left: readonly Node[], right: readonly Node[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

const itemHeads = new WeakMap<Item, Head[]>();

/** The one head of this kind for `item`. */
export function headOf(kind: Term["kind"], item: Item, index = 0, name = ""): Head {
  let heads = itemHeads.get(item);
  if (!heads) itemHeads.set(item, heads = []);
  for (const head of heads) if (head.kind === kind && head.index === index && head.name === name) return head;
  const head = new Head(kind, item, name, index);
  heads.push(head);
  return head;
}

const namedHeads = new Map<string, Head>();

function namedHead(kind: Term["kind"], name: string, index = 0, payload?: unknown): Head {
  const key = `${kind} ${name} ${index}`;
  let head = namedHeads.get(key);
  if (!head) namedHeads.set(key, head = new Head(kind, undefined, name, index, payload));
  return head;
}

const REF = new Head("ref"), MUTABLE_REF = new Head("ref", undefined, "", MUTABLE);
const POINTER = new Head("pointer"), MUTABLE_POINTER = new Head("pointer", undefined, "", MUTABLE);
const SLICE = new Head("slice"), ARRAY = new Head("array"), TUPLE = new Head("tuple"), DYN = new Head("dyn");
const EQUALS = new Head("equals"), GROUP = new Head("group");
const primitives = new Map<string, Ty>();

export const UNKNOWN: Ty = apply(new Head("unknown"));
export const NEVER: Ty = apply(new Head("never"));
/** The `Self` of the bounds of a `dyn` type. */
export const ERASED: Ty = apply(new Head("erased"));
export const UNIT: Ty = apply(TUPLE);
export const BOOL: Ty = primitiveType("bool");
export const CHAR: Ty = primitiveType("char");
export const STR: Ty = primitiveType("str");
export const U8: Ty = primitiveType("u8");
export const I32: Ty = primitiveType("i32");
export const USIZE: Ty = primitiveType("usize");
export const F64: Ty = primitiveType("f64");

export function primitiveType(name: string): Ty {
  let ty = primitives.get(name);
  if (!ty) primitives.set(name, ty = apply(new Head("primitive", undefined, name)));
  return ty;
}

export function adtType(item: Item, args: readonly Ty[]): Ty {
  return apply(headOf("adt", item), args);
}

export function refType(inner: Ty, mutable = false): Ty {
  return apply(mutable ? MUTABLE_REF : REF, [inner]);
}

export function pointerType(inner: Ty, mutable: boolean): Ty {
  return apply(mutable ? MUTABLE_POINTER : POINTER, [inner]);
}

export function sliceType(element: Ty): Ty {
  return apply(SLICE, [element]);
}

export function arrayType(element: Ty, length: Ty): Ty {
  return apply(ARRAY, [element, length]);
}

export function tupleType(elements: readonly Ty[]): Ty {
  return apply(TUPLE, elements);
}

export function constant(value: bigint | number): Ty {
  return apply(namedHead("const", String(value), 0, BigInt(value)));
}

export function fnItemType(item: Item, args: readonly Ty[]): Ty {
  return apply(headOf("fnItem", item), args);
}

export function fnPointerType(
  params: readonly Ty[],
  result: Ty,
  { isUnsafe = false, isVariadic = false, abi = "Rust" } = {},
): Ty {
  return apply(namedHead("fnPointer", abi, (isUnsafe ? UNSAFE : 0) | (isVariadic ? VARIADIC : 0)), [...params, result]);
}

export function dynType(bounds: readonly Clause[]): Ty {
  return apply(DYN, bounds);
}

export function opaqueType(item: Item, index: number, args: readonly Ty[]): Ty {
  return apply(headOf("opaque", item, index), args);
}

export function projectionType(alias: Item, args: readonly Ty[]): TyOf<"projection"> {
  return apply(headOf("projection", alias), args);
}

export function traitRef(trait: Item, args: readonly Ty[]): TraitRef {
  return apply(headOf("trait", trait), args);
}

export function equality(projection: Ty, value: Ty): Equality {
  return apply(EQUALS, [projection, value]);
}

export function group(terms: readonly Term[], item?: Item): Group {
  return apply(item ? headOf("group", item) : GROUP, terms);
}

/** `term` with each argument replaced. It stays the same object if they all do. */
export function mapArgs<T extends Term, C>(term: T, replace: (arg: Ty, context: C) => Ty, context: C): T {
  const args = term.args;
  let changed: Ty[] | undefined;
  for (let index = 0; index < args.length; index++) {
    const arg = replace(args[index], context);
    if (arg !== args[index]) (changed ??= args.slice())[index] = arg;
  }
  return changed ? apply(term.head, changed) : term;
}

/** `term`, written in terms of an item's parameters, for these generic arguments of that item. */
export function substitute<T extends Term>(term: T, args: readonly Ty[]): T {
  if (!(term.flags & Has.Param)) return term;
  return term.kind === "param" ? (args[term.head.index] ?? UNKNOWN) as T : mapArgs(term, substitute, args);
}

/** A bound of a `dyn` type, said of `self`. A `dyn` type within it keeps its own erased `Self`. */
export function withSelf<T extends Term>(term: T, self: Ty): T {
  if (!(term.flags & Has.Erased) || term.kind === "dyn") return term;
  return term.kind === "erased" ? self as T : mapArgs(term, withSelf, self);
}

/** Whether any part of the type is unknown. */
export function hasUnknown(ty: Term): boolean {
  return (ty.flags & Has.Unknown) !== 0;
}

/** Whether more of a type is unknown than the lengths of its arrays. */
export function isVague(ty: Ty): boolean {
  if (!hasUnknown(ty)) return false;
  return ty === UNKNOWN ||
    containsType(ty, (part) => part.kind === "array" ? part.inner === UNKNOWN : part.args.includes(UNKNOWN));
}

/** Whether `test` holds for `ty` or any type within it. */
export function containsType(ty: Ty, test: (part: Ty) => boolean): boolean {
  const parts = new Set([ty]);
  for (const part of parts) {
    if (test(part)) return true;
    for (const arg of part.args) parts.add(arg);
  }
  return false;
}

/** What is left when all outer references are taken off. */
export function stripReferences(ty: Ty): Ty {
  while (ty.kind === "ref") ty = ty.inner;
  return ty;
}

export function isInteger(ty: Ty): boolean {
  return ty.kind === "primitive" && (ty.name[0] === "i" || ty.name[0] === "u");
}

export function isFloat(ty: Ty): boolean {
  return ty.kind === "primitive" && ty.name[0] === "f";
}

/** The least and greatest values of an integer type. Pointers are taken to have 64 bits. */
export function integerRange(name: string): readonly [bigint, bigint] {
  const bits = name.endsWith("size") ? 64n : BigInt(name.slice(1));
  return name[0] === "u" ? [0n, (1n << bits) - 1n] : [-(1n << bits - 1n), (1n << bits - 1n) - 1n];
}
