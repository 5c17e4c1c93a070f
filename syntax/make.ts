/**
 * Builds nodes from templates. Each builder is a tag: `` make.expr`${receiver}.clone()` ``.
 *
 * A node that is put in is re-indented, and gets parentheses where its place needs them;
 * a string goes in as it is. Junk never throws:
 * when the result would not be one well-formed node of the type, or a part is `undefined`, the result is `undefined`.
 * The edition is that of the first node among the parts, or else the newest.
 *
 * @module
 */
import { type Edition, isIdentifier, keywordKind } from "@ochre/lexer";
import type { AstType } from "./ast/ast_type.ts";
import * as ast from "./ast/mod.ts";
import type { SyntaxElement, SyntaxNode } from "./elements.ts";
import { indentationAt, reindent } from "./layout.ts";
import { type Entry, parseFragment } from "./parse.ts";
import { needsParens } from "./precedence.ts";

/** What can be put into a template. The members of a list are separated by commas. */
export type Part = SyntaxElement | string | undefined | readonly (SyntaxElement | string | undefined)[];

/** A template tag that builds one type of node. */
export type Builder<T> = (template: TemplateStringsArray, ...parts: Part[]) => T | undefined;

/** Builds an expression. */
export const expr: Builder<ast.Expr> = builder("expr", ast.Expr);
/** Builds a pattern. */
export const pat: Builder<ast.Pat> = builder("pat", ast.Pat);
/** Builds a type. */
export const type: Builder<ast.Type> = builder("type", ast.Type);
/** Builds a path, as a type would spell it. */
export const path: Builder<ast.Path> = builder("type", ast.Path);
/** Builds a statement. */
export const stmt: Builder<ast.Stmt> = builder("macroStmts", ast.Stmt);
/** Builds an item. */
export const item: Builder<ast.Item> = builder("macroItems", ast.Item);

/** How a name is written in an edition: with `r#` if it is a keyword, and `undefined` if no identifier can say it. */
export function identifier(name: string, edition: Edition): string | undefined {
  if (["_", "self", "Self", "super", "crate"].includes(name) || !isIdentifier(name)) return undefined;
  return keywordKind(name, edition) === undefined ? name : `r#${name}`;
}

const Groupable = ast.union(ast.Expr, ast.Pat, ast.Type);
/** A name reads as an expression, as a pattern and as a type, so the template parses with it in a node's place. */
const STAND_IN = "x";

function builder<T extends SyntaxNode>(entry: Entry, result: AstType<T>): Builder<T> {
  return (template, ...parts) => {
    const pieces: (SyntaxElement | string | undefined)[] = [template[0]];
    for (const [index, part] of parts.entries()) {
      const members = [part].flat();
      pieces.push(...members.flatMap((member, at) => at === 0 ? [member] : [", ", member]), template[index + 1]);
    }
    if (!pieces.every((piece) => piece !== undefined)) return undefined;
    const edition = pieces.find((piece) => typeof piece !== "string")?.tree.edition;
    const tree = parseFragment(fill(pieces, entry, edition).trim(), entry, { edition });
    const [node] = tree.root.descendants(result);
    return tree.errors.length === 0 && node?.text === tree.text ? node : undefined;
  };
}

function fill(pieces: (SyntaxElement | string)[], entry: Entry, edition: Edition | undefined): string {
  const nodes = pieces.map((piece) => typeof piece === "string" ? undefined : Groupable.cast(piece));
  const sketch = pieces.map((piece, index) => nodes[index] ? STAND_IN : String(piece));
  const { root } = parseFragment(sketch.join(""), entry, { edition });
  let end = 0;
  let text = "";
  for (const [index, piece] of pieces.entries()) {
    end += sketch[index].length;
    const node = nodes[index];
    const place = node && root.tokenAt(end - STAND_IN.length)?.ancestor(Groupable);
    const spelling = typeof piece === "string"
      ? piece
      : reindent(piece.text, indentationAt(piece.tree.text, piece.start), indentationAt(text, text.length));
    text += node && place?.text === STAND_IN && needsParens(node, place) ? `(${spelling})` : spelling;
  }
  return text;
}
