/**
 * Lists of items, what tells one item from another, and the items that have no file of their own.
 *
 * @module
 */

import { Kind, kindText } from "@ochre/lexer";
import { isCloser, isOpener } from "../delimiters.ts";
import { describe, type Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { descend, reachBody, skipUnexpected } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { atGenericParams } from "./atoms.ts";
import { innerAttributes, outerAttributes } from "./attributes.ts";
import { builtinExpr } from "./builtins.ts";
import { enumeration, struct, union } from "./data_types.ts";
import { expr } from "./expressions.ts";
import { SEGMENT_FIRST, SIMPLE_PATH_FIRST, TYPE_FIRST } from "./first.ts";
import { abi, fn, ParamNames } from "./functions.ts";
import { bounds, genericParamList, whereClause } from "./generics.ts";
import { externCrate, use } from "./imports.ts";
import { leaf, name, nameOrUnderscore, visibility } from "./names.ts";
import { path, PathStyle } from "./paths.ts";
import { semicolon } from "./statements.ts";
import { requiredTokenTree, tokenTree } from "./token_trees.ts";
import { type, typeAnnotation } from "./types.ts";

/** What holds an item. The items of a `Macro` expansion may be meant for any of the others. */
export const Owner = { Module: 0, Block: 1, Macro: 2, Trait: 3, Impl: 4, Extern: 5 } as const;
export type Owner = (typeof Owner)[keyof typeof Owner];

const ALWAYS_ITEM = tokenSet(
  Kind.PUB_KW,
  Kind.FN_KW,
  Kind.STRUCT_KW,
  Kind.ENUM_KW,
  Kind.TRAIT_KW,
  Kind.IMPL_KW,
  Kind.MOD_KW,
  Kind.TYPE_KW,
  Kind.EXTERN_KW,
  Kind.MACRO_KW,
  Kind.FINAL_KW,
);
const CLOSURE_OR_BLOCK = tokenSet(Kind.PIPE, Kind.PIPE2, Kind.MOVE_KW, Kind.USE_KW, Kind.L_CURLY);
const CLOSURE_MODIFIERS = tokenSet(Kind.STATIC_KW, Kind.ASYNC_KW, Kind.GEN_KW);
const AFTER_DEFAULT = tokenSet(ALWAYS_ITEM, Kind.CONST_KW, Kind.STATIC_KW, Kind.UNSAFE_KW, Kind.ASYNC_KW);

/** Whether an item other than a macro call starts here, after its attributes. */
export function atItem(p: Parser): boolean {
  if (p.at(Kind.IDENT)) return p.detail() !== 0 && atContextualItem(p);
  if (p.atAny(ALWAYS_ITEM)) return true;
  if (p.at(Kind.USE_KW)) return p.peek() !== Kind.PIPE && p.peek() !== Kind.PIPE2;
  if (p.at(Kind.UNSAFE_KW)) return p.peek() !== Kind.L_CURLY;
  if (!p.at(Kind.CONST_KW) && !p.atAny(CLOSURE_MODIFIERS)) return false;
  let ahead = 1;
  while (ahead < 4 && CLOSURE_MODIFIERS[p.peek(ahead)] === 1) ahead++;
  return CLOSURE_OR_BLOCK[p.peek(ahead)] === 0;
}

function atContextualItem(p: Parser): boolean {
  const next = p.peek();
  switch (p.detail()) {
    case Kind.MACRO_RULES_KW:
      return next === Kind.BANG && !isOpener(p.peek(2));
    case Kind.UNION_KW:
      return next === Kind.IDENT;
    case Kind.DEFAULT_KW:
      return AFTER_DEFAULT[next] === 1;
    case Kind.AUTO_KW:
      return next === Kind.TRAIT_KW;
    case Kind.SAFE_KW:
      return next === Kind.FN_KW || next === Kind.STATIC_KW || next === Kind.EXTERN_KW;
    case Kind.ASYNC_KW:
      return next === Kind.FN_KW;
    case Kind.BUILTIN_KW:
      return next === Kind.POUND && p.peekWord(2, Kind.GLOBAL_ASM_KW);
    default:
      return false;
  }
}

/** Whether a path and a `!` come next. */
function atMacroCall(p: Parser): boolean {
  if (!p.atAny(SIMPLE_PATH_FIRST)) return false;
  let at = p.position;
  while (SEGMENT_FIRST[p.kindAt(at)] === 1 || p.kindAt(at) === Kind.COLON) {
    if (p.kindAt(at++) !== Kind.COLON && p.kindAt(at) !== Kind.COLON) break;
    if (at - p.position > MAX_MACRO_PATH_TOKENS) return true;
  }
  return p.kindAt(at) === Kind.BANG;
}

/** Bounds the look-ahead, which recovery repeats at every token. */
const MAX_MACRO_PATH_TOKENS = 100;

function atListedItem(p: Parser): boolean {
  return p.at(Kind.POUND) || atItem(p) || atMacroCall(p);
}

/** The items up to `closer` or the end of the input. */
export function items(p: Parser, owner: Owner, closer: Kind): void {
  while (!p.at(closer) && !p.at(Kind.EOF)) {
    const before = p.position;
    if (atListedItem(p)) attributedItem(p, owner);
    if (p.position > before) continue;
    if (!isCloser(p.kind)) {
      skipUnexpected(p, "an item", atListedItem);
    } else {
      p.errorHere(`unmatched ${describe(p.kind)}`);
      leaf(p, Kind.ERROR);
    }
  }
}

/** Attribute* Item */
export function attributedItem(p: Parser, owner: Owner): void {
  const start = p.mark();
  outerAttributes(p);
  item(p, start, owner);
}

/** An item whose attributes, if any, began at `start`. */
export function item(p: Parser, start: Marker, owner: Owner): void {
  if (!descend(p)) return;
  const first = p.position;
  const isPublic = visibility(p);
  const kind = modifiedItem(p, start, owner);
  if (isPublic && (kind === Kind.MACRO_CALL || kind === Kind.MACRO_RULES)) {
    p.error(`${kind === Kind.MACRO_CALL ? "a macro call" : "`macro_rules!`"} cannot be \`pub\``, first, first + 1);
  } else if (owner >= Owner.Trait && !isMember(kind, owner)) {
    const holder = owner === Owner.Trait ? "a trait" : owner === Owner.Impl ? "an impl" : "an extern block";
    p.error(`this kind of item is not allowed in ${holder}`, first, first + 1);
  }
  if (kind !== Kind.ASM_EXPR) p.complete(start, kind);
  p.depth--;
}

function isMember(kind: Kind, owner: Owner): boolean {
  if (kind === (owner === Owner.Extern ? Kind.STATIC : Kind.CONST)) return true;
  return kind === Kind.FN || kind === Kind.TYPE_ALIAS || kind === Kind.MACRO_CALL || kind === Kind.ERROR;
}

/** The kinds of item that each modifier applies to. */
const MODIFIED = new Map<Kind, Kind[]>([
  [Kind.DEFAULT_KW, [Kind.FN, Kind.CONST, Kind.TYPE_ALIAS, Kind.IMPL]],
  [Kind.FINAL_KW, [Kind.FN, Kind.CONST, Kind.TYPE_ALIAS]],
  [Kind.CONST_KW, [Kind.FN, Kind.IMPL, Kind.TRAIT]],
  [Kind.ASYNC_KW, [Kind.FN]],
  [Kind.GEN_KW, [Kind.FN]],
  [Kind.UNSAFE_KW, [Kind.FN, Kind.IMPL, Kind.TRAIT, Kind.EXTERN_BLOCK, Kind.STATIC, Kind.MODULE]],
  [Kind.SAFE_KW, [Kind.FN, Kind.STATIC]],
  [Kind.AUTO_KW, [Kind.TRAIT]],
]);
const MODIFIER_ORDER = [...MODIFIED.keys()];
const AFTER_CONST_MODIFIER = tokenSet(
  Kind.FN_KW,
  Kind.UNSAFE_KW,
  Kind.ASYNC_KW,
  Kind.GEN_KW,
  Kind.EXTERN_KW,
  Kind.IMPL_KW,
  Kind.TRAIT_KW,
);

function modifierAt(p: Parser): Kind | undefined {
  if (p.at(Kind.CONST_KW)) {
    const next = p.peek();
    const modifies = AFTER_CONST_MODIFIER[next] === 1 || (next === Kind.IDENT && AFTER_CONST_MODIFIER[p.peek(2)] === 1);
    return modifies ? Kind.CONST_KW : undefined;
  }
  const kind = p.at(Kind.IDENT) && atItem(p) ? p.detail() as Kind : p.kind;
  return MODIFIED.has(kind) ? kind : undefined;
}

/** Modifier* Item. Returns the kind of the item, which is left for the caller to complete. */
function modifiedItem(p: Parser, start: Marker, owner: Owner): Kind {
  let modifier = modifierAt(p);
  if (modifier === undefined) return bareItem(p, start, owner);
  const first = p.position;
  const modifiers: Kind[] = [];
  for (; modifier !== undefined; modifier = modifierAt(p)) {
    const previous = modifiers.at(-1);
    if (modifier === Kind.ASYNC_KW && p.at(Kind.IDENT)) {
      p.errorHere("`async fn` needs edition 2018 or later");
    } else if (modifier === previous) {
      p.errorHere(`\`${kindText(modifier)}\` is written twice`);
    } else if (previous !== undefined && MODIFIER_ORDER.indexOf(modifier) < MODIFIER_ORDER.indexOf(previous)) {
      p.errorHere(`\`${kindText(modifier)}\` must come before \`${kindText(previous)}\``);
    }
    modifiers.push(modifier);
    p.bumpAs(modifier);
  }
  if (p.at(Kind.PUB_KW)) {
    p.errorHere(`\`pub\` must come before \`${kindText(modifiers[0])}\``);
    visibility(p);
  }
  const kind = bareItem(p, start, owner);
  const wrong = modifiers.findIndex((modifier) => !MODIFIED.get(modifier)?.includes(kind));
  if (wrong >= 0) p.error(`this item cannot be \`${kindText(modifiers[wrong])}\``, first + wrong, first + wrong + 1);
  return kind;
}

function bareItem(p: Parser, start: Marker, owner: Owner): Kind {
  if (p.at(Kind.EXTERN_KW)) {
    if (p.peek() === Kind.CRATE_KW) return externCrate(p);
    abi(p);
    if (!p.at(Kind.FN_KW)) {
      itemList(p, Owner.Extern, Kind.EXTERN_ITEM_LIST);
      return Kind.EXTERN_BLOCK;
    }
  }
  if (p.peek() === Kind.IDENT) p.resume();
  switch (p.kind) {
    case Kind.FN_KW: {
      const anonymous = (owner === Owner.Trait || owner === Owner.Macro) && p.edition() === 2015;
      return fn(p, anonymous ? ParamNames.Optional : ParamNames.Required);
    }
    case Kind.USE_KW:
      return use(p);
    case Kind.IMPL_KW:
      return impl(p);
    case Kind.TYPE_KW:
      return typeAlias(p);
    case Kind.CONST_KW:
    case Kind.STATIC_KW:
      return constOrStatic(p);
    case Kind.STRUCT_KW:
      return struct(p);
    case Kind.ENUM_KW:
      return enumeration(p);
    case Kind.MOD_KW:
      return module(p);
    case Kind.TRAIT_KW:
      return trait(p);
    case Kind.MACRO_KW:
      return macroDefinition(p);
    default:
      return wordItem(p, start);
  }
}

/** The items that start with an identifier. */
function wordItem(p: Parser, start: Marker): Kind {
  if (atItem(p)) {
    if (p.atWord(Kind.UNION_KW)) return union(p);
    if (p.eatWord(Kind.MACRO_RULES_KW)) {
      p.bump();
      name(p);
      macroBody(p);
      return Kind.MACRO_RULES;
    }
    if (p.atWord(Kind.BUILTIN_KW)) {
      builtinExpr(p, start);
      p.eat(Kind.SEMICOLON);
      return Kind.ASM_EXPR;
    }
  }
  if (!atMacroCall(p)) {
    p.expected("an item");
    return Kind.ERROR;
  }
  path(p, PathStyle.Simple);
  p.expect(Kind.BANG);
  macroBody(p);
  return Kind.MACRO_CALL;
}

/** A token tree in braces, or another with `;` after it. A fragment ends before that `;` only at the end of its input. */
function macroBody(p: Parser): void {
  if (!requiredTokenTree(p)) semicolon(p);
}

/** `macro` Name (`(` ... `)`)? `{` ... `}` */
function macroDefinition(p: Parser): Kind {
  p.bump();
  name(p);
  if (p.at(Kind.L_PAREN)) tokenTree(p);
  if (p.at(Kind.L_CURLY)) tokenTree(p);
  else p.missing(Kind.L_CURLY);
  return Kind.MACRO_DEF;
}

/** `{` InnerAttribute* Item* `}` */
function itemList(p: Parser, owner: Owner, kind: Kind): void {
  if (!p.at(Kind.L_CURLY) && !reachBody(p, "`{`")) return p.expected("`{`");
  const start = p.mark();
  p.bump();
  innerAttributes(p);
  items(p, owner, Kind.R_CURLY);
  p.expect(Kind.R_CURLY);
  p.complete(start, kind);
}

/** `mod` Name (ItemList | `;`) */
function module(p: Parser): Kind {
  p.bump();
  name(p);
  if (p.at(Kind.L_CURLY)) itemList(p, Owner.Module, Kind.ITEM_LIST);
  else semicolon(p);
  return Kind.MODULE;
}

/** `const` (Name | `_`) GenericParamList? `:` Type (`=` Expr)? WhereClause? `;` | `static` `mut`? Name `:` Type (`=` Expr)? `;` */
function constOrStatic(p: Parser): Kind {
  const isConst = p.at(Kind.CONST_KW);
  p.bump();
  if (isConst && p.at(Kind.MUT_KW)) p.errorHere("a constant cannot be `mut`: use `static`");
  p.eat(Kind.MUT_KW);
  if (isConst) {
    nameOrUnderscore(p);
    genericParamList(p);
  } else {
    name(p);
  }
  if (p.at(Kind.EQ)) p.expected("`:` and a type");
  else typeAnnotation(p);
  if (p.eat(Kind.EQ)) expr(p);
  if (isConst) whereClause(p);
  semicolon(p);
  return isConst ? Kind.CONST : Kind.STATIC;
}

/** `type` Name GenericParamList? (`:` Bounds)? WhereClause? (`=` Type WhereClause?)? `;` | `type` Const */
function typeAlias(p: Parser): Kind {
  p.bump();
  if (p.at(Kind.CONST_KW)) return constOrStatic(p);
  name(p);
  genericParamList(p);
  if (p.eat(Kind.COLON)) bounds(p);
  whereClause(p);
  if (p.eat(Kind.EQ)) {
    type(p);
    whereClause(p);
  }
  semicolon(p);
  return Kind.TYPE_ALIAS;
}

/** `trait` Name GenericParamList? ((`:` Bounds)? WhereClause? AssocItemList | `=` Bounds WhereClause? `;`) */
function trait(p: Parser): Kind {
  p.bump();
  name(p);
  genericParamList(p);
  const alias = p.eat(Kind.EQ);
  if (alias || p.eat(Kind.COLON)) bounds(p);
  whereClause(p);
  if (alias) semicolon(p);
  else itemList(p, Owner.Trait, Kind.ASSOC_ITEM_LIST);
  return Kind.TRAIT;
}

/** `impl` GenericParamList? `const`? (`!`? Trait `for`)? Type WhereClause? AssocItemList */
function impl(p: Parser): Kind {
  p.bump();
  if (p.at(Kind.L_ANGLE) && atGenericParams(p, 0)) genericParamList(p);
  p.eat(Kind.CONST_KW);
  if (p.at(Kind.BANG) && TYPE_FIRST[p.peek()] === 1) p.bump();
  const first = p.position;
  const isPath = p.atAny(SIMPLE_PATH_FIRST) || p.at(Kind.L_PAREN);
  if (p.at(Kind.FOR_KW) && p.peek() !== Kind.L_ANGLE) p.expected("a trait");
  else type(p);
  if (p.at(Kind.FOR_KW) && !isPath) p.error("expected a trait, found a type", first);
  if (p.eat(Kind.FOR_KW) || (p.atAny(SEGMENT_FIRST) && !p.expect(Kind.FOR_KW))) type(p);
  whereClause(p);
  itemList(p, Owner.Impl, Kind.ASSOC_ITEM_LIST);
  return Kind.IMPL;
}
