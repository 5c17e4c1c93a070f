/**
 * The flat token buffer that macros consume and produce. It holds no trivia and no positions.
 *
 * Each token is a text and one packed number, its head:
 *
 *     bits 0-7 kind | 8 glued | 9 adjacent | 10-11 edition | 12-15 role | 16-30 index into `contexts`
 *
 * Punctuation is one character a token. `glued` joins it to the next one in an operator such as `=>`, which macros
 * treat as one token tree; `adjacent` only says that no space followed. Delimiters are always balanced.
 */
import { isKeyword, isPunctuation } from "@ochre/lexer";
import { type Edition, Kind } from "@ochre/syntax";
import type { Context } from "./hygiene.ts";

export const KIND_MASK = 0xff;
export const GLUED = 1 << 8;
export const ADJACENT = 1 << 9;
export const EDITION_MASK = 3 << 10;
export const ROLE_MASK = 15 << 12;
export const CONTEXT_SHIFT = 16;
export const WITHOUT_CONTEXT = (1 << CONTEXT_SHIFT) - 1;

/** The kind of the token that opens the invisible group around a captured fragment. Its text is empty. */
export const INVISIBLE_OPEN = 254;
/** The kind of the token that closes an invisible group. */
export const INVISIBLE_CLOSE = 255;

/** A token kind of the lexer, or one of the two invisible delimiters. */
export type TokenKind = Kind | typeof INVISIBLE_OPEN | typeof INVISIBLE_CLOSE;

const roles = [
  undefined,
  ...["block", "expr", "item", "literal", "meta", "pat", "path", "stmt", "ty", "vis"] as const,
  ...["doc", "placeholder"] as const,
] as const;

/**
 * On an invisible opener, the kind of fragment inside. `doc` is on the `#` of a doc comment, and `placeholder` on a
 * token that stands for something missing from a call.
 */
export type Role =
  | "block"
  | "expr"
  | "item"
  | "literal"
  | "meta"
  | "pat"
  | "path"
  | "stmt"
  | "ty"
  | "vis"
  | "doc"
  | "placeholder";

export function roleBits(role: Role): number {
  return roles.indexOf(role) << 12;
}

export function editionBits(edition: Edition): number {
  return ((edition - 2015) / 3) << 10;
}

/** The tokens from `start` up to, but not including, `end`. */
export interface TokenSpan {
  /** The index of the first token. */
  readonly start: number;
  /** The index after the last token. */
  readonly end: number;
}

/** An immutable list of tokens with balanced delimiters. */
export class Tokens {
  #partners: Int32Array | undefined;

  /** Tokens are made by `readTokens` and by expansion. */
  constructor(
    /** The packed facts about each token. */
    readonly heads: Int32Array,
    /** The text of each token. */
    readonly texts: readonly string[],
    /** The distinct contexts that occur. The first is always `undefined`. */
    readonly contexts: readonly Context[],
  ) {}

  /** How many tokens there are. */
  get length(): number {
    return this.texts.length;
  }

  /** The kind of a token; `EOF` outside the list. Contextual keywords are `IDENT`. */
  kind(index: number): TokenKind {
    return index >= 0 && index < this.heads.length ? (this.heads[index] & KIND_MASK) as TokenKind : Kind.EOF;
  }

  /** The text of a token; empty outside the list. */
  text(index: number): string {
    return index >= 0 && index < this.texts.length ? this.texts[index] : "";
  }

  /** Whether a token makes one operator with the next. */
  isGlued(index: number): boolean {
    return (this.heads[index] & GLUED) !== 0;
  }

  /** The edition of the crate in which a token was written. */
  edition(index: number): Edition {
    return 2015 + 3 * ((this.heads[index] & EDITION_MASK) >> 10) as Edition;
  }

  /** The hygiene context of a token. */
  context(index: number): Context {
    return this.contexts[this.heads[index] >> CONTEXT_SHIFT];
  }

  /** What a token stands for, if it is special. */
  role(index: number): Role | undefined {
    return roles[(this.heads[index] & ROLE_MASK) >> 12];
  }

  /** The index of the delimiter that matches the one at `index`. */
  partner(index: number): number {
    return (this.#partners ??= pairDelimiters(this.heads))[index];
  }

  /** The index after the token tree that starts at `index`: a group, an operator or a single token. */
  treeEnd(index: number): number {
    if (isOpener(this.kind(index))) return this.partner(index) + 1;
    while (this.isGlued(index)) index++;
    return index + 1;
  }

  /** The whole operator that starts at `index`, or else the token's text. */
  operator(index: number): string {
    let text = this.text(index);
    while (this.isGlued(index)) text += this.texts[++index];
    return text;
  }
}

/** For each delimiter, the index of the one that matches it. */
export function pairDelimiters(heads: Int32Array): Int32Array {
  const partners = new Int32Array(heads.length);
  // Until it is closed, an opener's slot holds the opener that encloses it.
  let open = -1;
  for (let index = 0; index < heads.length; index++) {
    const kind = (heads[index] & KIND_MASK) as TokenKind;
    if (isOpener(kind)) {
      partners[index] = open;
      open = index;
    } else if (isCloser(kind)) {
      const outer = partners[open];
      partners[open] = index;
      partners[index] = open;
      open = outer;
    }
  }
  return partners;
}

/** The index after the `>` that closes the `<` at `open`, or `end` if there is none before it. */
export function anglesEnd(tokens: Tokens, open: number, end: number): number {
  let depth = 0;
  for (let index = open; index < end; index++) {
    const kind = tokens.kind(index);
    if (isOpener(kind)) index = tokens.partner(index);
    else if (kind === Kind.L_ANGLE) depth++;
    else if (closesAngle(tokens, index) && --depth === 0) return index + 1;
  }
  return end;
}

/** Whether a token is a `>` that is not the tip of an arrow. */
export function closesAngle(tokens: Tokens, index: number): boolean {
  if (tokens.kind(index) !== Kind.R_ANGLE) return false;
  return !tokens.isGlued(index - 1) || tokens.kind(index - 1) === Kind.R_ANGLE;
}

/** The parts of a span between its top-level commas. A trailing comma adds no part. */
export function splitAtCommas(tokens: Tokens, start: number, end: number): TokenSpan[] {
  const parts: TokenSpan[] = [];
  for (let index = start; index < end; index = tokens.treeEnd(index)) {
    if (tokens.kind(index) !== Kind.COMMA) continue;
    parts.push({ start, end: index });
    start = index + 1;
  }
  if (start < end) parts.push({ start, end });
  return parts;
}

/** A span without the invisible groups that wrap the whole of it. */
export function unwrapInvisible(tokens: Tokens, { start, end }: TokenSpan): TokenSpan {
  while (start < end && tokens.kind(start) === INVISIBLE_OPEN && tokens.partner(start) === end - 1) {
    start++;
    end--;
  }
  return { start, end };
}

/** The closing kind for an opening one. */
export function closerOf(opener: TokenKind): TokenKind {
  return (opener + 1) as TokenKind;
}

export function isOpener(kind: TokenKind): boolean {
  return kind === Kind.L_PAREN || kind === Kind.L_BRACK || kind === Kind.L_CURLY || kind === INVISIBLE_OPEN;
}

export function isCloser(kind: TokenKind): boolean {
  return kind === Kind.R_PAREN || kind === Kind.R_BRACK || kind === Kind.R_CURLY || kind === INVISIBLE_CLOSE;
}

/** An identifier or a keyword, but not `_`. */
export function isWord(kind: TokenKind): boolean {
  return kind === Kind.IDENT || isKeyword(kind as Kind);
}

/** A number, character or string of any sort, but not `true` or `false`. */
export function isLiteral(kind: TokenKind): boolean {
  return kind >= Kind.INT_NUMBER && kind <= Kind.C_STRING;
}

/** Punctuation other than a delimiter. */
export function isOperatorPart(kind: TokenKind): boolean {
  return isPunctuation(kind as Kind) && !isOpener(kind) && !isCloser(kind);
}

/** A word that may be a segment of a path. */
export function isPathWord(kind: TokenKind): boolean {
  return kind === Kind.IDENT || kind === Kind.SELF_KW || kind === Kind.SELF_TYPE_KW || kind === Kind.SUPER_KW ||
    kind === Kind.CRATE_KW;
}

/** Whether `operator` followed at once by `next` is one longer operator. */
export function extendsOperator(operator: string, next: string): boolean {
  switch (next) {
    case "=":
      return operator === "<<" || operator === ">>" || operator === ".." ||
        (operator.length === 1 && "=<>!+-*/%^&|".includes(operator));
    case ">":
      return operator === ">" || operator === "-" || operator === "=";
    case ".":
      return operator === "." || operator === "..";
    case "-":
      return operator === "<";
    case "<":
    case ":":
    case "&":
    case "|":
      return operator === next;
    default:
      return false;
  }
}
