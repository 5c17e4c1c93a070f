/**
 * Generic parameters, bounds and where-clauses.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { atDeclaration, closeGroup, descend, type Elements, unpairedList } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { outerAttributes } from "./attributes.ts";
import { BOUND_FIRST, TYPE_FIRST } from "./first.ts";
import { leaf, lifetime, name } from "./names.ts";
import { constArg, path, PathStyle } from "./paths.ts";
import { type, typeAnnotation } from "./types.ts";

const GENERIC_PARAMS: Elements = {
  what: "a generic parameter",
  first: tokenSet(Kind.IDENT, Kind.LIFETIME_IDENT, Kind.CONST_KW, Kind.POUND),
  parse: genericParam,
};

/** `<` GenericParam,* `>`, if there. */
export function genericParamList(p: Parser): void {
  if (!p.at(Kind.L_ANGLE)) return;
  const start = p.mark();
  unpairedList(p, Kind.L_ANGLE, Kind.R_ANGLE, GENERIC_PARAMS);
  p.complete(start, Kind.GENERIC_PARAM_LIST);
}

function genericParam(p: Parser): void {
  const start = p.mark();
  outerAttributes(p);
  if (p.at(Kind.LIFETIME_IDENT)) {
    lifetime(p);
    if (p.eat(Kind.COLON)) lifetimeBounds(p);
    p.complete(start, Kind.LIFETIME_PARAM);
  } else if (p.eat(Kind.CONST_KW)) {
    name(p);
    typeAnnotation(p);
    if (p.eat(Kind.EQ)) constArg(p);
    p.complete(start, Kind.CONST_PARAM);
  } else {
    name(p);
    if (p.eat(Kind.COLON)) bounds(p);
    if (p.eat(Kind.EQ)) type(p);
    p.complete(start, Kind.TYPE_PARAM);
  }
}

/** `for` GenericParamList */
export function forBinder(p: Parser): void {
  const start = p.mark();
  p.bump();
  if (p.at(Kind.L_ANGLE)) genericParamList(p);
  else p.missing(Kind.L_ANGLE);
  p.complete(start, Kind.FOR_BINDER);
}

function lifetimeBounds(p: Parser): void {
  const start = p.mark();
  while (p.at(Kind.LIFETIME_IDENT)) {
    bound(p);
    if (!p.eat(Kind.PLUS)) break;
  }
  p.complete(start, Kind.TYPE_BOUND_LIST);
}

/** (Bound `+`)* Bound?. Returns whether there was a `+`. */
export function bounds(p: Parser): boolean {
  const start = p.mark();
  if (p.atAny(BOUND_FIRST)) {
    bound(p);
    return boundsRest(p, start);
  }
  p.complete(start, Kind.TYPE_BOUND_LIST);
  return false;
}

/** The bounds after the first, which began at `start`. Returns whether there was a `+`. */
export function boundsRest(p: Parser, start: Marker): boolean {
  const plus = p.at(Kind.PLUS);
  while (p.eat(Kind.PLUS) && p.atAny(BOUND_FIRST)) bound(p);
  p.complete(start, Kind.TYPE_BOUND_LIST);
  return plus;
}

function bound(p: Parser): void {
  if (!descend(p)) return;
  const start = p.mark();
  const open = p.position;
  const parenthesized = p.eat(Kind.L_PAREN);
  if (p.at(Kind.LIFETIME_IDENT)) {
    if (parenthesized) p.errorHere("a lifetime bound cannot be in parentheses");
    lifetime(p);
  } else if (p.eat(Kind.USE_KW)) {
    capturedParams(p);
  } else {
    traitBound(p);
  }
  if (parenthesized) closeGroup(p, open);
  p.complete(start, Kind.TYPE_BOUND);
  p.depth--;
}

/** ForBinder? (`~`? `const` | `[` `const` `]`)? `async`? (`?` | `!`)? PathType */
function traitBound(p: Parser): void {
  if (p.at(Kind.FOR_KW)) {
    forBinder(p);
    if (p.at(Kind.QUESTION)) p.errorHere("a bound cannot have both `for<..>` and `?`");
  }
  if (p.eat(Kind.TILDE)) {
    p.expect(Kind.CONST_KW);
  } else if (p.eat(Kind.L_BRACK)) {
    p.expect(Kind.CONST_KW);
    p.expect(Kind.R_BRACK);
  } else {
    p.eat(Kind.CONST_KW);
  }
  p.eat(Kind.ASYNC_KW);
  if (!p.eat(Kind.QUESTION)) p.eat(Kind.BANG);
  const start = p.mark();
  path(p, PathStyle.Type);
  p.complete(start, Kind.PATH_TYPE);
}

const CAPTURED: Elements = {
  what: "a lifetime or a generic parameter",
  first: tokenSet(Kind.IDENT, Kind.LIFETIME_IDENT, Kind.SELF_TYPE_KW),
  parse: (p) => leaf(p, p.at(Kind.LIFETIME_IDENT) ? Kind.LIFETIME : Kind.NAME_REF),
};

/** `<` (Lifetime | NameRef),* `>`, after `use` */
function capturedParams(p: Parser): void {
  if (!p.at(Kind.L_ANGLE)) return p.missing(Kind.L_ANGLE);
  const start = p.mark();
  unpairedList(p, Kind.L_ANGLE, Kind.R_ANGLE, CAPTURED);
  p.complete(start, Kind.USE_BOUND_GENERIC_ARGS);
}

/** `where` WherePred,*, if there. */
export function whereClause(p: Parser): boolean {
  if (!p.at(Kind.WHERE_KW)) return false;
  const start = p.mark();
  p.bump();
  while ((p.atAny(TYPE_FIRST) || p.at(Kind.POUND)) && !atDeclaration(p)) {
    const before = p.position;
    wherePredicate(p);
    if (p.eat(Kind.COMMA)) continue;
    if (p.position === before || p.peek() !== Kind.COLON) break;
    p.missing(Kind.COMMA);
  }
  p.complete(start, Kind.WHERE_CLAUSE);
  return true;
}

/** Lifetime `:` Lifetime+* | ForBinder? Type `:` Bounds */
function wherePredicate(p: Parser): void {
  const start = p.mark();
  outerAttributes(p);
  if (p.at(Kind.LIFETIME_IDENT) && p.peek() !== Kind.PLUS) {
    lifetime(p);
    p.expect(Kind.COLON);
    lifetimeBounds(p);
  } else {
    if (p.at(Kind.FOR_KW)) forBinder(p);
    type(p);
    p.expect(Kind.COLON);
    bounds(p);
  }
  p.complete(start, Kind.WHERE_PRED);
}
