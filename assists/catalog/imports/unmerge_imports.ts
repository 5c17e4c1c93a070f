import { ast } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import { code } from "../../edit/code.ts";
import { typeOnlyIn } from "../../imports/import_item.ts";
import { hasComments, leavesOf, readTree, under } from "../../imports/use_tree.ts";
import { headOf, prefixOf, replaceTrees, textFor } from "./trees.ts";

export const unmergeImports: Assist = {
  id: "unmerge_imports",
  summary: "Moves one part of an import to a `use` of its own.",
  example: { before: "use std::fmt::{Debug, $0Display};", after: "use std::fmt::Debug;\nuse std::fmt::Display;" },
  offer(cx) {
    const tree = cx.nodeAtCursor(ast.UseTree);
    const item = tree?.closest(ast.Use);
    const top = item?.useTree();
    if (!tree?.parentUseTree() || !item || !top || cx.hasErrors(item)) return;
    const own = readTree(tree);
    if (leavesOf(own).length === leavesOf(readTree(top)).length) return;
    cx.add(`Unmerge use of \`${own.path[0] ?? tree.text}\``, (edit) => {
      const prefix = prefixOf(tree);
      const site = cx.semantics.siteOf(tree);
      const isModule = own.path.join() === "self" && !own.children && site && typeOnlyIn(site)(prefix);
      const moved = isModule ? { path: prefix, alias: own.alias } : under(prefix, [own]);
      const text = hasComments(tree) ? code`${[...prefix, ""].join("::")}${tree}` : textFor(moved, top);
      replaceTrees(edit, item, (each) => each.equals(tree) ? [] : undefined);
      edit.insert(item.end, code`\n${headOf(item)}${text};`);
    }, { target: tree });
  },
};
