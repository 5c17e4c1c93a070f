/**
 * The expressions that operators apply to: paths, literals, groups, closures and blocks.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { closeGroup, delimitedList, type Elements, listRest, unpairedList } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { outerAttributes } from "./attributes.ts";
import { builtinExpr } from "./builtins.ts";
import { Context, PRECEDENCES, Shape } from "./context.ts";
import { forExpr, ifExpr, jumpExpr, labeledExpr, letExpr, loopExpr, matchExpr, whileExpr } from "./control_flow.ts";
import { expr, EXPRESSIONS } from "./expressions.ts";
import { EXPR_FIRST, LITERAL_FIRST, PATH_FIRST, PATTERN_FIRST } from "./first.ts";
import { forBinder } from "./generics.ts";
import { atItem } from "./items.ts";
import { leaf } from "./names.ts";
import { path, PathStyle } from "./paths.ts";
import { singlePattern } from "./patterns.ts";
import { blockExpr } from "./statements.ts";
import { macroCall } from "./token_trees.ts";
import { returnType, type } from "./types.ts";

/** The expression that the current token starts. That token is in `EXPR_FIRST`, and is no prefix operator. */
export function atom(p: Parser, start: Marker, context: number): Shape {
  if (p.atAny(PATH_FIRST)) {
    return p.atWord(Kind.BUILTIN_KW) && p.peek() === Kind.POUND ? builtinExpr(p, start) : pathExpr(p, start, context);
  }
  if (p.atAny(LITERAL_FIRST)) {
    leaf(p, Kind.LITERAL);
    return Shape.Plain;
  }
  switch (p.kind) {
    case Kind.IF_KW:
      return ifExpr(p, start);
    case Kind.L_PAREN:
      return tupleExpr(p, start);
    case Kind.L_CURLY:
      if ((context & Context.NoStruct) === 0 || !atBody(p)) return blockExpr(p, start);
      p.expected("an expression");
      return Shape.Missing;
    case Kind.MATCH_KW:
      return matchExpr(p, start);
    case Kind.LET_KW:
      return letExpr(p, start, context);
    case Kind.RETURN_KW:
    case Kind.BREAK_KW:
    case Kind.CONTINUE_KW:
    case Kind.YIELD_KW:
    case Kind.BECOME_KW:
    case Kind.DO_KW:
      return jumpExpr(p, start, context);
    case Kind.UNSAFE_KW:
      p.bump();
      return blockExpr(p, start);
    case Kind.L_BRACK:
      return arrayExpr(p, start);
    case Kind.FOR_KW:
      return atClosureBinder(p) ? closure(p, start, context) : forExpr(p, start);
    case Kind.WHILE_KW:
      return whileExpr(p, start);
    case Kind.LOOP_KW:
      return loopExpr(p, start);
    case Kind.LIFETIME_IDENT:
      return labeledExpr(p, start);
    case Kind.UNDERSCORE:
      leaf(p, Kind.UNDERSCORE_EXPR);
      return Shape.Plain;
    case Kind.TRY_KW:
      return tryBlock(p, start);
    default:
      if (!atItem(p)) return closure(p, start, context);
      // After a half-typed expression, `const NAME` is the next item.
      p.expected("an expression");
      return Shape.Missing;
  }
}

const AFTER_BLOCK_OPERAND = tokenSet(Kind.L_CURLY, Kind.L_PAREN, Kind.L_BRACK, Kind.DOT, Kind.QUESTION);

/** Whether the braces in a half-typed condition are the body, which shows in that nothing follows that could be. */
function atBody(p: Parser): boolean {
  const next = p.gluedKindAt(p.balancedEnd(p.position));
  return AFTER_BLOCK_OPERAND[next] === 0 && PRECEDENCES[next] === 0;
}

/** Path | Path `!` TokenTree | Path `{` Field,* `}` */
function pathExpr(p: Parser, start: Marker, context: number): Shape {
  const isQualified = p.atFirst(Kind.L_ANGLE);
  path(p, PathStyle.Expr);
  if (p.at(Kind.BANG)) {
    if (isQualified) p.errorHere("a macro cannot be named by a qualified path");
    const braced = macroCall(p, start);
    p.complete(start, Kind.MACRO_EXPR);
    return braced && (context & Context.BracedMacroIsBlock) !== 0 ? Shape.Block : Shape.Plain;
  }
  if (p.at(Kind.L_CURLY) && ((context & Context.NoStruct) === 0 || misplacedStructLiteral(p))) {
    const fields = p.mark();
    delimitedList(p, FIELDS);
    p.complete(fields, Kind.RECORD_EXPR_FIELD_LIST);
    p.complete(start, Kind.RECORD_EXPR);
  } else {
    p.complete(start, Kind.PATH_EXPR);
  }
  return Shape.Plain;
}

/** No block starts with `name:` or `name,`, so such braces in a condition were meant as a struct literal. */
function misplacedStructLiteral(p: Parser): boolean {
  if (p.peek() !== Kind.IDENT || (p.peek(2) !== Kind.COLON && p.peek(2) !== Kind.COMMA)) return false;
  p.errorHere("a struct literal must be in parentheses here");
  return true;
}

const FIELDS: Elements = {
  what: "a field",
  first: tokenSet(Kind.IDENT, Kind.INT_NUMBER, Kind.DOT2, Kind.POUND),
  parse: recordField,
};

/** NameRef `:` Expr | Name | `..` Expr? */
function recordField(p: Parser): void {
  if (p.eat(Kind.DOT2)) {
    if (!p.at(Kind.R_CURLY)) expr(p);
    if (p.at(Kind.COMMA)) p.errorHere("the base of a struct literal must be last, with no comma after it");
    return;
  }
  const start = p.mark();
  outerAttributes(p);
  if (p.at(Kind.INT_NUMBER) || (p.at(Kind.IDENT) && p.peek() === Kind.COLON)) {
    leaf(p, Kind.NAME_REF);
    p.expect(Kind.COLON);
    expr(p);
  } else if (!p.at(Kind.IDENT)) {
    p.expected("a field");
  } else if (p.peek() === Kind.EQ) {
    leaf(p, Kind.NAME_REF);
    p.errorHere("expected `:`, found `=`");
    leaf(p, Kind.ERROR);
    expr(p);
  } else {
    const shorthand = p.mark();
    leaf(p, Kind.NAME_REF);
    p.complete(shorthand, Kind.PATH_SEGMENT);
    p.complete(shorthand, Kind.PATH);
    p.complete(shorthand, Kind.PATH_EXPR);
  }
  p.complete(start, Kind.RECORD_EXPR_FIELD);
}

/** `(` Expr,* `)` */
function tupleExpr(p: Parser, start: Marker): Shape {
  const open = p.position;
  p.bump();
  const hasElement = p.atAny(EXPR_FIRST);
  if (hasElement) expr(p);
  const tuple = !hasElement || p.at(Kind.COMMA) || p.atAny(EXPR_FIRST);
  if (tuple) listRest(p, open, EXPRESSIONS, hasElement);
  else closeGroup(p, open);
  p.complete(start, tuple ? Kind.TUPLE_EXPR : Kind.PAREN_EXPR);
  return Shape.Plain;
}

/** `[` Expr,* `]` | `[` Expr `;` Expr `]` */
function arrayExpr(p: Parser, start: Marker): Shape {
  const open = p.position;
  p.bump();
  const hasElement = p.atAny(EXPR_FIRST);
  if (hasElement) expr(p);
  if (hasElement && p.eat(Kind.SEMICOLON)) {
    expr(p);
    closeGroup(p, open);
  } else {
    listRest(p, open, EXPRESSIONS, hasElement);
  }
  p.complete(start, Kind.ARRAY_EXPR);
  return Shape.Plain;
}

/** `try` (`bikeshed` Type)? Block */
function tryBlock(p: Parser, start: Marker): Shape {
  if (p.peek() === Kind.BANG) {
    p.errorHere("`try` is a keyword since edition 2018: write `r#try!`, or use `?`");
    leaf(p, Kind.ERROR);
    macroCall(p, start);
    p.complete(start, Kind.MACRO_EXPR);
    return Shape.Plain;
  }
  p.bump();
  if (p.eatWord(Kind.BIKESHED_KW)) type(p);
  p.complete(start, Kind.TRY_BLOCK_MODIFIER);
  return blockExpr(p, start);
}

/** Tells `for<'a> |x| ..` from a loop whose pattern is a qualified path. */
function atClosureBinder(p: Parser): boolean {
  return p.peek() === Kind.L_ANGLE && atGenericParams(p, 1);
}

const AFTER_FIRST_PARAM = tokenSet(Kind.R_ANGLE, Kind.COMMA, Kind.COLON, Kind.EQ);

/** Whether the `<` that lies `ahead` tokens on starts generic parameters, and not a qualified path. */
export function atGenericParams(p: Parser, ahead: number): boolean {
  const first = p.peek(ahead + 1);
  if (first === Kind.IDENT || first === Kind.LIFETIME_IDENT) return AFTER_FIRST_PARAM[p.peek(ahead + 2)] === 1;
  return first === Kind.R_ANGLE || first === Kind.POUND || first === Kind.CONST_KW;
}

const CLOSURE_PARAMS: Elements = {
  what: "a parameter",
  first: tokenSet(PATTERN_FIRST, Kind.POUND),
  parse(p) {
    const start = p.mark();
    outerAttributes(p);
    singlePattern(p);
    if (p.eat(Kind.COLON)) type(p);
    p.complete(start, Kind.PARAM);
  },
};

/**
 * ForBinder? `const`? `static`? `async`? `gen`? (`move` | `use`)? `|` Param,* `|` (Expr | RetType Block), or one of
 * the blocks that start with the same keywords.
 */
function closure(p: Parser, start: Marker, context: number): Shape {
  if (p.at(Kind.FOR_KW)) forBinder(p);
  if (p.eat(Kind.CONST_KW) && p.at(Kind.L_CURLY)) return blockExpr(p, start);
  p.eat(Kind.STATIC_KW);
  const isAsync = p.eat(Kind.ASYNC_KW);
  const coroutine = p.eat(Kind.GEN_KW) || isAsync;
  if (!p.eat(Kind.MOVE_KW)) p.eat(Kind.USE_KW);
  if (coroutine && p.at(Kind.L_CURLY)) {
    blockExpr(p, start);
    return Shape.Plain;
  }
  if (!p.atFirst(Kind.PIPE)) {
    p.expected(coroutine ? "`{` or `|`" : "the `|` of a closure");
    p.complete(start, Kind.ERROR);
    return Shape.Missing;
  }
  const params = p.mark();
  unpairedList(p, Kind.PIPE, Kind.PIPE, CLOSURE_PARAMS);
  p.complete(params, Kind.PARAM_LIST);
  if (returnType(p, true)) blockExpr(p);
  else expr(p, context & Context.NoStruct);
  p.complete(start, Kind.CLOSURE_EXPR);
  return Shape.Plain;
}
