import type { TextRange, Tree } from "@ochre/syntax";
import type { Action } from "./assist.ts";
import { families } from "./catalog/mod.ts";
import { AssistContext } from "./context.ts";

/**
 * The actions on offer at a cursor (an empty range) or for a selection, those about the least code first.
 *
 * @param ids Asks only these assists.
 */
export function assistsAt(tree: Tree, path: string, range: TextRange, ids?: readonly string[]): Action[] {
  const cx = new AssistContext(tree, path, range);
  const size = ({ target }: Action) => target.end - target.start;
  return families.flatMap((family) => family.assists)
    .filter((assist) => !ids || ids.includes(assist.id))
    .flatMap((assist) => cx.actionsOf(assist))
    .sort((a, b) => size(a) - size(b));
}

/** The id of every assist. */
export function assistIds(): string[] {
  return families.flatMap((family) => family.assists.map((assist) => assist.id));
}
