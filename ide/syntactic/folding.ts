/**
 * What can be folded away: delimited lists and blocks, runs of comments or of like declarations, and marked regions.
 *
 * @module
 */
import {
  ast,
  Kind,
  LineIndex,
  lineStartAt,
  type SyntaxNode,
  type SyntaxToken,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import { regions } from "./regions.ts";

/** A range of several lines that an editor may fold. */
export interface Fold {
  /** With its delimiters, if it has any. */
  readonly range: TextRange;
  /** What it holds. */
  readonly kind: "code" | "comment" | "imports" | "region";
}

// deno-fmt-ignore
const Foldable = ast.union(
  ast.ArgList, ast.ArrayExpr, ast.AssocItemList, ast.ExternItemList, ast.FieldList, ast.GenericArgList,
  ast.GenericParamList, ast.ItemList, ast.MatchArmList, ast.ParamList, ast.RecordExprFieldList, ast.RecordPatFieldList,
  ast.RetType, ast.StmtList, ast.TokenTree, ast.TupleExpr, ast.UseTreeList, ast.VariantList, ast.WhereClause,
);
const Declaration = ast.union(ast.Use, ast.ExternCrate, ast.Module, ast.Const, ast.Static);

/** The folds of a file, by their starts, outer ones first. */
export function foldingRanges(tree: Tree): Fold[] {
  const lines = new LineIndex(tree.text);
  const folds: Fold[] = [];
  const markers = new Set<number>();
  for (const { opener, closer } of regions(tree)) {
    if (!closer) continue;
    folds.push({ kind: "region", range: { start: opener.start, end: closer.end } });
    markers.add(opener.start).add(closer.start);
  }
  for (const node of tree.root.descendants(Foldable)) folds.push({ kind: "code", range: node.range });

  const declarations = [...tree.root.descendants(Declaration)].filter((node) => !node.child(ast.ItemList));
  const followsLike = (a: SyntaxNode, b: SyntaxNode) => a.kind === b.kind && a.end <= b.start && isGap(a.end, b.start);
  for (const [first, last] of runs(declarations, followsLike)) {
    const kind = first.kind === Kind.USE ? "imports" : "code";
    if (first !== last) folds.push({ kind, range: { start: codeStart(first), end: last.end } });
  }

  const comments: SyntaxToken[] = [];
  for (const token of tree.root.tokens()) {
    if (token.kind === Kind.COMMENT && !markers.has(token.start)) comments.push(token);
  }
  const continues = (a: SyntaxToken, b: SyntaxToken) =>
    isGap(a.end, b.start) && marker(a) === marker(b) &&
    tree.text.slice(lineStartAt(tree.text, a.start), a.start).trim() === "";
  for (const [first, last] of runs(comments, continues)) {
    folds.push({ kind: "comment", range: { start: first.start, end: last.start + last.text.trimEnd().length } });
  }

  return folds.filter(({ range }) => lines.lineAt(range.start) < lines.lineAt(range.end))
    .sort((a, b) => a.range.start - b.range.start || b.range.end - a.range.end);

  /** Whether only one line break lies between two offsets. */
  function isGap(start: number, end: number): boolean {
    return /^[ \t\r]*\n[ \t]*$/.test(tree.text.slice(start, end));
  }
}

/** The first and last member of each run in which every member continues the one before. */
function runs<T>(members: readonly T[], continues: (previous: T, next: T) => boolean): [T, T][] {
  const found: [T, T][] = [];
  for (const member of members) {
    const run = found.at(-1);
    if (run && continues(run[1], member)) run[1] = member;
    else found.push([member, member]);
  }
  return found;
}

function codeStart(node: SyntaxNode): number {
  return (node.childrenWithTokens().find((child) => !child.isToken || !child.isTrivia) ?? node).start;
}

function marker(comment: SyntaxToken): string | undefined {
  return /^\/(?:\/[/!]?|\*)/.exec(comment.text)?.[0];
}
