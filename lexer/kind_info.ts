/**
 * What is known about a kind without any source text: its name, its group and its fixed spelling.
 *
 * @module
 */

import { Kind } from "./kind.ts";

const NAMES = Object.keys(Kind);

/** In the order of the kinds, from `SEMICOLON` to `SHREQ`. */
const PUNCTUATION = [
  ...";,(){}[]<>@#~?$&|+*/^%.:=!-",
  ...".. ... ..= :: == => != -> <= >= += -= |= &= ^= /= *= %= && || << >> <<= >>=".split(" "),
];

/** How many kinds there are, for sizing a table that is indexed by kind. */
export const KIND_COUNT: number = NAMES.length;

/** The name of a kind, such as `"FN_KW"`. */
export function kindName(kind: Kind): string {
  return NAMES[kind];
}

/** The text that every token of this kind has. Only punctuation, `_` and keywords have one. */
export function kindText(kind: Kind): string | undefined {
  if (isPunctuation(kind)) return PUNCTUATION[kind - Kind.SEMICOLON];
  if (kind === Kind.UNDERSCORE) return "_";
  if (kind === Kind.SELF_TYPE_KW) return "Self";
  return isKeyword(kind) ? NAMES[kind].slice(0, -"_KW".length).toLowerCase() : undefined;
}

/** The kind of a piece of punctuation of one to three characters, delimiters included. */
export function punctuationKind(text: string): Kind | undefined {
  const index = PUNCTUATION.indexOf(text);
  return index < 0 ? undefined : (Kind.SEMICOLON + index) as Kind;
}

/** Whether the parser never sees this kind: whitespace, a comment, a shebang or frontmatter. */
export function isTrivia(kind: Kind): boolean {
  return kind >= Kind.WHITESPACE && kind <= Kind.FRONTMATTER;
}

/** Whether this is punctuation or a delimiter. `_` is neither. */
export function isPunctuation(kind: Kind): boolean {
  return kind >= Kind.SEMICOLON && kind <= Kind.SHREQ;
}

/** Whether this is a number, character or string token. `true` and `false` are keywords. */
export function isLiteral(kind: Kind): boolean {
  return kind >= Kind.INT_NUMBER && kind <= Kind.C_STRING;
}

/** Whether this is a keyword of some edition, or a contextual keyword. */
export function isKeyword(kind: Kind): boolean {
  return kind >= Kind.SELF_TYPE_KW && kind <= Kind.SYM_KW;
}
