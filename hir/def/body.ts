/**
 * A function's or constant's code, with macros expanded, `cfg` applied, parentheses dropped and names resolved.
 *
 * Chains (`a + b + ...`, `x.f().g()...`, `else if`) may be tens of thousands long. A walk must follow `leftOperand` and
 * `otherwise` with a loop. All other nesting is bounded by `MAX_BODY_DEPTH`.
 */
import type { Context } from "../expand/mod.ts";
import type { HirFile, Item } from "./item.ts";
import type { ConstRef, GenericArg, Path, TypeRef } from "./type_ref.ts";

/** Code that nests deeper, macro calls included, is lowered as missing. */
export const MAX_BODY_DEPTH = 400;

/** The code of one item. */
export interface Body {
  /** A function, const, static, or variant with a discriminant. */
  readonly owner: Item;
  /** One for each of the signature's `inputs`, `self` too. */
  readonly params: readonly Pat[];
  readonly root: Expr | undefined;
  /** Everything in the body, each at its `id`. */
  readonly exprs: readonly Expr[];
  readonly pats: readonly Pat[];
  readonly locals: readonly Local[];
  /** By file, then by `Located.node`. Parentheses and macro calls give what they hold. */
  readonly exprsByNode: ReadonlyMap<HirFile, ReadonlyMap<number, Expr>>;
  readonly patsByNode: ReadonlyMap<HirFile, ReadonlyMap<number, Pat>>;
  /** The innermost local before each statement that is no plain expression, and at the end of each statement list. */
  readonly localsByNode: ReadonlyMap<HirFile, ReadonlyMap<number, Local | undefined>>;
  /** Set when some code was lost to a syntax error or to a macro that did not expand. */
  readonly isPartial: boolean;
}

/** Where a part of a body was lowered from. */
export interface Located {
  readonly file: HirFile;
  /** The index of its node in the file's tree. In the owner's own file it counts from the owner's node. */
  readonly node: number;
}

/** A variable, parameter or other name that a pattern binds. */
export interface Local {
  readonly kind: "local";
  readonly id: number;
  readonly name: string;
  readonly owner: Item;
  readonly context: Context;
  /** Where it is bound: more than once under an or-pattern. */
  readonly bindings: readonly BindPat[];
  /** The local that was last in scope before this one. Following these gives a whole scope. */
  readonly previous: Local | undefined;
  /** The `scope` of the place where it is bound. */
  readonly scope: Item;
}

/** The `'name:` of a loop or block. */
export interface Label extends Located {
  readonly kind: "label";
  /** With its `'`. */
  readonly name: string;
  readonly owner: Item;
}

/** What `break` and `continue` name: one for each loop and labelled block. */
export interface JumpTarget {
  readonly label: Label | undefined;
}

/** What every expression has. */
export interface ExprBase extends Located {
  readonly id: number;
  /** The innermost local in scope. */
  readonly locals: Local | undefined;
  /** The innermost block that may declare items, or else the body's owner. Names are looked up from there. */
  readonly scope: Item;
}

/** An expression. */
export type Expr = ExprBase & ExprData;
/** An expression of one kind. */
export type ExprOf<K extends ExprData["kind"]> = Extract<Expr, { kind: K }>;

/** What tells the kinds of expression apart. */
export type ExprData =
  /** Absent, broken, or a macro call that did not expand. Nothing is known of it, not even whether it returns. */
  | { readonly kind: "missing" }
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "path"; readonly path: Path }
  /** `_`, on the left of an assignment. */
  | { readonly kind: "underscore" }
  | BlockData
  | { readonly kind: "if"; readonly condition: Expr; readonly then: Expr; readonly otherwise: Expr | undefined }
  | { readonly kind: "let"; readonly pat: Pat; readonly value: Expr }
  | { readonly kind: "loop"; readonly target: JumpTarget; readonly body: Expr }
  | { readonly kind: "while"; readonly target: JumpTarget; readonly condition: Expr; readonly body: Expr }
  | { readonly kind: "for"; readonly target: JumpTarget; readonly pat: Pat; readonly value: Expr; readonly body: Expr }
  | { readonly kind: "match"; readonly value: Expr; readonly arms: readonly Arm[] }
  | { readonly kind: "break"; readonly target: JumpTarget | undefined; readonly value: Expr | undefined }
  | { readonly kind: "continue"; readonly target: JumpTarget | undefined }
  /** `become` too. */
  | { readonly kind: "return"; readonly value: Expr | undefined }
  | { readonly kind: "yield"; readonly value: Expr | undefined }
  | { readonly kind: "yeet"; readonly value: Expr | undefined }
  | { readonly kind: "call"; readonly callee: Expr; readonly args: readonly Expr[] }
  | MethodCallData
  /** A tuple's index is a name too: `"0"`. The name is empty while it is not yet typed. */
  | { readonly kind: "field"; readonly operand: Expr; readonly name: string }
  | { readonly kind: "index"; readonly operand: Expr; readonly index: Expr }
  | { readonly kind: "await"; readonly operand: Expr }
  | { readonly kind: "try"; readonly operand: Expr }
  | { readonly kind: "cast"; readonly operand: Expr; readonly type: TypeRef }
  | { readonly kind: "unary"; readonly operator: "-" | "!" | "*"; readonly operand: Expr }
  | { readonly kind: "ref"; readonly operand: Expr; readonly mutable: boolean; readonly raw: boolean }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly left: Expr; readonly right: Expr }
  /** `operator` is that of a compound assignment. Without one, `left` may destructure: `(a, _) = ..`. */
  | {
    readonly kind: "assign";
    readonly operator: BinaryOperator | undefined;
    readonly left: Expr;
    readonly right: Expr;
  }
  | {
    readonly kind: "range";
    readonly start: Expr | undefined;
    readonly end: Expr | undefined;
    readonly inclusive: boolean;
  }
  | { readonly kind: "tuple"; readonly elements: readonly Expr[] }
  | { readonly kind: "array"; readonly elements: readonly Expr[] }
  /** `count` and `length` are the same code, as an expression and as a constant. */
  | { readonly kind: "repeat"; readonly element: Expr; readonly count: Expr; readonly length: ConstRef }
  | RecordData
  | ClosureData
  | FormatArgsData
  | { readonly kind: "offsetOf"; readonly type: TypeRef }
  | { readonly kind: "asm"; readonly operands: readonly Expr[]; readonly diverges: boolean };

/** An operator between two operands, assignment aside. */
// deno-fmt-ignore
export type BinaryOperator =
  | "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>"
  | "==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||";

/** As much of a literal as its type depends on. */
export type Literal =
  | { readonly kind: "int"; readonly value: bigint; readonly suffix: string | undefined }
  | { readonly kind: "float"; readonly text: string; readonly suffix: string | undefined }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "char" | "byte"; readonly value: number }
  | { readonly kind: "string" | "cString" }
  /** The length is unknown for `include_bytes!`. */
  | { readonly kind: "byteString"; readonly length: number | undefined };

/** A block, with or without a keyword before it. */
export interface BlockData {
  readonly kind: "block";
  readonly modifier: "unsafe" | "async" | "const" | "try" | "gen" | undefined;
  readonly isMove: boolean;
  /** Set when it has a label. */
  readonly target: JumpTarget | undefined;
  /** The statements of macro calls are spliced in. */
  readonly statements: readonly Statement[];
  readonly tail: Expr | undefined;
}

/** A statement. Items are not among them. */
export type Statement =
  | {
    readonly kind: "let";
    readonly pat: Pat;
    readonly type: TypeRef | undefined;
    readonly value: Expr | undefined;
    readonly otherwise: Expr | undefined;
  }
  | { readonly kind: "expr"; readonly expr: Expr; readonly hasSemicolon: boolean };

/** An arm of a `match`. */
export interface Arm {
  readonly pat: Pat;
  readonly guard: Expr | undefined;
  readonly body: Expr;
}

/** `receiver.name::<..>(args)`. */
export interface MethodCallData {
  readonly kind: "methodCall";
  readonly receiver: Expr;
  readonly name: string;
  readonly genericArgs: readonly GenericArg[] | undefined;
  readonly args: readonly Expr[];
}

/** `Path { fields, ..base }`. */
export interface RecordData {
  readonly kind: "record";
  readonly path: Path;
  readonly fields: readonly { readonly name: string; readonly value: Expr }[];
  /** What follows `..`. */
  readonly base: Expr | undefined;
  /** Whether there is a `..`, with or without a base. */
  readonly hasRest: boolean;
}

/** A closure. */
export interface ClosureData {
  readonly kind: "closure";
  readonly params: readonly { readonly pat: Pat; readonly type: TypeRef | undefined }[];
  readonly result: TypeRef | undefined;
  readonly body: Expr;
  readonly isMove: boolean;
  readonly isAsync: boolean;
}

/** `format_args!`. Each argument is borrowed. */
export interface FormatArgsData {
  readonly kind: "formatArgs";
  readonly template: Expr;
  readonly args: readonly { readonly name: string | undefined; readonly value: Expr }[];
  /** Names that the template takes from its scope. The range is within the template literal's text. */
  readonly captures: readonly { readonly start: number; readonly end: number; readonly value: Expr }[];
  /** The arguments and captures that serve as a width or precision, and so are `usize`. */
  readonly counts: readonly Expr[];
}

/** What every pattern has. */
export interface PatBase extends Located {
  readonly id: number;
}

/** A pattern. */
export type Pat = PatBase & PatData;
/** A pattern of one kind. */
export type PatOf<K extends PatData["kind"]> = Extract<Pat, { kind: K }>;
/** A pattern that binds a name. */
export type BindPat = PatOf<"bind">;

/** What tells the kinds of pattern apart. */
export type PatData =
  | { readonly kind: "missing" }
  | { readonly kind: "wildcard" }
  /** `mutable` is the `mut` of `mut x` or of `ref mut x`. */
  | {
    readonly kind: "bind";
    readonly local: Local;
    readonly byRef: boolean;
    readonly mutable: boolean;
    readonly inner: Pat | undefined;
  }
  /** `..` among the elements of a tuple, tuple struct or slice. In a slice it may be the `inner` of a binding. */
  | { readonly kind: "rest" }
  /** A constant, unit struct or unit variant, also when written as a bare name. */
  | { readonly kind: "path"; readonly path: Path }
  /** A literal, a negated literal, or a const block. */
  | { readonly kind: "literal"; readonly value: Expr }
  | {
    readonly kind: "range";
    readonly start: Pat | undefined;
    readonly end: Pat | undefined;
    readonly inclusive: boolean;
  }
  | { readonly kind: "tuple"; readonly elements: readonly Pat[] }
  | { readonly kind: "tupleStruct"; readonly path: Path; readonly elements: readonly Pat[] }
  | {
    readonly kind: "record";
    readonly path: Path;
    readonly fields: readonly { readonly name: string; readonly pat: Pat }[];
    readonly hasRest: boolean;
  }
  | { readonly kind: "slice"; readonly elements: readonly Pat[] }
  | { readonly kind: "ref"; readonly inner: Pat; readonly mutable: boolean }
  | { readonly kind: "box"; readonly inner: Pat }
  | { readonly kind: "or"; readonly alternatives: readonly Pat[] };

/** The operand that is written first in an expression that can form a chain. */
export function leftOperand(expr: Expr): Expr | undefined {
  switch (expr.kind) {
    case "binary":
      return expr.left;
    case "methodCall":
      return expr.receiver;
    case "call":
      return expr.callee;
    case "field":
    case "index":
    case "await":
    case "try":
    case "cast":
      return expr.operand;
    default:
      return undefined;
  }
}
