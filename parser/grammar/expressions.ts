/**
 * Operators: binary, prefix and postfix. Chains of them are loops, so their length is not limited.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { isOpener } from "../delimiters.ts";
import { FloatShape } from "../input.ts";
import { describe, type Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { closeGroup, delimitedList, descend, type Elements, skipStray } from "../recovery.ts";
import { atom } from "./atoms.ts";
import { outerAttributes } from "./attributes.ts";
import { Context, Precedence, PRECEDENCES, Shape } from "./context.ts";
import { matchArmList } from "./control_flow.ts";
import { EXPR_FIRST } from "./first.ts";
import { leaf } from "./names.ts";
import { genericArgList } from "./paths.ts";
import { borrowModifiers, type } from "./types.ts";

/** A whole expression. */
export function expr(p: Parser, context: number = Context.Any): Shape {
  return exprFrom(p, p.mark(), Precedence.Assignment, context);
}

/** An expression that is evaluated at compile time, such as the length of an array type. */
export function constExpr(p: Parser): void {
  const start = p.mark();
  if (expr(p) !== Shape.Missing) p.complete(start, Kind.CONST_ARG);
}

/** An expression whose operators bind at least as tightly as `minimum`. Its attributes may lie between `start` and here. */
export function exprFrom(p: Parser, start: Marker, minimum: number, context: number): Shape {
  if (!descend(p)) return Shape.Missing;
  const first = p.position;
  let shape = operand(p, start, context);
  const complete = shape === Shape.Missing || shape === Shape.Range ||
    (shape === Shape.Block && (context & Context.Statement) !== 0);
  if (!complete && PRECEDENCES[p.kind] >= minimum) shape = binaryOperators(p, start, first, minimum, context);
  p.depth--;
  return shape;
}

/** (Operator Expr | `as` Type)+, after the operand that began at `start`, whose first token is at `first`. */
function binaryOperators(p: Parser, start: Marker, first: number, minimum: number, context: number): Shape {
  const inherited = context & Context.NoStruct;
  let previous = 0;
  for (let precedence = PRECEDENCES[p.kind]; precedence >= minimum; precedence = PRECEDENCES[p.kind]) {
    if (precedence === Precedence.Comparison && previous === precedence) {
      p.errorHere("comparison operators cannot be chained");
    } else if (precedence < Precedence.And && p.lastLet >= first) {
      p.errorHere("a `let` condition can only be joined to others by `&&`");
    }
    if (p.at(Kind.L_ANGLE) && p.isJoint() && p.peek() === Kind.MINUS) {
      p.error("`<-` is not an operator: put a space after `<`", p.position, p.position + 2);
    }
    previous = precedence;
    if (precedence === Precedence.Range) return rangeRest(p, start, inherited);
    p.bump();
    if (precedence === Precedence.Cast) {
      type(p, false);
      p.complete(start, Kind.CAST_EXPR);
      continue;
    }
    const tighter = precedence === Precedence.Assignment ? precedence : precedence + 1;
    exprFrom(p, p.mark(), tighter, precedence === Precedence.And ? inherited | context & Context.Let : inherited);
    p.complete(start, Kind.BIN_EXPR);
  }
  return previous === Precedence.And || previous === Precedence.Or ? Shape.LazyBoolean : Shape.Plain;
}

/** Whether the operand that `..` or `break` may have is there. In a condition, a `{` starts the body instead. */
export function atOptionalOperand(p: Parser, context: number): boolean {
  return p.atAny(EXPR_FIRST) && !(p.at(Kind.L_CURLY) && (context & Context.NoStruct) !== 0);
}

/** (`..` | `..=`) Expr? */
function rangeRest(p: Parser, start: Marker, context: number): Shape {
  const inclusive = !p.at(Kind.DOT2);
  if (p.at(Kind.DOT3)) p.errorHere("`...` is not an operator: use `..` or `..=`");
  p.bump();
  if (atOptionalOperand(p, context)) exprFrom(p, p.mark(), Precedence.Range + 1, context);
  else if (inclusive) p.expected("the end of an inclusive range");
  p.complete(start, Kind.RANGE_EXPR);
  return Shape.Range;
}

/** Attribute* (PrefixOperator Operand | Atom Postfix*) */
function operand(p: Parser, start: Marker, context: number): Shape {
  outerAttributes(p);
  if (!p.atAny(EXPR_FIRST) && !skipStray(p, "an expression", EXPR_FIRST)) {
    p.expected("an expression");
    return Shape.Missing;
  }
  if (p.kind <= Kind.SHREQ) {
    if (p.at(Kind.AMP) || p.at(Kind.AMP2)) {
      p.bumpAs(Kind.AMP);
      borrowModifiers(p, p.atWord(Kind.PIN_KW) ? Kind.PIN_KW : Kind.RAW_KW);
      return prefixRest(p, start, Kind.REF_EXPR, context);
    }
    if (p.eat(Kind.STAR) || p.eat(Kind.BANG) || p.eat(Kind.MINUS)) {
      return prefixRest(p, start, Kind.PREFIX_EXPR, context);
    }
    if (p.at(Kind.DOT2) || p.at(Kind.DOT2EQ)) return rangeRest(p, start, context & Context.NoStruct);
  }
  const inner = p.mark();
  let shape = atom(p, inner, context);
  if (shape === Shape.Missing) return shape;
  shape = postfixOperators(p, inner, shape, context);
  if (inner !== start) p.extendLast(start);
  return shape;
}

function prefixRest(p: Parser, start: Marker, kind: Kind, context: number): Shape {
  exprFrom(p, p.mark(), Precedence.Prefix, context & Context.NoStruct);
  p.complete(start, kind);
  return Shape.Plain;
}

function postfixOperators(p: Parser, start: Marker, shape: Shape, context: number): Shape {
  for (;; shape = Shape.Plain) {
    if (p.eat(Kind.DOT)) {
      member(p, start);
    } else if (p.eat(Kind.QUESTION)) {
      p.complete(start, Kind.TRY_EXPR);
    } else if (shape === Shape.Block && (context & Context.Statement) !== 0) {
      // `{} (a)` and `{} [a]` are two statements.
      return shape;
    } else if (p.at(Kind.L_PAREN)) {
      argList(p);
      p.complete(start, Kind.CALL_EXPR);
    } else if (p.eat(Kind.L_BRACK)) {
      const open = p.position - 1;
      expr(p);
      closeGroup(p, open);
      p.complete(start, Kind.INDEX_EXPR);
    } else {
      return shape;
    }
  }
}

/** What follows the `.` after the receiver that began at `start`. */
function member(p: Parser, start: Marker): void {
  while (p.at(Kind.FLOAT_NUMBER) && p.detail() !== FloatShape.Other) {
    const twoFields = p.detail() === FloatShape.TwoFields;
    floatField(p, false);
    p.complete(start, Kind.FIELD_EXPR);
    p.bumpFloatPiece(Kind.DOT, !twoFields);
    if (!twoFields) continue;
    floatField(p, true);
    return p.complete(start, Kind.FIELD_EXPR);
  }
  if (p.at(Kind.IDENT) && !atLongerPath(p)) {
    leaf(p, Kind.NAME_REF);
    if (!p.at(Kind.L_PAREN) && !p.at(Kind.COLON2)) return p.complete(start, Kind.FIELD_EXPR);
    if (p.at(Kind.COLON2)) genericArgList(p);
    if (p.at(Kind.L_PAREN)) argList(p);
    else p.expected("the arguments of a method call");
    return p.complete(start, Kind.METHOD_CALL_EXPR);
  }
  if (p.at(Kind.AWAIT_KW) || p.at(Kind.USE_KW)) {
    const isCalled = p.peek() === Kind.L_PAREN && p.peek(2) === Kind.R_PAREN;
    if (isCalled) p.errorHere(`${describe(p.kind)} is not a method: remove the parentheses`);
  }
  if (p.eat(Kind.AWAIT_KW)) return p.complete(start, Kind.AWAIT_EXPR);
  if (p.eat(Kind.YIELD_KW)) return p.complete(start, Kind.YIELD_EXPR);
  if (p.at(Kind.MATCH_KW) && p.peek() === Kind.L_CURLY) {
    p.bump();
    matchArmList(p);
    return p.complete(start, Kind.MATCH_EXPR);
  }
  if (p.at(Kind.INT_NUMBER)) leaf(p, Kind.NAME_REF);
  else if (p.at(Kind.USE_KW) && p.peek() !== Kind.IDENT) p.bump();
  else p.expected("a field or a method");
  p.complete(start, Kind.FIELD_EXPR);
}

/** After a half-typed `x.`, `name!(` and `name::name` start the next statement. */
function atLongerPath(p: Parser): boolean {
  const next = p.peek();
  return next === Kind.BANG ? isOpener(p.peek(2)) : next === Kind.COLON2 && p.peek(2) === Kind.IDENT;
}

/** One of the numbers of a float, as the name of a field. */
export function floatField(p: Parser, last: boolean): void {
  const start = p.mark();
  p.bumpFloatPiece(Kind.INT_NUMBER, last);
  p.complete(start, Kind.NAME_REF);
}

/** The elements of a call, a tuple or an array. */
export const EXPRESSIONS: Elements = { what: "an expression", first: EXPR_FIRST, parse: (p) => expr(p) };

/** `(` Expr,* `)` */
function argList(p: Parser): void {
  const start = p.mark();
  delimitedList(p, EXPRESSIONS);
  p.complete(start, Kind.ARG_LIST);
}
