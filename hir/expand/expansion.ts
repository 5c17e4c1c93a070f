/** A macro's output as a file of its own: a tree, and a map between its offsets and the call's tokens. */
import { type Edition, parseTokens, type SyntaxNode, type TextRange, type Tree } from "@ochre/syntax";
import type { Context } from "./hygiene.ts";
import { type Layout, layOut } from "./layout.ts";
import { NO_ORIGIN, packOrigin, sideCode, unpackOrigin } from "./output.ts";
import type { ExpandError, MacroOutput, Origin, OriginSide } from "./output.ts";
import { INVISIBLE_CLOSE, INVISIBLE_OPEN, isOpener, type Tokens, type TokenSpan } from "./tokens.ts";

/** Where a call stands, which decides how its output is read. */
export type ExpandTo = "items" | "statements" | "expr" | "pat" | "type";

/** Ways to make an expansion's tree cheaper. */
export interface ExpansionOptions {
  /** Leaves outer `#[doc = ...]` attributes out of the tree. `readDocValues` and `readTokens` still find them. */
  readonly dropDocs?: boolean;
  /** Leaves function bodies unparsed. Offsets are the same with and without it. */
  readonly skipBodies?: boolean;
}

const entries = { items: "macroItems", statements: "macroStmts", expr: "expr", pat: "pat", type: "type" } as const;

/** The parsed output of one call. It is its own `TokenSource`. */
export class Expansion implements MacroOutput {
  /** The tokens produced. */
  readonly tokens: Tokens;
  /** The packed origin of each token. */
  readonly origins: Int32Array;
  /** Set if anything went wrong in expanding. Syntax errors in the output are the tree's. */
  readonly error: ExpandError | undefined;
  /** How the output is read. */
  readonly position: ExpandTo;
  readonly #options: ExpansionOptions;
  #layout: Layout | undefined;
  #tree: Tree | undefined;

  /** Nothing is parsed until the tree or an offset is asked for. An `Expansion` will do as `output`. */
  constructor(output: MacroOutput, position: ExpandTo, options: ExpansionOptions = {}) {
    this.tokens = output.tokens;
    this.origins = output.origins;
    this.error = output.error;
    this.position = position;
    this.#options = options;
  }

  /** Itself, so that it can be passed wherever a `TokenSource` is wanted. */
  get expansion(): Expansion {
    return this;
  }

  /** The syntax tree. Its root is `MACRO_ITEMS`, `MACRO_STMTS`, the one node, or an `ERROR` around what there is. */
  get tree(): Tree {
    return this.#tree ?? this.#parse().tree;
  }

  /** The range of each token in the tree. */
  get layout(): Layout {
    return this.#layout ?? this.#parse().layout;
  }

  #parse(): { tree: Tree; layout: Layout } {
    const { dropDocs = false, skipBodies } = this.#options;
    const { starts, ends, ready } = layOut(this.tokens, { dropDocs, dropFinalSemicolon: this.position === "expr" });
    const edition = ready.editions.length > 0 ? ready.editions[0] as Edition : undefined;
    const tree = this.#tree = parseTokens(ready, entries[this.position], { edition, skipBodies });
    return { tree, layout: this.#layout = { starts, ends } };
  }

  /** The index of the token that holds the character at `offset`. The two halves of a split float share one. */
  tokenIndexAt(offset: number): number | undefined {
    const index = this.#firstEndingAfter(offset);
    return index < this.tokens.length && this.layout.starts[index] <= offset ? index : undefined;
  }

  /** The range of a token in the tree. */
  tokenRange(index: number): TextRange {
    return { start: this.layout.starts[index], end: this.layout.ends[index] };
  }

  /** The hygiene context of the token at `offset`. */
  contextAt(offset: number): Context {
    const index = this.tokenIndexAt(offset);
    return index === undefined ? undefined : this.tokens.context(index);
  }

  /** The edition of the token at `offset`. */
  editionAt(offset: number): Edition {
    const index = this.tokenIndexAt(offset);
    return index === undefined ? this.tree.edition : this.tokens.edition(index);
  }

  /** Whether the tree's token at `offset` was added only to keep a captured fragment in one piece. */
  isSyntheticAt(offset: number): boolean {
    const index = this.tokenIndexAt(offset);
    return index === undefined || this.tokens.texts[index] === "";
  }

  /** The input token that an output token is a copy of; `undefined` if it was made up. */
  origin(index: number): Origin | undefined {
    return unpackOrigin(this.origins[index]);
  }

  /** The input token that the token at `offset` is a copy of. */
  originAt(offset: number): Origin | undefined {
    const index = this.tokenIndexAt(offset);
    return index === undefined ? undefined : this.origin(index);
  }

  /** The ranges in the tree of all copies of one input token, in order. */
  rangesFrom(side: OriginSide, inputIndex: number): TextRange[] {
    const wanted = packOrigin(sideCode(side), inputIndex);
    const ranges: TextRange[] = [];
    for (let index = this.origins.indexOf(wanted); index >= 0; index = this.origins.indexOf(wanted, index + 1)) {
      const range = this.tokenRange(index);
      if (range.start < range.end) ranges.push(range);
    }
    return ranges;
  }

  /**
   * The unbroken run of input tokens that a range of the tree is a copy of. `undefined` if the range mixes the
   * arguments with the macro's own tokens, or takes them out of order.
   */
  originSpan(range: TextRange): (TokenSpan & { readonly side: OriginSide }) | undefined {
    const { texts } = this.tokens;
    let { start, end } = this.#visibleSpan(range);
    while (start < end && texts[start] === "") start++;
    while (start < end && texts[end - 1] === "") end--;
    const first = start < end ? this.origin(start) : undefined;
    if (!first) return undefined;
    let last = first.index;
    for (let index = start + 1; index < end; index++) {
      if (texts[index] === "" && this.origins[index] === NO_ORIGIN) continue;
      const origin = this.origin(index);
      // The pieces of one written token, such as a lifetime that a procedural macro split, share an origin.
      if (origin?.side !== first.side || (origin.index !== last && origin.index !== last + 1)) return undefined;
      last = origin.index;
    }
    return { side: first.side, start: first.index, end: last + 1 };
  }

  /** Like `originSpan`, for the arguments alone. */
  argumentSpan(range: TextRange): TokenSpan | undefined {
    const span = this.originSpan(range);
    return span?.side === "argument" ? { start: span.start, end: span.end } : undefined;
  }

  /** The tokens of a range, with the unseen ones that belong to it. Invisible delimiters may lack their partners. */
  spanOf(range: TextRange): TokenSpan {
    const { starts, ends } = this.layout;
    const { tokens } = this;
    let { start, end } = this.#visibleSpan(range);
    if (start === end) return { start, end };
    while (start > 0 && starts[start - 1] === ends[start - 1]) start--;
    while (start < end && tokens.kind(start) === INVISIBLE_CLOSE) start++;
    while (tokens.kind(end) === INVISIBLE_CLOSE && starts[end] === ends[end]) end++;
    while (tokens.kind(start) === INVISIBLE_OPEN && tokens.partner(start) >= end - 1) start++;
    return { start, end };
  }

  /** The tokens between the delimiters of a `TOKEN_TREE`. */
  spanInside(group: SyntaxNode): TokenSpan {
    const open = this.tokenIndexAt(group.start);
    if (open === undefined || !isOpener(this.tokens.kind(open))) return this.spanOf(group);
    return { start: open + 1, end: this.tokens.partner(open) };
  }

  /** From the first to the last token that has a character in `range`. */
  #visibleSpan(range: TextRange): TokenSpan {
    const { starts, ends } = this.layout;
    let start = this.#firstEndingAfter(range.start);
    let end = this.#firstEndingAfter(range.end);
    if (end < starts.length && starts[end] < range.end) end++;
    while (start < end && starts[start] === ends[start]) start++;
    while (start < end && starts[end - 1] === ends[end - 1]) end--;
    return { start, end };
  }

  #firstEndingAfter(offset: number): number {
    const { ends } = this.layout;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (ends[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
