/**
 * Balances the delimiters of a file before it is parsed, so that one that is missing or surplus does not put all the
 * code after it in the wrong context.
 *
 * Counting blames the outermost delimiter, but indentation shows the real culprit. An opener without a partner gets an
 * `IMAGINED` closer, and a closer without one becomes a `STRAY` token that closes nothing.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { closerOf, isCloser, isOpener, pairDelimiters } from "./delimiters.ts";
import { IMAGINED, JOINT, REPORTED, STRAY } from "./input.ts";
import { indentation, type Layout, startsLine } from "./layout.ts";
import type { ParseError } from "./log.ts";

/** Each search for a culprit may read the whole input, so a text that is full of them is left to the grammar. */
const MAX_SEARCHES = 100;

/** The words of an input, its `EOF` included, with every delimiter paired. */
export function mend(words: Int32Array, layout: Layout): Int32Array {
  // Braces come first, since they are the more reliable, and then confine the other delimiters.
  const braces = new Mending(words, layout).finish((kind) => kind === Kind.L_CURLY || kind === Kind.R_CURLY);
  return new Mending(braces.words, braces.layout).finish(() => true).words;
}

/** The errors of a parse of mended words, at the positions of the original ones. */
export function withoutImagined(errors: readonly ParseError[], words: Int32Array): ParseError[] {
  const real = new Int32Array(words.length + 1);
  for (let at = 0; at < words.length; at++) real[at + 1] = real[at] + Number((words[at] & IMAGINED) === 0);
  return errors.map((error) => ({
    ...error,
    start: real[error.start],
    end: real[error.end],
    ...error.opener !== undefined && { opener: real[error.opener] },
  }));
}

class Mending {
  private readonly words: Int32Array;
  private readonly partners: Int32Array;
  /** The position of the `EOF`. */
  private readonly end: number;
  /** The closers to imagine before each position, outermost first. */
  private readonly closers = new Map<number, Kind[]>();

  constructor(words: Int32Array, private readonly layout: Layout) {
    this.words = words.slice(0, layout.length);
    this.end = layout.length - 1;
    this.partners = pairDelimiters(words, this.end);
  }

  finish(isMended: (kind: Kind) => boolean): { words: Int32Array; layout: Layout } {
    const unpaired: number[] = [];
    for (let at = 0; at < this.end; at++) {
      const kind = this.kind(at);
      if ((isOpener(kind) || isCloser(kind)) && this.partners[at] < 0 && isMended(kind)) unpaired.push(at);
    }
    if (unpaired.length > MAX_SEARCHES) return { words: this.words, layout: this.layout };
    const strays = unpaired.filter((at) => isCloser(this.kind(at))).map((at) => this.blameCloser(at));
    // Inner groups go first, so that the search for an outer one steps over them.
    const groups = unpaired.filter((at) => isOpener(this.kind(at))).reverse().map((at) => this.blameOpener(at));
    for (const [open, close] of groups.sort((a, b) => a[0] - b[0])) {
      this.closers.set(close, [...this.closers.get(close) ?? [], closerOf(this.kind(open))]);
      this.silence(this.lineStart(open), this.nextLine(close));
    }
    for (const at of strays) {
      this.silence(this.statementStart(at), this.nextLine(at));
      this.words[at] = this.words[at] & ~(0xffff | JOINT) | this.kind(at) << 8 | Kind.ERROR | STRAY;
    }
    return this.withClosers();
  }

  private withClosers(): { words: Int32Array; layout: Layout } {
    const words: number[] = [];
    const layout: number[] = [];
    for (let at = 0; at <= this.end; at++) {
      for (const closer of this.closers.get(at)?.reverse() ?? []) {
        words.push(closer | IMAGINED | REPORTED);
        layout.push(layout[layout.length - 1] & ~1);
      }
      words.push(this.words[at]);
      layout.push(this.layout[at]);
    }
    return { words: Int32Array.from(words), layout };
  }

  private kind(at: number): Kind {
    return (this.words[at] & 255) as Kind;
  }

  /** The position after the token or the whole group at `at`. */
  private after(at: number): number {
    return Math.max(at, this.partners[at]) + 1;
  }

  private pair(open: number, close: number): void {
    this.partners[open] = close;
    this.partners[close] = open;
  }

  /** Whether a closer starts a line, directly below the start of an opener's line. */
  private isAligned(open: number, close: number): boolean {
    return startsLine(this.layout, close) && indentation(this.layout, close) === indentation(this.layout, open);
  }

  /** The opener that is really unclosed, which is this one or one inside it, and where its group should end. */
  private blameOpener(open: number): [open: number, close: number] {
    for (let thief = this.thiefInside(open); thief >= 0; thief = this.thiefInside(open)) {
      this.pair(open, this.partners[thief]);
      this.partners[open = thief] = -1;
    }
    const close = this.groupEnd(open);
    this.partners[open] = close - 1;
    return [open, close];
  }

  /** The opener inside this one's group that was paired with the closer meant for this one, or -1. */
  private thiefInside(open: number): number {
    const close = this.groupEnd(open);
    for (let at = open + 1; at < close; at = this.kind(at) === this.kind(open) ? this.after(at) : at + 1) {
      const partner = this.partners[at];
      const isCandidate = this.kind(at) === this.kind(open) && this.kind(partner) === closerOf(this.kind(open));
      if (isCandidate && this.isAligned(open, partner) && !this.isAligned(at, partner)) return at;
    }
    return -1;
  }

  /** Where the group of an unclosed opener ends: at a line that is indented no further, or at another's closer. */
  private groupEnd(open: number): number {
    const isBrace = this.kind(open) === Kind.L_CURLY;
    let depth = 0;
    for (let at = open + 1;; at = isBrace && this.kind(at) !== Kind.L_CURLY ? at + 1 : this.after(at)) {
      const kind = this.kind(at);
      if (at === this.end || kind === Kind.R_CURLY || (isCloser(kind) && --depth < 0)) return at;
      // Parentheses around a brace that is missing are not yet paired, so they are counted.
      if (isBrace && (kind === Kind.L_PAREN || kind === Kind.L_BRACK)) depth++;
      if (startsLine(this.layout, at) && indentation(this.layout, at) <= indentation(this.layout, open)) return at;
      if (isBrace || kind !== Kind.SEMICOLON) continue;
      const endsStatement = startsLine(this.layout, at + 1) || this.kind(at + 1) === Kind.R_CURLY;
      if (endsStatement && this.lineStart(at) <= open) return at;
    }
  }

  /** The closer that is really surplus, which is this one or an earlier one that took its opener. */
  private blameCloser(close: number): number {
    for (let open = this.openerAbove(close); open >= 0; open = this.openerAbove(close)) {
      const thief = this.partners[open];
      if (this.isAligned(open, thief) || this.lineStart(thief) <= open) break;
      this.pair(open, close);
      this.partners[close = thief] = -1;
    }
    return close;
  }

  /** The opener of the nearest group before a closer that the closer is aligned with, or -1. */
  private openerAbove(close: number): number {
    if (!startsLine(this.layout, close)) return -1;
    for (let at = close - 1; at >= 0; at--) {
      if (this.kind(at) === this.kind(close) && this.partners[at] >= 0) {
        at = this.partners[at];
        if (this.isAligned(at, close)) return at;
      }
      if (startsLine(this.layout, at) && indentation(this.layout, at) <= indentation(this.layout, close)) break;
    }
    return -1;
  }

  private lineStart(at: number): number {
    while (at > 0 && !startsLine(this.layout, at)) at--;
    return at;
  }

  private nextLine(at: number): number {
    do at++; while (at < this.end && !startsLine(this.layout, at));
    return Math.min(at, this.end);
  }

  /** The start of the lines that a closer ends. */
  private statementStart(close: number): number {
    let at = Math.max(0, close - 1);
    while (at > 0 && !(startsLine(this.layout, at) && this.layout[at] <= (this.layout[close] | 1))) at--;
    return at;
  }

  /** Whatever else is wrong near an unpaired delimiter follows from it. */
  private silence(first: number, last: number): void {
    for (let at = first; at <= last; at++) this.words[at] |= REPORTED;
  }
}
