/**
 * The immutable data behind a tree: every node and token, in preorder, as three integers in one array.
 *
 * | slot | holds |
 * | --- | --- |
 * | 0 | the kind in the low 10 bits; above them a node's size (itself and all below it), or 0 for a token |
 * | 1 | the start offset |
 * | 2 | the parent's index, or -1 |
 *
 * One more row follows the last element and starts at the end of the text. So an element ends where the one after
 * its subtree starts, a subtree is a run of indexes (no walk needs a stack), and starts are sorted (lookup by offset
 * is a binary search).
 *
 * @module
 */
import type { Kind } from "@ochre/lexer";

export const STRIDE = 3;
export const START = 1;
export const PARENT = 2;
export const KIND_BITS = 10;
export const KIND_MASK = (1 << KIND_BITS) - 1;
/** Stands for a size that does not fit its slot and is in `Green.hugeSizes`. */
export const HUGE = (1 << (32 - KIND_BITS)) - 1;

/** The elements of one tree, addressed by preorder index. */
export class Green {
  /** How many elements there are. */
  readonly count: number;

  constructor(readonly data: Int32Array, readonly hugeSizes: ReadonlyMap<number, number> | undefined) {
    this.count = data.length / STRIDE - 1;
  }

  kind(index: number): Kind {
    return (this.data[index * STRIDE] & KIND_MASK) as Kind;
  }

  isToken(index: number): boolean {
    return this.data[index * STRIDE] >>> KIND_BITS === 0;
  }

  start(index: number): number {
    return this.data[index * STRIDE + START];
  }

  end(index: number): number {
    return this.start(this.after(index));
  }

  parent(index: number): number {
    return this.data[index * STRIDE + PARENT];
  }

  /** The first index past the element and everything below it. */
  after(index: number): number {
    const size = this.data[index * STRIDE] >>> KIND_BITS;
    if (size === HUGE) return index + (this.hugeSizes?.get(index) ?? size);
    return index + (size || 1);
  }

  /** The next element with the same parent, or -1. */
  nextSibling(index: number): number {
    const next = this.after(index);
    return next < this.count && this.parent(next) === this.parent(index) ? next : -1;
  }

  /** The previous element with the same parent, or -1. */
  previousSibling(index: number): number {
    return index === 0 ? -1 : this.childHolding(this.parent(index), index - 1);
  }

  /** The child of `node` that is `descendant` or is above it; -1 for `node` itself. */
  childHolding(node: number, descendant: number): number {
    if (descendant === node) return -1;
    while (this.parent(descendant) !== node) descendant = this.parent(descendant);
    return descendant;
  }

  /** The first token from `from` up to, but without, `limit`; or -1. */
  tokenFrom(from: number, limit: number): number {
    for (let index = from; index < limit; index++) if (this.isToken(index)) return index;
    return -1;
  }

  /** The last token from `from` down to, but without, `limit`; or -1. */
  tokenBackFrom(from: number, limit: number): number {
    for (let index = from; index > limit; index--) if (this.isToken(index)) return index;
    return -1;
  }

  /** The token that holds the character at `offset`, which must be within the root. */
  tokenAt(offset: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.start(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
