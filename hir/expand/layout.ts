/** Lays tokens out as text for the parser, writing invisible groups as `grouping.ts` decides. */
import { punctuationKind } from "@ochre/lexer";
import { Kind, type ReadyTokens } from "@ochre/syntax";
import { chooseGrouping, type Grouping } from "./grouping.ts";
import { ADJACENT, anglesEnd, closesAngle, INVISIBLE_CLOSE, INVISIBLE_OPEN, isCloser, isOpener } from "./tokens.ts";
import type { Tokens, TokenSpan } from "./tokens.ts";

/** Where each token of an expansion stands in its tree. One that the tree leaves out has an empty range. */
export interface Layout {
  /** The offset at which each token starts. They never decrease. */
  readonly starts: Int32Array;
  /** The offset at which each token ends. */
  readonly ends: Int32Array;
}

export interface LayoutOptions {
  readonly dropDocs: boolean;
  /** An expression may be followed by a `;`, which counts for nothing. */
  readonly dropFinalSemicolon: boolean;
}

export function layOut(tokens: Tokens, options: LayoutOptions): Layout & { readonly ready: ReadyTokens } {
  const { length, texts, heads } = tokens;
  const starts = new Int32Array(length);
  const ends = new Int32Array(length);
  const writer = new Writer();
  const groupings: Grouping[] = [];
  /** The `<` tokens that need `::` before them. */
  let turbofishes: Set<number> | undefined;
  /** For each open delimiter, how many generic argument lists seemed to be open outside it. */
  const outerAngles: number[] = [];
  let angles = 0;

  for (let index = 0; index < length; index++) {
    const kind = tokens.kind(index);
    let text = texts[index];
    if (kind === INVISIBLE_OPEN) {
      const grouping = chooseGrouping(tokens, index, angles > 0);
      groupings.push(grouping);
      if (grouping === "::") findBareAngles(tokens, index, turbofishes ??= new Set());
      else if (grouping !== undefined && grouping !== ";") text = grouping[0];
    } else if (kind === INVISIBLE_CLOSE) {
      const grouping = groupings.pop();
      if (grouping !== undefined && grouping !== "::") text = grouping[grouping.length - 1];
    } else if (kind === Kind.POUND && options.dropDocs && isDocAttribute(tokens, index)) {
      const end = tokens.treeEnd(index + 1);
      writer.space();
      starts.fill(writer.length, index, end);
      ends.fill(writer.length, index, end);
      index = end - 1;
      continue;
    } else if (kind === Kind.L_ANGLE) {
      if (turbofishes?.has(index)) writer.pathSeparator();
      if (angles > 0 || opensGenerics(tokens, index)) angles++;
    } else if (kind === Kind.R_ANGLE) {
      if (angles > 0 && closesAngle(tokens, index)) angles--;
    } else if (kind === Kind.SEMICOLON) {
      angles = 0;
      if (options.dropFinalSemicolon && index === length - 1) text = "";
    }

    if (isOpener(kind)) {
      outerAngles.push(angles);
      angles = 0;
    } else if (isCloser(kind)) angles = outerAngles.pop() ?? 0;

    if (text !== "") {
      const isInvisible = kind === INVISIBLE_OPEN || kind === INVISIBLE_CLOSE;
      const visibleKind = isInvisible ? punctuationKind(text) ?? Kind.ERROR : kind;
      writer.token(visibleKind, text, tokens.edition(index), tokens.isGlued(index), (heads[index] & ADJACENT) !== 0);
    }
    ends[index] = writer.length;
    starts[index] = writer.length - text.length;
  }
  return { starts, ends, ready: writer.finish() };
}

/** The text that `stringify!` gives for tokens: spaced as they were written, and never across lines. */
export function tokensToString(tokens: Tokens, { start, end }: TokenSpan = { start: 0, end: tokens.length }): string {
  const writer = new Writer();
  for (let index = start; index < end; index++) {
    const kind = tokens.kind(index);
    if (kind === INVISIBLE_OPEN || kind === INVISIBLE_CLOSE) continue;
    writer.token(kind, tokens.texts[index], 0, false, (tokens.heads[index] & ADJACENT) !== 0);
  }
  return writer.finish().text;
}

class Writer {
  length = 0;
  readonly #pieces: string[] = [];
  readonly #kinds: number[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #joint: number[] = [];
  readonly #editions: number[] = [];
  #owesSpace = false;

  token(kind: Kind, text: string, edition: number, isGlued: boolean, isAdjacent: boolean): void {
    const hugsPrevious = kind === Kind.R_PAREN || kind === Kind.R_BRACK || kind === Kind.COMMA ||
      kind === Kind.SEMICOLON;
    if (this.#owesSpace && !hugsPrevious) this.space();
    this.#pieces.push(text);
    this.#kinds.push(kind);
    this.#starts.push(this.length);
    this.#ends.push(this.length += text.length);
    this.#joint.push(isGlued ? 1 : 0);
    this.#editions.push(edition);
    this.#owesSpace = !isAdjacent && !isGlued && kind !== Kind.L_PAREN && kind !== Kind.L_BRACK;
  }

  /** Makes sure that a space comes before the next token. */
  space(): void {
    this.#owesSpace = false;
    if (this.length === 0 || this.length !== this.#ends[this.#ends.length - 1]) return;
    this.#pieces.push(" ");
    this.length++;
  }

  pathSeparator(): void {
    const edition = this.#editions[this.#editions.length - 1];
    this.token(Kind.COLON, ":", edition, true, true);
    this.token(Kind.COLON, ":", edition, false, true);
  }

  finish(): ReadyTokens {
    const text = this.#pieces.join("");
    return {
      text,
      kinds: this.#kinds,
      starts: this.#starts,
      ends: this.#ends,
      joint: this.#joint,
      editions: this.#editions,
    };
  }
}

function isDocAttribute(tokens: Tokens, pound: number): boolean {
  if (tokens.kind(pound + 1) !== Kind.L_BRACK) return false;
  const word = tokens.kind(pound + 2) === INVISIBLE_OPEN ? pound + 3 : pound + 2;
  return tokens.kind(word + 1) === Kind.EQ && tokens.text(word) === "doc";
}

/** Only the parser can tell `<` from less-than, but after `::` or a capitalized name it is hardly ever a comparison. */
function opensGenerics(tokens: Tokens, angle: number): boolean {
  const kind = tokens.kind(angle - 1);
  if (kind === Kind.COLON) return tokens.isGlued(angle - 2);
  return kind === Kind.IDENT && /^[A-Z](?![A-Z_])/.test(tokens.text(angle - 1));
}

function findBareAngles(tokens: Tokens, open: number, found: Set<number>): void {
  const end = tokens.partner(open);
  for (let index = open + 1; index < end;) {
    const kind = tokens.kind(index);
    if (kind === Kind.L_ANGLE && tokens.kind(index - 1) === Kind.IDENT) found.add(index);
    if (kind === Kind.L_ANGLE) index = anglesEnd(tokens, index, end);
    else index = kind === INVISIBLE_OPEN ? index + 1 : tokens.treeEnd(index);
  }
}
