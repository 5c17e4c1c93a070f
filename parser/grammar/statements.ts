/**
 * Blocks and statements.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { descend, expectPastStray, reachBody, skipUnexpected } from "../recovery.ts";
import { innerAttributes, outerAttributes } from "./attributes.ts";
import { Context, Precedence, Shape } from "./context.ts";
import { expr, exprFrom } from "./expressions.ts";
import { EXPR_FIRST } from "./first.ts";
import { atItem, item, Owner } from "./items.ts";
import { bindingPattern } from "./patterns.ts";
import { type } from "./types.ts";

/** `{` InnerAttribute* Statement* Expr? `}`. Its label or keywords, if any, began at `start`. */
export function blockExpr(p: Parser, start: Marker = p.mark()): Shape {
  if (!p.at(Kind.L_CURLY) && !reachBody(p, "`{`")) {
    const hasPrefix = p.mark() > start;
    p.expected("a block");
    if (hasPrefix) p.complete(start, Kind.ERROR);
    return Shape.Missing;
  }
  const list = p.mark();
  p.bump();
  innerAttributes(p);
  statements(p, Kind.R_CURLY);
  p.expect(Kind.R_CURLY);
  p.complete(list, Kind.STMT_LIST);
  p.complete(start, Kind.BLOCK_EXPR);
  return Shape.Block;
}

/** A block after `if` or `else`, which can have no inner attributes. */
export function branchBlock(p: Parser): void {
  const next = p.at(Kind.L_CURLY) ? p.position + 1 : p.position;
  if (p.kindAt(next) === Kind.POUND && p.kindAt(next + 1) === Kind.BANG) {
    p.error("a block after `if` or `else` cannot have inner attributes", next, next + 2);
  }
  blockExpr(p);
}

function atStatement(p: Parser): boolean {
  return p.atAny(EXPR_FIRST) || p.at(Kind.SEMICOLON) || atItem(p);
}

/** The statements up to `closer` or the end of the input. */
export function statements(p: Parser, closer: Kind): void {
  while (!p.at(closer) && !p.at(Kind.EOF)) {
    if (p.eat(Kind.SEMICOLON)) continue;
    const before = p.position;
    if (atStatement(p)) statement(p, true);
    if (p.position === before) skipUnexpected(p, "a statement", atStatement);
  }
}

/** One statement. A `stmt` fragment is not `terminated`: it leaves the `;` after a `let` or an expression. */
export function statement(p: Parser, terminated: boolean): void {
  const start = p.mark();
  const attributed = outerAttributes(p);
  if (p.at(Kind.LET_KW) || (p.at(Kind.SUPER_KW) && p.peek() === Kind.LET_KW)) {
    return letStatement(p, start, terminated);
  }
  if (atItem(p)) return item(p, start, Owner.Block);
  const shape = exprFrom(p, start, Precedence.Assignment, Context.Statement | Context.BracedMacroIsBlock);
  if (shape === Shape.Missing) {
    if (attributed) p.complete(start, Kind.ERROR);
    return;
  }
  if (!terminated || p.at(Kind.R_CURLY) || p.at(Kind.EOF)) return;
  if (shape === Shape.Block) p.eat(Kind.SEMICOLON);
  else semicolon(p);
  p.complete(start, Kind.EXPR_STMT);
}

/** The `;` that ends a statement or an item. */
export function semicolon(p: Parser): void {
  if (p.eat(Kind.SEMICOLON)) p.resume();
  else if (p.atAny(EXPR_FIRST)) p.missing(Kind.SEMICOLON);
  else expectPastStray(p, Kind.SEMICOLON);
}

/** `super`? `let` Pattern (`:` Type)? (`=` Expr (`else` Block)?)? `;` */
function letStatement(p: Parser, start: Marker, terminated: boolean): void {
  if (p.position > 0 && p.kindAt(p.position - 1) === Kind.SEMICOLON) p.forgetErrors();
  p.eat(Kind.SUPER_KW);
  p.bump();
  p.resume();
  bindingPattern(p);
  if (p.eat(Kind.COLON)) type(p);
  if (p.eat(Kind.EQ)) {
    const first = p.position;
    const shape = expr(p);
    if (p.at(Kind.ELSE_KW)) letElse(p, first, shape);
  }
  if (terminated) semicolon(p);
  p.complete(start, Kind.LET_STMT);
}

/** `else` Block, after an initializer of this shape whose first token is at `first`. */
function letElse(p: Parser, first: number, initializer: Shape): void {
  if (initializer === Shape.LazyBoolean) {
    p.error("`&&` and `||` must be in parentheses before the `else` of a `let`", first);
  } else if (p.kindAt(p.position - 1) === Kind.R_CURLY) {
    p.error("an expression that ends with `}` must be in parentheses before the `else` of a `let`", p.position - 1);
  }
  const start = p.mark();
  p.bump();
  nestedBlock(p);
  p.complete(start, Kind.LET_ELSE);
}

/** A block that is not reached through an expression or an item, and so has to count its own depth. */
function nestedBlock(p: Parser): void {
  if (!descend(p)) return;
  branchBlock(p);
  p.depth--;
}
