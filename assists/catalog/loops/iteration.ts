/** What `for` and `Iterator::for_each` have to agree on. */
import { type Expr, type Item, knownItem, members, type Ty, types } from "@ochre/hir/internal";
import type { TextRange } from "@ochre/syntax";
import type { Flow } from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";

/** The iterator that a `for` makes of a value. An iterator is its own. */
export function iteratorType(flow: Flow, type: Ty): Ty {
  const into = knownItem(flow.owner.crate, "core::iter::IntoIterator");
  const alias = into && members(into).find(({ name }) => name === "IntoIter");
  return alias ? types.associatedType(type, alias, [], flow.owner) : types.UNKNOWN;
}

export function isIteratorMethod(flow: Flow, method: Item | undefined): boolean {
  return method !== undefined && method.parent === knownItem(flow.owner.crate, "core::iter::Iterator");
}

/** A `for` calls `next`, and `for_each` calls `fold`, which an iterator of the workspace may have made something else. */
export function requirePlainIterator(flow: Flow, type: Ty): void {
  const iterator = knownItem(flow.owner.crate, "core::iter::Iterator");
  const isCustom = iterator && types.containsType(type, (part) => {
    const impl = part.kind === "adt" && !part.item.crate.isLibrary && types.findImpl(part, iterator, [], flow.owner);
    return !!impl && members(impl).some(({ name }) => /^(?:for_each|fold|try_fold)$/.test(name));
  });
  if (isCustom) refuse("the iterator has its own `for_each` or `fold`");
}

/** Where a jump is written. */
export function writtenJump(flow: Flow, jump: Expr): TextRange {
  const range = flow.written(jump);
  return range ?? refuse(`a macro hides a \`${jump.kind}\``);
}
