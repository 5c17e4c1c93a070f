/**
 * Patterns.
 *
 * @module
 */

import { isKeyword, Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { delimitedList, descend, type Elements, listRest, skipStray, skipUnexpected } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { outerAttributes } from "./attributes.ts";
import { LITERAL_FIRST, PATH_FIRST, PATTERN_FIRST } from "./first.ts";
import { leaf, name } from "./names.ts";
import { path, PathStyle } from "./paths.ts";
import { blockExpr } from "./statements.ts";
import { macroCall } from "./token_trees.ts";
import { borrowModifiers } from "./types.ts";

const RANGE_OPERATORS = tokenSet(Kind.DOT2, Kind.DOT2EQ, Kind.DOT3);
const RANGE_BOUND_FIRST = tokenSet(LITERAL_FIRST, PATH_FIRST, Kind.MINUS);
const CONTINUES_PATH = tokenSet(Kind.L_PAREN, Kind.L_CURLY, Kind.COLON2, Kind.BANG);
const AFTER_BINDING = tokenSet(Kind.EQ, Kind.COLON, Kind.SEMICOLON, Kind.COMMA, Kind.R_PAREN, Kind.PIPE, Kind.IN_KW);

const PATTERNS: Elements = { what: "a pattern", first: tokenSet(PATTERN_FIRST, Kind.PIPE), parse: pattern };

/** `|`? Pattern (`|` Pattern)*. Returns the kind of the outermost node, or `ERROR` if there is none. */
export function pattern(p: Parser): Kind {
  const start = p.mark();
  const leading = p.eat(Kind.PIPE);
  const kind = singlePattern(p);
  if (!leading && !p.at(Kind.PIPE)) return kind;
  while (p.eat(Kind.PIPE)) singlePattern(p);
  p.complete(start, Kind.OR_PAT);
  return Kind.OR_PAT;
}

/** The pattern of a `let` statement or of a function's parameter. */
export function bindingPattern(p: Parser): void {
  const first = p.position;
  if (pattern(p) === Kind.OR_PAT) p.error("an or-pattern must be in parentheses here", first);
}

/** A pattern without `|` at its top. */
export function singlePattern(p: Parser): Kind {
  if (!p.atAny(PATTERN_FIRST) && !skipStray(p, "a pattern", PATTERN_FIRST)) {
    if (isKeyword(p.kind) && AFTER_BINDING[p.peek()] === 1) skipUnexpected(p, "a pattern");
    else p.expected("a pattern");
    return Kind.ERROR;
  }
  if (!descend(p)) return Kind.ERROR;
  const start = p.mark();
  let kind = patternContents(p, start);
  p.complete(start, kind);
  if (p.atAny(RANGE_OPERATORS) && (kind === Kind.LITERAL_PAT || kind === Kind.PATH_PAT || kind === Kind.IDENT_PAT)) {
    kind = rangeRest(p);
    p.complete(start, kind);
  }
  p.depth--;
  return kind;
}

/** Takes the tokens of a pattern, and returns the kind that they make. */
function patternContents(p: Parser, start: Marker): Kind {
  if (p.at(Kind.IDENT) && CONTINUES_PATH[p.peek()] === 0) return identPattern(p);
  if (p.atAny(PATH_FIRST)) return pathPattern(p, start);
  switch (p.kind) {
    case Kind.UNDERSCORE:
      p.bump();
      return Kind.WILDCARD_PAT;
    case Kind.L_PAREN:
      return tuplePattern(p);
    case Kind.MUT_KW:
    case Kind.REF_KW:
      return identPattern(p);
    case Kind.AMP:
    case Kind.AMP2:
      return referencePattern(p);
    case Kind.DOT2:
    case Kind.DOT2EQ:
      if (p.at(Kind.DOT2EQ) || RANGE_BOUND_FIRST[p.peek()] === 1) return rangeRest(p);
      p.bump();
      return Kind.REST_PAT;
    case Kind.L_BRACK:
      delimitedList(p, PATTERNS);
      return Kind.SLICE_PAT;
    case Kind.BOX_KW:
      p.bump();
      singlePattern(p);
      return Kind.BOX_PAT;
    case Kind.CONST_KW:
      p.errorHere("a `const` block cannot be a pattern");
      p.bump();
      blockExpr(p);
      return Kind.CONST_BLOCK_PAT;
    case Kind.BANG:
      // The never pattern binds nothing and tests nothing, like `_`.
      p.bump();
      return Kind.WILDCARD_PAT;
    default:
      return literalPattern(p);
  }
}

/** `-`? Literal */
function literalPattern(p: Parser): Kind {
  p.eat(Kind.MINUS);
  if (p.atAny(LITERAL_FIRST)) leaf(p, Kind.LITERAL);
  else p.expected("a literal");
  return Kind.LITERAL_PAT;
}

/** `mut`? (`ref` `mut`?)? Name */
function binding(p: Parser): void {
  p.eat(Kind.MUT_KW);
  if (p.eat(Kind.REF_KW)) borrowModifiers(p, Kind.PIN_KW);
  name(p);
}

/** Binding (`@` Pattern)? */
function identPattern(p: Parser): Kind {
  binding(p);
  if (p.eat(Kind.AT)) singlePattern(p);
  return Kind.IDENT_PAT;
}

/** `&` `mut`? Pattern */
function referencePattern(p: Parser): Kind {
  p.bumpAs(Kind.AMP);
  borrowModifiers(p, Kind.PIN_KW);
  const first = p.position;
  if (singlePattern(p) === Kind.RANGE_PAT && !hasOldRangeOperator(p, first)) {
    p.error("a range pattern after `&` must be in parentheses", first);
  }
  return Kind.REF_PAT;
}

/** `&0...9` is older than the rule about parentheses, and is exempt from it. */
function hasOldRangeOperator(p: Parser, first: number): boolean {
  let dots = 0;
  for (let at = first; at < p.position; at++) if (p.kindAt(at) === Kind.DOT) dots++;
  return dots === 3;
}

/** (`..` | `..=` | `...`) Bound? */
function rangeRest(p: Parser): Kind {
  const inclusive = !p.at(Kind.DOT2);
  p.bump();
  const start = p.mark();
  if (!p.atAny(RANGE_BOUND_FIRST)) {
    if (inclusive) p.expected("the end of an inclusive range");
  } else if (p.at(Kind.IDENT) && p.peek() !== Kind.COLON2) {
    name(p);
    p.complete(start, Kind.IDENT_PAT);
  } else if (p.atAny(PATH_FIRST)) {
    path(p, PathStyle.Expr);
    p.complete(start, Kind.PATH_PAT);
  } else {
    p.complete(start, literalPattern(p));
  }
  return Kind.RANGE_PAT;
}

/** `(` Pattern,* `)` */
function tuplePattern(p: Parser): Kind {
  const open = p.position;
  p.bump();
  const hasElement = p.atAny(PATTERNS.first);
  if (hasElement && pattern(p) !== Kind.REST_PAT && p.eat(Kind.R_PAREN)) return Kind.PAREN_PAT;
  listRest(p, open, PATTERNS, hasElement);
  return Kind.TUPLE_PAT;
}

const FIELDS: Elements = {
  what: "a field pattern",
  first: tokenSet(Kind.IDENT, Kind.INT_NUMBER, Kind.REF_KW, Kind.MUT_KW, Kind.BOX_KW, Kind.DOT2, Kind.POUND),
  parse: fieldPattern,
};

/** Path (`(` Pattern,* `)` | `{` FieldPattern,* `}` | `!` TokenTree)? */
function pathPattern(p: Parser, start: Marker): Kind {
  path(p, PathStyle.Expr);
  if (p.at(Kind.L_PAREN)) {
    delimitedList(p, PATTERNS);
    return Kind.TUPLE_STRUCT_PAT;
  }
  if (p.at(Kind.L_CURLY)) {
    const fields = p.mark();
    delimitedList(p, FIELDS);
    p.complete(fields, Kind.RECORD_PAT_FIELD_LIST);
    return Kind.RECORD_PAT;
  }
  if (!p.at(Kind.BANG)) return Kind.PATH_PAT;
  macroCall(p, start);
  return Kind.MACRO_PAT;
}

/** NameRef `:` Pattern | `box`? Binding | `..` */
function fieldPattern(p: Parser): void {
  const start = p.mark();
  outerAttributes(p);
  if (p.eat(Kind.DOT2)) {
    p.complete(start, Kind.REST_PAT);
    if (p.at(Kind.COMMA)) p.errorHere("`..` must be last among the fields, with no comma after it");
    return;
  }
  if (p.at(Kind.INT_NUMBER) || (p.at(Kind.IDENT) && p.peek() === Kind.COLON)) {
    leaf(p, Kind.NAME_REF);
    p.expect(Kind.COLON);
    pattern(p);
  } else {
    const outer = p.mark();
    const boxed = p.eat(Kind.BOX_KW);
    const inner = p.mark();
    binding(p);
    p.complete(inner, Kind.IDENT_PAT);
    if (boxed) p.complete(outer, Kind.BOX_PAT);
  }
  p.complete(start, Kind.RECORD_PAT_FIELD);
}
