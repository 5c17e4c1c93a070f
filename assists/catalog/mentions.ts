/**
 * Finds every use of an item that nothing outside its file can name.
 *
 * @module
 */
import { ast, Kind } from "@ochre/syntax";
import type { AssistContext } from "../context.ts";

/** The references to a private, free item, or `undefined` when there may be others or one may mean something else. */
export function mentionsOf(cx: AssistContext, item: ast.Fn | ast.Enum): ast.NameRef[] | undefined {
  const name = item.name();
  if (!name || item.visibility() || item.parent?.kind === Kind.ASSOC_ITEM_LIST) return;
  if (cx.tree.root.descendants(ast.Module).some((module) => !module.itemList())) return;
  const mentions: ast.NameRef[] = [];
  for (const token of cx.tree.root.tokens()) {
    if (token.kind !== Kind.IDENT || token.text !== name.text || token.parent.equals(name)) continue;
    const path = token.parent.ancestor(ast.Path);
    if (!ast.NameRef.is(token.parent) || token.parent.parent?.kind !== Kind.PATH_SEGMENT || path?.qualifier()) return;
    mentions.push(token.parent);
  }
  return mentions;
}
