/**
 * The tokens that take more than a table look-up: literals, lifetimes, prefixed words and everything outside ASCII.
 *
 * @module
 */

import {
  Char,
  codeAt,
  isDigit,
  isWhitespace,
  runEnd,
  startsWord,
  whitespaceEnd,
  widthAt,
  wordEnd,
} from "./characters.ts";
import { blockCommentEnd } from "./comments.ts";
import type { LexError, LexErrorKind } from "./error.ts";
import { lastReserved, wordKind } from "./keywords.ts";
import { type Edition, Kind } from "./kind.ts";
import { numberParts } from "./number.ts";
import { rawStringEnd } from "./raw_string.ts";
import { lookAlike, unknownCharacter } from "./unknown.ts";

const NEVER_RAW = ["_", "crate", "self", "Self", "super"];

/** Each method scans the token at `start`, returns its kind, and leaves its end in `end`. */
export class Scanner {
  end = 0;
  readonly errors: LexError[] = [];

  constructor(private readonly text: string, private readonly edition: Edition) {}

  /** Scans a token that starts with the character `code`, which is not plain punctuation or ASCII whitespace. */
  token(start: number, code: number): Kind {
    if (code === Char.QUOTE) return this.string(start, start, Kind.STRING);
    if (code === Char.APOSTROPHE) return this.lifetimeOrChar(start);
    if (isDigit(code)) return this.number(start);
    if (code === Char.SLASH) return this.blockComment(start);
    if (code === Char.HASH) return this.hash(start);
    if (startsWord(this.text, start)) return this.word(start);
    if (isWhitespace(code)) return this.finish(Kind.WHITESPACE, whitespaceEnd(this.text, start));
    return this.unknown(start);
  }

  private finish(kind: Kind, end: number): Kind {
    this.end = end;
    return kind;
  }

  private withSuffix(kind: Kind, end: number): Kind {
    return this.finish(kind, startsWord(this.text, end) ? wordEnd(this.text, end) : end);
  }

  private report(kind: LexErrorKind, message: string, start: number, end: number): void {
    this.errors.push({ kind, message, start, end });
  }

  private blockComment(start: number): Kind {
    const end = blockCommentEnd(this.text, start);
    if (end < 0) this.report("unterminated", "unterminated block comment: expected `*/`", start, start + 2);
    return this.finish(Kind.COMMENT, end < 0 ? this.text.length : end);
  }

  private hash(start: number): Kind {
    const next = codeAt(this.text, start + 1);
    if (this.edition < 2024 || (next !== Char.HASH && next !== Char.QUOTE)) return this.finish(Kind.POUND, start + 1);
    const end = runEnd(this.text, start, Char.HASH);
    if (codeAt(this.text, end) !== Char.QUOTE) {
      this.report("reserved-syntax", "`##` is reserved since edition 2024: put a space between them", start, end);
      return this.finish(Kind.ERROR, end);
    }
    this.report("reserved-syntax", "`#` before a string is reserved since edition 2024", start, end + 1);
    this.string(start, end, Kind.STRING);
    return this.finish(Kind.ERROR, runEnd(this.text, this.end, Char.HASH));
  }

  private number(start: number): Kind {
    const { digitsEnd, suffixStart } = numberParts(this.text, start);
    return this.withSuffix(suffixStart > digitsEnd ? Kind.FLOAT_NUMBER : Kind.INT_NUMBER, suffixStart);
  }

  private string(start: number, quote: number, kind: Kind): Kind {
    const text = this.text;
    for (let close = text.indexOf('"', quote + 1); close >= 0; close = text.indexOf('"', close + 1)) {
      let backslashes = 0;
      while (text.charCodeAt(close - 1 - backslashes) === Char.BACKSLASH) backslashes++;
      if (backslashes % 2 === 0) return this.withSuffix(kind, close + 1);
    }
    this.report("unterminated", 'unterminated string: expected a closing `"`', start, quote + 1);
    return this.finish(kind, text.length);
  }

  private lifetimeOrChar(start: number): Kind {
    const text = this.text;
    const name = start + 1;
    const numeric = isDigit(codeAt(text, name));
    if (!numeric && !startsWord(text, name)) return this.char(start, start, Kind.CHAR);
    if (this.edition >= 2021 && text.startsWith("r#", name) && startsWord(text, name + 2)) {
      return this.rawName(start, name + 2, Kind.LIFETIME_IDENT);
    }
    const end = wordEnd(text, name);
    const next = codeAt(text, end);
    if (next === Char.APOSTROPHE) return this.withSuffix(Kind.CHAR, end + 1);
    if (numeric) this.report("identifier", "a lifetime cannot start with a digit", start, end);
    else if (next === Char.HASH) this.reservedPrefix(start, end);
    return this.finish(Kind.LIFETIME_IDENT, end);
  }

  private char(start: number, quote: number, kind: Kind): Kind {
    const text = this.text;
    let at = quote + 1;
    // One character of any sort, even a quote or a line break, is taken as meant and judged by `literalErrors`.
    if (codeAt(text, at) !== Char.BACKSLASH && codeAt(text, at + 1) === Char.APOSTROPHE) {
      return this.withSuffix(kind, at + 2);
    }
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.APOSTROPHE) return this.withSuffix(kind, at + 1);
      if (code === Char.LF || code === Char.CR || text.startsWith("//", at)) break;
      if (code === Char.BACKSLASH && at + 1 < text.length) at++;
    }
    this.report("unterminated", "unterminated character literal: expected a closing `'`", start, quote + 1);
    return this.finish(kind, at);
  }

  private word(start: number): Kind {
    const text = this.text;
    const end = wordEnd(text, start);
    const next = codeAt(text, end);
    if (next === Char.QUOTE || next === Char.APOSTROPHE || next === Char.HASH) {
      const literal = this.prefixed(start, end, next);
      if (literal !== undefined) return literal;
      this.reservedPrefix(start, end);
    }
    const kind = wordKind(text, start, end);
    return this.finish(kind <= lastReserved(this.edition) ? kind : Kind.IDENT, end);
  }

  /** The literal or raw identifier whose prefix is the word from `start` to `end`, if it is such a prefix. */
  private prefixed(start: number, end: number, next: number): Kind | undefined {
    const text = this.text;
    const prefix = text.slice(start, end);
    if (next === Char.APOSTROPHE) return prefix === "b" ? this.char(start, end, Kind.BYTE) : undefined;
    if (!/^([bc]r?|r)$/.test(prefix) || (prefix[0] === "c" && this.edition < 2021)) return undefined;
    const kind = prefix[0] === "b" ? Kind.BYTE_STRING : prefix[0] === "c" ? Kind.C_STRING : Kind.STRING;
    if (!prefix.endsWith("r")) return next === Char.QUOTE ? this.string(start, end, kind) : undefined;
    if (prefix === "r" && next === Char.HASH && startsWord(text, end + 1)) {
      return this.rawName(start, end + 1, Kind.IDENT);
    }
    const quote = runEnd(text, end, Char.HASH);
    if (codeAt(text, quote) === Char.QUOTE) {
      return this.withSuffix(kind, rawStringEnd(text, start, quote, quote - end, this.errors));
    }
    this.report("raw-string", 'expected `"` after the `#` of a raw string', start, quote);
    return this.finish(Kind.ERROR, quote);
  }

  private rawName(start: number, nameStart: number, kind: Kind): Kind {
    const end = wordEnd(this.text, nameStart);
    const name = this.text.slice(nameStart, end);
    if (NEVER_RAW.includes(name)) {
      const what = kind === Kind.IDENT ? "identifier" : "lifetime";
      this.report("identifier", `\`${name}\` cannot be a raw ${what}`, start, end);
    }
    return this.finish(kind, end);
  }

  private reservedPrefix(start: number, end: number): void {
    if (this.edition < 2021) return;
    this.errors.push({
      kind: "reserved-syntax",
      message: `unknown prefix \`${this.text.slice(start, end)}\`: prefixes are reserved since edition 2021`,
      start,
      end,
      fix: { title: "Insert a space", start: end, end, text: " " },
    });
  }

  /** A look-alike stands alone, for the sake of its fix. Other strange characters in a row make one token. */
  private unknown(start: number): Kind {
    const text = this.text;
    let end = start + widthAt(text, start);
    if (lookAlike(text, start, end) === undefined) {
      const continues = (code: number) =>
        code === text.charCodeAt(start) || (code >= 128 && !isWhitespace(code) && !startsWord(text, end));
      while (end < text.length && continues(text.charCodeAt(end))) end += widthAt(text, end);
    }
    this.errors.push(unknownCharacter(text, start, end));
    return this.finish(Kind.ERROR, end);
  }
}
