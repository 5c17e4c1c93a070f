/**
 * Pairs the delimiters of an input. Only error recovery asks, so valid code never pays for it.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";

/** Which delimiters belong together. */
export interface Pairing {
  /** For each delimiter the index of its partner, or -1. */
  readonly partners: Int32Array;
  readonly bracesBalance: boolean;
}

export function isOpener(kind: number): boolean {
  return kind === Kind.L_PAREN || kind === Kind.L_CURLY || kind === Kind.L_BRACK;
}

export function isCloser(kind: number): boolean {
  return kind === Kind.R_PAREN || kind === Kind.R_CURLY || kind === Kind.R_BRACK;
}

/** The kind that closes an opening delimiter. */
export function closerOf(opener: number): Kind {
  return (opener + 1) as Kind;
}

/** Braces are trusted most: a `}` ends every `(` and `[` that is open in its block, and no `)` or `]` leaves a block. */
export function pairDelimiters(words: Int32Array, length: number): Pairing {
  const partners = new Int32Array(length + 1).fill(-1);
  const open: number[] = [];
  const closerAt = (depth: number) =>
    depth <= open.length ? closerOf(words[open[open.length - depth]] & 255) : Kind.EOF;
  let bracesBalance = true;
  for (let index = 0; index < length; index++) {
    const kind = words[index] & 255;
    if (isOpener(kind)) open.push(index);
    if (!isCloser(kind)) continue;
    if (kind === Kind.R_CURLY) {
      while (open.length > 0 && closerAt(1) !== kind) open.pop();
      if (open.length === 0) bracesBalance = false;
    } else if (closerAt(1) !== kind && closerAt(1) !== Kind.R_CURLY && closerAt(2) === kind) {
      open.pop();
    }
    if (closerAt(1) !== kind) continue;
    partners[index] = open[open.length - 1];
    partners[partners[index]] = index;
    open.pop();
  }
  return { partners, bracesBalance: bracesBalance && open.every((index) => (words[index] & 255) !== Kind.L_CURLY) };
}
