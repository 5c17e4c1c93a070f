/** What the attributes around a place say of the compiler's lints and unstable features. */
import { innerAttributes, type Item, moduleFile, rootModule, type Semantics } from "@ochre/hir/internal";
import type { SyntaxNode } from "@ochre/syntax";

/** Whether a lint that is an error by default is allowed, or only warned of, at a node. */
export function isRelaxed(semantics: Semantics, node: SyntaxNode, lint: string): boolean {
  const pattern = new RegExp(`\\b(?:allow|expect|warn)\\s*\\([^)]*\\b${lint}\\b`);
  const saysSo = (inner: SyntaxNode) =>
    [inner, ...inner.ancestors()].some((each) => each.attrs().some(({ text }) => pattern.test(text)));
  const shown = semantics.shownRange(node);
  if (saysSo(node) || (shown && saysSo(semantics.tree(shown.path).root.coveringNode(shown)))) return true;
  for (let module = semantics.siteOf(node)?.module; module; module = module.parent?.module) {
    const file = moduleFile(module);
    if ([semantics.nodeOfItem(module), file && semantics.treeOf(file).root].some((each) => each && saysSo(each))) {
      return true;
    }
  }
  return false;
}

/** Whether the crate of an item turns on an unstable feature. */
export function hasFeature(item: Item, feature: string): boolean {
  return innerAttributes(rootModule(item.crate)).some(({ path, list }) =>
    path === "feature" && list?.some((each) => each.path === feature)
  );
}
