/**
 * Conditionals, loops, `match` and jumps.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { atGroupEnd, closeGroup, expectPastStray, reachBody, skipUnexpected } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { innerAttributes, outerAttributes } from "./attributes.ts";
import { Context, Precedence, Shape } from "./context.ts";
import { atOptionalOperand, expr, exprFrom } from "./expressions.ts";
import { EXPR_FIRST, PATTERN_FIRST } from "./first.ts";
import { leaf, lifetime } from "./names.ts";
import { pattern } from "./patterns.ts";
import { blockExpr, branchBlock } from "./statements.ts";

/** `if` Condition Block (`else` (IfExpr | Block))?. A chain of `else if` nests in the tree, but is parsed in a loop. */
export function ifExpr(p: Parser, start: Marker): Shape {
  let outer: Marker[] | undefined;
  for (;;) {
    p.bump();
    condition(p);
    branchBlock(p);
    if (!p.eat(Kind.ELSE_KW)) break;
    if (!p.at(Kind.IF_KW)) {
      branchBlock(p);
      break;
    }
    (outer ??= []).push(start);
    start = p.mark();
  }
  p.complete(start, Kind.IF_EXPR);
  if (outer) { for (const marker of outer.reverse()) p.complete(marker, Kind.IF_EXPR); }
  return Shape.Block;
}

/** The condition of `if` or `while`, or with `isGuard` that of a match arm. */
function condition(p: Parser, isGuard = false): void {
  const outerLet = p.lastLet;
  p.lastLet = -1;
  const shape = expr(p, isGuard ? Context.Let : Context.Let | Context.NoStruct);
  if (!isGuard && shape === Shape.LazyBoolean && p.lastLet >= 0 && p.edition(p.lastLet) < 2024) {
    p.error("`let` chains need edition 2024 or later", p.lastLet, p.lastLet + 1);
  }
  p.lastLet = outerLet;
}

const LOGICAL = tokenSet(Kind.BANG, Kind.PIPE, Kind.AMP);

/** `let` Pattern `=` Expr */
export function letExpr(p: Parser, start: Marker, context: number): Shape {
  if ((context & Context.Let) === 0) {
    if ((context & Context.NoStruct) === 0 || LOGICAL[p.kindAt(p.position - 1)] === 0) {
      // After a half-typed expression, this is the next statement.
      p.expected("an expression");
      return Shape.Missing;
    }
    p.errorHere("`let` must be a whole condition, or be joined to others by `&&`");
  }
  const position = p.position;
  p.bump();
  pattern(p);
  expectPastStray(p, Kind.EQ);
  exprFrom(p, p.mark(), Precedence.And + 1, context & Context.NoStruct);
  p.complete(start, Kind.LET_EXPR);
  p.lastLet = position;
  return Shape.Plain;
}

function loopBody(p: Parser, start: Marker, kind: Kind): Shape {
  blockExpr(p);
  p.complete(start, kind);
  return Shape.Block;
}

/** `loop` Block */
export function loopExpr(p: Parser, start: Marker): Shape {
  p.bump();
  return loopBody(p, start, Kind.LOOP_EXPR);
}

/** `while` Condition Block */
export function whileExpr(p: Parser, start: Marker): Shape {
  p.bump();
  condition(p);
  return loopBody(p, start, Kind.WHILE_EXPR);
}

/** `for` `await`? Pattern `in` Expr Block */
export function forExpr(p: Parser, start: Marker): Shape {
  p.bump();
  p.eat(Kind.AWAIT_KW);
  pattern(p);
  if (expectPastStray(p, Kind.IN_KW) || !p.at(Kind.L_CURLY)) expr(p, Context.NoStruct);
  return loopBody(p, start, Kind.FOR_EXPR);
}

/** Lifetime `:` (LoopExpr | WhileExpr | ForExpr | Block) */
export function labeledExpr(p: Parser, start: Marker): Shape {
  lifetime(p);
  p.expect(Kind.COLON);
  p.complete(start, Kind.LABEL);
  if (p.at(Kind.LOOP_KW)) return loopExpr(p, start);
  if (p.at(Kind.WHILE_KW)) return whileExpr(p, start);
  if (p.at(Kind.FOR_KW)) return forExpr(p, start);
  if (p.at(Kind.L_CURLY)) return blockExpr(p, start);
  p.expected("a loop or a block after a label");
  p.complete(start, Kind.ERROR);
  return Shape.Missing;
}

/** `continue` Lifetime? | `break` Lifetime? Expr? | (`return` | `yield` | `do` `yeet`) Expr? | `become` Expr */
export function jumpExpr(p: Parser, start: Marker, context: number): Shape {
  const keyword = p.kind;
  p.bump();
  if (keyword === Kind.BREAK_KW || keyword === Kind.CONTINUE_KW) {
    if (p.at(Kind.LIFETIME_IDENT)) lifetime(p);
    if (keyword === Kind.BREAK_KW && atOptionalOperand(p, context)) expr(p);
    p.complete(start, keyword === Kind.BREAK_KW ? Kind.BREAK_EXPR : Kind.CONTINUE_EXPR);
  } else if (keyword === Kind.BECOME_KW) {
    expr(p);
    p.complete(start, Kind.BECOME_EXPR);
  } else {
    if (keyword === Kind.DO_KW && !p.eatWord(Kind.YEET_KW)) p.error("`do` is a reserved keyword", p.position - 1);
    if (p.atAny(EXPR_FIRST)) expr(p);
    const kind = keyword === Kind.RETURN_KW
      ? Kind.RETURN_EXPR
      : keyword === Kind.DO_KW
      ? Kind.YEET_EXPR
      : Kind.YIELD_EXPR;
    p.complete(start, kind);
  }
  return Shape.Plain;
}

/** `match` Expr MatchArmList */
export function matchExpr(p: Parser, start: Marker): Shape {
  p.bump();
  expr(p, Context.NoStruct);
  if (reachBody(p, "`{`")) matchArmList(p);
  else p.missing(Kind.L_CURLY);
  p.complete(start, Kind.MATCH_EXPR);
  return Shape.Block;
}

const ARM_FIRST = tokenSet(PATTERN_FIRST, Kind.PIPE, Kind.POUND);

/** `{` InnerAttribute* MatchArm* `}` */
export function matchArmList(p: Parser): void {
  const start = p.mark();
  const open = p.position;
  p.bump();
  innerAttributes(p);
  while (!p.at(Kind.R_CURLY) && !p.at(Kind.EOF)) {
    const before = p.position;
    if (p.atAny(ARM_FIRST)) matchArm(p);
    if (p.position === before) skipUnexpected(p, "a match arm", (p) => p.atAny(ARM_FIRST));
  }
  closeGroup(p, open);
  p.complete(start, Kind.MATCH_ARM_LIST);
}

/** Pattern (`if` Condition)? `=>` Expr `,`? */
function matchArm(p: Parser): void {
  const start = p.mark();
  outerAttributes(p);
  const first = p.position;
  pattern(p);
  if (p.at(Kind.IF_KW)) {
    const guard = p.mark();
    p.bump();
    condition(p, true);
    p.complete(guard, Kind.MATCH_GUARD);
  }
  let shape: Shape = Shape.Plain;
  if (p.eat(Kind.FAT_ARROW) || recoverArrow(p, first)) shape = expr(p, Context.Statement);
  if (p.eat(Kind.COMMA)) p.resume();
  else if (p.at(Kind.SEMICOLON)) skipUnexpected(p, "`,` after a match arm");
  else if (shape !== Shape.Block && !p.at(Kind.R_CURLY)) p.missing(Kind.COMMA);
  p.complete(start, Kind.MATCH_ARM);
}

/** Deals with an arm that began at `first` and has no `=>` here. Returns whether a body follows. */
function recoverArrow(p: Parser, first: number): boolean {
  if (p.at(Kind.COMMA) || atGroupEnd(p)) {
    // An arm with a never pattern has no body.
    for (let at = first; at < p.position; at++) if (p.kindAt(at) === Kind.BANG) return false;
    p.missing(Kind.FAT_ARROW);
    return false;
  }
  if (p.at(Kind.THIN_ARROW) || p.at(Kind.EQ) || p.at(Kind.COLON)) {
    p.errorHere("expected `=>` after the pattern of a match arm");
    leaf(p, Kind.ERROR);
    return true;
  }
  return expectPastStray(p, Kind.FAT_ARROW) || p.atAny(EXPR_FIRST);
}
