/**
 * Rust's classes of characters. ASCII is answered from a table, and the rest from the engine's Unicode data.
 *
 * @module
 */

import { Kind } from "./kind.ts";
import { kindText } from "./kind_info.ts";

/** The UTF-16 code units that the scanners name. */
export const Char = {
  TAB: 9,
  LF: 10,
  CR: 13,
  SPACE: 32,
  BANG: 33,
  QUOTE: 34,
  HASH: 35,
  APOSTROPHE: 39,
  STAR: 42,
  PLUS: 43,
  MINUS: 45,
  DOT: 46,
  SLASH: 47,
  ZERO: 48,
  BACKSLASH: 92,
  UNDERSCORE: 95,
  BOM: 0xfeff,
} as const;

/** For each ASCII character, the kind of token that it usually starts, or `ERROR`. */
export const STARTS = new Uint8Array(128).fill(Kind.ERROR);
const WORD = new Uint8Array(128);

for (let kind: number = Kind.SEMICOLON; kind <= Kind.MINUS; kind++) {
  STARTS[(kindText(kind as Kind) ?? "").charCodeAt(0)] = kind;
}
STARTS.fill(Kind.WHITESPACE, Char.TAB, Char.CR + 1).fill(Kind.INT_NUMBER, Char.ZERO, Char.ZERO + 10);
STARTS.fill(Kind.IDENT, 65, 65 + 26).fill(Kind.IDENT, 97, 97 + 26);
STARTS[Char.UNDERSCORE] = Kind.IDENT;
STARTS[Char.SPACE] = Kind.WHITESPACE;
STARTS[Char.QUOTE] = Kind.STRING;
STARTS[Char.APOSTROPHE] = Kind.CHAR;
for (let code = 0; code < 128; code++) WORD[code] = Number(STARTS[code] === Kind.IDENT || isDigit(code));

// Built on first use, because merely parsing a Unicode property escape costs start-up time.
let unicodeStart: RegExp | undefined;
let unicodeRest: RegExp | undefined;

/** The code unit at an offset, or 0 past the end. Reading past the end would make the engine drop optimized code. */
export function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : 0;
}

/** The number of code units of the character at an offset. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(code: number): number {
  if (isDigit(code)) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : -1;
}

/** Whether a character is in Unicode's `Pattern_White_Space`, which is Rust's set. */
export function isWhitespace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || code === 0x200e || code === 0x200f || code === 0x2028 || code === 0x2029;
}

/** Where the run of whitespace at an offset ends. */
export function whitespaceEnd(text: string, offset: number): number {
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code !== 32 && !isWhitespace(code)) break;
  }
  return offset;
}

/** Where the run of one character at an offset ends. */
export function runEnd(text: string, offset: number, code: number): number {
  while (codeAt(text, offset) === code) offset++;
  return offset;
}

/** Whether an identifier can start at an offset. */
export function startsWord(text: string, offset: number): boolean {
  const code = codeAt(text, offset);
  if (code < 128) return STARTS[code] === Kind.IDENT;
  unicodeStart ??= new RegExp("\\p{XID_Start}", "uy");
  unicodeStart.lastIndex = offset;
  return unicodeStart.test(text);
}

/** Where the run of identifier characters at an offset ends. */
export function wordEnd(text: string, offset: number): number {
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code >= 128) return unicodeWordEnd(text, offset);
    if (WORD[code] === 0) break;
  }
  return offset;
}

function unicodeWordEnd(text: string, offset: number): number {
  unicodeRest ??= new RegExp("\\p{XID_Continue}+", "uy");
  unicodeRest.lastIndex = offset;
  return unicodeRest.test(text) ? Math.max(offset, unicodeRest.lastIndex) : offset;
}

/** Whether a text has the shape of an identifier. Keywords have it too; `_` and raw identifiers do not. */
export function isIdentifier(text: string): boolean {
  return text !== "_" && startsWord(text, 0) && wordEnd(text, 0) === text.length;
}

/** A character as a message shows it: itself in backticks if it is visible ASCII, else with its code point. */
export function describeCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (character === "`") return "backtick";
  if (codePoint > 32 && codePoint < 127) return `\`${character}\``;
  const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  return new RegExp("[\\p{C}\\p{Z}]", "u").test(character) ? name : `\`${character}\` (${name})`;
}
