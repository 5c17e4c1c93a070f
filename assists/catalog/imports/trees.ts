/**
 * Edits of the trees of `use` items that several assists share.
 *
 * @module
 */
import { ast, docCommentText, indentationAt, indentationUnit, Kind, lineStartAt } from "@ochre/syntax";
import type { EditBuilder } from "../../edit/builder.ts";
import { hasComments, readTree, under, type UseTree, writeTree } from "../../imports/use_tree.ts";

/** The segments of the trees around a tree. */
export function prefixOf(tree: ast.UseTree): string[] {
  const outer = tree.parentUseTree();
  return outer ? [...prefixOf(outer), ...readTree(outer).path] : [];
}

/** The attributes and visibility of a `use`, as they would precede another. */
export function headOf(item: ast.Use): string {
  const visibility = item.visibility();
  return item.attrs().map((attr) => `${attr.text}\n`).join("") + (visibility ? `${visibility.text} use ` : "use ");
}

/** The text of a tree, at the margin, laid out for the place of `old`. */
export function textFor(tree: UseTree, old: ast.UseTree): string {
  const { text } = old.tree;
  const indentation = indentationAt(text, old.start);
  const before = old.start - lineStartAt(text, old.start) - indentation.length;
  return writeTree(tree, indentation, indentationUnit(text), before);
}

/** Puts other trees, or none, in the place of some trees of one `use`. Comments stay. */
export function replaceTrees(
  edit: EditBuilder,
  item: ast.Use,
  replacementOf: (tree: ast.UseTree) => readonly UseTree[] | undefined,
): void {
  const top = item.useTree()!;
  const rebuilt = (tree: ast.UseTree): readonly UseTree[] => {
    const replacement = replacementOf(tree);
    if (replacement) return replacement;
    const old = readTree(tree);
    if (!tree.descendants(ast.UseTree).some(replacementOf)) return [old];
    const children = tree.useTreeList()?.useTrees().flatMap(rebuilt) ?? [];
    return children.length === 0 ? [] : [under(old.path, children)];
  };
  const write = (tree: ast.UseTree, trees: readonly UseTree[]) => {
    const indentation = indentationAt(item.tree.text, tree.start);
    edit.replace(tree, trees.map((each) => textFor(each, tree)).join(", ").replaceAll("\n", `\n${indentation}`));
  };
  const patch = (tree: ast.UseTree) => {
    if (!tree.descendants(ast.UseTree).some(replacementOf) && !replacementOf(tree)) return;
    if (hasComments(tree) && !replacementOf(tree)) return tree.useTreeList()?.useTrees().forEach(patch);
    const trees = rebuilt(tree);
    if (trees.length > 0) return write(tree, tree.equals(top) ? [under([], trees)] : trees);
    const comma = tree.nextSignificantToken();
    const isNext = comma?.kind === Kind.COMMA && item.tree.text.slice(tree.end, comma.start).trim() === "";
    if (comma?.kind === Kind.COMMA && !isNext) edit.delete(comma);
    edit.deleteLines({ start: tree.start, end: isNext ? comma.end : tree.end });
  };
  if (rebuilt(top).length === 0 && !hasComments(top)) deleteUse(edit, item);
  else patch(top);
}

/** Deletes a `use` with its attributes and documentation, but not the plain comments above it. */
function deleteUse(edit: EditBuilder, item: ast.Use): void {
  const first = item.tokens().find((token) => !token.isTrivia || docCommentText(token) !== undefined);
  edit.deleteLines({ start: first?.start ?? item.start, end: item.end });
}
