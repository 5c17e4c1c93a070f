/**
 * The identities of things declared, and of the files that they are declared in.
 *
 * An item is interned by its holder, kind and name, never by position, so it stays the same object while code around
 * it or in its body is edited. It is replaced only when its `Entry` says something else.
 */
import type { Crate, Keyed, SourceFile } from "../db/mod.ts";
import type { Attribute, Context, Mark } from "../expand/mod.ts";

/** The sorts of thing that have an identity of their own. */
export type ItemKind =
  | "module"
  | "function"
  | "struct"
  | "enum"
  | "union"
  | "variant"
  | "field"
  | "const"
  | "static"
  | "trait"
  | "typeAlias"
  | "impl"
  | "macro"
  | "use"
  | "externCrate"
  | "externBlock"
  | "macroCall"
  /** A block that may declare items, and so is a scope like a module. */
  | "block";

/** Bits of `Entry.flags`. */
export const Flag = {
  /** As written. A function of an extern block is unsafe unless it is `Safe`. */
  Unsafe: 1,
  Safe: 2,
  Async: 4,
  Const: 8,
  /** `static mut` */
  Mutable: 16,
  /** `auto trait` */
  Auto: 32,
  /** `impl !Trait` */
  Negative: 64,
  /** `default fn` and its like, which an impl may specialize. */
  Default: 128,
  /** It has a body, a value, or for a module its items inline. */
  HasBody: 256,
  /** A function that takes `self`. */
  HasSelf: 512,
  /** A struct or variant with `(..)`, or a field of one. */
  Tuple: 1024,
  /** A struct, union or variant with `{..}`. */
  Record: 2048,
  /** A `macro_rules!`, as against a `macro` item. */
  MacroRules: 4096,
  /** Its `cfg` does not hold. */
  Inactive: 8192,
  /** `trait A = B;` */
  Alias: 16384,
  /** It is declared in an extern block. */
  Foreign: 32768,
  /** A macro call that stands for a pattern. */
  InPattern: 65536,
  /** A macro call that stands for a type. */
  InType: 131072,
} as const;

/** A path without generic arguments, as imports, attributes and macro calls have. */
export interface SimplePath {
  readonly segments: readonly string[];
  /** Whether it starts with `::`. */
  readonly isGlobal: boolean;
  /** The hygiene of the first token, which says which crate a `$crate` means and which edition's rules hold. */
  readonly context: Context;
}

/** One leaf of a `use` tree. */
export interface Import {
  /** In full, with a final `self` dropped. */
  readonly path: SimplePath;
  /** The name that it binds: `_` for none, and `*` for a glob. */
  readonly name: string;
  /** Set for `a::{self}`, which imports no value or macro. */
  readonly typesOnly: boolean;
}

/** What name resolution needs to know of an item. */
export interface Entry {
  readonly kind: ItemKind;
  /** Without `r#`. An impl is named by its header, a macro call by its path, and a tuple field by its index. */
  readonly name: string;
  readonly flags: number;
  /** `undefined` when none is written. */
  readonly visibility: "pub" | SimplePath | undefined;
  /** Those that bear on analysis, with `cfg_attr` applied. */
  readonly attributes: readonly Attribute[];
  /** The macro of a call, the trait of an impl, or the crate of an `extern crate`. */
  readonly path: SimplePath | undefined;
  /** The outermost part of an impl's self type: a path to resolve, or a head as `impls.ts` spells it. */
  readonly selfHead: SimplePath | string | undefined;
  readonly imports: readonly Import[];
  /** Where it was when it was read. Only `itemNode` knows where it is now. */
  readonly start: number;
  readonly end: number;
  /** How far from its start the braces of a function, impl or trait open. Otherwise 0. */
  readonly headerLength: number;
}

/** What directly holds a list of items: a file, or an item such as an inline module, an impl or a struct. */
export type Holder = HirFile | Item;

let serial = 0;

/** Anything declared: an item, member, variant or field. */
export class Item implements Keyed {
  /** For the query engine. */
  memos: unknown = undefined;
  /** The items that it holds, by key. */
  interned: Map<string, Item> | undefined = undefined;
  /** Unique among items. It depends on the order of questions, so it must not order results. */
  readonly id: number = ++serial;
  /** What sort of thing it is. */
  readonly kind: ItemKind;
  /** Its name, without `r#`. */
  readonly name: string;

  /**
   * `parent` is what it belongs to in meaning, wherever macros and extern blocks put it: a module, block, impl, trait,
   * or for a variant or field the type. A block's parent is the block or item around it. A crate's root has none.
   */
  constructor(
    readonly entry: Entry,
    readonly key: string,
    readonly holder: Holder | undefined,
    readonly parent: Item | undefined,
    readonly crate: Crate,
  ) {
    this.kind = entry.kind;
    this.name = entry.name;
  }

  /** The file that it is written in. A crate's root is written nowhere. */
  get file(): HirFile | undefined {
    let holder = this.holder;
    while (holder instanceof Item) holder = holder.holder;
    return holder;
  }

  /** The module or block that names in it are looked up in: itself, if it is one. */
  get scope(): Item {
    // The root is a module, so the chain ends.
    return this.kind === "module" || this.kind === "block" ? this : this.parent!.scope;
  }

  /** The nearest module: itself, if it is one. */
  get module(): Item {
    return this.kind === "module" ? this : this.parent!.module;
  }

  /** Whether any of these `Flag` bits is set. */
  has(flag: number): boolean {
    return (this.entry.flags & flag) !== 0;
  }

  /** Its first attribute with this path. `attributes.ts` lists the built-in ones that are kept. */
  attribute(path: string): Attribute | undefined {
    return this.entry.attributes.find((attribute) => attribute.path === path);
  }
}

/** A file as one module sees it. The same text may be read by several modules, each with meanings of its own. */
export class ModuleFile implements Keyed {
  /** For the query engine. */
  memos: unknown = undefined;
  /** The items that it holds, by key. */
  interned: Map<string, Item> | undefined = undefined;
  /** Tells it from a `MacroCall`. */
  readonly kind = "file";

  /** `site` is the module whose file it is, or the `include!` that brings it in. */
  constructor(readonly source: SourceFile, readonly site: Item, readonly fragment: Fragment) {}
}

/** What the place of a macro call lets it expand to. */
export type Fragment = "items" | "statements" | "expr" | "pat" | "type";

/** A resolved call of a macro. It is also the file that its expansion is. */
export class MacroCall implements Keyed, Mark {
  /** For the query engine. */
  memos: unknown = undefined;
  /** The items that it holds, by key. */
  interned: Map<string, Item> | undefined = undefined;
  /** For the hygiene contexts that it gives rise to. */
  contexts: Mark["contexts"] = undefined;
  /** Tells it from a `ModuleFile`. */
  readonly kind = "macro";
  /** How many expansions it lies within, itself included. */
  readonly depth: number;

  /** `site` is the call, or the item that the attribute is on. `attribute` is that attribute. */
  constructor(
    readonly macro: Item,
    readonly site: Item,
    readonly style: "bang" | "attribute" | "derive",
    readonly attribute: Attribute | undefined,
    readonly fragment: Fragment,
  ) {
    const outer = site.file;
    this.depth = outer?.kind === "macro" ? outer.depth + 1 : 1;
  }
}

/** Where syntax can lie. */
export type HirFile = ModuleFile | MacroCall;
