/**
 * The ways to get a tree: from a file's text, from a fragment's text, and from tokens that a macro made.
 *
 * @module
 */
import { type Edition, Kind, lex, type LexError } from "@ochre/lexer";
import { Input, parse as parseInput } from "@ochre/parser";
import type { SourceFile } from "./ast/generated.ts";
import { buildGreen, type RawTokens } from "./build.ts";
import type { SyntaxNode } from "./elements.ts";
import { collectErrors } from "./errors.ts";
import { Tree } from "./tree.ts";

/** How to read a text. */
export interface ParseOptions {
  /** The default is the newest. */
  readonly edition?: Edition;
  /** Leaves each function body as one `BLOCK_EXPR` of bare tokens. All other nodes keep their kinds and ranges. */
  readonly skipBodies?: boolean;
}

/**
 * What a fragment is read as. The root is `MACRO_ITEMS`, `MACRO_STMTS` or the node itself; when tokens are left over
 * or nothing fits, it is an `ERROR` node around what there is.
 */
export type Entry = "macroItems" | "macroStmts" | "expr" | "pat" | "type" | "block" | "meta";

/** Tokens that need no lexing, as parallel arrays. Whatever lies between them in `text` becomes whitespace. */
export interface ReadyTokens {
  /** The text that the offsets point into. */
  readonly text: string;
  /** How many tokens there are; the arrays may be longer. The default is the length of `kinds`. */
  readonly count?: number;
  /** Punctuation is one token a character. Any word may be an `IDENT`: its text and edition make it a keyword. */
  readonly kinds: ArrayLike<number>;
  /** Where each token starts. */
  readonly starts: ArrayLike<number>;
  /** Where each token ends. */
  readonly ends: ArrayLike<number>;
  /** Whether punctuation may glue to the next token. It can only where the two touch in `text`. */
  readonly joint: ArrayLike<boolean | number>;
  /** The edition of each token. */
  readonly editions: ArrayLike<number>;
}

const NEWEST_EDITION = 2024;
const NO_ERRORS: readonly never[] = [];

/** Parses a file. It never fails: mistakes are in the tree's `errors`. */
export function parse(text: string, options: ParseOptions = {}): Tree<SourceFile> {
  const tokens = lex(text, options.edition ?? NEWEST_EDITION);
  return finish(tokens, tokens.errors, Input.fromTokens(tokens), "sourceFile", options);
}

/** Parses a part of a file, such as one expression. */
export function parseFragment(text: string, entry: Entry, options: ParseOptions = {}): Tree {
  const tokens = lex(text, options.edition ?? NEWEST_EDITION, { fragment: true });
  return finish(tokens, tokens.errors, Input.fromTokens(tokens), entry, options);
}

/** Most expansions are a few tokens long, so allocating their working arrays would cost more than parsing them. */
const SHARED_CAPACITY = 4096;
let shared: ReturnType<typeof workspace> | undefined;

function workspace(capacity: number) {
  return { input: new Input(), kinds: new Uint8Array(capacity), starts: new Uint32Array(capacity) };
}

/** Parses tokens without lexing, as for a macro's expansion. `options.edition` only labels the tree. */
export function parseTokens(tokens: ReadyTokens, entry: Entry, options: ParseOptions = {}): Tree {
  const { text, count: total = tokens.kinds.length } = tokens;
  const capacity = total * 2 + 2;
  const { input, kinds, starts } = capacity > SHARED_CAPACITY
    ? workspace(capacity)
    : shared ??= workspace(SHARED_CAPACITY);
  input.clear();
  let count = 0;
  let offset = 0;
  for (let index = 0; index < total; index++) {
    const kind = tokens.kinds[index] as Kind;
    const start = tokens.starts[index];
    if (start > offset) {
      kinds[count] = Kind.WHITESPACE;
      starts[count++] = offset;
    }
    kinds[count] = kind;
    starts[count++] = start;
    offset = tokens.ends[index];
    const joint = !!tokens.joint[index] && index + 1 < total && tokens.starts[index + 1] === offset;
    const spelling = kind === Kind.IDENT || kind === Kind.FLOAT_NUMBER ? text.slice(start, offset) : undefined;
    input.push(kind, tokens.editions[index] as Edition, joint, spelling);
  }
  if (offset < text.length) {
    kinds[count] = Kind.WHITESPACE;
    starts[count++] = offset;
  }
  kinds[count] = Kind.EOF;
  starts[count] = text.length;
  return finish({ text, count, kinds, starts }, NO_ERRORS, input, entry, options);
}

function finish<Root extends SyntaxNode>(
  tokens: RawTokens,
  lexErrors: readonly LexError[],
  input: Input,
  entry: Entry | "sourceFile",
  { edition = NEWEST_EDITION, skipBodies = false }: ParseOptions,
): Tree<Root> {
  const log = parseInput(input, entry, { skipBodies });
  const errors = lexErrors.length + log.errors.length === 0 ? NO_ERRORS : collectErrors(tokens, lexErrors, log.errors);
  return new Tree(tokens.text, edition, buildGreen(tokens, tokens.count - input.length, log), errors, skipBodies);
}
