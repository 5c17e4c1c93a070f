/**
 * Text to tokens. The loop here takes what most of a file is made of (punctuation, whitespace, plain words and line
 * comments) and stays small so that the engine compiles it early. All else goes to the scanner.
 *
 * @module
 */

import * as characters from "./characters.ts";
import { Char } from "./characters.ts";
import { lineEnd } from "./comments.ts";
import type { LexError } from "./error.ts";
import { lastReserved, wordKind } from "./keywords.ts";
import { type Edition, Kind } from "./kind.ts";
import { frontmatterEnd, shebangEnd } from "./preamble.ts";
import { Scanner } from "./scanner.ts";

// The engine reads an imported binding anew on each use, but folds a module's own constants into the hot loop.
const { codeAt, STARTS, whitespaceEnd, wordEnd } = characters;
const { APOSTROPHE, HASH, QUOTE, SLASH: SLASH_CODE, STAR } = Char;
const { COMMENT, ERROR, IDENT, MINUS, POUND, SEMICOLON, SLASH, WHITESPACE } = Kind;

/** The tokens of a text, trivia included. They cover the text without gaps. */
export interface Tokens {
  /** The text that was lexed. */
  readonly text: string;
  /** The edition that decided the keywords. */
  readonly edition: Edition;
  /** The number of tokens. The arrays may be longer. */
  readonly count: number;
  /** The `Kind` of each token, followed by `EOF`. Punctuation is one token a character. */
  readonly kinds: Uint8Array;
  /** For an `IDENT`, the keyword that it spells in some context or later edition, such as `UNION_KW`; otherwise 0. */
  readonly contextualKinds: Uint8Array;
  /** Token `i` spans `starts[i]` to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  /** Mistakes in the shape of tokens, in order. What is inside a literal is checked by `literalErrors`. */
  readonly errors: readonly LexError[];
}

/** How to lex. */
export interface LexOptions {
  /** The text is not the start of a file, so it has no byte-order mark, shebang or frontmatter. */
  readonly fragment?: boolean;
}

class TokenBuffer implements Tokens {
  count = 0;
  kinds: Uint8Array;
  contextualKinds: Uint8Array;
  starts: Uint32Array;

  constructor(readonly text: string, readonly edition: Edition, readonly errors: LexError[]) {
    // Sixteen entries are the most that the engine allocates cheaply, inside its own heap.
    if (text.length < 32) {
      this.kinds = new Uint8Array(16);
      this.contextualKinds = new Uint8Array(16);
      this.starts = new Uint32Array(16);
      return;
    }
    // Beyond that, each allocation is a call to the system's allocator, so the arrays share one, with room to spare.
    const capacity = Math.min(text.length + 2, 256 + Math.ceil(text.length / 3));
    const buffer = new ArrayBuffer(capacity * 6);
    this.starts = new Uint32Array(buffer, 0, capacity);
    this.kinds = new Uint8Array(buffer, capacity * 4, capacity);
    this.contextualKinds = new Uint8Array(buffer, capacity * 5, capacity);
  }

  /** Where the next token starts. */
  get offset(): number {
    return this.starts[this.count];
  }

  /** Adds a token that reaches up to `end`, unless it would be empty. */
  extend(kind: Kind, end: number): void {
    if (end === this.offset) return;
    this.kinds[this.count++] = kind;
    this.starts[this.count] = end;
  }

  grow(): void {
    const { kinds, contextualKinds, starts } = this;
    this.kinds = new Uint8Array(kinds.length * 2);
    this.contextualKinds = new Uint8Array(kinds.length * 2);
    this.starts = new Uint32Array(kinds.length * 2);
    this.kinds.set(kinds);
    this.contextualKinds.set(contextualKinds);
    this.starts.set(starts);
  }
}

/** The loop returns after this many tokens, which lets the engine swap in faster code and the buffer grow. */
const BATCH = 512;

/** Splits a text into tokens. It never fails: what is malformed is a token with an error. */
export function lex(text: string, edition: Edition, options?: LexOptions): Tokens {
  const scanner = new Scanner(text, edition);
  const tokens = new TokenBuffer(text, edition, scanner.errors);
  if (!options?.fragment) lexPreamble(tokens);
  while (tokens.offset < text.length) {
    if (tokens.count === tokens.kinds.length - 1) tokens.grow();
    lexBatch(tokens, scanner, Math.min(tokens.count + BATCH, tokens.kinds.length - 1));
  }
  return tokens;
}

function lexPreamble(tokens: TokenBuffer): void {
  const text = tokens.text;
  if (codeAt(text, 0) === Char.BOM) tokens.extend(Kind.WHITESPACE, 1);
  const start = tokens.offset;
  tokens.extend(Kind.SHEBANG, shebangEnd(text, start));
  const fence = whitespaceEnd(text, tokens.offset);
  if (text.startsWith("---", fence) && (fence === start || text[fence - 1] === "\n")) {
    tokens.extend(Kind.WHITESPACE, fence);
    tokens.extend(Kind.FRONTMATTER, frontmatterEnd(text, fence, tokens.errors));
  }
}

function lexBatch(tokens: TokenBuffer, scanner: Scanner, limit: number): void {
  const { text, kinds, contextualKinds, starts } = tokens;
  const reserved = lastReserved(tokens.edition);
  let count = tokens.count;
  let start = tokens.offset;
  while (count < limit && start < text.length) {
    const code = text.charCodeAt(start);
    let kind = code < 128 ? STARTS[code] : ERROR;
    let end = start + 1;
    let plain = true;
    if (kind === WHITESPACE) {
      end = whitespaceEnd(text, end);
    } else if (kind === IDENT) {
      end = wordEnd(text, end);
      const next = codeAt(text, end);
      plain = next !== QUOTE && next !== HASH && next !== APOSTROPHE;
      kind = wordKind(text, start, end);
      if (kind > reserved) {
        contextualKinds[count] = kind;
        kind = IDENT;
      }
    } else if (kind === SLASH) {
      const next = codeAt(text, end);
      plain = next !== STAR;
      if (next === SLASH_CODE) {
        kind = COMMENT;
        end = lineEnd(text, end);
      }
    } else {
      plain = kind >= SEMICOLON && kind <= MINUS && kind !== POUND;
    }
    if (!plain) {
      kind = scanner.token(start, code);
      end = scanner.end;
    }
    kinds[count++] = kind;
    starts[count] = start = end;
  }
  tokens.count = count;
}
