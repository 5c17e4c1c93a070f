/**
 * What the place of an expression tells its parser, and what the parser tells that place in return.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";

/** Flags for the place of an expression. */
export const Context = {
  Any: 0,
  /** A `{` after a path starts the body of `if`, `while`, `for` or `match`, and not a struct literal. */
  NoStruct: 1,
  /** An expression that ends with its own block is complete: `{} - 1` is two statements. */
  Statement: 2,
  /** A macro call in braces counts as such a block. It does in a statement, but not in a match arm. */
  BracedMacroIsBlock: 4,
  /** `let` is an expression. */
  Let: 8,
} as const;

/** What was parsed, as far as the surrounding grammar cares. */
export const Shape = {
  Missing: 0,
  Plain: 1,
  /** It needs no `;` to be a statement. */
  Block: 2,
  /** No operator can follow it. */
  Range: 3,
  /** Its outermost operator is `&&` or `||`. */
  LazyBoolean: 4,
} as const;
export type Shape = (typeof Shape)[keyof typeof Shape];

/** How tightly operators bind. */
export const Precedence = {
  Assignment: 1,
  Range: 2,
  Or: 3,
  And: 4,
  Comparison: 5,
  BitOr: 6,
  BitXor: 7,
  BitAnd: 8,
  Shift: 9,
  Sum: 10,
  Product: 11,
  Cast: 12,
  Prefix: 13,
} as const;

/** The precedence of each binary operator, and 0 for other tokens. */
export const PRECEDENCES = new Uint8Array(256);

function assign(precedence: number, ...operators: Kind[]): void {
  for (const operator of operators) PRECEDENCES[operator] = precedence;
}

assign(Precedence.Assignment, Kind.EQ, Kind.PLUSEQ, Kind.MINUSEQ, Kind.STAREQ, Kind.SLASHEQ, Kind.PERCENTEQ);
assign(Precedence.Assignment, Kind.AMPEQ, Kind.PIPEEQ, Kind.CARETEQ, Kind.SHLEQ, Kind.SHREQ);
assign(Precedence.Range, Kind.DOT2, Kind.DOT2EQ, Kind.DOT3);
assign(Precedence.Or, Kind.PIPE2);
assign(Precedence.And, Kind.AMP2);
assign(Precedence.Comparison, Kind.EQ2, Kind.NEQ, Kind.L_ANGLE, Kind.R_ANGLE, Kind.LTEQ, Kind.GTEQ);
assign(Precedence.BitOr, Kind.PIPE);
assign(Precedence.BitXor, Kind.CARET);
assign(Precedence.BitAnd, Kind.AMP);
assign(Precedence.Shift, Kind.SHL, Kind.SHR);
assign(Precedence.Sum, Kind.PLUS, Kind.MINUS);
assign(Precedence.Product, Kind.STAR, Kind.SLASH, Kind.PERCENT);
assign(Precedence.Cast, Kind.AS_KW);
