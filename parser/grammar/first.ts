/**
 * The tokens that can start each construct. They are apart from the grammar's functions, which import one another in
 * a cycle, so that they exist before any of those modules is evaluated.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { tokenSet } from "../token_set.ts";

export const SEGMENT_FIRST = tokenSet(Kind.IDENT, Kind.SELF_KW, Kind.SUPER_KW, Kind.CRATE_KW, Kind.SELF_TYPE_KW);
export const SIMPLE_PATH_FIRST = tokenSet(SEGMENT_FIRST, Kind.COLON2);
export const PATH_FIRST = tokenSet(SIMPLE_PATH_FIRST, Kind.L_ANGLE, Kind.SHL);

export const LITERAL_FIRST = tokenSet(
  Kind.INT_NUMBER,
  Kind.FLOAT_NUMBER,
  Kind.CHAR,
  Kind.BYTE,
  Kind.STRING,
  Kind.BYTE_STRING,
  Kind.C_STRING,
  Kind.TRUE_KW,
  Kind.FALSE_KW,
);

const SHARED_FIRST = tokenSet(PATH_FIRST, Kind.L_PAREN, Kind.L_BRACK, Kind.AMP, Kind.AMP2, Kind.BANG, Kind.UNDERSCORE);

export const TYPE_FIRST = tokenSet(
  SHARED_FIRST,
  Kind.STAR,
  Kind.QUESTION,
  Kind.LIFETIME_IDENT,
  Kind.FN_KW,
  Kind.UNSAFE_KW,
  Kind.EXTERN_KW,
  Kind.FOR_KW,
  Kind.IMPL_KW,
  Kind.DYN_KW,
);

export const BOUND_FIRST = tokenSet(
  SIMPLE_PATH_FIRST,
  Kind.LIFETIME_IDENT,
  Kind.L_PAREN,
  Kind.L_BRACK,
  Kind.QUESTION,
  Kind.BANG,
  Kind.TILDE,
  Kind.FOR_KW,
  Kind.CONST_KW,
  Kind.ASYNC_KW,
  Kind.USE_KW,
);

export const PATTERN_FIRST = tokenSet(
  SHARED_FIRST,
  LITERAL_FIRST,
  Kind.MINUS,
  Kind.DOT2,
  Kind.DOT2EQ,
  Kind.REF_KW,
  Kind.MUT_KW,
  Kind.BOX_KW,
  Kind.CONST_KW,
);

export const EXPR_FIRST = tokenSet(
  SHARED_FIRST,
  LITERAL_FIRST,
  Kind.L_CURLY,
  Kind.POUND,
  Kind.MINUS,
  Kind.STAR,
  Kind.PIPE,
  Kind.PIPE2,
  Kind.DOT2,
  Kind.DOT2EQ,
  Kind.LIFETIME_IDENT,
  Kind.ASYNC_KW,
  Kind.BECOME_KW,
  Kind.BREAK_KW,
  Kind.CONST_KW,
  Kind.CONTINUE_KW,
  Kind.DO_KW,
  Kind.FOR_KW,
  Kind.GEN_KW,
  Kind.IF_KW,
  Kind.LET_KW,
  Kind.LOOP_KW,
  Kind.MATCH_KW,
  Kind.MOVE_KW,
  Kind.RETURN_KW,
  Kind.STATIC_KW,
  Kind.TRY_KW,
  Kind.UNSAFE_KW,
  Kind.USE_KW,
  Kind.WHILE_KW,
  Kind.YIELD_KW,
);
