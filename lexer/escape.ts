/**
 * The one place that knows escapes. It reads the contents of a quoted literal in place and reports each character
 * with its range, which serves validation, values, highlighting and format strings alike.
 *
 * @module
 */

import { Char, describeCharacter, hexValue } from "./characters.ts";

/** How the contents of a literal are read. */
export interface EscapeMode {
  /** What the characters become: Unicode text, bytes, or the UTF-8 and bytes of a C string. */
  readonly encoding: "unicode" | "bytes" | "c";
  /** Whether the literal is in single quotes. */
  readonly single: boolean;
  /** Whether backslashes are ordinary characters. */
  readonly raw: boolean;
}

/** One character of a literal, as written plainly or as an escape. */
export type Unit =
  & { readonly start: number; readonly end: number }
  & (
    /** `byte` is a `\x` escape, which in a C string is not encoded as UTF-8. */
    | { readonly type: "character" | "byte"; readonly value: number }
    /** A backslash before a line break, with the whitespace that it skips. */
    | { readonly type: "continuation" }
    | { readonly type: "error"; readonly message: string }
  );

const SIMPLE: Record<string, number> = { n: 10, r: 13, t: 9, "0": 0, "\\": 92, "'": 39, '"': 34 };

function error(message: string, start: number, end: number): Unit {
  return { type: "error", message, start, end };
}

/** Reads the unit at `start` of contents that end at `limit`. It is never empty. CRLF reads as LF. */
export function readUnit(text: string, start: number, limit: number, mode: EscapeMode): Unit {
  const escaped = !mode.raw && text.charCodeAt(start) === Char.BACKSLASH;
  const unit = escaped ? readEscape(text, start, limit, mode) : readPlain(text, start, limit, mode);
  const isNul = mode.encoding === "c" && "value" in unit && unit.value === 0;
  return isNul ? error("a C string cannot contain NUL", start, unit.end) : unit;
}

function readPlain(text: string, start: number, limit: number, mode: EscapeMode): Unit {
  let value = text.codePointAt(start) ?? 0;
  let end = start + (value > 0xffff ? 2 : 1);
  if (value === Char.CR) {
    if (end === limit || text.charCodeAt(end) !== Char.LF) {
      return error(`a bare CR is not allowed in ${mode.raw ? "a raw string" : "a literal: write `\\r`"}`, start, end);
    }
    value = Char.LF;
    end++;
  }
  if (mode.single && (value === Char.LF || value === Char.TAB || value === Char.APOSTROPHE)) {
    const escape = value === Char.LF ? "n" : value === Char.TAB ? "t" : "'";
    return error(`this character must be escaped: write \`\\${escape}\``, start, end);
  }
  if (mode.encoding === "bytes" && value > 127) {
    return error(`non-ASCII character ${describeCharacter(value)} in a byte literal`, start, end);
  }
  return { type: "character", value, start, end };
}

function readEscape(text: string, start: number, limit: number, mode: EscapeMode): Unit {
  if (start + 1 === limit) return error("expected an escape after `\\`", start, limit);
  const letter = text[start + 1];
  if (letter in SIMPLE) return { type: "character", value: SIMPLE[letter], start, end: start + 2 };
  if (letter === "x") return readHex(text, start, limit, mode);
  if (letter === "u") return readUnicode(text, start, limit, mode);
  if (!mode.single && (letter === "\n" || text.startsWith("\r\n", start + 1))) {
    let end = start + 2;
    while (end < limit && " \t\n\r".includes(text[end])) end++;
    return { type: "continuation", start, end };
  }
  const codePoint = text.codePointAt(start + 1) ?? 0;
  const end = start + (codePoint > 0xffff ? 3 : 2);
  return error(`unknown character escape: ${describeCharacter(codePoint)}`, start, end);
}

function readHex(text: string, start: number, limit: number, mode: EscapeMode): Unit {
  let value = 0;
  let end = start + 2;
  for (; end < start + 4; end++) {
    const digit = end < limit ? hexValue(text.charCodeAt(end)) : -1;
    if (digit < 0) return error("a `\\x` escape needs exactly two hexadecimal digits", start, end);
    value = value * 16 + digit;
  }
  if (mode.encoding === "unicode" && value > 127) {
    return error("out of range: a `\\x` escape must be at most `\\x7f` here", start, end);
  }
  return { type: "byte", value, start, end };
}

function readUnicode(text: string, start: number, limit: number, mode: EscapeMode): Unit {
  const first = start + 3;
  if (first > limit || text[start + 2] !== "{") {
    return error("a Unicode escape needs braces, as in `\\u{1F600}`", start, start + 2);
  }
  let close = first;
  while (close < limit && /\w/.test(text[close])) close++;
  if (close === limit || text[close] !== "}") return error("unterminated Unicode escape: expected `}`", start, close);

  const end = close + 1;
  const digits = text.slice(first, close).replaceAll("_", "");
  const value = parseInt(digits, 16);
  const problem = text[first] === "_" ? "a Unicode escape cannot start with `_`" : codePointProblem(digits, value);
  if (problem) return error(problem, start, end);
  if (mode.encoding === "bytes") return error("a Unicode escape is not allowed in a byte literal", start, end);
  return { type: "character", value, start, end };
}

function codePointProblem(digits: string, value: number): string | undefined {
  const invalid = /[^0-9a-f]/i.exec(digits);
  if (invalid) return `invalid character \`${invalid[0]}\` in a Unicode escape`;
  if (digits === "") return "empty Unicode escape: it needs at least one hexadecimal digit";
  if (digits.length > 6) return "overlong Unicode escape: it may have at most 6 hexadecimal digits";
  if (value > 0x10ffff) return "out of range: a Unicode escape must be at most 10FFFF";
  if (value >= 0xd800 && value <= 0xdfff) return "a Unicode escape must not be a surrogate";
  return undefined;
}
