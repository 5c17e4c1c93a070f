/**
 * Token trees: the arguments of macros and attributes, in which only the delimiters have structure.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { closerOf, isOpener } from "../delimiters.ts";
import { describe, type Parser } from "../parser.ts";
import type { Marker } from "../recorder.ts";
import { descend } from "../recovery.ts";
import { BOUNDARIES } from "../token_set.ts";

/** A group and all that is in it. The current token is its opener. */
export function tokenTree(p: Parser): void {
  if (!descend(p)) return;
  const start = p.mark();
  const closer = closerOf(p.kind);
  p.bumpUntil(p.position + 1);
  for (;;) {
    let end = p.position;
    while (BOUNDARIES[p.kindAt(end)] === 0) end++;
    p.bumpUntil(end);
    if (isOpener(p.kind)) {
      tokenTree(p);
    } else if (p.at(closer)) {
      p.bumpUntil(end + 1);
      break;
    } else if (p.at(Kind.EOF) || p.at(Kind.R_CURLY) || p.partner(end) >= 0) {
      p.missing(closer);
      break;
    } else {
      p.errorHere(`unmatched ${describe(p.kind)}`);
      p.bumpUntil(end + 1);
    }
  }
  p.complete(start, Kind.TOKEN_TREE);
  p.depth--;
}

/** A token tree, which must be there. Returns whether it is in braces. */
export function requiredTokenTree(p: Parser): boolean {
  const braced = p.at(Kind.L_CURLY);
  if (isOpener(p.kind)) tokenTree(p);
  else p.expected("`(`, `[` or `{`");
  return braced;
}

/** `!` TokenTree, after the path that began at `start`. Returns whether the arguments are in braces. */
export function macroCall(p: Parser, start: Marker): boolean {
  p.bump();
  const braced = requiredTokenTree(p);
  p.complete(start, Kind.MACRO_CALL);
  return braced;
}
