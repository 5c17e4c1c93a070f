/**
 * Pairs the delimiters of an input. Valid code pays only for the check that they balance.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";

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

const { L_PAREN, R_BRACK } = Kind;

/** Whether every delimiter has its partner. */
export function isBalanced(words: Int32Array, length: number): boolean {
  const expected: number[] = [];
  for (let at = nextDelimiter(words, 0, length); at < length; at = nextDelimiter(words, at + 1, length)) {
    const kind = words[at] & 255;
    if (((kind - L_PAREN) & 1) === 0) expected.push(kind + 1);
    else if (expected.pop() !== kind) return false;
  }
  return expected.length === 0;
}

function nextDelimiter(words: Int32Array, at: number, length: number): number {
  while (at < length && ((words[at] & 255) - L_PAREN) >>> 0 > R_BRACK - L_PAREN) at++;
  return at;
}

/**
 * For each delimiter the position of its partner, or -1. Braces are trusted most: a `}` ends every `(` and `[` that is
 * open in its block, and no `)` or `]` leaves a block.
 */
export function pairDelimiters(words: Int32Array, length: number): Int32Array {
  const partners = new Int32Array(length + 1).fill(-1);
  const open: number[] = [];
  const closerAt = (depth: number) =>
    depth <= open.length ? closerOf(words[open[open.length - depth]] & 255) : Kind.EOF;
  for (let index = 0; index < length; index++) {
    const kind = words[index] & 255;
    if (isOpener(kind)) open.push(index);
    if (!isCloser(kind)) continue;
    if (kind === Kind.R_CURLY) {
      while (open.length > 0 && closerAt(1) !== kind) open.pop();
    } else if (closerAt(1) !== kind && closerAt(1) !== Kind.R_CURLY && closerAt(2) === kind) {
      open.pop();
    }
    if (closerAt(1) !== kind) continue;
    partners[index] = open[open.length - 1];
    partners[partners[index]] = index;
    open.pop();
  }
  return partners;
}
