import { ast, docCommentText, Kind, type SyntaxNode } from "@ochre/syntax";
import { commentsIn } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code } from "../../edit/code.ts";
import { typeOnlyIn } from "../../imports/import_item.ts";
import { leavesOf, mergeLeaves, readTree, type UseTree } from "../../imports/use_tree.ts";
import { headOf, prefixOf, replaceTrees, textFor } from "./trees.ts";

export const mergeImports: Assist = {
  id: "merge_imports",
  summary: "Merges an import with its neighbour, or the selected imports, where they start alike.",
  example: { before: "use std::$0fmt::Debug;\nuse std::fmt::Display;", after: "use std::fmt::{Debug, Display};" },
  offer(cx) {
    const groups = (cx.hasSelection ? selectedGroups(cx) : neighbours(cx))
      .filter((group) => group.length > 1 && !group.some((tree) => cx.hasErrors(tree.closest(ast.Use)!)));
    if (groups.length === 0) return;
    cx.add("Merge imports", (edit) => {
      if (groups[0][0].parentUseTree()) mergeSiblings(cx, edit, groups);
      else for (const group of groups) mergeItems(cx, edit, group);
    }, { target: { start: groups[0][0].start, end: Math.max(...groups.flat().map((tree) => tree.end)) } });
  },
};

/** Trees can merge when this is equal. Documentation belongs to one item alone. */
function keyOf(tree: ast.UseTree): string {
  const item = ast.Use.cast(tree.parent);
  const isDocumented = item && commentsIn(item).some((token) => docCommentText(token) !== undefined);
  const [first] = readTree(tree).path;
  const isEmpty = tree.descendants(ast.UseTreeList).some((list) => list.useTrees().length === 0);
  return isDocumented || isEmpty || !first ? `${tree.start}` : `${item ? headOf(item) : ""}${first}`;
}

function treeOf(node: SyntaxNode | undefined): ast.UseTree | undefined {
  return ast.Use.is(node) ? node.useTree() : ast.UseTree.cast(node);
}

function selectedGroups(cx: AssistContext): ast.UseTree[][] {
  const covering = cx.tree.covering(cx.range);
  const list = covering.isToken ? covering.parent : covering;
  const trees = list.children().filter(({ start, end }) => start < cx.range.end && end > cx.range.start)
    .flatMap((node) => list.kind === Kind.USE ? [] : treeOf(node) ?? []);
  return trees.length > 1 ? [...Map.groupBy(trees, keyOf).values()] : neighbours(cx);
}

function neighbours(cx: AssistContext): ast.UseTree[][] {
  const item = cx.nodeAtCursor(ast.Use);
  for (let tree = item && (cx.nodeAtCursor(ast.UseTree) ?? item.useTree()); tree; tree = tree.parentUseTree()) {
    const key = keyOf(tree);
    const siblings = tree.parentUseTree()?.useTreeList()?.useTrees().filter((other) => keyOf(other) === key);
    if (siblings && siblings.length > 1) return [siblings];
    if (siblings) continue;
    const [previous, next] = [treeOf(item?.previousSibling()), treeOf(item?.nextSibling())];
    if (next && keyOf(next) === key) return [[tree, next]];
    if (previous && keyOf(previous) === key) return [[previous, tree]];
  }
  return [];
}

function merged(cx: AssistContext, trees: readonly ast.UseTree[]): UseTree {
  const site = cx.semantics.siteOf(trees[0]);
  const prefix = prefixOf(trees[0]);
  // What `cfg` turns off may be a function as well as a module.
  const isTypeOnly = (path: readonly string[]) => site !== undefined && typeOnlyIn(site)([...prefix, ...path]);
  return mergeLeaves(trees.map(readTree).flatMap(leavesOf), cx.edition, isTypeOnly);
}

function mergeItems(cx: AssistContext, edit: EditBuilder, trees: readonly ast.UseTree[]): void {
  const [first, ...others] = trees;
  const item = first.parent!;
  const lost = [...commentsIn(first), ...others.flatMap((tree) => commentsIn(tree.parent!))];
  for (const comment of lost) edit.insertBefore(item.tokens().find((token) => !token.isTrivia)!, comment);
  edit.replace(first, code`${textFor(merged(cx, trees), first)}`);
  for (const { parent } of others) {
    const gap = parent!.previousToken();
    const isLast = !/^[ \t]*[^\s]/.test(cx.tree.text.slice(parent!.end, parent!.end + 80));
    if (gap?.kind === Kind.WHITESPACE && isLast) edit.delete({ start: gap.start, end: parent!.end });
    else edit.deleteLines(parent!);
  }
}

function mergeSiblings(cx: AssistContext, edit: EditBuilder, groups: readonly ast.UseTree[][]): void {
  const item = groups[0][0].closest(ast.Use)!;
  for (const comment of groups.flat().flatMap((tree) => commentsIn(tree))) edit.insertBefore(item, comment);
  replaceTrees(edit, item, (tree) => {
    const group = groups.find((each) => each.some((other) => other.equals(tree)));
    if (!group?.[0].equals(tree)) return group && [];
    const result = merged(cx, group);
    return result.path.length === 0 ? result.children : [result];
  });
}
