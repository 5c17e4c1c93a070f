/** What an inlay hint is, which ones are wanted, and what their makers share. */
import type { SyntaxNode, TextEdit } from "@ochre/syntax";
import {
  canonicalPath,
  type Definition,
  type FileRange,
  type Item,
  knownItem,
  type Semantics,
  type Ty,
  types,
} from "@ochre/hir/internal";

/** A piece of a hint's label. */
export interface HintPart {
  /** The text. */
  readonly text: string;
  /** Where what it names is declared. It is set only with `details`. */
  readonly target?: FileRange;
}

/** Text to show within the code. */
export interface InlayHint {
  /** Where it stands. */
  readonly offset: number;
  /** Editors style types and parameters apart from the rest. */
  readonly kind: "type" | "parameter" | "other";
  /** The label. */
  readonly parts: readonly HintPart[];
  /** The side on which it needs a gap. */
  readonly padding?: "left" | "right";
  /** What writes it into the code. It is set only with `details`. */
  readonly edit?: TextEdit;
}

/** Which hints to give, and how. */
export interface HintOptions {
  /** The types of bindings. The default is true. */
  readonly types?: boolean;
  /** The names of parameters at calls. The default is true. */
  readonly parameters?: boolean;
  /** The type at the end of each line of a chain. The default is true. */
  readonly chains?: boolean;
  /** Names what a closing brace ends, when that has this many lines. The default is 25. */
  readonly closingBraceLines?: number;
  /** The length past which a type is cut short. The default is 25. */
  readonly maxLength?: number;
  /** Whether labels have their colons. The default is true. */
  readonly colons?: boolean;
  /** Leaves out the type where a constructor's path already says it. */
  readonly hideNamedConstructors?: boolean;
  /** Leaves out the type of a `let` that is set to a closure with a block. */
  readonly hideClosureInitialization?: boolean;
  /** Leaves out the types of closures' parameters. */
  readonly hideClosureParameters?: boolean;
  /** Leaves out what each `_` in a type stands for. */
  readonly hideInferredTypes?: boolean;
  /** Which closures show their result type. The default is none. */
  readonly closureResults?: "all" | "withBlock";
  /** Shows what closures capture. */
  readonly closureCaptures?: boolean;
  /** Shows the `&` and `ref` that patterns leave implicit. */
  readonly bindingModes?: boolean;
  /** Which enums show their discriminants. The default is none. */
  readonly discriminants?: "all" | "fieldless";
  /** Marks the end of a range that leaves it out. */
  readonly exclusiveRanges?: boolean;
  /** Shows the borrows, dereferences and coercions that the compiler adds. */
  readonly adjustments?: boolean;
  /** Shows the lifetimes that functions leave out: all, or only where the result has one. The default is none. */
  readonly elidedLifetimes?: "all" | "nontrivial";
  /** The sorts of generic argument that show their parameter's name. The default is constants. */
  readonly genericParameters?: readonly ("type" | "const" | "lifetime")[];
  /** Fills in `target` and `edit`, which may mean reading other files. */
  readonly details?: boolean;
}

export class HintSink {
  readonly hints: InlayHint[] = [];

  constructor(readonly semantics: Semantics, readonly options: HintOptions) {}

  add(hint: InlayHint): void {
    this.hints.push(hint);
  }

  /** A hint that names nothing. */
  note(offset: number, text: string, padding?: InlayHint["padding"]): void {
    this.add({ offset, kind: "other", parts: [{ text }], padding });
  }

  /** A part that leads to a definition, or to a name that declares one. */
  link(text: string, find: () => Definition | SyntaxNode | undefined): HintPart {
    const found = this.options.details ? find() : undefined;
    const name = found && "tree" in found ? found : found && this.semantics.sourceOf(found)?.name;
    return name ? { text, target: this.semantics.shownRange(name) } : { text };
  }

  /** A type after `prefix`, with each item's name as a part of its own. */
  typeParts(prefix: string, type: Ty, at: SyntaxNode): HintPart[] {
    const named = new Map<string, Item>();
    const pathOf = (item: Item) => (named.set(item.name, item), item.name);
    const maxLength = this.options.maxLength ?? 25;
    const adapted = adaptedItem(type, this.semantics.ownerOf(at));
    if (adapted) named.set("Iterator", adapted.trait);
    const text = prefix +
      (adapted
        ? `impl Iterator<Item = ${
          types.displayType(adapted.item, { maxLength: maxLength - "impl Iterator<Item = >".length, pathOf })
        }>`
        : types.displayType(type, { maxLength, pathOf }));
    const parts: HintPart[] = [];
    let position = 0;
    for (const { 0: word, index } of named.size > 0 ? text.matchAll(/\p{ID_Continue}+/gu) : []) {
      if (!named.has(word)) continue;
      if (index > position) parts.push({ text: text.slice(position, index) });
      parts.push(this.link(word, () => named.get(word)));
      position = index + word.length;
    }
    return position < text.length ? [...parts, { text: text.slice(position) }] : parts;
  }
}

/** What one of `core::iter`'s own types yields, which says more than `Filter<Map<..>>` does. */
function adaptedItem(type: Ty, owner: Item | undefined): { trait: Item; item: Ty } | undefined {
  const inner = types.stripReferences(type);
  if (inner.kind !== "adt" || inner.item.crate.data.origin !== "sysroot" || !owner) return undefined;
  if (!canonicalPath(inner.item).startsWith("core::iter::")) return undefined;
  const trait = knownItem(owner.crate, "core::iter::Iterator");
  const item = types.iteratedType(type, owner);
  return trait && item.kind !== "unknown" ? { trait, item } : undefined;
}
