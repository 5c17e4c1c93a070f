/**
 * Nodes and tokens: light views of a tree's green data, made on demand.
 *
 * Two views of one element are different objects. Compare them with `equals`, and key side tables by `index`.
 *
 * @module
 */
import { isTrivia, Kind } from "@ochre/lexer";
import type { AstType } from "./ast/ast_type.ts";
import type { Attr } from "./ast/generated.ts";
import type { TextRange } from "./text_edit.ts";
import type { Tree } from "./tree.ts";

/** A node or a token; `isToken` tells which. */
export type SyntaxElement = SyntaxNode | SyntaxToken;

/** What nodes and tokens have in common. An element can be used wherever a `TextRange` is wanted. */
export abstract class ElementView {
  /** The tree that holds this element. */
  declare readonly tree: Tree;
  /** The element's place in its tree's preorder: its identity within that tree. */
  declare readonly index: number;
  /** What the element is. */
  declare readonly kind: Kind;

  constructor(tree: Tree, index: number) {
    this.tree = tree;
    this.index = index;
    this.kind = tree.green.kind(index);
  }

  /** The offset of the first character. */
  get start(): number {
    return this.tree.green.start(this.index);
  }

  /** The offset after the last character. */
  get end(): number {
    return this.tree.green.end(this.index);
  }

  /** `start` and `end` as plain data. */
  get range(): TextRange {
    return { start: this.start, end: this.end };
  }

  /** The source text, trivia included. */
  get text(): string {
    return this.tree.text.slice(this.start, this.end);
  }

  /** The node directly above; only the root has none. */
  get parent(): SyntaxNode | undefined {
    const parent = this.tree.green.parent(this.index);
    return parent < 0 ? undefined : new SyntaxNode(this.tree, parent);
  }

  /** Whether `other` is the same element of the same tree. */
  equals(other: ElementView | undefined): boolean {
    return other !== undefined && other.index === this.index && other.tree === this.tree;
  }

  /** The nodes above this element, innermost first. */
  *ancestors(): Generator<SyntaxNode, undefined> {
    for (let node = this.parent; node; node = node.parent) yield node;
  }

  /** The innermost node of a type strictly above this element. */
  ancestor<T extends SyntaxNode>(type: AstType<T>): T | undefined {
    return findUpwards(this.tree, this.tree.green.parent(this.index), type);
  }

  /** This element if it is of the type, or else `ancestor(type)`. */
  closest<T extends SyntaxNode>(type: AstType<T>): T | undefined {
    return findUpwards(this.tree, this.index, type);
  }

  /** The next node or token with the same parent. */
  nextSiblingOrToken(): SyntaxElement | undefined {
    return elementOrNothing(this.tree, this.tree.green.nextSibling(this.index));
  }

  /** The previous node or token with the same parent. */
  previousSiblingOrToken(): SyntaxElement | undefined {
    return elementOrNothing(this.tree, this.tree.green.previousSibling(this.index));
  }

  /** The next node with the same parent. */
  nextSibling(): SyntaxNode | undefined {
    let sibling = this.nextSiblingOrToken();
    while (sibling?.isToken) sibling = sibling.nextSiblingOrToken();
    return sibling;
  }

  /** The previous node with the same parent. */
  previousSibling(): SyntaxNode | undefined {
    let sibling = this.previousSiblingOrToken();
    while (sibling?.isToken) sibling = sibling.previousSiblingOrToken();
    return sibling;
  }

  /** The first token after this element, anywhere in the tree. */
  nextToken(): SyntaxToken | undefined {
    const { green } = this.tree;
    return tokenOrNothing(this.tree, green.tokenFrom(green.after(this.index), green.count));
  }

  /** The last token before this element, anywhere in the tree. */
  previousToken(): SyntaxToken | undefined {
    return tokenOrNothing(this.tree, this.tree.green.tokenBackFrom(this.index - 1, -1));
  }

  /** Like `nextToken`, but skips whitespace and comments. */
  nextSignificantToken(): SyntaxToken | undefined {
    let token = this.nextToken();
    while (token?.isTrivia) token = token.nextToken();
    return token;
  }

  /** Like `previousToken`, but skips whitespace and comments. */
  previousSignificantToken(): SyntaxToken | undefined {
    let token = this.previousToken();
    while (token?.isTrivia) token = token.previousToken();
    return token;
  }

  /** The source text. */
  toString(): string {
    return this.text;
  }
}

/** A leaf of the tree. Whitespace and comments are tokens too. */
export class SyntaxToken extends ElementView {
  /** Tells a token from a node. */
  get isToken(): true {
    return true;
  }

  /** Whether this is whitespace or a comment. */
  get isTrivia(): boolean {
    return isTrivia(this.kind);
  }

  /** The node directly above. */
  override get parent(): SyntaxNode {
    return new SyntaxNode(this.tree, this.tree.green.parent(this.index));
  }
}

/** An inner node of the tree. The interfaces in `ast` are typed faces of this one class. */
export class SyntaxNode extends ElementView {
  /** Tells a node from a token. */
  get isToken(): false {
    return false;
  }

  /** The nodes directly below, or those of one type. */
  children<T extends SyntaxNode = SyntaxNode>(type?: AstType<T>): T[] {
    const { tree } = this;
    const { green } = tree;
    const found: T[] = [];
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index = green.after(index)) {
      if (type ? type.has(green.kind(index)) : !green.isToken(index)) found.push(new SyntaxNode(tree, index) as T);
    }
    return found;
  }

  /** The nodes and tokens directly below. */
  childrenWithTokens(): SyntaxElement[] {
    const { tree } = this;
    const { green } = tree;
    const found: SyntaxElement[] = [];
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index = green.after(index)) {
      found.push(elementAt(tree, index));
    }
    return found;
  }

  /** The first node of a type directly below. */
  child<T extends SyntaxNode>(type: AstType<T>): T | undefined {
    const { green } = this.tree;
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index = green.after(index)) {
      if (type.has(green.kind(index))) return new SyntaxNode(this.tree, index) as T;
    }
  }

  /** The first token of a kind directly below. */
  childToken(kind: Kind): SyntaxToken | undefined {
    const { green } = this.tree;
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index = green.after(index)) {
      if (green.kind(index) === kind && green.isToken(index)) return new SyntaxToken(this.tree, index);
    }
  }

  /** The attributes directly below. Inner ones (`#![...]`) are below the braces that hold them. */
  attrs(): Attr[] {
    const { green } = this.tree;
    const found: Attr[] = [];
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index = green.after(index)) {
      if (green.kind(index) === Kind.ATTR) found.push(new SyntaxNode(this.tree, index) as Attr);
    }
    return found;
  }

  /** The first node or token directly below. */
  firstChildOrToken(): SyntaxElement | undefined {
    return this.tree.green.after(this.index) > this.index + 1 ? elementAt(this.tree, this.index + 1) : undefined;
  }

  /** The last node or token directly below. */
  lastChildOrToken(): SyntaxElement | undefined {
    const { green } = this.tree;
    return elementOrNothing(this.tree, green.childHolding(this.index, green.after(this.index) - 1));
  }

  /** The first node directly below. */
  firstChild(): SyntaxNode | undefined {
    const first = this.firstChildOrToken();
    return first?.isToken ? first.nextSibling() : first;
  }

  /** The last node directly below. */
  lastChild(): SyntaxNode | undefined {
    const last = this.lastChildOrToken();
    return last?.isToken ? last.previousSibling() : last;
  }

  /** This node and all nodes below it, or those of one type, in preorder. */
  *descendants<T extends SyntaxNode = SyntaxNode>(type?: AstType<T>): Generator<T, undefined> {
    const { green } = this.tree;
    for (let index = this.index, limit = green.after(index); index < limit; index++) {
      if (type ? type.has(green.kind(index)) : !green.isToken(index)) yield new SyntaxNode(this.tree, index) as T;
    }
  }

  /** Visits this node and all nodes below it in preorder. When `visit` returns `false`, that subtree is skipped. */
  walk(visit: (node: SyntaxNode) => boolean | void): void {
    const { green } = this.tree;
    for (let index = this.index, limit = green.after(index); index < limit;) {
      const skip = !green.isToken(index) && visit(new SyntaxNode(this.tree, index)) === false;
      index = skip ? green.after(index) : index + 1;
    }
  }

  /** All tokens below, trivia included, in order. */
  *tokens(): Generator<SyntaxToken, undefined> {
    const { green } = this.tree;
    for (let index = this.index + 1, limit = green.after(this.index); index < limit; index++) {
      if (green.isToken(index)) yield new SyntaxToken(this.tree, index);
    }
  }

  /** The first token below. For an item with a comment above it, that is the comment. */
  firstToken(): SyntaxToken | undefined {
    const { green } = this.tree;
    return tokenOrNothing(this.tree, green.tokenFrom(this.index + 1, green.after(this.index)));
  }

  /** The last token below. */
  lastToken(): SyntaxToken | undefined {
    const { green } = this.tree;
    return tokenOrNothing(this.tree, green.tokenBackFrom(green.after(this.index) - 1, this.index));
  }

  /** Whether `element` is this node or is below it. */
  contains(element: ElementView): boolean {
    return element.tree === this.tree && element.index >= this.index &&
      element.index < this.tree.green.after(this.index);
  }

  /** The token below that holds the character after `offset`; at the node's end, its last token. */
  tokenAt(offset: number): SyntaxToken | undefined {
    const { start, end } = this;
    if (!(offset >= start && offset <= end) || start === end) return undefined;
    return new SyntaxToken(this.tree, this.tree.green.tokenAt(Math.min(offset, end - 1)));
  }

  /** The tokens below that touch `offset`: two, left then right, where it lies between them. */
  tokensAt(offset: number): SyntaxToken[] {
    const right = this.tokenAt(offset);
    if (!right) return [];
    const left = right.start === offset ? this.tokenAt(offset - 1) : undefined;
    return left ? [left, right] : [right];
  }

  /** The smallest element that holds all of `range`, or this node when nothing below does. */
  covering(range: TextRange): SyntaxElement {
    const { green } = this.tree;
    let index = this.tokenAt(range.start)?.index ?? this.index;
    while (index !== this.index && green.end(index) < range.end) index = green.parent(index);
    return elementAt(this.tree, index);
  }

  /** The smallest node that holds all of `range`, or this node when nothing below does. */
  coveringNode(range: TextRange): SyntaxNode {
    const element = this.covering(range);
    return element.isToken ? element.parent : element;
  }
}

export function elementAt(tree: Tree, index: number): SyntaxElement {
  return tree.green.isToken(index) ? new SyntaxToken(tree, index) : new SyntaxNode(tree, index);
}

function elementOrNothing(tree: Tree, index: number): SyntaxElement | undefined {
  return index < 0 ? undefined : elementAt(tree, index);
}

function tokenOrNothing(tree: Tree, index: number): SyntaxToken | undefined {
  return index < 0 ? undefined : new SyntaxToken(tree, index);
}

function findUpwards<T extends SyntaxNode>(tree: Tree, from: number, type: AstType<T>): T | undefined {
  for (let index = from; index >= 0; index = tree.green.parent(index)) {
    if (type.has(tree.green.kind(index))) return new SyntaxNode(tree, index) as T;
  }
}
