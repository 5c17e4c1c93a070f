/**
 * The inside of literals, decoded on demand: their mistakes, their values and their escapes.
 *
 * @module
 */

import { Char, codeAt, runEnd } from "./characters.ts";
import { docStyle } from "./comments.ts";
import type { LexError } from "./error.ts";
import { type EscapeMode, readUnit, type Unit } from "./escape.ts";
import { Kind } from "./kind.ts";
import { numberError, numberParts } from "./number.ts";

/** Where the contents of a string or character literal are. */
export interface Quoted {
  /** After the opening quote. */
  readonly start: number;
  /** At the closing quote. */
  readonly end: number;
  /** Whether it is a raw string. */
  readonly raw: boolean;
  /** The number of `#` before the opening quote. */
  readonly hashes: number;
}

/** What a literal means. `1f32` is an `int` with a suffix, and a C string is without its final NUL. */
export type LiteralValue =
  & { readonly suffix: string }
  & (
    | { readonly kind: "int"; readonly value: bigint }
    | { readonly kind: "float" | "byte"; readonly value: number }
    | { readonly kind: "char" | "string"; readonly value: string }
    | { readonly kind: "byteString" | "cString"; readonly value: Uint8Array }
  );

/** The place of an escape in a literal. */
export interface EscapeRange {
  /** At the backslash. */
  readonly start: number;
  /** After the escape. */
  readonly end: number;
  /** Whether this literal allows it. */
  readonly valid: boolean;
}

/** Finds the contents of the literal that spans `start` to `end`. An unterminated literal has none. */
export function quoted(kind: Kind, text: string, start = 0, end: number = text.length): Quoted | undefined {
  if (kind < Kind.CHAR || kind > Kind.C_STRING) return undefined;
  const mark = kind <= Kind.BYTE ? "'" : '"';
  const open = text.indexOf(mark, start);
  const close = text.lastIndexOf(mark, end - 1);
  if (open < 0 || close <= open) return undefined;
  let hashes = 0;
  while (open - hashes > start && text.charCodeAt(open - hashes - 1) === Char.HASH) hashes++;
  const raw = open - hashes > start && text[open - hashes - 1] === "r";
  let backslashes = 0;
  while (!raw && text.charCodeAt(close - backslashes - 1) === Char.BACKSLASH) backslashes++;
  const closed = raw ? runEnd(text, close + 1, Char.HASH) > close + hashes : backslashes % 2 === 0;
  return closed ? { start: open + 1, end: close, raw, hashes } : undefined;
}

function modeOf(kind: Kind, raw: boolean): EscapeMode {
  const encoding = kind === Kind.BYTE || kind === Kind.BYTE_STRING ? "bytes" : kind === Kind.C_STRING ? "c" : "unicode";
  return { encoding, single: kind <= Kind.BYTE, raw };
}

/** Every unit of the contents of a literal. */
export function unitsOf(kind: Kind, text: string, contents: Quoted): Unit[] {
  const mode = modeOf(kind, contents.raw);
  const units: Unit[] = [];
  for (let at = contents.start; at < contents.end; at = units[units.length - 1].end) {
    units.push(readUnit(text, at, contents.end, mode));
  }
  return units;
}

/**
 * The mistakes inside the token that spans `start` to `end`: in a literal, or a bare CR in a doc comment.
 * They hold wherever the token stands, even among the arguments of a macro.
 */
export function literalErrors(kind: Kind, text: string, start = 0, end: number = text.length): LexError[] | undefined {
  if (kind === Kind.COMMENT) return docCommentErrors(text, start, end);
  if (kind === Kind.INT_NUMBER || kind === Kind.FLOAT_NUMBER) {
    // A decimal integer has nothing to get wrong.
    if (kind === Kind.INT_NUMBER && (end - start === 1 || text.charCodeAt(start) !== Char.ZERO)) return undefined;
    const error = numberError(text, start);
    return error && [error];
  }
  const contents = quoted(kind, text, start, end);
  if (!contents) return undefined;
  return kind <= Kind.BYTE ? characterErrors(kind, text, contents, start, end) : stringErrors(kind, text, contents);
}

function docCommentErrors(text: string, start: number, end: number): LexError[] | undefined {
  if (!docStyle(text, start)) return undefined;
  const comment = text.slice(start, end);
  for (let at = comment.indexOf("\r"); at >= 0; at = comment.indexOf("\r", at + 1)) {
    if (codeAt(text, start + at + 1) === Char.LF) continue;
    const message = "a bare CR is not allowed in a doc comment";
    return [{ kind: "bare-cr", message, start: start + at, end: start + at + 1 }];
  }
  return undefined;
}

function unitError(text: string, { message, start, end }: Unit & { type: "error" }): LexError {
  return { kind: text.charCodeAt(start) === Char.CR ? "bare-cr" : "escape", message, start, end };
}

function stringErrors(kind: Kind, text: string, contents: Quoted): LexError[] | undefined {
  let errors: LexError[] | undefined;
  for (let at = contents.start; at < contents.end;) {
    const code = text.charCodeAt(at);
    if (code > Char.CR && code < 128 && code !== Char.BACKSLASH) {
      at++;
      continue;
    }
    const unit = readUnit(text, at, contents.end, modeOf(kind, contents.raw));
    if (unit.type === "error") (errors ??= []).push(unitError(text, unit));
    at = unit.end;
  }
  return errors;
}

function characterErrors(kind: Kind, text: string, inner: Quoted, start: number, end: number): LexError[] | undefined {
  const what = kind === Kind.BYTE ? "byte" : "character";
  if (inner.start === inner.end) return [{ kind: "character-literal", message: `empty ${what} literal`, start, end }];
  const unit = readUnit(text, inner.start, inner.end, modeOf(kind, false));
  if (unit.type === "error") return [unitError(text, unit)];
  if (unit.end === inner.end) return undefined;
  const contents = text.slice(inner.start, inner.end).replace(/\\.|"/gs, (found) => found === '"' ? '\\"' : found);
  return [{
    kind: "character-literal",
    message: `a ${what} literal must hold exactly one ${what}`,
    start,
    end,
    fix: { title: "Use double quotes", start: inner.start - 1, end: inner.end + 1, text: `"${contents}"` },
  }];
}

/** The value of a literal token with this text, unless it is malformed. */
export function literalValue(kind: Kind, text: string): LiteralValue | undefined {
  if (literalErrors(kind, text)) return undefined;
  if (kind === Kind.INT_NUMBER || kind === Kind.FLOAT_NUMBER) {
    const { suffixStart } = numberParts(text, 0);
    const digits = text.slice(0, suffixStart).replaceAll("_", "");
    const suffix = text.slice(suffixStart);
    return kind === Kind.INT_NUMBER
      ? { kind: "int", value: BigInt(digits), suffix }
      : { kind: "float", value: Number(digits), suffix };
  }
  const contents = quoted(kind, text);
  if (!contents) return undefined;
  const suffix = text.slice(runEnd(text, contents.end + 1, Char.HASH));
  if (kind === Kind.STRING || kind === Kind.CHAR) {
    return { kind: kind === Kind.CHAR ? "char" : "string", value: decodeText(kind, text, contents), suffix };
  }
  const value = decodeBytes(kind, text, contents);
  if (kind === Kind.BYTE) return { kind: "byte", value: value[0], suffix };
  return { kind: kind === Kind.C_STRING ? "cString" : "byteString", value, suffix };
}

function decodeText(kind: Kind, text: string, contents: Quoted): string {
  const written = text.slice(contents.start, contents.end);
  if (!/[\\\r]/.test(written)) return written;
  return unitsOf(kind, text, contents).map((unit) => "value" in unit ? String.fromCodePoint(unit.value) : "").join("");
}

function decodeBytes(kind: Kind, text: string, contents: Quoted): Uint8Array {
  const bytes: number[] = [];
  for (const unit of unitsOf(kind, text, contents)) {
    if (!("value" in unit)) continue;
    if (unit.type === "byte" || unit.value < 128) bytes.push(unit.value);
    else bytes.push(...new TextEncoder().encode(String.fromCodePoint(unit.value)));
  }
  return Uint8Array.from(bytes);
}

/** The escapes in a literal token with this text. */
export function escapes(kind: Kind, text: string): EscapeRange[] {
  const contents = quoted(kind, text);
  if (!contents || contents.raw || !text.includes("\\")) return [];
  return unitsOf(kind, text, contents)
    .filter((unit) => text.charCodeAt(unit.start) === Char.BACKSLASH)
    .map(({ type, start, end }) => ({
      start,
      end: type === "continuation" ? start + 1 : end,
      valid: type !== "error",
    }));
}
