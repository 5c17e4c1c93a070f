/**
 * `use` and `extern crate`.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import type { Parser } from "../parser.ts";
import { delimitedList, descend, type Elements } from "../recovery.ts";
import { tokenSet } from "../token_set.ts";
import { SEGMENT_FIRST, SIMPLE_PATH_FIRST } from "./first.ts";
import { leaf, nameOrUnderscore } from "./names.ts";
import { path, PathStyle } from "./paths.ts";
import { semicolon } from "./statements.ts";

const USE_TREES: Elements = {
  what: "a path, `*` or `{`",
  first: tokenSet(SIMPLE_PATH_FIRST, Kind.STAR, Kind.L_CURLY),
  parse: useTree,
};

/** `use` UseTree `;` */
export function use(p: Parser): Kind {
  p.bump();
  if (p.atAny(USE_TREES.first)) useTree(p);
  else p.expected(USE_TREES.what);
  semicolon(p);
  return Kind.USE;
}

/** Path Rename? | (Path? `::`)? (`*` | `{` UseTree,* `}`) */
function useTree(p: Parser): void {
  if (!descend(p)) return;
  const start = p.mark();
  const rootOnly = p.at(Kind.COLON2) && (p.peek() === Kind.STAR || p.peek() === Kind.L_CURLY);
  const hasPath = p.atAny(SEGMENT_FIRST) || (p.at(Kind.COLON2) && !rootOnly);
  if (hasPath) path(p, PathStyle.Simple);
  if (!p.eat(Kind.COLON2) && hasPath) {
    rename(p);
  } else if (!p.eat(Kind.STAR)) {
    const list = p.mark();
    delimitedList(p, USE_TREES);
    p.complete(list, Kind.USE_TREE_LIST);
  }
  p.complete(start, Kind.USE_TREE);
  p.depth--;
}

/** `as` (Name | `_`), if there. */
function rename(p: Parser): void {
  const start = p.mark();
  if (!p.eat(Kind.AS_KW)) return;
  nameOrUnderscore(p);
  p.complete(start, Kind.RENAME);
}

/** `extern` `crate` NameRef Rename? `;` */
export function externCrate(p: Parser): Kind {
  p.bump();
  p.bump();
  if (p.at(Kind.IDENT) || p.at(Kind.SELF_KW)) leaf(p, Kind.NAME_REF);
  else p.expected("the name of a crate");
  rename(p);
  semicolon(p);
  return Kind.EXTERN_CRATE;
}
