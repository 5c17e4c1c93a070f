/** Moving up the module tree. */
import { isDetached, type Semantics } from "@ochre/hir/internal";
import { ast } from "@ochre/syntax";
import { type Target, targetsAt } from "./target.ts";

/** The `mod` item of the module that a cursor is in. A crate's root has none. */
export function parentModule(semantics: Semantics, path: string, offset: number): Target[] {
  const file = semantics.view(path);
  if (!file || isDetached(file)) return [];
  const { root } = semantics.tree(path);
  let inline = root.tokenAt(offset)?.closest(ast.Module);
  // On a module's header the cursor is still in the module around it.
  while (inline && offset <= (inline.itemList()?.start ?? inline.end)) inline = inline.ancestor(ast.Module);
  const module = (inline && semantics.itemOf(inline)) ?? file.site.module;
  const source = module.parent && semantics.sourceOf(module);
  return source ? targetsAt(semantics, module, source.node, source.name).slice(-1) : [];
}
