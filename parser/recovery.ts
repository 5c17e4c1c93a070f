/**
 * What the grammar does about tokens that it did not expect: lists that survive them, and the nesting limit.
 *
 * Skipping never takes a closing delimiter whose opener it did not take, so a mistake stays inside its group.
 *
 * @module
 */

import { isKeyword, Kind } from "@ochre/lexer";
import { closerOf, isCloser, isOpener } from "./delimiters.ts";
import { describe, type Parser } from "./parser.ts";
import { BOUNDARIES, type TokenSet, tokenSet } from "./token_set.ts";

/** How deeply expressions, types, patterns, items and token trees may nest. Chains such as `a + b + c` do not count. */
export const NESTING_LIMIT = 256;

const DECLARATIONS = tokenSet(
  Kind.FN_KW,
  Kind.STRUCT_KW,
  Kind.ENUM_KW,
  Kind.TRAIT_KW,
  Kind.MOD_KW,
  Kind.TYPE_KW,
  Kind.USE_KW,
  Kind.LET_KW,
);

/** Tokens that the enclosing construct is likely to want. */
const STRUCTURE = tokenSet(
  BOUNDARIES,
  Kind.SEMICOLON,
  Kind.COMMA,
  Kind.EQ,
  Kind.FAT_ARROW,
);

const BRACE = tokenSet(Kind.L_CURLY);

/** Whether a declaration such as `fn name` or `let name` starts here. */
export function atDeclaration(p: Parser): boolean {
  return p.atAny(DECLARATIONS) && (p.peek() === Kind.IDENT || p.peek() === Kind.MUT_KW);
}

/** Whether the current token ends the enclosing group or the input. */
export function atGroupEnd(p: Parser): boolean {
  return p.at(Kind.EOF) || isCloser(p.kind);
}

/** Takes one token, or one whole group. */
export function skipOne(p: Parser): void {
  const close = isOpener(p.kind) ? p.partner(p.position) : -1;
  if (close >= 0) p.bumpUntil(close + 1);
  else p.bump();
}

/** Reports that `what` was expected, and puts this token and those up to where `stop` holds into an error node. */
export function skipUnexpected(p: Parser, what: string, stop: (p: Parser) => boolean = () => true): void {
  const start = p.mark();
  p.errorHere(`expected ${what}, found ${describe(p.kind)}`);
  do skipOne(p); while (!atGroupEnd(p) && !stop(p));
  p.complete(start, Kind.ERROR);
  p.stayQuiet();
}

/** Skips the current token if it is a stray one, judging by the token after it being one of `wanted`. */
export function skipStray(p: Parser, what: string, wanted: TokenSet): boolean {
  if (p.atAny(STRUCTURE) || atDeclaration(p) || wanted[p.peek()] === 0) return false;
  skipUnexpected(p, what);
  return true;
}

/** What shows that a `{` further on belongs to something else. */
const NEW_CONSTRUCT = tokenSet(
  DECLARATIONS,
  Kind.EOF,
  Kind.SEMICOLON,
  Kind.R_PAREN,
  Kind.R_CURLY,
  Kind.R_BRACK,
  Kind.BANG,
  Kind.IMPL_KW,
  Kind.IF_KW,
  Kind.FOR_KW,
  Kind.WHILE_KW,
  Kind.LOOP_KW,
  Kind.MATCH_KW,
  Kind.RETURN_KW,
);
const LONGEST_HEADER_REST = 100;

/** Whether the current token is the `{` of a body, if need be after skipping the rest of a malformed header. */
export function reachBody(p: Parser, what: string): boolean {
  let body = p.position;
  for (; p.kindAt(body) !== Kind.L_CURLY; body = Math.max(body, isOpener(p.kindAt(body)) ? p.partner(body) : 0) + 1) {
    if (body - p.position > LONGEST_HEADER_REST) return false;
    if (NEW_CONSTRUCT[p.kindAt(body)] === 1) return skipStray(p, what, BRACE);
  }
  if (body > p.position) skipUnexpected(p, what, (p) => p.position >= body);
  return p.at(Kind.L_CURLY);
}

/** Takes a token of this kind, also from behind one stray token. */
export function expectPastStray(p: Parser, kind: Kind): boolean {
  if (p.eat(kind)) return true;
  if (!p.atAny(STRUCTURE) && p.peek() === kind) skipUnexpected(p, describe(kind));
  return p.expect(kind);
}

/** The elements of a list that is separated by commas. */
export interface Elements {
  /** An element as messages name it, such as "a field". */
  readonly what: string;
  /** The tokens that can start one. */
  readonly first: TokenSet;
  readonly parse: (p: Parser, index: number) => void;
}

/** Opener (Element `,`)* Element? Closer, where the current token is the opening `(`, `[` or `{`. */
export function delimitedList(p: Parser, elements: Elements): void {
  const open = p.position;
  p.bump();
  listRest(p, open, elements, false);
}

/** The rest of the list that opened at `open`. `afterElement` says that a comma is due. */
export function listRest(p: Parser, open: number, elements: Elements, afterElement: boolean): void {
  const closer = closerOf(p.kindAt(open));
  // A list that is entered in the wake of an error may well be something else.
  const trusted = !p.quiet;
  for (let index = 0; !p.at(closer);) {
    if (afterElement && p.eat(Kind.COMMA)) {
      if (trusted) p.resume();
      afterElement = false;
      continue;
    }
    if (p.atAny(elements.first) || (isKeyword(p.kind) && p.peek() === Kind.COLON)) {
      if (afterElement && (atDeclaration(p) || !isClosed(p, open))) break;
      if (afterElement) p.missing(Kind.COMMA);
      const before = p.position;
      elements.parse(p, index++);
      afterElement = true;
      if (p.position > before) continue;
    }
    if (atGroupEnd(p) || !isClosed(p, open)) break;
    const what = afterElement ? `\`,\` or ${describe(closer)}` : elements.what;
    skipUnexpected(p, what, (p) => p.at(Kind.COMMA) || p.atAny(elements.first));
    afterElement = p.at(Kind.COMMA);
  }
  closeGroup(p, open);
}

function isClosed(p: Parser, open: number): boolean {
  return p.purpose === "prefix" || (p.partner(open) >= p.position && !p.isImagined(p.partner(open)));
}

/** Takes the closer of the group that opened at `open`, skipping whatever is left before it. */
export function closeGroup(p: Parser, open: number): void {
  const closer = closerOf(p.kindAt(open));
  if (p.eat(closer)) return;
  if (!p.at(Kind.EOF) && !p.at(Kind.R_CURLY) && isClosed(p, open)) {
    do skipUnexpected(p, describe(closer), () => false); while (!p.at(closer) && !p.at(Kind.EOF) && isClosed(p, open));
  }
  if (!p.eat(closer)) p.leaveUnclosed(open);
}

/** Opener (Element `,`)* Element? Closer, for `<` `>` and `|` `|`, which nothing pairs beforehand. */
export function unpairedList(p: Parser, opener: Kind, closer: Kind, elements: Elements): void {
  p.bumpAs(opener);
  for (let index = 0; !p.atFirst(closer); index++) {
    if (!p.atAny(elements.first) && !skipStray(p, elements.what, elements.first)) {
      if (!p.at(Kind.COMMA)) break;
      skipUnexpected(p, elements.what);
      continue;
    }
    const before = p.position;
    elements.parse(p, index);
    if (p.eat(Kind.COMMA) || p.atFirst(closer)) continue;
    const next = p.peek();
    const goesOn = next === Kind.COMMA || next === closer || next === Kind.SHR || next === Kind.COLON;
    if (p.position === before || !goesOn || p.atAny(STRUCTURE)) break;
    if (p.atAny(elements.first)) {
      p.missing(Kind.COMMA);
    } else {
      skipUnexpected(p, `\`,\` or ${describe(closer)}`);
      p.eat(Kind.COMMA);
    }
  }
  if (!p.eatFirst(closer)) p.missing(closer);
}

/**
 * Goes one level deeper, to be undone by `p.depth--`. At the limit it instead skips the rest of the statement or
 * group, and returns false.
 */
export function descend(p: Parser): boolean {
  if (p.depth < NESTING_LIMIT) {
    p.depth++;
    return true;
  }
  const start = p.mark();
  if (!p.tooDeep) p.errorHere(`this is nested too deeply: the limit is ${NESTING_LIMIT} levels`);
  p.tooDeep = true;
  while (!atGroupEnd(p) && !p.at(Kind.SEMICOLON)) skipOne(p);
  if (p.mark() > start) p.complete(start, Kind.ERROR);
  p.stayQuiet();
  return false;
}
