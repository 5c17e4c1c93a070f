/** Reads a piece of a file or of an expansion as tokens, and says where each of those tokens stands. */
import { docStyle, kindText, lex } from "@ochre/lexer";
import { type Edition, Kind, type SyntaxNode, type TextRange, type Tree } from "@ochre/syntax";
import { configure, inactiveRanges } from "./configure.ts";
import type { Expansion } from "./expansion.ts";
import { OutputBuilder } from "./output.ts";
import { detach, stringLiteral, withUnixLineEnds } from "./strings.ts";
import { ADJACENT, closerOf, editionBits, extendsOperator, GLUED, KIND_MASK, WITHOUT_CONTEXT } from "./tokens.ts";
import { isCloser, isOpener, isOperatorPart, roleBits } from "./tokens.ts";
import type { TokenKind, Tokens, TokenSpan } from "./tokens.ts";

/** A real file, or an expansion together with its tree. */
export interface TokenSource {
  /** The tree that nodes and ranges refer to. */
  readonly tree: Tree;
  /** Present if the tree is a macro's output. */
  readonly expansion?: Expansion;
}

/** What to leave out of the tokens. */
export interface ReadOptions {
  /** Nodes or ranges to skip, such as the attribute that invokes a macro. */
  readonly omit?: readonly TextRange[];
  /**
   * Reads an item as a derive sees it under these options: without the fields, variants and parameters that `cfg`
   * turns off, and with each `cfg_attr` replaced by what it stands for.
   */
  readonly cfg?: ReadonlySet<string>;
}

/**
 * The tokens of a node or a range; of a `TOKEN_TREE`, those inside its delimiters. Unclosed delimiters are closed and
 * stray closers dropped. A doc comment becomes `#[doc = "..."]`.
 */
export function readTokens(source: TokenSource, part: SyntaxNode | TextRange, options?: ReadOptions): Tokens {
  const tokens = scan(source, part, options, undefined);
  return options?.cfg ? configure(tokens, options.cfg)?.tokens ?? tokens : tokens;
}

/** Where each token that `readTokens` gives for the same arguments stands in the source. */
export function tokenRanges(source: TokenSource, part: SyntaxNode | TextRange, options?: ReadOptions): TokenRanges {
  const offsets: number[] = [];
  const tokens = scan(source, part, options, offsets);
  const kept = options?.cfg && configure(tokens, options.cfg)?.sources;
  const keptOffsets = kept?.flatMap((index) => [offsets[2 * index], offsets[2 * index + 1]]);
  return new TokenRanges(source.tree.text, new Int32Array(keptOffsets ?? offsets));
}

/** The part of a `macro_rules!` or `macro` item that `parseMacro` takes. */
export function definitionRange(item: SyntaxNode): SyntaxNode | TextRange {
  const trees = item.children().filter((child) => child.kind === Kind.TOKEN_TREE);
  if (trees.length === 1) return trees[0];
  return { start: trees[0]?.start ?? item.end, end: trees.at(-1)?.end ?? item.end };
}

/** The ranges of a list of tokens. Those of one doc comment share its range, and made-up ones are empty. */
export class TokenRanges {
  readonly #text: string;
  readonly #offsets: Int32Array;

  /** Made by `tokenRanges`. */
  constructor(text: string, offsets: Int32Array) {
    this.#text = text;
    this.#offsets = offsets;
  }

  /** How many tokens there are. */
  get length(): number {
    return this.#offsets.length / 2;
  }

  /** The range of one token. */
  range(index: number): TextRange {
    return this.spanRange({ start: index, end: index + 1 });
  }

  /** The range from the first to the last token of a span that is not empty. */
  spanRange({ start, end }: TokenSpan): TextRange {
    return { start: this.#offsets[2 * start], end: this.#offsets[2 * end - 1] };
  }

  /** The text of a span as it was written, comments and spacing included, except that CRLF reads as LF. */
  spanText(span: TokenSpan): string {
    const { start, end } = this.spanRange(span);
    return withUnixLineEnds(this.#text.slice(start, end));
  }

  /** The index of the token that holds the character at `offset`. */
  indexAt(offset: number): number | undefined {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#offsets[2 * middle + 1] <= offset) low = middle + 1;
      else high = middle;
    }
    return low < this.length && this.#offsets[2 * low] <= offset ? low : undefined;
  }
}

/** The tokens of a text that stands alone. */
export function tokensOfText(text: string, edition: Edition): Tokens {
  const reader = new Reader([], undefined);
  readText(reader, text, { start: 0, end: text.length }, edition);
  return reader.finish(text.length);
}

function scan(
  { tree, expansion }: TokenSource,
  part: SyntaxNode | TextRange,
  options: ReadOptions | undefined,
  offsets: number[] | undefined,
): Tokens {
  const node = "kind" in part ? part : undefined;
  const omit = [...options?.omit ?? []];
  if (node && options?.cfg) omit.push(...inactiveRanges({ tree, expansion }, node, options.cfg));
  const reader = new Reader(omit.sort((a, b) => a.start - b.start), offsets);
  const isGroup = node?.kind === Kind.TOKEN_TREE;
  const range = isGroup ? insideOf(node) : { start: part.start, end: part.end };
  if (!expansion) readText(reader, tree.text, range, tree.edition);
  else readExpansion(reader, expansion, isGroup ? expansion.spanInside(node) : expansion.spanOf(range));
  return reader.finish(range.end);
}

function insideOf(group: SyntaxNode): TextRange {
  const last = group.lastChildOrToken();
  const isClosed = last?.kind === closerOf(group.firstChildOrToken()?.kind ?? Kind.EOF);
  return { start: Math.min(group.start + 1, group.end), end: isClosed ? last.start : group.end };
}

function readText(reader: Reader, fileText: string, range: TextRange, edition: Edition): void {
  const text = fileText.slice(range.start, range.end);
  const { kinds, starts, count } = lex(text, edition, { fragment: true });
  const bits = editionBits(edition);
  let operator = "";
  for (let index = 0; index < count; index++) {
    const kind = kinds[index] as Kind;
    if (kind === Kind.WHITESPACE) continue;
    const start = starts[index];
    const end = starts[index + 1];
    if (reader.omits(range.start + start, range.start + end)) continue;
    if (kind === Kind.COMMENT) {
      const style = docStyle(text, start);
      if (style) readDoc(reader, text.slice(start, end), style === "inner", bits, range.start + start);
      continue;
    }
    const next = kinds[index + 1] as Kind;
    let head = kind | bits | (next === Kind.WHITESPACE || next === Kind.COMMENT ? 0 : ADJACENT);
    let spelling = text.slice(start, end);
    if (isOperatorPart(kind)) {
      operator += spelling;
      if (isOperatorPart(next) && extendsOperator(operator, text[end])) head |= GLUED;
      else operator = "";
    } else spelling = detach(kind === Kind.IDENT ? spelling : withUnixLineEnds(spelling));
    reader.add(head, spelling, range.start + start, range.start + end);
  }
}

function readDoc(reader: Reader, comment: string, isInner: boolean, edition: number, start: number): void {
  const end = start + comment.length;
  const isBlock = comment[1] === "*";
  const closerLength = isBlock ? (comment.endsWith("*/") ? 2 : 0) : comment.endsWith("\r") ? 1 : 0;
  const value = comment.slice(3, comment.length - closerLength);
  reader.add(Kind.POUND | edition | ADJACENT | roleBits("doc"), "#", start, end);
  if (isInner) reader.add(Kind.BANG | edition | ADJACENT, "!", start, end);
  reader.add(Kind.L_BRACK | edition | ADJACENT, "[", start, end);
  reader.add(Kind.IDENT | edition, "doc", start, end);
  reader.add(Kind.EQ | edition, "=", start, end);
  reader.add(Kind.STRING | edition | ADJACENT, stringLiteral(isBlock ? withUnixLineEnds(value) : value), start, end);
  reader.add(Kind.R_BRACK | edition, "]", start, end);
}

function readExpansion(reader: Reader, expansion: Expansion, span: TokenSpan): void {
  const { tokens } = expansion;
  const { starts, ends } = expansion.layout;
  for (let index = span.start; index < span.end; index++) {
    if (reader.omits(starts[index], ends[index])) continue;
    const head = (tokens.heads[index] & WITHOUT_CONTEXT) | reader.output.contextBits(tokens.context(index));
    reader.add(head, tokens.texts[index], starts[index], ends[index]);
  }
}

/** Collects tokens, and keeps their delimiters balanced. */
class Reader {
  readonly output = new OutputBuilder();
  /** The closers that are owed, innermost last. */
  readonly #owed: TokenKind[] = [];
  /** How many closers of each kind are owed, so that a stray one is known at once. */
  readonly #owedCounts = new Map<TokenKind, number>();
  #nextOmitted = 0;

  /** `omitted` is sorted. If `offsets` is given, each token adds its start and end to it. */
  constructor(readonly omitted: readonly TextRange[], readonly offsets: number[] | undefined) {}

  /** Whether a token is to be left out. Tokens must be asked about in order. */
  omits(start: number, end: number): boolean {
    for (; this.#nextOmitted < this.omitted.length; this.#nextOmitted++) {
      const range = this.omitted[this.#nextOmitted];
      if (range.end <= start) continue;
      if (end <= range.start) return false;
      this.output.separate();
      return true;
    }
    return false;
  }

  add(head: number, text: string, start: number, end: number): void {
    const kind = (head & KIND_MASK) as TokenKind;
    if (isOpener(kind)) {
      this.#owed.push(closerOf(kind));
      this.#count(closerOf(kind), 1);
    } else if (isCloser(kind)) {
      if (!this.#owedCounts.get(kind)) return this.output.separate();
      while (this.#owed.at(-1) !== kind) this.#closeInnermost(start);
      this.#owed.pop();
      this.#count(kind, -1);
    }
    this.output.push(head, text);
    this.offsets?.push(start, end);
  }

  finish(end: number): Tokens {
    while (this.#owed.length > 0) this.#closeInnermost(end);
    return this.output.tokens();
  }

  #count(closer: TokenKind, change: number): void {
    this.#owedCounts.set(closer, (this.#owedCounts.get(closer) ?? 0) + change);
  }

  #closeInnermost(offset: number): void {
    const closer = this.#owed[this.#owed.length - 1];
    this.add(closer, kindText(closer as Kind) ?? "", offset, offset);
  }
}
