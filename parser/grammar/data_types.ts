/**
 * Structs, unions and enums.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import { delimitedList, type Elements, reachBody } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { outerAttributes } from "./attributes.ts";
import { constExpr } from "./expressions.ts";
import { TYPE_FIRST } from "./first.ts";
import { genericParamList, whereClause } from "./generics.ts";
import { name, visibility } from "./names.ts";
import { semicolon } from "./statements.ts";
import { type, typeAnnotation } from "./types.ts";

/** `struct` Name GenericParamList? (WhereClause? (RecordFields | `;`) | TupleFields WhereClause? `;`) */
export function struct(p: Parser): Kind {
  p.bump();
  name(p);
  genericParamList(p);
  if (p.at(Kind.L_PAREN)) {
    list(p, TUPLE_FIELDS, Kind.TUPLE_FIELD_LIST);
    whereClause(p);
    semicolon(p);
  } else {
    whereClause(p);
    if (!p.eat(Kind.SEMICOLON)) bracedList(p, RECORD_FIELDS, Kind.RECORD_FIELD_LIST, "`{`, `(` or `;`");
  }
  return Kind.STRUCT;
}

/** `union` Name GenericParamList? WhereClause? RecordFields */
export function union(p: Parser): Kind {
  header(p, Kind.UNION_KW);
  bracedList(p, RECORD_FIELDS, Kind.RECORD_FIELD_LIST, "`{`");
  return Kind.UNION;
}

/** `enum` Name GenericParamList? WhereClause? `{` Variant,* `}` */
export function enumeration(p: Parser): Kind {
  header(p, Kind.ENUM_KW);
  bracedList(p, VARIANTS, Kind.VARIANT_LIST, "`{`");
  return Kind.ENUM;
}

function header(p: Parser, keyword: Kind): void {
  p.bumpAs(keyword);
  name(p);
  genericParamList(p);
  whereClause(p);
}

function list(p: Parser, elements: Elements, kind: Kind): void {
  const start = p.mark();
  delimitedList(p, elements);
  p.complete(start, kind);
}

function bracedList(p: Parser, elements: Elements, kind: Kind, expected: string): void {
  if (p.at(Kind.L_CURLY) || reachBody(p, expected)) list(p, elements, kind);
  else p.expected(expected);
}

/** Visibility? `unsafe`? Name `:` Type (`=` Expr)? */
const RECORD_FIELDS: Elements = {
  what: "a field",
  first: tokenSet(Kind.IDENT, Kind.PUB_KW, Kind.UNSAFE_KW, Kind.POUND),
  parse(p) {
    const start = p.mark();
    outerAttributes(p);
    visibility(p);
    p.eat(Kind.UNSAFE_KW);
    name(p);
    typeAnnotation(p);
    if (p.eat(Kind.EQ)) constExpr(p);
    p.complete(start, Kind.RECORD_FIELD);
  },
};

/** Visibility? Type */
const TUPLE_FIELDS: Elements = {
  what: "a type",
  first: tokenSet(TYPE_FIRST, Kind.PUB_KW, Kind.POUND),
  parse(p) {
    const start = p.mark();
    outerAttributes(p);
    visibility(p, true);
    type(p);
    p.complete(start, Kind.TUPLE_FIELD);
  },
};

/** Visibility? Name (RecordFields | TupleFields)? (`=` Expr)? */
const VARIANTS: Elements = {
  what: "a variant",
  first: tokenSet(Kind.IDENT, Kind.PUB_KW, Kind.POUND),
  parse(p) {
    const start = p.mark();
    outerAttributes(p);
    visibility(p);
    name(p);
    if (p.at(Kind.L_CURLY)) list(p, RECORD_FIELDS, Kind.RECORD_FIELD_LIST);
    else if (p.at(Kind.L_PAREN)) list(p, TUPLE_FIELDS, Kind.TUPLE_FIELD_LIST);
    if (p.eat(Kind.EQ)) constExpr(p);
    p.complete(start, Kind.VARIANT);
  },
};
