/**
 * Incremental reparsing. An edit that stays inside one token, or inside one block, is parsed by itself and spliced
 * into a copy of the green data. Whenever that might differ from a fresh parse, the whole text is parsed instead.
 *
 * @module
 */
import { anyKeywordKind, docStyle, Kind, lex } from "@ochre/lexer";
import * as ast from "./ast/mod.ts";
import type { SyntaxElement, SyntaxNode, SyntaxToken } from "./elements.ts";
import { shiftError, type SourceError } from "./errors.ts";
import { Green, HUGE, KIND_BITS, PARENT, START, STRIDE } from "./green.ts";
import { parse, parseFragment } from "./parse.ts";
import { applyEdits, type TextEdit, type TextRange } from "./text_edit.ts";
import { Tree } from "./tree.ts";

type FileTree = Tree<ast.SourceFile>;

/** A block is parsed by itself only well clear of the parser's nesting limit, which counts from the root. */
const SAFE_DEPTH = 100;

/**
 * The tree of a file after an edit: always the same as `parse` gives for the new text. The old tree stays valid.
 *
 * @throws {RangeError} When the edit lies outside the text.
 */
export function reparse(tree: Tree, edit: TextEdit): Tree<ast.SourceFile> {
  const text = applyEdits(tree.text, [edit]);
  return reparseInPlace(tree, edit, text) ?? parse(text, { edition: tree.edition, skipBodies: tree.skipsBodies });
}

/** The new tree, if it can be had without parsing all of the new `text`. */
export function reparseInPlace(tree: Tree, edit: TextEdit, text: string): FileTree | undefined {
  if (tree.root.kind !== Kind.SOURCE_FILE) return;
  const isClean = tree.parseErrors.length === 0;
  for (const token of isClean ? tree.tokensAt(edit.start) : []) {
    if (edit.end <= token.end && staysOneToken(token, text)) return splice(token, text, undefined, []);
  }
  const inner = tree.covering(edit).closest(ast.StmtList);
  if (!inner || tree.skipsBodies) return;
  const body = inner.ancestor(ast.Fn)?.body()?.stmtList();
  // Recovery in an inner block can depend on what is around it. In a function's body it does not, as long as that has
  // all the errors and the file's delimiters pair up.
  const asInner = isClean ? reparseBlock(inner, edit, text) : undefined;
  if (asInner && (asInner.parseErrors.length === 0 || inner.equals(body))) return asInner;
  if (!body || !tree.parseErrors.every(({ kind, range }) => kind === "parse" && isInside(range, body))) return;
  return isClean || isBalanced(tree.root) ? reparseBlock(body, edit, text) : undefined;
}

function isInside(range: TextRange, list: ast.StmtList): boolean {
  return range.start > list.start && range.end < list.end;
}

function staysOneToken(token: SyntaxToken, text: string): boolean {
  const { tree, kind, start } = token;
  const end = token.end + text.length - tree.text.length;
  const spelling = text.slice(start, end);
  // What starts a file decides whether it has a shebang or frontmatter.
  if (!token.previousSignificantToken()?.previousSignificantToken()) return false;
  switch (kind) {
    case Kind.WHITESPACE:
      // Line breaks decide which item a comment belongs to.
      if (token.previousToken()?.isTrivia || token.nextToken()?.isTrivia) return false;
      break;
    case Kind.COMMENT:
      if (docStyle(spelling) !== docStyle(token.text)) return false;
      break;
    case Kind.IDENT:
      // The parser reads some names.
      if (anyKeywordKind(spelling) || anyKeywordKind(token.text)) return false;
      if (token.parent.kind !== Kind.NAME && token.parent.kind !== Kind.NAME_REF) return false;
      break;
    case Kind.STRING:
      if (spelling[0] !== token.text[0] || token.parent.kind === Kind.ABI) return false;
      break;
    default:
      return false;
  }
  // The neighbours are lexed too, since the new spelling could join either.
  const from = token.previousToken()?.start ?? start;
  const following = tree.text.slice(token.end, token.nextToken()?.nextToken()?.end);
  const tokens = lex(text.slice(from, end) + following, tree.edition, { fragment: true });
  const index = tokens.starts.subarray(0, tokens.count).indexOf(start - from);
  return tokens.errors.length === 0 && tokens.kinds[index] === kind && tokens.starts[index + 1] === end - from;
}

function reparseBlock(list: ast.StmtList, edit: TextEdit, text: string): FileTree | undefined {
  const { tree, start, end } = list;
  if (!isInside(edit, list) || !isClosedGroup(list)) return;
  const block = parseFragment(text.slice(start, end + text.length - tree.text.length), "block", tree);
  const replacement = ast.BlockExpr.cast(block.root)?.stmtList();
  if (replacement?.text.length !== block.text.length || !isClosedGroup(replacement)) return;
  if (block.parseErrors.some((error) => error.kind !== "parse") || hasInnerAttributes(replacement)) return;
  if ([...list.ancestors()].length + Math.max(depth(list), depth(replacement)) > SAFE_DEPTH) return;
  return splice(list, text, replacement, block.parseErrors.map((error) => shiftError(error, start)));
}

/** Whether the block's first brace is closed by its last, with all delimiters between them paired. */
function isClosedGroup(list: ast.StmtList): boolean {
  const closer = list.lastChildOrToken();
  return list.firstToken()?.kind === Kind.L_CURLY && closer?.kind === Kind.R_CURLY &&
    isBalanced(list, list.index + 2, closer.index);
}

function isBalanced({ tree: { green }, index: first }: SyntaxNode, from = first, limit = green.after(first)): boolean {
  const expected: number[] = [];
  for (let index = from; index < limit; index++) {
    const kind = green.kind(index);
    // Each closing kind directly follows its opening one.
    if (kind === Kind.L_PAREN || kind === Kind.L_BRACK || kind === Kind.L_CURLY) expected.push(kind + 1);
    else if (kind === Kind.R_PAREN || kind === Kind.R_BRACK || kind === Kind.R_CURLY) {
      if (expected.pop() !== kind) return false;
    }
  }
  return expected.length === 0;
}

/** Whether a block may have these depends on where it stands. */
function hasInnerAttributes(list: ast.StmtList): boolean {
  return list.attrs().length > 0 ||
    list.childrenWithTokens().some((child) => child.kind === Kind.COMMENT && docStyle(child.text) === "inner");
}

function depth(node: SyntaxNode): number {
  const { green } = node.tree;
  const depths = new Uint32Array(green.after(node.index) - node.index);
  for (let at = 1; at < depths.length; at++) depths[at] = depths[green.parent(node.index + at) - node.index] + 1;
  return depths.reduce((deepest, it) => Math.max(deepest, it));
}

/** A tree of `text` in which `old` has given way to `replacement`, or has merely changed its length. */
function splice(
  old: SyntaxElement,
  text: string,
  replacement: SyntaxNode | undefined,
  errors: readonly SourceError[],
): FileTree | undefined {
  const { tree, index: first, start } = old;
  const { green } = tree;
  const limit = green.after(first);
  const source = replacement ?? old;
  const size = source.tree.green.after(source.index) - source.index;
  const growth = size - (limit - first);
  const distance = text.length - tree.text.length;
  if (green.count + Math.max(growth, 0) >= HUGE) return;

  const data = new Int32Array(green.data.length + growth * STRIDE);
  data.set(green.data.subarray(0, first * STRIDE));
  data.set(source.tree.green.data.subarray(source.index * STRIDE, (source.index + size) * STRIDE), first * STRIDE);
  data.set(green.data.subarray(limit * STRIDE), (first + size) * STRIDE);
  for (let at = first * STRIDE; at < (first + size) * STRIDE; at += STRIDE) {
    data[at + START] += start - source.start;
    data[at + PARENT] += first - source.index;
  }
  data[first * STRIDE + PARENT] = green.parent(first);
  for (let at = (first + size) * STRIDE; at < data.length; at += STRIDE) {
    data[at + START] += distance;
    if (data[at + PARENT] >= limit) data[at + PARENT] += growth;
  }
  for (let above = green.parent(first); above >= 0; above = green.parent(above)) {
    data[above * STRIDE] += growth << KIND_BITS;
  }
  return new Tree(text, tree.edition, new Green(data, undefined), errors, tree.skipsBodies);
}
