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
/** The lexer has reported a mistake that explains any error here. */
export const REPORTED = 1 << 19;
/** The edition is stored from this bit on, counted from 2000. */
export const EDITION_SHIFT = 20;

/** The floats that can serve as field names: `0.1` and `0.`. */
export const FloatShape = { Other: 0, TwoFields: 1, FieldAndDot: 2 } as const;

function floatShape(text: string): number {
  if (/^\d+\.\d+$/.test(text)) return FloatShape.TwoFields;
  return /^\d+\.$/.test(text) ? FloatShape.FieldAndDot : FloatShape.Other;
}

/** The words of an input, followed by an `EOF`. Only the parser reads them. */
export let wordsOf: (input: Input) => Int32Array;

/** A list of tokens to parse. Punctuation comes one character at a time. */
export class Input {
  #words = new Int32Array(16);
  #length = 0;

  static {
    wordsOf = (input) => input.#words;
  }

  /** The input of a lexed text: its tokens without the trivia. */
  static fromTokens(tokens: Tokens): Input {
    const input = new Input();
    if (tokens.count >= input.#words.length) input.#words = new Int32Array(tokens.count + 1);
    input.#length = fill(input.#words, tokens);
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
    this.#length = 0;
    this.#words[0] = Kind.EOF;
  }
}

function fill(words: Int32Array, tokens: Tokens): number {
  const { text, count, kinds, starts } = tokens;
  const edition = (tokens.edition - 2000) << EDITION_SHIFT;
  let length = 0;
  let flags = edition;
  for (let index = 0; index < count; index++) {
    const kind = kinds[index];
    if (kind === Kind.COMMENT) {
      const style = docStyle(text, starts[index]);
      if (style !== undefined) flags |= style === "outer" ? OUTER_DOC : INNER_DOC;
    }
    if (kind >= Kind.WHITESPACE && kind <= Kind.FRONTMATTER) continue;
    if (kind === Kind.IDENT) {
      flags |= (anyKeywordKind(text, starts[index], starts[index + 1]) ?? 0) << 8;
    } else if (kind <= Kind.MINUS) {
      if (kinds[index + 1] >= Kind.SEMICOLON && kinds[index + 1] <= Kind.MINUS) flags |= JOINT;
    } else if (kind === Kind.FLOAT_NUMBER) {
      flags |= floatShape(text.slice(starts[index], starts[index + 1])) << 8;
    }
    words[length++] = kind | flags;
    flags = edition;
  }
  words[length] = Kind.EOF | flags;
  if (tokens.errors.length > 0) markReported(words, tokens);
  return length;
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
