/**
 * Functions and their parameters.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import { delimitedList, type Elements, reachBody, skipStray } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { outerAttributes } from "./attributes.ts";
import { PATTERN_FIRST, TYPE_FIRST } from "./first.ts";
import { genericParamList, whereClause } from "./generics.ts";
import { leaf, lifetime, name } from "./names.ts";
import { bindingPattern, singlePattern } from "./patterns.ts";
import { blockExpr } from "./statements.ts";
import { borrowModifiers, returnType, type, typeAnnotation } from "./types.ts";

/** Whether a parameter may be a bare type, as in a function pointer and in a trait of edition 2015. */
export const ParamNames = { Required: 0, Optional: 1 } as const;
export type ParamNames = (typeof ParamNames)[keyof typeof ParamNames];

const PARENTHESIS = tokenSet(Kind.L_PAREN);
const BODY_FIRST = tokenSet(Kind.L_CURLY, Kind.SEMICOLON);

/** `fn` Name GenericParamList? ParamList RetType? WhereClause? (Block | `;`) */
export function fn(p: Parser, names: ParamNames): Kind {
  p.bump();
  name(p);
  genericParamList(p);
  paramList(p, names);
  if (!returnType(p, true) && p.at(Kind.COLON)) {
    p.errorHere("a return type comes after `->`, not `:`");
    leaf(p, Kind.ERROR);
    type(p);
  }
  whereClause(p);
  const found = p.atAny(BODY_FIRST) || skipStray(p, "`{` or `;`", BODY_FIRST) || reachBody(p, "`{` or `;`");
  if (!found) p.expected("`{` or `;`");
  else if (!p.eat(Kind.SEMICOLON)) body(p);
  return Kind.FN;
}

function body(p: Parser): void {
  const end = p.purpose === "skipBodies" ? p.balancedEnd(p.position) : 0;
  if (end === 0) return void blockExpr(p);
  const start = p.mark();
  p.bumpUntil(end);
  p.complete(start, Kind.BLOCK_EXPR);
}

/** `extern` String? */
export function abi(p: Parser): void {
  const start = p.mark();
  p.bump();
  p.eat(Kind.STRING);
  p.complete(start, Kind.ABI);
}

const NAMED_PARAMS: Elements = {
  what: "a parameter",
  first: tokenSet(PATTERN_FIRST, Kind.POUND, Kind.DOT3),
  parse: (p, index) => param(p, index, ParamNames.Required),
};

const ANY_PARAMS: Elements = {
  what: "a parameter",
  first: tokenSet(TYPE_FIRST, Kind.MUT_KW, Kind.POUND, Kind.DOT3),
  parse: (p, index) => param(p, index, ParamNames.Optional),
};

/** `(` Param,* `)` */
export function paramList(p: Parser, names: ParamNames): void {
  if (!p.at(Kind.L_PAREN) && !skipStray(p, "`(`", PARENTHESIS)) return p.expected("`(` and the parameters");
  const start = p.mark();
  delimitedList(p, names === ParamNames.Required ? NAMED_PARAMS : ANY_PARAMS);
  p.complete(start, Kind.PARAM_LIST);
}

/** SelfParam | (Pattern `:`)? (Type | `...`) */
function param(p: Parser, index: number, names: ParamNames): void {
  const start = p.mark();
  outerAttributes(p);
  if (atSelfParam(p)) {
    const first = p.position;
    selfParam(p);
    if (index > 0) p.error("`self` must be the first parameter", first);
    return p.complete(start, Kind.SELF_PARAM);
  }
  if (!p.eat(Kind.DOT3)) {
    const named = names === ParamNames.Required || atParamName(p);
    if (names === ParamNames.Required) bindingPattern(p);
    else if (named) singlePattern(p);
    if (!named) {
      type(p);
    } else if (p.at(Kind.COLON) && p.peek() === Kind.DOT3) {
      p.bump();
      p.bump();
    } else {
      typeAnnotation(p);
    }
  }
  p.complete(start, Kind.PARAM);
}

/** Where names are optional, the only patterns are a name or `_`, perhaps after `&`, `&&` or `mut`. */
function atParamName(p: Parser): boolean {
  const prefixed = p.at(Kind.AMP) || p.at(Kind.AMP2) || p.at(Kind.MUT_KW);
  const word = prefixed ? p.peek() : p.kind;
  return (word === Kind.IDENT || word === Kind.UNDERSCORE) && p.peek(prefixed ? 2 : 1) === Kind.COLON;
}

function atSelfParam(p: Parser): boolean {
  if (p.at(Kind.SELF_KW)) return p.peek() !== Kind.COLON2;
  if (!p.at(Kind.AMP) && !p.at(Kind.MUT_KW)) return false;
  let ahead = 1;
  if (p.at(Kind.AMP)) {
    if (p.peek(ahead) === Kind.LIFETIME_IDENT) ahead++;
    if (p.peekWord(ahead, Kind.PIN_KW)) ahead += 2;
    else if (p.peek(ahead) === Kind.MUT_KW) ahead++;
  }
  return p.peek(ahead) === Kind.SELF_KW && p.peek(ahead + 1) !== Kind.COLON2;
}

/** `&` Lifetime? `mut`? `self` | `mut`? `self` (`:` Type)? */
function selfParam(p: Parser): void {
  const borrowed = p.eat(Kind.AMP);
  if (p.at(Kind.LIFETIME_IDENT)) lifetime(p);
  borrowModifiers(p, Kind.PIN_KW);
  if (p.at(Kind.SELF_KW)) leaf(p, Kind.NAME);
  else p.missing(Kind.SELF_KW);
  if (!p.at(Kind.COLON)) return;
  if (borrowed) p.errorHere("a `self` parameter with `&` cannot also have a type");
  p.bump();
  type(p);
}
