/**
 * The parser's input: tokens without text or trivia, from a file or from a macro expansion.
 *
 * Each token is one 32-bit word. The low byte is its kind. The next byte is the contextual keyword that an identifier
 * spells, or the shape of a float. Flags and the edition lie above.
 *
 * @module
 */

import { anyKeywordKind, docStyle, type Edition, keywordKind, Kind, type Tokens } from "@ochre/lexer";

/** The next token follows with nothing in between. */
export const JOINT = 1 << 16;
/** A `///` or `/**` comment comes before this token. */
export const OUTER_DOC = 1 << 17;
/** A `//!` or `/*!` comment comes before this token. */
export const INNER_DOC = 1 << 18;
/** A mistake that is reported elsewhere explains any error here. */
export const REPORTED = 1 << 19;
/** A closing delimiter that is not in the text, but is taken to be there. */
export const IMAGINED = 1 << 20;
/** An imagined closer that is no longer needed, because the grammar ended its group sooner. */
export const DROPPED = 1 << 21;
/** A closing delimiter without an opener. Its kind is `ERROR`, and the byte above holds the real one. */
export const STRAY = 1 << 22;
/** An inner doc comment comes after an outer one, so it is out of place wherever it is. */
export const LATE_DOC = 1 << 23;
/** The edition is stored from this bit on, counted from 2000. */
export const EDITION_SHIFT = 24;

/** The floats that can serve as field names: `0.1` and `0.`. */
export const FloatShape = { Other: 0, TwoFields: 1, FieldAndDot: 2 } as const;

function floatShape(text: string): number {
  if (/^\d+\.\d+$/.test(text)) return FloatShape.TwoFields;
  return /^\d+\.$/.test(text) ? FloatShape.FieldAndDot : FloatShape.Other;
}

/** The words of an input, followed by an `EOF`. Only the parser reads them. */
export let wordsOf: (input: Input) => Int32Array;
/** The lexer's result that an input was made from, if any, for the sake of its layout. */
export let sourceOf: (input: Input) => Tokens | undefined;

/** A list of tokens to parse. Punctuation comes one character at a time. */
export class Input {
  #words = new Int32Array(16);
  #length = 0;
  #source: Tokens | undefined = undefined;

  static {
    wordsOf = (input) => input.#words;
    sourceOf = (input) => input.#source;
  }

  /** The input of a lexed text: its tokens without the trivia. */
  static fromTokens(tokens: Tokens): Input {
    const input = new Input();
    input.#source = tokens;
    if (tokens.count >= input.#words.length) input.#words = new Int32Array(tokens.count + 1);
    for (let from = 0; from < tokens.count; from += BATCH) {
      input.#length = fill(input.#words, input.#length, tokens, from, Math.min(from + BATCH, tokens.count));
    }
    if (tokens.errors.length > 0) markReported(input.#words, tokens);
    return input;
  }

  /** The number of tokens. */
  get length(): number {
    return this.#length;
  }

  /**
   * Adds a token. `joint` says that the next one follows at once, which makes `>` and `=` into `>=`. The `text` is
   * needed for floats and identifiers: one that spells `_` or a keyword of its edition becomes that.
   */
  push(kind: Kind, edition: Edition, joint = false, text = ""): void {
    this.#source = undefined;
    let word: number = kind;
    if (kind === Kind.IDENT) {
      const keyword = text === "_" ? Kind.UNDERSCORE : keywordKind(text, edition);
      word = keyword ?? kind | (anyKeywordKind(text) ?? 0) << 8;
    } else if (kind === Kind.FLOAT_NUMBER) {
      word |= floatShape(text) << 8;
    }
    if (this.#length + 1 === this.#words.length) {
      const words = new Int32Array(this.#words.length * 4);
      words.set(this.#words);
      this.#words = words;
    }
    this.#words[this.#length++] = word | (joint && kind <= Kind.MINUS ? JOINT : 0) | (edition - 2000) << EDITION_SHIFT;
    this.#words[this.#length] = Kind.EOF;
  }

  /** Removes every token and keeps the storage, for the next expansion. */
  clear(): void {
    this.#source = undefined;
    this.#length = 0;
    this.#words[0] = Kind.EOF;
  }
}

const { COMMENT, EOF, FLOAT_NUMBER } = Kind;
const DOC_FLAGS = OUTER_DOC | INNER_DOC | LATE_DOC;

/** Holds 1 for the kinds that the parser sees. These tables spare the loop below branches that are hard to predict. */
const SIGNIFICANT = new Uint8Array(256).fill(1).fill(0, Kind.WHITESPACE, Kind.FRONTMATTER + 1);
const JOINTS = new Int32Array(256).fill(JOINT, Kind.SEMICOLON, Kind.MINUS + 1);

/** A large input is filled in batches, so that it runs in an optimized function and not in one long cold call. */
const BATCH = 512;

/** Adds the tokens `from..to` to the first `length` words, and returns the new length. */
function fill(words: Int32Array, length: number, tokens: Tokens, from: number, to: number): number {
  const { text, kinds, contextualKinds, starts } = tokens;
  const edition = (tokens.edition - 2000) << EDITION_SHIFT;
  let comments = words[length] & DOC_FLAGS;
  for (let index = from; index < to; index++) {
    const kind = kinds[index];
    let detail = contextualKinds[index];
    if (kind === COMMENT) comments |= docFlag(text, starts[index], comments);
    else if (kind === FLOAT_NUMBER) detail = floatShape(text.slice(starts[index], starts[index + 1]));
    // Trivia is written too, and then overwritten.
    words[length] = kind | detail << 8 | JOINTS[kind] & JOINTS[kinds[index + 1]] | comments | edition;
    length += SIGNIFICANT[kind];
    comments &= SIGNIFICANT[kind] - 1;
  }
  words[length] = EOF | comments | edition;
  return length;
}

function docFlag(text: string, comment: number, earlier: number): number {
  const style = docStyle(text, comment);
  if (style === "inner") return (earlier & OUTER_DOC) === 0 ? INNER_DOC : LATE_DOC;
  return style === "outer" ? OUTER_DOC : 0;
}

/** Flags the tokens that are no tokens, and those that follow one, or follow something unterminated or reserved. */
function markReported(words: Int32Array, { count, kinds, starts, errors }: Tokens): void {
  let position = 0;
  let next = 0;
  for (let index = 0; index < count; index++) {
    if (kinds[index] === Kind.ERROR) words[position] |= REPORTED;
    if (kinds[index] < Kind.WHITESPACE || kinds[index] > Kind.FRONTMATTER) position++;
    for (; next < errors.length && errors[next].start < starts[index + 1]; next++) {
      if (errors[next].kind !== "raw-string" || kinds[index] === Kind.ERROR) words[position] |= REPORTED;
    }
  }
}
