import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { importTargets, isEnabled, type Item, visibilityOf } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { readTree } from "../../imports/use_tree.ts";
import { globUses } from "./glob_uses.ts";
import { ScopeUses } from "./scope_uses.ts";
import { prefixOf, replaceTrees } from "./trees.ts";

export const removeUnusedImports: Assist = {
  id: "remove_unused_imports",
  summary: "Removes the imports that nothing uses from the `use` at the cursor, or from the selected ones. " +
    "Public re-exports stay, and so does what only inactive code, a macro or a link in documentation needs.",
  kind: "quickfix",
  example: {
    before: "$0use std::fmt::{Debug, Display};\n\nfn show(value: &dyn Debug) {}",
    after: "use std::fmt::Debug;\n\nfn show(value: &dyn Debug) {}",
  },
  offer(cx) {
    const known = new Map<string, ScopeUses>();
    const unused = selectedUses(cx).filter((item) => item.visibility()?.text !== "pub" && !cx.hasErrors(item)).flatMap(
      (item) => {
        const use = cx.semantics.itemOf(item);
        // What an import means in another configuration is not known.
        if (!use || !isEnabled(use) || item.attrs().some((attr) => /\bunused/.test(attr.text))) return [];
        const extent = item.visibility() ? visibilityOf(use) ?? use.scope : use.scope;
        const key = `${use.scope.id} ${extent.id}`;
        const uses = known.get(key) ?? new ScopeUses(cx.semantics, use.scope, extent);
        known.set(key, uses);
        const trees = [...item.descendants(ast.UseTree)].filter((tree) => isUnused(cx, tree, use, uses));
        return trees.length > 0 ? [{ item, trees }] : [];
      },
    );
    if (unused.length === 0) return;
    cx.add("Remove all unused imports", (edit) => {
      for (const { item, trees } of unused) {
        replaceTrees(edit, item, (tree) => trees.some((each) => each.equals(tree)) ? [] : undefined);
      }
    }, { target: { start: unused[0].item.start, end: unused[unused.length - 1].item.end } });
  },
};

function selectedUses(cx: AssistContext): ast.Use[] {
  const around = cx.nodeAtCursor(ast.Use);
  if (around || !cx.hasSelection) return around ? [around] : [];
  const found: ast.Use[] = [];
  cx.tree.root.walk((node: SyntaxNode) => {
    const overlaps = node.start < cx.range.end && node.end > cx.range.start;
    if (overlaps && ast.Use.is(node)) found.push(node);
    return overlaps && node.kind !== Kind.USE;
  });
  return found;
}

function isUnused(cx: AssistContext, tree: ast.UseTree, use: Item, uses: ScopeUses): boolean {
  const own = readTree(tree);
  if (own.children) return own.children.length === 0;
  if (tree.starToken()) {
    const found = globUses(cx.semantics, tree, use, uses, 1);
    return typeof found !== "string" && found.length === 0;
  }
  const targets = importTargets(cx.semantics, tree);
  const written = own.alias ?? [...prefixOf(tree), ...own.path].findLast((name) => name !== "self") ?? "";
  const name = written.replace(/^(::)?(r#)?/, "");
  if (targets.length === 0 || (name !== "_" && uses.usesName(name, targets, tree))) return false;
  // `use other as _` links a crate in.
  if (name === "_" && targets[0].kind !== "trait") return false;
  return !targets.some((target) => target.kind === "trait" && uses.usesTrait(target));
}
