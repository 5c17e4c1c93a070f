import type { Edition } from "@ochre/lexer";
import { elementAt, type SyntaxElement, SyntaxNode, type SyntaxToken } from "./elements.ts";
import type { SourceError } from "./errors.ts";
import type { Green } from "./green.ts";
import type { TextRange } from "./text_edit.ts";
import { validate } from "./validate.ts";

/** An immutable, lossless syntax tree: its tokens spell `text` exactly, however broken the code. */
export class Tree<Root extends SyntaxNode = SyntaxNode> {
  /** The node that covers the whole text. */
  readonly root: Root;
  #errors: readonly SourceError[] | undefined;

  /**
   * Trees come from `parse`, `parseFragment`, `parseTokens` and `reparse`.
   *
   * @param text The source text.
   * @param edition The edition that it was read in.
   * @param green The packed elements, for this package's own use.
   * @param parseErrors The errors of the lexer and the parser, without those of validation.
   * @param skipsBodies Whether function bodies were left as unparsed tokens.
   */
  constructor(
    readonly text: string,
    readonly edition: Edition,
    readonly green: Green,
    readonly parseErrors: readonly SourceError[],
    readonly skipsBodies: boolean,
  ) {
    this.root = new SyntaxNode(this, 0) as Root;
  }

  /** The errors of the lexer, the parser and validation, by position. Validation runs on first use. */
  get errors(): readonly SourceError[] {
    return this.#errors ??= [...this.parseErrors, ...validate(this)].sort((a, b) => a.range.start - b.range.start);
  }

  /** How many nodes and tokens there are. Indexes are below this, and each element takes 12 bytes. */
  get size(): number {
    return this.green.count;
  }

  /** The node with an `index`, which must be that of a node of this tree. */
  nodeAt(index: number): SyntaxNode {
    return new SyntaxNode(this, index);
  }

  /** The node or token with an `index`, which must be below `size`. */
  elementAt(index: number): SyntaxElement {
    return elementAt(this, index);
  }

  /** The token that holds the character after `offset`; at the end of the text, the last token. */
  tokenAt(offset: number): SyntaxToken | undefined {
    return this.root.tokenAt(offset);
  }

  /** The tokens that touch `offset`: two, left then right, where it lies between them. */
  tokensAt(offset: number): SyntaxToken[] {
    return this.root.tokensAt(offset);
  }

  /** The smallest element that holds all of `range`. */
  covering(range: TextRange): SyntaxElement {
    return this.root.covering(range);
  }
}
