/**
 * Sets of token kinds, as tables with one byte a kind.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";

/** Holds 1 at the index of each member. */
export type TokenSet = Uint8Array;

/** The set of these kinds and of the members of these sets. */
export function tokenSet(...members: (Kind | TokenSet)[]): TokenSet {
  const set = new Uint8Array(256);
  for (const member of members) {
    if (typeof member === "number") set[member] = 1;
    else for (let kind = member.indexOf(1); kind >= 0; kind = member.indexOf(1, kind + 1)) set[kind] = 1;
  }
  return set;
}

/** Where a group starts or ends: the delimiters, and the end of the input. */
export const BOUNDARIES: TokenSet = tokenSet(
  Kind.EOF,
  Kind.L_PAREN,
  Kind.R_PAREN,
  Kind.L_CURLY,
  Kind.R_CURLY,
  Kind.L_BRACK,
  Kind.R_BRACK,
);
