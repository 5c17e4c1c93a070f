/**
 * Rust's tokens: the lexer, the kinds, escapes and the pieces of format strings.
 *
 * @module
 */

export type { LexError, LexErrorKind } from "./error.ts";
export { anyKeywordKind, keywordKind } from "./keywords.ts";
export { type Edition, Kind } from "./kind.ts";
export {
  isKeyword,
  isLiteral,
  isPunctuation,
  isTrivia,
  KIND_COUNT,
  kindName,
  kindText,
  punctuationKind,
} from "./kind_info.ts";
export type { Tokens } from "./lex.ts";
