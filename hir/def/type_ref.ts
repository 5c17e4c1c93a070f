/**
 * Types, bounds and paths as written, with macros expanded and each path resolved as far as names alone can take it.
 * `ty` gives them meaning, and never needs to look a name up.
 */
import type { Item } from "./item.ts";

/** A type, const or lifetime parameter. */
export interface GenericParam {
  readonly kind: "typeParam" | "constParam" | "lifetimeParam";
  /** A lifetime's name has its `'`. An `impl Trait` parameter is named by its text. */
  readonly name: string;
  readonly owner: Item;
  /** The position in the owner's `Signature.params`. It is -1 for a lifetime of a `for<'a>` binder. */
  readonly index: number;
  /** `self` is a trait's `Self`, and `impl` stands for an `impl Trait` in a parameter's type. */
  readonly origin: "declared" | "self" | "impl" | "binder";
  /** Where its node starts, from the start of the owner. */
  readonly offset: number;
}

/** A primitive type. */
export interface BuiltinType {
  readonly kind: "builtinType";
  /** `u8`, `f64`, `bool`, `char`, `str` and so on. */
  readonly name: string;
}

/** `Self` in an impl, or in a struct, enum or union. In a trait it is a `GenericParam`. */
export interface SelfType {
  readonly kind: "selfType";
  readonly name: "Self";
  readonly owner: Item;
}

/** What a path can name without any type being known. */
export type PathTarget = Item | GenericParam | BuiltinType | SelfType;

/** A path in a type, expression or pattern. */
export interface Path {
  /** The `<T>` or `<T as Trait>` that the path starts with. Then `segments` is what follows, and none is resolved. */
  readonly anchor: { readonly type: TypeRef; readonly trait: Path | undefined } | undefined;
  readonly segments: readonly Segment[];
  /**
   * What the first `resolved` segments name, or `undefined` if that is unknown. Modules and `Enum::Variant` are
   * followed. What is left are associated items: `Vec::new`, `T::Item`, `Trait::method`, `Self::Variant`.
   */
  readonly target: PathTarget | undefined;
  readonly resolved: number;
}

/** One name of a path, with its generic arguments. */
export interface Segment {
  readonly name: string;
  /** `undefined` when none are written. `Fn(A, B) -> C` is given as `Fn<(A, B), Output = C>`. */
  readonly args: readonly GenericArg[] | undefined;
  readonly constraints: readonly AssociatedConstraint[];
}

/** A bare path that names a constant is given as `const`. */
export type GenericArg =
  | { readonly kind: "type"; readonly type: TypeRef }
  | { readonly kind: "const"; readonly value: ConstRef }
  | { readonly kind: "lifetime"; readonly name: string };

/** `Item = T` or `Item: Bound`. */
export interface AssociatedConstraint {
  readonly name: string;
  readonly args: readonly GenericArg[] | undefined;
  readonly type: TypeRef | undefined;
  readonly bounds: readonly Bound[];
}

/** A trait or lifetime after a `:`, `impl` or `dyn`. */
export type Bound =
  | {
    readonly kind: "trait";
    readonly path: Path;
    /** `?Trait`, `!Trait` or `async Fn`. `const` modifiers are dropped. */
    readonly modifier: "maybe" | "negative" | "async" | undefined;
  }
  | { readonly kind: "lifetime"; readonly name: string };

/** A type as it is written. */
export type TypeRef =
  | { readonly kind: "path"; readonly path: Path }
  | { readonly kind: "tuple"; readonly elements: readonly TypeRef[] }
  | { readonly kind: "ref"; readonly inner: TypeRef; readonly mutable: boolean; readonly lifetime: string | undefined }
  | { readonly kind: "pointer"; readonly inner: TypeRef; readonly mutable: boolean }
  | { readonly kind: "slice"; readonly element: TypeRef }
  | { readonly kind: "array"; readonly element: TypeRef; readonly length: ConstRef }
  | FnTypeRef
  | { readonly kind: "dyn"; readonly bounds: readonly Bound[] }
  | OpaqueTypeRef
  | { readonly kind: "never" }
  /** `_` */
  | { readonly kind: "infer" }
  /** Missing or broken. */
  | { readonly kind: "error" };

/** `fn(A) -> B`. */
export interface FnTypeRef {
  readonly kind: "fn";
  readonly params: readonly TypeRef[];
  readonly result: TypeRef;
  readonly isUnsafe: boolean;
  readonly isVariadic: boolean;
  readonly abi: string | undefined;
}

/**
 * `impl Trait` in a result or an alias: number `index` of the `opaques` of the signature of `owner`. In a parameter it
 * is given as a path to a type parameter instead.
 */
export interface OpaqueTypeRef {
  readonly kind: "opaque";
  readonly owner: Item;
  readonly index: number;
  readonly bounds: readonly Bound[];
}

/** A constant in a type. Casts, parentheses and plain blocks are seen through. */
export type ConstRef =
  /** `false` and `true` are 0 and 1, and a `char` is its code point. */
  | { readonly kind: "literal"; readonly value: bigint; readonly text: string }
  | { readonly kind: "path"; readonly path: Path }
  | { readonly kind: "binary"; readonly operator: string; readonly left: ConstRef; readonly right: ConstRef }
  | { readonly kind: "infer" }
  | { readonly kind: "unknown" };

/** `subject: bounds`, from a parameter list or a where-clause. */
export interface Predicate {
  readonly subject: TypeRef;
  readonly bounds: readonly Bound[];
}

/** All that an item declares, its members and body aside. Parts that its kind lacks are empty. */
export interface Signature {
  /** Its own parameters: a trait's `Self`, those declared (lifetimes too), then one for each `impl Trait`. */
  readonly params: readonly GenericParam[];
  /** By the parameter's index. */
  readonly defaults: readonly (GenericArg | undefined)[];
  /** The types of const parameters, by the parameter's index. */
  readonly constTypes: readonly (TypeRef | undefined)[];
  /** Supertraits are here too, as bounds on `Self`. */
  readonly predicates: readonly Predicate[];
  /** A function's parameters. `&self` comes first, as `&Self`. */
  readonly inputs: readonly Parameter[];
  readonly hasSelf: boolean;
  readonly isVariadic: boolean;
  /**
   * A function's result as written (`()` if none, and without the future of an `async fn`), the type of a field, const
   * or static, an alias's value, or an impl's self type.
   */
  readonly type: TypeRef | undefined;
  /** The trait of an impl. */
  readonly trait: Path | undefined;
  /** The bounds of an associated type. */
  readonly bounds: readonly Bound[];
  readonly opaques: readonly OpaqueTypeRef[];
}

/** A parameter of a function. */
export interface Parameter {
  /** Set when the pattern is a plain name. */
  readonly name: string | undefined;
  readonly type: TypeRef;
}
