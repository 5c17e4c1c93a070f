/**
 * Types. Where a `+` would be ambiguous, as after `&` or `as`, a type is parsed with `allowPlus` false.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { closeGroup, descend, type Elements, listRest, skipStray } from "../recovery.ts";
import { constExpr } from "./expressions.ts";
import { BOUND_FIRST, PATH_FIRST, TYPE_FIRST } from "./first.ts";
import { abi, paramList, ParamNames } from "./functions.ts";
import { bounds, boundsRest, forBinder, genericParamList } from "./generics.ts";
import { leaf, lifetime } from "./names.ts";
import { path, PathStyle } from "./paths.ts";
import { macroCall } from "./token_trees.ts";

export function type(p: Parser, allowPlus = true): void {
  if (!descend(p)) return;
  if (atType(p) || skipStray(p, "a type", TYPE_FIRST)) typeByFirstToken(p, p.mark(), allowPlus);
  else p.expected("a type");
  p.depth--;
}

/** After a half-typed signature, `fn name` is the next item. */
function atType(p: Parser): boolean {
  return p.atAny(TYPE_FIRST) && !(p.at(Kind.FN_KW) && p.peek() === Kind.IDENT);
}

function typeByFirstToken(p: Parser, start: Marker, allowPlus: boolean): void {
  if (p.atAny(PATH_FIRST) && !atContextualDyn(p)) {
    path(p, PathStyle.Type);
    return pathTypeRest(p, start, allowPlus);
  }
  switch (p.kind) {
    case Kind.AMP:
    case Kind.AMP2:
      return referenceType(p, start);
    case Kind.L_PAREN:
      return tupleType(p, start, allowPlus);
    case Kind.L_BRACK:
      return arrayType(p, start);
    case Kind.STAR:
      return pointerType(p, start);
    case Kind.UNDERSCORE:
      return leaf(p, Kind.INFER_TYPE);
    case Kind.BANG:
      return leaf(p, Kind.NEVER_TYPE);
    case Kind.IMPL_KW:
      p.bump();
      return traitType(p, start, Kind.IMPL_TRAIT_TYPE, allowPlus);
    case Kind.DYN_KW:
    case Kind.IDENT:
      p.bumpAs(Kind.DYN_KW);
      return traitType(p, start, Kind.DYN_TRAIT_TYPE, allowPlus);
    case Kind.FOR_KW:
      return forType(p, start, allowPlus);
    case Kind.LIFETIME_IDENT:
    case Kind.QUESTION:
      if (p.at(Kind.LIFETIME_IDENT) && p.peek() !== Kind.PLUS) p.errorHere("expected a type, found a lifetime");
      return traitType(p, start, Kind.DYN_TRAIT_TYPE, allowPlus);
    default:
      return p.at(Kind.UNSAFE_KW) && p.peek() === Kind.L_ANGLE ? unsafeBinderType(p, start) : fnPointerType(p, start);
  }
}

/** In edition 2015, `dyn` is a keyword only before a bound that could not continue a path. */
function atContextualDyn(p: Parser): boolean {
  if (!p.atWord(Kind.DYN_KW)) return false;
  const next = p.peek();
  return BOUND_FIRST[next] === 1 && next !== Kind.COLON2 && next !== Kind.BANG;
}

/** Completes the type whose path began at `start`: a plain path, a macro call, or a trait object without `dyn`. */
export function pathTypeRest(p: Parser, start: Marker, allowPlus: boolean): void {
  if (p.at(Kind.BANG)) {
    macroCall(p, start);
    return p.complete(start, Kind.MACRO_TYPE);
  }
  p.complete(start, Kind.PATH_TYPE);
  if (allowPlus) bareTraitObject(p, start);
}

function bareTraitObject(p: Parser, start: Marker): void {
  if (!p.at(Kind.PLUS)) return;
  p.complete(start, Kind.TYPE_BOUND);
  boundsRest(p, start);
  p.complete(start, Kind.DYN_TRAIT_TYPE);
}

function traitType(p: Parser, start: Marker, kind: Kind, allowPlus: boolean): void {
  const first = p.position;
  if (bounds(p) && !allowPlus) p.error("ambiguous `+` in a type: put the type in parentheses", first);
  p.complete(start, kind);
}

/** `&` Lifetime? (`mut` | `pin` (`mut` | `const`))? Type */
function referenceType(p: Parser, start: Marker): void {
  p.bumpAs(Kind.AMP);
  if (p.at(Kind.LIFETIME_IDENT)) lifetime(p);
  borrowModifiers(p, Kind.PIN_KW);
  type(p, false);
  p.complete(start, Kind.REF_TYPE);
}

/** `mut`? | Word (`mut` | `const`), where the word is `pin` or `raw`. */
export function borrowModifiers(p: Parser, word: Kind): void {
  if (p.atWord(word) && (p.peek() === Kind.MUT_KW || p.peek() === Kind.CONST_KW)) {
    p.bumpAs(word);
    p.bump();
  } else {
    p.eat(Kind.MUT_KW);
  }
}

/** `*` (`const` | `mut`) Type */
function pointerType(p: Parser, start: Marker): void {
  p.bump();
  if (!p.eat(Kind.CONST_KW) && !p.eat(Kind.MUT_KW)) p.expected("`const` or `mut` in a raw pointer type");
  type(p, false);
  p.complete(start, Kind.PTR_TYPE);
}

const TYPES: Elements = { what: "a type", first: TYPE_FIRST, parse: (p) => type(p) };

/** `(` Type,* `)` */
function tupleType(p: Parser, start: Marker, allowPlus: boolean): void {
  const open = p.position;
  p.bump();
  const hasElement = p.atAny(TYPE_FIRST);
  if (hasElement) type(p);
  if (hasElement && p.eat(Kind.R_PAREN)) {
    p.complete(start, Kind.PAREN_TYPE);
    if (allowPlus) bareTraitObject(p, start);
    return;
  }
  listRest(p, open, TYPES, hasElement);
  p.complete(start, Kind.TUPLE_TYPE);
}

/** `[` Type (`;` Expr)? `]` */
function arrayType(p: Parser, start: Marker): void {
  const open = p.position;
  p.bump();
  type(p);
  const sized = p.eat(Kind.SEMICOLON);
  if (sized) constExpr(p);
  closeGroup(p, open);
  p.complete(start, sized ? Kind.ARRAY_TYPE : Kind.SLICE_TYPE);
}

/** ForBinder (FnPtrType | PathType) */
function forType(p: Parser, start: Marker, allowPlus: boolean): void {
  forBinder(p);
  const inner = p.mark();
  if (p.at(Kind.FN_KW) || p.at(Kind.UNSAFE_KW) || p.at(Kind.EXTERN_KW)) {
    fnPointerType(p, inner);
    return p.complete(start, Kind.FOR_TYPE);
  }
  path(p, PathStyle.Type);
  p.complete(inner, Kind.PATH_TYPE);
  p.complete(start, Kind.FOR_TYPE);
  if (allowPlus) bareTraitObject(p, start);
}

/** `unsafe` GenericParamList Type */
function unsafeBinderType(p: Parser, start: Marker): void {
  p.bump();
  genericParamList(p);
  p.complete(start, Kind.FOR_BINDER);
  type(p);
  p.complete(start, Kind.FOR_TYPE);
}

/** `unsafe`? Abi? `fn` ParamList RetType? */
function fnPointerType(p: Parser, start: Marker): void {
  p.eat(Kind.UNSAFE_KW);
  if (p.at(Kind.EXTERN_KW)) abi(p);
  p.expect(Kind.FN_KW);
  paramList(p, ParamNames.Optional);
  returnType(p, false);
  p.complete(start, Kind.FN_PTR_TYPE);
}

/** `->` Type, if there. */
export function returnType(p: Parser, allowPlus: boolean): boolean {
  if (!p.at(Kind.THIN_ARROW)) return false;
  const start = p.mark();
  p.bump();
  type(p, allowPlus);
  p.complete(start, Kind.RET_TYPE);
  return true;
}

/** `:` Type. Without the colon, a type is still taken if one is plainly there. */
export function typeAnnotation(p: Parser): void {
  const hasColon = p.expect(Kind.COLON);
  // A name and a colon start the next field or parameter.
  if (p.at(Kind.IDENT) && p.peek() === Kind.COLON) p.expected("a type");
  else if (hasColon || atType(p)) type(p);
}
