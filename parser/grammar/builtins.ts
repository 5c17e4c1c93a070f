/**
 * The `builtin # name(...)` expressions that the compiler's own macros expand to.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { FloatShape } from "../input.ts";
import type { Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { closeGroup, delimitedList, type Elements } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { outerAttributes } from "./attributes.ts";
import { Shape } from "./context.ts";
import { expr, floatField } from "./expressions.ts";
import { EXPR_FIRST } from "./first.ts";
import { leaf } from "./names.ts";
import { path, PathStyle } from "./paths.ts";
import { blockExpr } from "./statements.ts";
import { requiredTokenTree } from "./token_trees.ts";
import { type } from "./types.ts";

/** `builtin` `#` Name `(` ... `)` */
export function builtinExpr(p: Parser, start: Marker): Shape {
  p.bumpAs(Kind.BUILTIN_KW);
  p.bump();
  p.complete(start, builtinArguments(p));
  return Shape.Plain;
}

function builtinArguments(p: Parser): Kind {
  if (p.peek() === Kind.L_PAREN) {
    if (p.eatWord(Kind.FORMAT_ARGS_KW)) {
      delimitedList(p, FORMAT_ARGUMENTS);
      return Kind.FORMAT_ARGS_EXPR;
    }
    if (p.eatWord(Kind.ASM_KW) || p.eatWord(Kind.GLOBAL_ASM_KW) || p.eatWord(Kind.NAKED_ASM_KW)) {
      delimitedList(p, ASM_ARGUMENTS);
      return Kind.ASM_EXPR;
    }
    if (p.eatWord(Kind.OFFSET_OF_KW)) return offsetOf(p);
  }
  p.errorHere("expected `format_args`, `offset_of` or `asm`, with arguments, after `builtin #`");
  if (p.eat(Kind.IDENT)) requiredTokenTree(p);
  return Kind.ERROR;
}

const FORMAT_ARGUMENTS: Elements = {
  what: "an expression",
  first: EXPR_FIRST,
  parse(p, index) {
    if (index === 0) return void expr(p);
    const start = p.mark();
    if (p.peek() === Kind.EQ) {
      p.bump();
      p.bump();
      p.complete(start, Kind.FORMAT_ARGS_ARG_NAME);
    }
    expr(p);
    p.complete(start, Kind.FORMAT_ARGS_ARG);
  },
};

/** `(` Type `,` NameRef (`.` NameRef)* `,`? `)` */
function offsetOf(p: Parser): Kind {
  const open = p.position;
  p.bump();
  type(p);
  p.expect(Kind.COMMA);
  do {
    while (p.at(Kind.FLOAT_NUMBER) && p.detail() === FloatShape.FieldAndDot) {
      floatField(p, false);
      p.bumpFloatPiece(Kind.DOT, true);
    }
    if (p.at(Kind.FLOAT_NUMBER) && p.detail() === FloatShape.TwoFields) {
      floatField(p, false);
      p.bumpFloatPiece(Kind.DOT, false);
      floatField(p, true);
    } else if (p.at(Kind.IDENT) || p.at(Kind.INT_NUMBER)) {
      leaf(p, Kind.NAME_REF);
    } else {
      p.expected("a field");
    }
  } while (p.eat(Kind.DOT));
  p.eat(Kind.COMMA);
  closeGroup(p, open);
  return Kind.OFFSET_OF_EXPR;
}

const ASM_ARGUMENTS: Elements = {
  what: "a template, an operand or options",
  first: tokenSet(EXPR_FIRST, Kind.IN_KW),
  parse: asmArgument,
};

const ASM_OPTION_WORDS = tokenSet(
  Kind.ATT_SYNTAX_KW,
  Kind.MAY_UNWIND_KW,
  Kind.NOMEM_KW,
  Kind.NORETURN_KW,
  Kind.NOSTACK_KW,
  Kind.PRESERVES_FLAGS_KW,
  Kind.PURE_KW,
  Kind.RAW_KW,
  Kind.READONLY_KW,
);

const ASM_OPTIONS: Elements = {
  what: "an option",
  first: tokenSet(Kind.IDENT),
  parse(p) {
    const start = p.mark();
    const known = ASM_OPTION_WORDS[p.detail()] === 1;
    if (!known) p.errorHere("unknown option of inline assembly");
    p.bumpAs(known ? p.detail() as Kind : Kind.IDENT);
    p.complete(start, Kind.ASM_OPTION);
  },
};

const ABIS: Elements = { what: "the name of an ABI", first: tokenSet(Kind.STRING), parse: (p) => p.bump() };
const DIRECTIONS = tokenSet(Kind.OUT_KW, Kind.LATEOUT_KW, Kind.INOUT_KW, Kind.INLATEOUT_KW);

function asmArgument(p: Parser): void {
  const start = p.mark();
  outerAttributes(p);
  if (p.peek() === Kind.L_PAREN && p.eatWord(Kind.OPTIONS_KW)) {
    delimitedList(p, ASM_OPTIONS);
    return p.complete(start, Kind.ASM_OPTIONS);
  }
  if (p.peek() === Kind.L_PAREN && p.eatWord(Kind.CLOBBER_ABI_KW)) {
    delimitedList(p, ABIS);
    return p.complete(start, Kind.ASM_CLOBBER_ABI);
  }
  const named = p.at(Kind.IDENT) && p.peek() === Kind.EQ;
  if (named) {
    leaf(p, Kind.NAME);
    p.bump();
  }
  const operand = p.mark();
  const kind = asmOperand(p);
  if (kind !== undefined) p.complete(operand, kind);
  else if (named) p.expected("an operand");
  else return void expr(p);
  p.complete(start, Kind.ASM_OPERAND_NAMED);
}

/** Takes an operand if there is one, and returns its kind. */
function asmOperand(p: Parser): Kind | undefined {
  if (p.eat(Kind.CONST_KW)) {
    expr(p);
    return Kind.ASM_CONST;
  }
  if (p.eatWord(Kind.SYM_KW)) {
    path(p, PathStyle.Expr);
    return Kind.ASM_SYM;
  }
  if (p.eatWord(Kind.LABEL_KW)) {
    blockExpr(p);
    return Kind.ASM_LABEL;
  }
  return p.at(Kind.IN_KW) || (p.at(Kind.IDENT) && DIRECTIONS[p.detail()] === 1) ? registerOperand(p) : undefined;
}

/** Direction `(` (NameRef | String) `)` Expr (`=>` Expr)? */
function registerOperand(p: Parser): Kind {
  const direction = p.mark();
  p.bumpAs(p.at(Kind.IN_KW) ? Kind.IN_KW : p.detail() as Kind);
  p.complete(direction, Kind.ASM_DIR_SPEC);
  const open = p.position;
  if (p.expect(Kind.L_PAREN)) {
    const register = p.mark();
    if (p.at(Kind.IDENT)) leaf(p, Kind.NAME_REF);
    else if (!p.eat(Kind.STRING)) p.expected("a register or a register class");
    p.complete(register, Kind.ASM_REG_SPEC);
    closeGroup(p, open);
  }
  const value = p.mark();
  expr(p);
  if (p.eat(Kind.FAT_ARROW)) expr(p);
  p.complete(value, Kind.ASM_OPERAND_EXPR);
  return Kind.ASM_REG_OPERAND;
}
