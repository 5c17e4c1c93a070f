/**
 * Paths, and the generic arguments of their segments.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { delimitedList, descend, type Elements, skipUnexpected, unpairedList } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { blockExpr } from "./statements.ts";
import { LITERAL_FIRST, SEGMENT_FIRST, TYPE_FIRST } from "./first.ts";
import { bounds } from "./generics.ts";
import { leaf, lifetime } from "./names.ts";
import { pathTypeRest, returnType, type } from "./types.ts";

/** Which generic arguments a path takes: none, only after `::`, or also without it and in parentheses. */
export const PathStyle = { Simple: 0, Expr: 1, Type: 2 } as const;
export type PathStyle = (typeof PathStyle)[keyof typeof PathStyle];

/** (`::` | TypeAnchor `::`)? Segment (`::` Segment)* */
export function path(p: Parser, style: PathStyle): void {
  const start = p.mark();
  if (style !== PathStyle.Simple && atAngle(p)) {
    typeAnchor(p);
  } else {
    p.eat(Kind.COLON2);
    segmentContents(p, style);
  }
  pathRest(p, start, style);
}

/** Completes the first segment of the path that began at `start`, and takes the others. */
function pathRest(p: Parser, start: Marker, style: PathStyle): void {
  p.complete(start, Kind.PATH_SEGMENT);
  p.complete(start, Kind.PATH);
  while (p.at(Kind.COLON2)) {
    // In a use tree, these belong to the tree.
    if (style === PathStyle.Simple && (p.peek() === Kind.STAR || p.peek() === Kind.L_CURLY)) return;
    p.bump();
    const segment = p.mark();
    if (segmentContents(p, style)) p.complete(segment, Kind.PATH_SEGMENT);
    p.complete(start, Kind.PATH);
  }
}

function atAngle(p: Parser): boolean {
  return p.at(Kind.L_ANGLE) || p.at(Kind.SHL);
}

/** `<` Type (`as` PathType)? `>` */
function typeAnchor(p: Parser): void {
  const start = p.mark();
  p.bumpAs(Kind.L_ANGLE);
  type(p);
  if (p.eat(Kind.AS_KW) && descend(p)) {
    const trait = p.mark();
    path(p, PathStyle.Type);
    p.complete(trait, Kind.PATH_TYPE);
    p.depth--;
  }
  if (!p.eatFirst(Kind.R_ANGLE)) p.missing(Kind.R_ANGLE);
  p.complete(start, Kind.TYPE_ANCHOR);
  if (!p.at(Kind.COLON2)) p.missing(Kind.COLON2);
}

function segmentContents(p: Parser, style: PathStyle): boolean {
  if (!p.atAny(SEGMENT_FIRST)) {
    p.expected("an identifier");
    return false;
  }
  leaf(p, Kind.NAME_REF);
  if (style === PathStyle.Simple) return true;
  const colons = p.at(Kind.COLON2);
  if (!colons && style === PathStyle.Expr) return true;
  const next = colons ? p.peek() : p.kind;
  if (next === Kind.L_ANGLE || next === Kind.SHL) genericArgList(p);
  else if (next === Kind.L_PAREN && style === PathStyle.Type) parenthesizedArgs(p);
  if (style === PathStyle.Expr && p.at(Kind.R_ANGLE) && p.peek() === Kind.COLON2) skipUnexpected(p, "`::`");
  return true;
}

const PARENTHESIZED_ARGS: Elements = {
  what: "a type",
  first: TYPE_FIRST,
  parse(p) {
    const start = p.mark();
    type(p);
    p.complete(start, Kind.TYPE_ARG);
  },
};

/** `::`? `(` Type,* `)` RetType? | `(` `..` `)` */
function parenthesizedArgs(p: Parser): void {
  const start = p.mark();
  p.eat(Kind.COLON2);
  if (p.peek() === Kind.DOT2) {
    p.bump();
    p.bump();
    p.expect(Kind.R_PAREN);
    p.complete(start, Kind.RETURN_TYPE_SYNTAX);
    return;
  }
  delimitedList(p, PARENTHESIZED_ARGS);
  p.complete(start, Kind.PARENTHESIZED_ARG_LIST);
  returnType(p, false);
}

const CONST_ARG_FIRST = tokenSet(LITERAL_FIRST, Kind.MINUS, Kind.L_CURLY, Kind.CONST_KW);

const GENERIC_ARGS: Elements = {
  what: "a generic argument",
  first: tokenSet(TYPE_FIRST, CONST_ARG_FIRST),
  parse: genericArg,
};

/** `::`? `<` GenericArg,* `>` */
export function genericArgList(p: Parser): void {
  const start = p.mark();
  p.eat(Kind.COLON2);
  if (atAngle(p)) unpairedList(p, Kind.L_ANGLE, Kind.R_ANGLE, GENERIC_ARGS);
  else p.missing(Kind.L_ANGLE);
  p.complete(start, Kind.GENERIC_ARG_LIST);
}

function genericArg(p: Parser): void {
  const start = p.mark();
  if (p.at(Kind.IDENT) && !p.atWord(Kind.DYN_KW)) {
    if (!descend(p)) return;
    namedGenericArg(p, start);
    p.depth--;
  } else if (p.at(Kind.LIFETIME_IDENT) && p.peek() !== Kind.PLUS) {
    lifetime(p);
    p.complete(start, Kind.LIFETIME_ARG);
  } else if (p.atAny(CONST_ARG_FIRST)) {
    constArg(p);
  } else {
    type(p);
    p.complete(start, Kind.TYPE_ARG);
  }
}

/** Only what follows `Name<Args>` tells a constraint on an associated item from the first segment of a type. */
function namedGenericArg(p: Parser, start: Marker): void {
  segmentContents(p, PathStyle.Type);
  if (p.eat(Kind.EQ)) {
    if (p.atAny(CONST_ARG_FIRST)) constArg(p);
    else type(p);
  } else if (p.eat(Kind.COLON)) {
    bounds(p);
  } else {
    pathRest(p, start, PathStyle.Type);
    pathTypeRest(p, start, true);
    return p.complete(start, Kind.TYPE_ARG);
  }
  p.complete(start, Kind.ASSOC_TYPE_ARG);
}

/** Block | `-`? Literal | Path */
export function constArg(p: Parser): void {
  const start = p.mark();
  if (p.at(Kind.L_CURLY) || p.at(Kind.CONST_KW)) {
    p.eat(Kind.CONST_KW);
    blockExpr(p, start);
  } else if (p.atAny(SEGMENT_FIRST)) {
    path(p, PathStyle.Expr);
    p.complete(start, Kind.PATH_EXPR);
  } else {
    const negated = p.eat(Kind.MINUS);
    if (p.atAny(LITERAL_FIRST)) leaf(p, Kind.LITERAL);
    else p.expected("a literal or a block");
    if (negated) p.complete(start, Kind.PREFIX_EXPR);
  }
  p.complete(start, Kind.CONST_ARG);
}
