/**
 * Runs an assist on a fixture. In the text before, `$0` marks the cursor and two of them a selection. In the text
 * after, `$0` or `${0:text}` shows where the assist puts the cursor.
 *
 * @module
 */
import { applyEdits, parse } from "@ochre/syntax";
import { assert, assertEquals } from "@std/assert";
import type { Action, Assist } from "../assist.ts";
import { AssistContext } from "../context.ts";
import type { SourceEdit } from "../edit/source_change.ts";

/** The actions that an assist offers in a fixture. */
export function offered(assist: Assist, before: string): Action[] {
  const start = before.indexOf("$0");
  const end = Math.max(start, before.lastIndexOf("$0") - 2);
  assert(start >= 0, "the fixture has no `$0`");
  return new AssistContext(parse(before.replaceAll("$0", "")), "/main.rs", { start, end }).actionsOf(assist);
}

/** Checks the first action, or the first whose title starts with `title`. */
export function check(assist: Assist, before: string, after: string, title = ""): void {
  const action = offered(assist, before).find((it) => it.title.startsWith(title));
  assert(action, `${assist.id} is not offered in:\n${before}`);
  assertEquals(applyEdits(before.replaceAll("$0", ""), action.resolve().edited[0].edits.map(showSelection)), after);
}

/** Checks that the assist offers nothing in any of the fixtures. */
export function checkNotOffered(assist: Assist, ...fixtures: string[]): void {
  for (const before of fixtures) assertEquals(offered(assist, before).map((action) => action.title), [], before);
}

export function showSelection(edit: SourceEdit): SourceEdit {
  const { text, selection } = edit;
  if (!selection) return edit;
  const selected = text.slice(selection.start, selection.end);
  return { ...edit, text: applyEdits(text, [{ ...selection, text: selected ? `\${0:${selected}}` : "$0" }]) };
}
