/**
 * Attributes. Doc comments are trivia, but they may stand only where an attribute may.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { isOpener } from "../delimiters.ts";
import { INNER_DOC, OUTER_DOC } from "../input.ts";
import type { Parser } from "../parser.ts";
import { closeGroup } from "../recovery.ts";
import { expr } from "./expressions.ts";
import { path, PathStyle } from "./paths.ts";
import { tokenTree } from "./token_trees.ts";

/** (`#` `[` Meta `]`)*. Returns whether there were any. */
export function outerAttributes(p: Parser): boolean {
  p.acceptDocComments(OUTER_DOC);
  if (!p.at(Kind.POUND)) return false;
  do {
    if (p.peek() === Kind.BANG) {
      p.error("an inner attribute must come first in its file, module or block", p.position, p.position + 2);
    }
    attribute(p);
    p.acceptDocComments(OUTER_DOC);
  } while (p.at(Kind.POUND));
  return true;
}

/** (`#` `!` `[` Meta `]`)* */
export function innerAttributes(p: Parser): void {
  p.acceptDocComments(INNER_DOC);
  while (p.at(Kind.POUND) && p.peek() === Kind.BANG) {
    attribute(p);
    p.acceptDocComments(INNER_DOC);
  }
}

function attribute(p: Parser): void {
  const start = p.mark();
  p.bump();
  p.eat(Kind.BANG);
  const open = p.position;
  if (p.expect(Kind.L_BRACK)) {
    meta(p);
    closeGroup(p, open);
  }
  p.complete(start, Kind.ATTR);
}

/** Path (TokenTree | `=` Expr)?, possibly inside `unsafe` `(` `)` */
export function meta(p: Parser): void {
  const start = p.mark();
  const open = p.position + 1;
  const wrapped = p.eat(Kind.UNSAFE_KW) && p.expect(Kind.L_PAREN);
  path(p, PathStyle.Simple);
  if (isOpener(p.kind)) tokenTree(p);
  else if (p.eat(Kind.EQ)) expr(p);
  if (wrapped) closeGroup(p, open);
  p.complete(start, Kind.META);
}
