import type { Semantics } from "@ochre/hir/internal";
import type { TextRange } from "@ochre/syntax";
import type { Action } from "./assist.ts";
import { families } from "./catalog/mod.ts";
import { AssistContext } from "./context.ts";

/**
 * The actions on offer at a cursor (an empty range) or for a selection, those about the least code first. Call it, and
 * resolve its actions, within one `database.run`.
 *
 * @param ids Asks only these assists.
 */
export function assistsAt(semantics: Semantics, path: string, range: TextRange, ids?: readonly string[]): Action[] {
  const cx = new AssistContext(semantics, path, range);
  if (cx.isLibrary) return [];
  const size = ({ target }: Action) => target.end - target.start;
  return families.flatMap((family) => family.assists)
    .filter((assist) => !ids || ids.includes(assist.id))
    .flatMap((assist) => cx.actionsOf(assist))
    .sort((a, b) => size(a) - size(b));
}

/** Why an assist withholds an action at a place where it would otherwise apply. Empty if it gives no reason. */
export function refusalsAt(semantics: Semantics, path: string, range: TextRange, id: string): string[] {
  const cx = new AssistContext(semantics, path, range);
  if (cx.isLibrary) return ["the file belongs to a library"];
  for (const assist of families.flatMap((family) => family.assists)) if (assist.id === id) cx.actionsOf(assist);
  return [...new Set(cx.refusals)];
}

/** The id of every assist. */
export function assistIds(): string[] {
  return families.flatMap((family) => family.assists.map((assist) => assist.id));
}
