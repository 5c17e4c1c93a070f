/**
 * The pieces of a format string, as `std::fmt` documents them. They are found in the decoded text, so a brace may be
 * written as an escape, and are reported at their places in the literal.
 *
 * @module
 */

import { codeAt, isDigit, startsWord, whitespaceEnd, widthAt, wordEnd } from "./characters.ts";
import { Kind } from "./kind.ts";
import { quoted, unitsOf } from "./literal.ts";

/**
 * The role of a piece. An `argument` is a name or a position. A `width` or `precision` is a number, and names an
 * argument when a `dollar` follows it; a precision may also be `*`. An `escapedBrace` is `{{` or `}}`. An `error` is a
 * lone `}`, or the character at which a placeholder stops making sense (empty at the end of the string).
 */
export type FormatPieceKind =
  | "open"
  | "close"
  | "argument"
  | "colon"
  | "fill"
  | "align"
  | "sign"
  | "alternate"
  | "zero"
  | "width"
  | "dot"
  | "precision"
  | "dollar"
  | "type"
  | "escapedBrace"
  | "error";

/** A piece of a format string that is not plain text. */
export interface FormatPiece {
  /** Its role. */
  readonly kind: FormatPieceKind;
  /** Where it starts in the text of the literal. */
  readonly start: number;
  /** Where it ends in the text of the literal. */
  readonly end: number;
  /** Its text, with escapes decoded. */
  readonly text: string;
}

/** The pieces of a string literal, given with its quotes, in order. Each `open` is ended by a `close` or an `error`. */
export function formatPieces(literal: string): FormatPiece[] {
  const contents = quoted(Kind.STRING, literal);
  if (!contents || !/[{}\\]/.test(literal)) return [];
  let decoded = "";
  const starts: number[] = [];
  const ends: number[] = [];
  for (const unit of unitsOf(Kind.STRING, literal, contents)) {
    if (unit.type === "continuation") continue;
    decoded += unit.type === "error" ? "\ufffd" : String.fromCodePoint(unit.value);
    while (starts.length < decoded.length) {
      starts.push(unit.start);
      ends.push(unit.end);
    }
  }
  return new FormatReader(decoded).read().map(({ kind, start, end, text }) =>
    start === end
      ? { kind, start: contents.end, end: contents.end, text }
      : { kind, start: starts[start], end: ends[end - 1], text }
  );
}

/** Reads decoded text, and gives pieces with offsets into it. */
class FormatReader {
  private at = 0;
  private readonly pieces: FormatPiece[] = [];

  constructor(private readonly text: string) {}

  read(): FormatPiece[] {
    while (this.at < this.text.length) {
      const character = this.text[this.at];
      if (character !== "{" && character !== "}") this.at++;
      else if (this.text[this.at + 1] === character) this.take("escapedBrace", this.at + 2);
      else if (character === "{") this.placeholder();
      else this.take("error", this.at + 1);
    }
    return this.pieces;
  }

  private take(kind: FormatPieceKind, end: number): void {
    this.pieces.push({ kind, start: this.at, end, text: this.text.slice(this.at, end) });
    this.at = end;
  }

  private isOneOf(characters: string, offset: number): boolean {
    return offset < this.text.length && characters.includes(this.text[offset]);
  }

  private eat(kind: FormatPieceKind, characters: string): boolean {
    const found = this.isOneOf(characters, this.at);
    if (found) this.take(kind, this.at + 1);
    return found;
  }

  /** Where the number or name at the current place ends. */
  private argumentEnd(): number {
    if (startsWord(this.text, this.at)) return wordEnd(this.text, this.at);
    let end = this.at;
    while (isDigit(codeAt(this.text, end))) end++;
    return end;
  }

  /** `{` argument? (`:` spec)? `}` */
  private placeholder(): void {
    this.take("open", this.at + 1);
    this.at = whitespaceEnd(this.text, this.at);
    if (this.argumentEnd() > this.at) this.take("argument", this.argumentEnd());
    this.at = whitespaceEnd(this.text, this.at);
    if (this.eat("colon", ":")) this.spec();
    this.at = whitespaceEnd(this.text, this.at);
    if (this.eat("close", "}")) return;
    this.take("error", Math.min(this.at + widthAt(this.text, this.at), this.text.length));
    // The brace that was meant to end this placeholder is not a second mistake.
    while (this.at < this.text.length && !this.isOneOf("{}", this.at)) this.at++;
    if (this.isOneOf("}", this.at)) this.at++;
  }

  /** (fill? align)? sign? `#`? `0`? width? (`.` precision)? type? */
  private spec(): void {
    const afterFill = this.at + widthAt(this.text, this.at);
    if (this.isOneOf("<^>", afterFill)) this.take("fill", afterFill);
    this.eat("align", "<^>");
    this.eat("sign", "+-");
    this.eat("alternate", "#");
    if (!this.isOneOf("$", this.at + 1)) this.eat("zero", "0");
    this.count("width");
    if (this.eat("dot", ".") && !this.eat("precision", "*")) this.count("precision");
    if (this.isOneOf("xX", this.at) && this.isOneOf("?", this.at + 1)) this.take("type", this.at + 2);
    else if (startsWord(this.text, this.at)) this.take("type", wordEnd(this.text, this.at));
    else this.eat("type", "?");
  }

  /** number | number `$` | name `$`. A name without the `$` is the type. */
  private count(kind: "width" | "precision"): void {
    const end = this.argumentEnd();
    if (end === this.at || (startsWord(this.text, this.at) && !this.isOneOf("$", end))) return;
    this.take(kind, end);
    this.eat("dollar", "$");
  }
}
