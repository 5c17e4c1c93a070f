/**
 * The errors of the lexer and of the literal checks. Offsets are UTF-16 code units.
 *
 * @module
 */

/** The class of a lexical error. */
export type LexErrorKind =
  | "unknown-character"
  | "unterminated"
  | "raw-string"
  | "reserved-syntax"
  | "identifier"
  | "number"
  | "escape"
  | "character-literal"
  | "bare-cr"
  | "frontmatter";

/** A mistake in the spelling of a token. */
export interface LexError {
  /** The class of the mistake. */
  readonly kind: LexErrorKind;
  /** What is wrong. */
  readonly message: string;
  /** Where the mistake starts. */
  readonly start: number;
  /** Where the mistake ends. */
  readonly end: number;
  /** Other places that explain it. */
  readonly related?: readonly { readonly start: number; readonly end: number; readonly message: string }[];
  /** One replacement that mends it. */
  readonly fix?: { readonly title: string; readonly start: number; readonly end: number; readonly text: string };
}
