/**
 * The parts of a number literal, for the lexer, for validation and for its value.
 *
 * @module
 */

import { Char, codeAt, hexValue, isDigit, startsWord } from "./characters.ts";
import type { LexError } from "./error.ts";

/** The offsets that divide a number. A part that is absent is empty. */
export interface NumberParts {
  readonly radix: 2 | 8 | 10 | 16;
  /** After `0x`, `0o` or `0b`. */
  readonly digitsStart: number;
  /** Before the fraction and the exponent. */
  readonly digitsEnd: number;
  readonly exponentStart: number;
  readonly suffixStart: number;
}

const RADIX_NAMES = { 2: "binary", 8: "octal", 10: "decimal", 16: "hexadecimal" };

function digitsEndAt(text: string, offset: number, hex: boolean): number {
  for (;; offset++) {
    const code = codeAt(text, offset);
    if (code !== Char.UNDERSCORE && !(hex ? hexValue(code) >= 0 : isDigit(code))) return offset;
  }
}

function radixAt(text: string, start: number): NumberParts["radix"] {
  if (text.charCodeAt(start) !== Char.ZERO) return 10;
  const letter = String.fromCharCode(codeAt(text, start + 1));
  return letter === "x" ? 16 : letter === "b" ? 2 : letter === "o" ? 8 : 10;
}

/** Divides the number that starts with a digit at `start`. Digits that are wrong for the radix belong to it. */
export function numberParts(text: string, start: number): NumberParts {
  const radix = radixAt(text, start);
  const digitsStart = radix === 10 ? start : start + 2;
  const digitsEnd = digitsEndAt(text, digitsStart, radix === 16);
  let end = digitsEnd;
  // `1..2` is a range, and `1.max(2)` a call.
  if (codeAt(text, end) === Char.DOT && codeAt(text, end + 1) !== Char.DOT && !startsWord(text, end + 1)) {
    end = digitsEndAt(text, end + 1, false);
  }
  const exponentStart = end;
  if ((codeAt(text, end) | 32) === "e".charCodeAt(0)) {
    const sign = codeAt(text, end + 1);
    end = digitsEndAt(text, sign === Char.PLUS || sign === Char.MINUS ? end + 2 : end + 1, false);
  }
  return { radix, digitsStart, digitsEnd, exponentStart, suffixStart: end };
}

/** The first mistake in the number at `start`. Its suffix and its size are no concern of the lexer's. */
export function numberError(text: string, start: number): LexError | undefined {
  const { radix, digitsStart, digitsEnd, exponentStart, suffixStart } = numberParts(text, start);
  const error = (message: string, start: number, end: number): LexError => ({ kind: "number", message, start, end });
  if (radix !== 10) {
    const name = RADIX_NAMES[radix];
    if (!/[^_]/.test(text.slice(digitsStart, digitsEnd))) {
      return error(`this ${name} number has no digits`, start, digitsEnd);
    }
    for (let at = digitsStart; at < digitsEnd; at++) {
      if (hexValue(text.charCodeAt(at)) < radix) continue;
      return error(`invalid digit \`${text[at]}\` for a base ${radix} literal`, at, at + 1);
    }
    if (suffixStart > digitsEnd) return error(`a float cannot be written in ${name}`, start, suffixStart);
  }
  if (suffixStart > exponentStart && !/\d/.test(text.slice(exponentStart, suffixStart))) {
    return error("expected at least one digit in the exponent", exponentStart, suffixStart);
  }
  return undefined;
}
