/**
 * Names, lifetimes and visibility.
 *
 * @module
 */

import { isKeyword, Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import { closeGroup, skipStray, skipUnexpected } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { path, PathStyle } from "./paths.ts";

const IDENTIFIER = tokenSet(Kind.IDENT);
const AFTER_NAME = tokenSet(
  Kind.L_PAREN,
  Kind.L_CURLY,
  Kind.L_ANGLE,
  Kind.COLON,
  Kind.SEMICOLON,
  Kind.COMMA,
  Kind.EQ,
  Kind.R_CURLY,
);

/** Makes a node of the current token alone. */
export function leaf(p: Parser, kind: Kind): void {
  const start = p.mark();
  p.bump();
  p.complete(start, kind);
}

/** The identifier that a declaration introduces. */
export function name(p: Parser): void {
  if (p.at(Kind.IDENT)) return leaf(p, Kind.NAME);
  const standsForName = !p.atAny(AFTER_NAME) && skipStray(p, "a name", AFTER_NAME);
  if (standsForName) return;
  if (!isKeyword(p.kind) && skipStray(p, "a name", IDENTIFIER)) leaf(p, Kind.NAME);
  else p.expected("a name");
}

/** Name | `_` */
export function nameOrUnderscore(p: Parser): void {
  if (!p.eat(Kind.UNDERSCORE)) name(p);
}

export function lifetime(p: Parser): void {
  leaf(p, Kind.LIFETIME);
}

/** `pub` (`(` (`crate` | `self` | `super` | `in` Path) `)`)?, if there. Before a type, other parentheses are the type's. */
export function visibility(p: Parser, beforeType = false): boolean {
  if (!p.at(Kind.PUB_KW)) return false;
  const start = p.mark();
  p.bump();
  if (p.at(Kind.L_PAREN)) {
    const next = p.peek();
    const keyword = next === Kind.CRATE_KW || next === Kind.SELF_KW || next === Kind.SUPER_KW;
    if (next === Kind.IN_KW || (keyword && p.peek(2) === Kind.R_PAREN)) restriction(p);
    else if (!beforeType) skipUnexpected(p, "`(crate)`, `(super)`, `(self)` or `(in path)` after `pub`");
  }
  p.complete(start, Kind.VISIBILITY);
  return true;
}

/** `(` `in`? Path `)` */
export function restriction(p: Parser): void {
  const open = p.position;
  p.bump();
  p.eat(Kind.IN_KW);
  path(p, PathStyle.Simple);
  closeGroup(p, open);
}
