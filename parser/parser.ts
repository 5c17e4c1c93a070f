/**
 * The cursor that the grammar moves over the input, and the policy for errors.
 *
 * The current token is seen glued as far as its joint bits allow (`>>=`), and the few places that want only its first
 * character split it. After an error the parser keeps quiet until the grammar says that it has found its footing
 * again, so that one mistake gives one error.
 *
 * @module
 */

import { isKeyword, Kind, kindText, punctuationKind } from "@ochre/lexer";
import { closerOf, pairDelimiters } from "./delimiters.ts";
import { DROPPED, EDITION_SHIFT, IMAGINED, INNER_DOC, JOINT, LATE_DOC, OUTER_DOC, REPORTED, STRAY } from "./input.ts";
import { type ParseError, Step } from "./log.ts";
import { Recorder } from "./recorder.ts";
import type { TokenSet } from "./token_set.ts";

/** An error within this many tokens of the last one is taken as its consequence. */
const CLOSE_BEHIND = 2;

const NOT_ALONE = JOINT | DROPPED;
const UNPAIRED = IMAGINED | STRAY;
const ANY_DOC = OUTER_DOC | INNER_DOC | LATE_DOC;
const UNUSUAL = UNPAIRED | ANY_DOC;

/** At `left << 8 | right`, the kind that two pieces of punctuation make together, or 0. */
const GLUED = new Uint8Array((Kind.SHREQ + 1) << 8);
/** The number of input tokens in a token of each kind. */
const WIDTHS = new Uint8Array(256).fill(1, Kind.EOF + 1);

for (let kind: number = Kind.DOT2; kind <= Kind.SHREQ; kind++) {
  const text = kindText(kind as Kind) ?? "";
  GLUED[(punctuationKind(text.slice(0, -1)) ?? 0) << 8 | (punctuationKind(text.slice(-1)) ?? 0)] = kind;
  WIDTHS[kind] = text.length;
}

function gluedKind(words: Int32Array, position: number): Kind {
  let kind = words[position] & 255;
  while ((words[position] & JOINT) !== 0) {
    const glued = GLUED[kind << 8 | words[++position] & 255];
    if (glued === 0) break;
    kind = glued;
  }
  return kind as Kind;
}

/** A kind as a message names it. */
export function describe(kind: Kind): string {
  const text = kindText(kind);
  if (text !== undefined) return isKeyword(kind) ? `keyword \`${text}\`` : `\`${text}\``;
  if (kind === Kind.EOF) return "the end of the input";
  if (kind === Kind.ERROR) return "an unknown token";
  return kind === Kind.IDENT ? "an identifier" : kind === Kind.LIFETIME_IDENT ? "a lifetime" : "a literal";
}

/** What a parse is for. A `prefix` parse only measures a macro fragment, among delimiters that are known to pair. */
export type Purpose = "full" | "skipBodies" | "prefix";

export class Parser extends Recorder {
  /** The current token, glued. */
  kind: Kind = Kind.EOF;
  /** The index of the current token in the input. */
  position = 0;
  /** How many constructs are open, for the nesting limit. */
  depth = 0;
  /** Whether the nesting limit has been reported. */
  tooDeep = false;
  /** The position of the latest `let` of the condition that is being parsed, or -1. */
  lastLet = -1;
  /** Whether there was any error, reported or not. */
  failed = false;
  /** Whether errors are being taken as consequences of the last one. */
  quiet = false;
  readonly errors: ParseError[] = [];

  private word = 0;
  private lastErrorPosition = -1 - CLOSE_BEHIND;
  private lastUnpaired = -1;
  private partners: Int32Array | undefined = undefined;

  /** `words` holds `length` tokens and an `EOF`. */
  constructor(
    private readonly words: Int32Array,
    private readonly length: number,
    start: number,
    readonly purpose: Purpose,
  ) {
    super(purpose === "prefix" ? 0 : length * 4);
    this.moveTo(start);
  }

  private moveTo(position: number): void {
    const word = this.word = this.words[position];
    this.position = position;
    if ((word & NOT_ALONE) === 0) this.kind = (word & 255) as Kind;
    else if ((word & DROPPED) === 0) this.kind = gluedKind(this.words, position);
    else this.moveTo(position + 1);
  }

  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  atAny(set: TokenSet): boolean {
    return set[this.kind] === 1;
  }

  /** Whether the current token is, or starts with, this character. */
  atFirst(kind: Kind): boolean {
    return (this.word & 255) === kind;
  }

  /** Whether the next input token follows the current one with nothing in between. */
  isJoint(): boolean {
    return (this.word & JOINT) !== 0;
  }

  /** Whether the current token is an identifier that spells this contextual keyword. */
  atWord(kind: Kind): boolean {
    return (this.word & 0xffff) === (kind << 8 | Kind.IDENT);
  }

  /** The contextual keyword that the current identifier spells, or the `FloatShape` of the current float, or 0. */
  detail(): number {
    return this.word >> 8 & 255;
  }

  /** The edition of the token at a position. */
  edition(position = this.position): number {
    return 2000 + (this.words[position] >> EDITION_SHIFT);
  }

  /** The kind of the input token at a position, not glued. */
  kindAt(position: number): Kind {
    return (this.words[position] & 255) as Kind;
  }

  /** The glued token at a position. */
  gluedKindAt(position: number): Kind {
    return gluedKind(this.words, position);
  }

  private positionAfter(tokens: number): number {
    let position = this.position + WIDTHS[this.kind];
    while (--tokens > 0) position += WIDTHS[gluedKind(this.words, position)];
    return position;
  }

  /** The glued token that lies this many after the current one. */
  peek(tokens = 1): Kind {
    return gluedKind(this.words, this.positionAfter(tokens));
  }

  /** Whether the token that lies this many ahead spells this contextual keyword. */
  peekWord(tokens: number, kind: Kind): boolean {
    return (this.words[this.positionAfter(tokens)] & 0xffff) === (kind << 8 | Kind.IDENT);
  }

  /** Takes the current token, which must not be the end. */
  bump(): void {
    this.bumpAs(this.kind);
  }

  /** Takes a token as `kind`: a contextual keyword, or the first character of glued punctuation. */
  bumpAs(kind: Kind): void {
    if ((this.word & UNUSUAL) !== 0) {
      if ((this.word & UNPAIRED) !== 0) return this.bumpUntil(this.position + 1);
      this.rejectDocComments();
    }
    const width = WIDTHS[kind];
    this.record(kind << 4 | width << 2 | Step.Token);
    this.moveTo(this.position + width);
  }

  /** Takes the input tokens up to a position as they are: not glued, and whatever comments lie between. */
  bumpUntil(end: number): void {
    for (let at = this.position; at < end; at++) {
      const word = this.words[at];
      if ((word & UNPAIRED) === 0) this.record((word & 255) << 4 | 1 << 2 | Step.Token);
      else if ((word & STRAY) !== 0) this.takeStray(at);
      else if ((word & DROPPED) === 0) this.reportUnclosed(this.partner(at), at);
    }
    if (end > this.position) this.moveTo(end);
  }

  private takeStray(at: number): void {
    const kind = (this.words[at] >> 8 & 255) as Kind;
    this.reportUnpaired({ message: `unmatched ${describe(kind)}`, start: at, end: at + 1 });
    this.record(kind << 4 | 1 << 2 | Step.Token);
  }

  private reportUnclosed(opener: number, at: number): void {
    const missing = closerOf(this.kindAt(opener));
    this.reportUnpaired({ message: `expected ${describe(missing)}`, start: at, end: at, missing, opener });
  }

  /** Unpaired delimiters within one stretch of explained tokens, as in `f)(`, are one mistake. */
  private reportUnpaired(error: ParseError): void {
    let at = error.start;
    while (at > this.lastUnpaired && (this.words[at] & REPORTED) !== 0) at--;
    if (this.lastUnpaired < 0 || at > this.lastUnpaired) this.add(error);
    this.lastErrorPosition = this.lastUnpaired = error.start;
    this.quiet = true;
  }

  /** Whether the token at a position is a closer that the text lacks. */
  isImagined(position: number): boolean {
    return position >= 0 && (this.words[position] & IMAGINED) !== 0;
  }

  /** Ends the group that opened at a position here, though its closer is not the current token. */
  leaveUnclosed(opener: number): void {
    const close = this.purpose === "prefix" ? -1 : this.partner(opener);
    if (close < this.position || !this.isImagined(close)) return this.missing(closerOf(this.kindAt(opener)));
    this.words[close] |= DROPPED;
    this.reportUnclosed(opener, this.position);
  }

  /** Takes a piece of the current float. */
  bumpFloatPiece(kind: Kind, last: boolean): void {
    this.record(kind << 4 | Step.Token);
    if (last) this.moveTo(this.position + 1);
  }

  eat(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.bumpAs(kind);
    return true;
  }

  /** Takes this character, splitting it from what it is glued to. */
  eatFirst(kind: Kind): boolean {
    if (!this.atFirst(kind)) return false;
    this.bumpAs(kind);
    return true;
  }

  /** Takes an identifier as the contextual keyword that it spells. */
  eatWord(kind: Kind): boolean {
    if (!this.atWord(kind)) return false;
    this.bumpAs(kind);
    return true;
  }

  expect(kind: Kind): boolean {
    if (this.eat(kind)) return true;
    this.missing(kind);
    return false;
  }

  /** Says that doc comments of one style (`OUTER_DOC` or `INNER_DOC`) may stand before the current token. */
  acceptDocComments(style: number): void {
    this.word &= ~style;
  }

  /** Reports the doc comments before the current token that nothing has accepted. */
  rejectDocComments(): void {
    if ((this.word & ANY_DOC) === 0) return;
    const message = (this.word & (INNER_DOC | LATE_DOC)) !== 0
      ? "an inner doc comment must come first in its file, module or block"
      : "this doc comment documents nothing: use `//` for an ordinary comment";
    this.report({ message, start: this.position, end: this.position, docComment: true });
  }

  /** Reports that a token is missing before the current one. */
  missing(kind: Kind): void {
    this.report({ message: `expected \`${kindText(kind)}\``, start: this.position, end: this.position, missing: kind });
  }

  /** Reports that something, such as "a type", is missing before the current token. */
  expected(what: string): void {
    this.error(`expected ${what}, found ${describe(this.kind)}`, this.position, this.position);
  }

  /** Reports a mistake in the current token. */
  errorHere(message: string): void {
    this.error(message, this.position, this.position + WIDTHS[this.kind]);
  }

  /** Reports a mistake in the tokens from `start` to `end`, by default all that were taken since `start`. */
  error(message: string, start: number, end = this.position): void {
    this.report({ message, start, end });
  }

  private report(error: ParseError): void {
    const follows = this.quiet || this.position - this.lastErrorPosition <= CLOSE_BEHIND ||
      (this.word & REPORTED) !== 0;
    this.failed = this.quiet = true;
    this.lastErrorPosition = this.position;
    if (!follows && this.purpose !== "prefix") this.add(error);
  }

  private add(error: ParseError): void {
    this.errors.push(error);
    this.record(Step.Error);
  }

  /** Says that the parser is at a known place again, so that the next error is a new mistake. */
  resume(): void {
    this.quiet = false;
  }

  /** Says that the next error is a new mistake, however close to the last one. */
  forgetErrors(): void {
    this.lastErrorPosition = -1 - CLOSE_BEHIND;
  }

  /** Says that whatever is wrong at the current token belongs to the last error. */
  stayQuiet(): void {
    this.quiet = true;
    this.lastErrorPosition = this.position;
  }

  /** The position of the partner of the delimiter at a position, or -1. */
  partner(position: number): number {
    if (this.purpose !== "prefix") return (this.partners ??= pairDelimiters(this.words, this.length))[position];
    return this.balancedEnd(position) - 1;
  }

  /** The position after the closer that matches the opener at a position, counting that kind of delimiter alone. */
  balancedEnd(open: number): number {
    const opener = this.words[open] & 255;
    let depth = 0;
    for (let at = open; at < this.length; at++) {
      const kind = this.words[at] & 255;
      if (kind === opener) depth++;
      else if (kind === opener + 1 && --depth === 0) return at + 1;
    }
    return 0;
  }
}
