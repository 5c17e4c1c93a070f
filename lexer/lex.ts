import type { LexError } from "./error.ts";
import type { Edition } from "./kind.ts";

/** The tokens of a text, trivia included. They cover the text without gaps. */
export interface Tokens {
  /** The text that was lexed. */
  readonly text: string;
  /** The edition that decided the keywords. */
  readonly edition: Edition;
  /** The number of tokens. The arrays may be longer. */
  readonly count: number;
  /** The `Kind` of each token, followed by `EOF`. Punctuation is one token a character. */
  readonly kinds: Uint8Array;
  /** Token `i` spans `starts[i]` to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  /** Mistakes in the shape of tokens, in order. What is inside a literal is checked by `literalErrors`. */
  readonly errors: readonly LexError[];
}
