/** Whole parameters for a function: `self`, and each `name: Type` that other functions of the file take. */
import { ast, Kind } from "@ochre/syntax";
import { oneLine } from "../render/one_line.ts";
import type { Context } from "./context.ts";
import { Score } from "./ranking.ts";

export function completeParameter(context: Context, param: ast.Param): void {
  const list = ast.ParamList.cast(param.parent);
  const owner = ast.Fn.cast(list?.parent);
  if (!list || !owner || param.colonToken()) return;
  completeReceiver(context, param, ["&self", "&mut self", "self", "mut self"]);
  const nameOf = (each: ast.Param) => ast.IdentPat.cast(each.pat())?.name()?.text;
  const taken = new Set(list.params().filter((each) => !each.equals(param)).map(nameOf));
  for (const other of context.written.tree.root.descendants(ast.Param)) {
    const name = nameOf(other);
    const type = other.type();
    if (!name || !type || taken.has(name) || other.parent?.parent?.kind !== Kind.FN) continue;
    context.add({ label: `${name}: ${oneLine(type)}`, kind: "local", score: Score.Local });
  }
}

/** Offers the forms of `self`, if the parameter is the first of a method. */
export function completeReceiver(context: Context, param: ast.Param, forms: readonly string[]): void {
  const list = ast.ParamList.cast(param.parent);
  if (list?.parent?.parent?.kind !== Kind.ASSOC_ITEM_LIST || list.selfParam() || !param.equals(list.params()[0])) {
    return;
  }
  for (const label of forms) context.add({ label, kind: "local", score: Score.Local + 2 });
}
