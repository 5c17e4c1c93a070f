/**
 * What the parser produces: a flat log of steps in source order, from which a tree can be built in one pass.
 *
 * A step is 16 bits: two for its tag, two for a token's width, and the rest for a kind.
 *
 * @module
 */

import type { Kind } from "@ochre/lexer";

/** The tags of steps. */
export const Step = {
  /** Opens a node of `stepKind`. */
  Enter: 0,
  /** Closes the innermost open node, whose kind is `stepKind`. */
  Exit: 1,
  /**
   * Adds one token of `stepKind`, made of the next `stepWidth` input tokens (`>>=` has three).
   *
   * Width 0 takes a piece of a float that serves as field names, as in `t.0.1`: an `INT_NUMBER` is what is left of
   * the float up to its dot or its end, and a `DOT` is the dot. The input token is used up with its last character.
   */
  Token: 2,
  /** Marks the place in the tree of the next entry of `errors`. */
  Error: 3,
} as const;

/** The tag of a step. */
export type Step = (typeof Step)[keyof typeof Step];

/** What a step does. */
export function stepTag(step: number): Step {
  return (step & 3) as Step;
}

/** How many input tokens a token step takes. */
export function stepWidth(step: number): number {
  return (step >> 2) & 3;
}

/** The kind of the node or token of a step. */
export function stepKind(step: number): Kind {
  return (step >> 4) as Kind;
}

/** A mistake in the order of tokens. */
export interface ParseError {
  /** What is wrong. */
  readonly message: string;
  /** The index of the first input token at fault. */
  readonly start: number;
  /** The index after the last one. When it equals `start`, something is missing right after token `start - 1`. */
  readonly end: number;
  /** The token whose insertion mends it, when that is plain. */
  readonly missing?: Kind;
  /** When a closing delimiter is missing, the index of the token that it would close. */
  readonly opener?: number;
  /** The fault lies with the last doc comment before token `start`, which equals `end`. */
  readonly docComment?: boolean;
}

/** The result of a parse. Its steps describe exactly one root node, which holds every input token. */
export interface Log {
  /** Read each with `stepTag`, `stepKind` and `stepWidth`. */
  readonly steps: Uint16Array;
  /** How many nodes there are. Each has an enter and an exit step. */
  readonly nodes: number;
  /** One for each error step. */
  readonly errors: readonly ParseError[];
}
