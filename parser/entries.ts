/**
 * The ways into the grammar: a whole input as one thing, or a macro fragment at the front of what is left.
 *
 * @module
 */

import { Kind } from "@ochre/lexer";
import { isBalanced, isCloser, isOpener } from "./delimiters.ts";
import { innerAttributes, meta } from "./grammar/attributes.ts";
import { expr } from "./grammar/expressions.ts";
import { attributedItem, items, Owner } from "./grammar/items.ts";
import { visibility } from "./grammar/names.ts";
import { path, PathStyle } from "./grammar/paths.ts";
import { pattern, singlePattern } from "./grammar/patterns.ts";
import { blockExpr, statement, statements } from "./grammar/statements.ts";
import { type } from "./grammar/types.ts";
import { type Input, sourceOf, wordsOf } from "./input.ts";
import { layoutOf } from "./layout.ts";
import type { Log } from "./log.ts";
import { mend, withoutImagined } from "./mend.ts";
import { Parser } from "./parser.ts";
import { skipUnexpected } from "./recovery.ts";

/** What a whole input is parsed as. `macroItems` also serves for the members of impls, traits and extern blocks. */
export type Entry = "sourceFile" | "macroItems" | "macroStmts" | "expr" | "pat" | "type" | "block" | "meta";

/** The fragment specifiers of `macro_rules!` that need a parser. */
export type Fragment = "expr" | "ty" | "pat" | "pat_param" | "stmt" | "block" | "item" | "path" | "meta" | "vis";

/** How to parse. */
export interface ParseOptions {
  /** Leaves the body of each function as one `BLOCK_EXPR` of unparsed tokens. */
  readonly skipBodies?: boolean;
}

/** How far a fragment reaches. */
export interface Prefix {
  /** The number of input tokens that it takes. They hold whole groups only, even after an error. */
  readonly length: number;
  /** Whether it is free of errors. */
  readonly ok: boolean;
}

const ENTRIES: Record<Entry, { readonly parse: (p: Parser) => void; readonly root?: Kind }> = {
  sourceFile: { parse: (p) => itemsToEnd(p, Owner.Module), root: Kind.SOURCE_FILE },
  macroItems: { parse: (p) => itemsToEnd(p, Owner.Macro), root: Kind.MACRO_ITEMS },
  macroStmts: { parse: (p) => statements(p, Kind.EOF), root: Kind.MACRO_STMTS },
  expr: { parse: (p) => expr(p) },
  pat: { parse: pattern },
  type: { parse: (p) => type(p) },
  block: { parse: (p) => blockExpr(p) },
  meta: { parse: meta },
};

const FRAGMENTS: Record<Fragment, (p: Parser) => void> = {
  expr: (p) => expr(p),
  ty: (p) => type(p),
  pat: pattern,
  pat_param: singlePattern,
  stmt: (p) => p.eat(Kind.SEMICOLON) || statement(p, false),
  block: (p) => blockExpr(p),
  item: (p) => attributedItem(p, Owner.Macro),
  path: (p) => path(p, PathStyle.Type),
  meta,
  vis: (p) => visibility(p, true),
};

function itemsToEnd(p: Parser, owner: Owner): void {
  innerAttributes(p);
  items(p, owner, Kind.EOF);
}

/**
 * Parses all of an input. It never fails: mistakes are errors in the log.
 *
 * The root is `SOURCE_FILE`, `MACRO_ITEMS` or `MACRO_STMTS`, or else the node that was asked for. If that node is
 * missing or does not take every token, the root is an `ERROR` around whatever there is.
 */
export function parse(input: Input, entry: Entry, options?: ParseOptions): Log {
  const source = sourceOf(input);
  const mended = source && !isBalanced(wordsOf(input), input.length)
    ? mend(wordsOf(input), layoutOf(source))
    : undefined;
  const p = new Parser(
    mended ?? wordsOf(input),
    mended ? mended.length - 1 : input.length,
    0,
    options?.skipBodies ? "skipBodies" : "full",
  );
  const start = p.mark();
  const { parse, root } = ENTRIES[entry];
  parse(p);
  while (!p.at(Kind.EOF)) skipUnexpected(p, "the end of the input", () => false);
  p.rejectDocComments();
  if (root !== undefined || !p.hasSingleRoot()) p.complete(start, root ?? Kind.ERROR);
  return { steps: p.finish(), nodes: p.nodes, errors: mended ? withoutImagined(p.errors, mended) : p.errors };
}

/**
 * Measures the fragment that starts at an index of an input whose delimiters are balanced. It stops before a closing
 * delimiter that it did not open, and takes time in proportion to the fragment alone.
 */
export function parsePrefix(input: Input, start: number, fragment: Fragment): Prefix {
  const p = new Parser(wordsOf(input), input.length, Math.min(start, input.length), "prefix");
  FRAGMENTS[fragment](p);
  return { length: Math.max(0, (p.failed ? balancedEnd(p, start) : p.position) - start), ok: !p.failed };
}

/** Recovery may have stopped inside a group, or run past the end of the enclosing one. */
function balancedEnd(p: Parser, start: number): number {
  let end = start;
  for (let depth = 0; (end < p.position || depth > 0) && p.kindAt(end) !== Kind.EOF; end++) {
    if (isOpener(p.kindAt(end))) depth++;
    else if (isCloser(p.kindAt(end)) && --depth < 0) break;
  }
  return end;
}
