/**
 * Rust's tokens: the lexer, the kinds, escapes and the pieces of format strings.
 *
 * @module
 */

export { isIdentifier } from "./characters.ts";
export { docStyle } from "./comments.ts";
export type { LexError, LexErrorKind } from "./error.ts";
export { type FormatPiece, type FormatPieceKind, formatPieces } from "./format_string.ts";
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
export { lex, type LexOptions, type Tokens } from "./lex.ts";
export {
  type EscapeRange,
  escapes,
  literalErrors,
  type LiteralValue,
  literalValue,
  type Quoted,
  quoted,
} from "./literal.ts";
