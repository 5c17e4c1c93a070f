/** What is known about the types in one body. */
import type { BindPat, Body, Expr, Local, Pat, PatOf } from "../def/body.ts";
import type { Item } from "../def/item.ts";
import type { Ty } from "./ty.ts";

/** The types and resolutions of one body. */
export interface Inference {
  readonly body: Body;
  /** What `return` takes at the top of the body: for an `async fn`, the result as written. */
  readonly returnType: Ty;
  /** Whether every type is known and fits, so that nothing in the body rests on a guess. */
  readonly isCertain: boolean;
  /** What inference itself found wrong. `bodyDiagnostics` has these and all the rest. */
  readonly diagnostics: readonly TypeDiagnostic[];

  /** The type before adjustments. */
  typeOf(expr: Expr): Ty;
  /** Whether a literal has its type by default, where code that is unknown might have given it another. */
  isGuessed(literal: Expr): boolean;
  /** The type after adjustments. */
  adjustedTypeOf(expr: Expr): Ty;
  /** What the compiler does to the value without being asked, in order. */
  adjustments(expr: Expr): readonly Adjustment[];
  /** The type that the code around it asks for, if it asks. Parts that it leaves open may be unknown. */
  expectedType(expr: Expr): Ty | undefined;
  /** The type of the value that the pattern is matched against, before any references are skipped. */
  typeOfPat(pat: Pat): Ty;
  /** How many references are skipped before the pattern is matched. */
  skippedReferences(pat: Pat): number;
  typeOfLocal(local: Local): Ty;
  /** How a name is bound, whether it says so itself or lies under a skipped reference. */
  bindingMode(pat: BindPat): BindingMode;
  /**
   * What a method call calls; what a path, record or tuple-struct expression or pattern names (a variant or the struct
   * itself, through any alias); or the trait method behind an operator, index or `*` that is not built in.
   */
  resolution(node: Expr | Pat): Resolution | undefined;
  /** The field that a field expression reads. A tuple's has no item. */
  field(expr: Expr): Item | undefined;
  /** What a closure or `async` block takes from around it. It is worked out when first asked for. */
  closure(expr: Expr): ClosureInfo | undefined;
}

/** Whether a name takes a value, or a reference to it. */
export type BindingMode = "move" | "ref" | "refMut";

/** One implicit step, and the type after it. */
export interface Adjustment {
  /**
   * `deref` is built in: of a reference, raw pointer or `Box`. `overloadedDeref` calls `Deref`, or `DerefMut` if
   * `mutable`. `borrow` is `&` or `&mut`, and `rawBorrow` gives a raw pointer. `toFnPointer` turns a function or closure
   * into a pointer.
   */
  readonly kind: "never" | "deref" | "overloadedDeref" | "borrow" | "rawBorrow" | "unsize" | "toFnPointer";
  readonly mutable: boolean;
  readonly type: Ty;
}

/** An item, as one place uses it. */
export interface Resolution {
  /** The item as it was found: for a trait's item, the one in the trait. */
  readonly declaration: Item;
  /** The generic arguments of `declaration`. For a trait's item, the first is `Self`. */
  readonly args: readonly Ty[];
  /** The impl's own item when the impl is known and has one, else `declaration`. */
  readonly item: Item;
  /** For a trait's item, the impl that applies, if that is known. */
  readonly impl: Item | undefined;
}

/** How a closure uses what is around it. */
export interface ClosureInfo {
  /** The most general trait that it implements. */
  readonly kind: "Fn" | "FnMut" | "FnOnce";
  readonly captures: readonly Capture[];
}

/** One place that a closure takes from around it. */
export interface Capture {
  readonly local: Local;
  /** The field names and `*`s that lead from the local to what is captured. Empty before edition 2021. */
  readonly path: readonly string[];
  readonly mode: BindingMode;
  /** The type of the captured place. */
  readonly type: Ty;
  /** The mentions of the local that cause it. */
  readonly uses: readonly Expr[];
}

/** A pattern for values that a `match` does not cover. */
export type Witness =
  | { readonly kind: "wildcard"; readonly type: Ty }
  /** A variant or struct, with one pattern for each of its fields. */
  | { readonly kind: "constructor"; readonly item: Item; readonly fields: readonly Witness[] }
  | { readonly kind: "tuple"; readonly fields: readonly Witness[] }
  | { readonly kind: "ref"; readonly mutable: boolean; readonly inner: Witness }
  /** `rest` is where its `..` stands, if it has one. */
  | { readonly kind: "slice"; readonly fields: readonly Witness[]; readonly rest: number | undefined }
  /** `true`, `3`, or a range such as `5..=u8::MAX`. */
  | { readonly kind: "literal"; readonly text: string };

/** Something that is certainly an error, or a `limit`. */
export type TypeDiagnostic =
  | { readonly kind: "unresolvedField"; readonly expr: Expr; readonly receiver: Ty; readonly name: string }
  | { readonly kind: "unresolvedMethod"; readonly expr: Expr; readonly receiver: Ty; readonly name: string }
  /** `Type::name`, in an expression or a pattern. */
  | {
    readonly kind: "unresolvedAssociatedItem";
    readonly node: Expr | Pat;
    readonly type: Ty;
    readonly name: string;
  }
  /** Entry number `index` of a record expression or pattern. */
  | {
    readonly kind: "noSuchField";
    readonly node: Expr | Pat;
    readonly index: number;
    readonly variant: Item;
    readonly name: string;
  }
  /** A method's receiver is not counted. */
  | { readonly kind: "argumentCount"; readonly expr: Expr; readonly expected: number; readonly found: number }
  | { readonly kind: "patternFieldCount"; readonly pat: Pat; readonly expected: number; readonly found: number }
  | { readonly kind: "notCallable"; readonly expr: Expr; readonly type: Ty }
  | {
    readonly kind: "missingFields";
    readonly node: Expr | PatOf<"record">;
    readonly variant: Item;
    readonly fields: readonly Item[];
  }
  /** `expr` is the `match`. */
  | { readonly kind: "missingArms"; readonly expr: Expr; readonly missing: readonly Witness[] }
  | { readonly kind: "mismatch"; readonly node: Expr | Pat; readonly expected: Ty; readonly found: Ty }
  /** A field, method or associated item. `index` is set for an entry of a record expression or pattern. */
  | { readonly kind: "private"; readonly node: Expr | Pat; readonly item: Item; readonly index: number | undefined }
  | { readonly kind: "missingUnsafe"; readonly expr: Expr; readonly reason: UnsafeReason }
  /** No error: the analysis gave up on the trait goals near `expr`, or on the `match` that it is. */
  | { readonly kind: "limit"; readonly expr: Expr; readonly budget: "traits" | "patterns" }
  /** `expr` is the literal, or its negation. */
  | { readonly kind: "literalOutOfRange"; readonly expr: Expr; readonly type: Ty };

/** Why an operation needs `unsafe`. */
export type UnsafeReason = "call" | "rawDeref" | "mutableStatic" | "externStatic" | "unionField" | "asm";

/** Tells a pattern from an expression. */
export function isPat(node: Expr | Pat): node is Pat {
  return !("scope" in node);
}

/** The expression or pattern that a diagnostic is about. */
export function placeOfDiagnostic(diagnostic: TypeDiagnostic): Expr | Pat {
  return "expr" in diagnostic ? diagnostic.expr : "pat" in diagnostic ? diagnostic.pat : diagnostic.node;
}
