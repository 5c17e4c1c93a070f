/**
 * Runs an assist on a `#fixture`. In the text before, `$0` marks the cursor and two of them a selection. In the text
 * after, `$0` or `${0:text}` shows where the assist puts the cursor. With several files, the text after has those that
 * change or are made, each below its bare `//- /path.rs` line.
 *
 * @module
 */
import { fixture } from "#fixture";
import { applyEdits } from "@ochre/syntax";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import type { Action, Assist } from "../assist.ts";
import { AssistContext } from "../context.ts";
import type { SourceEdit } from "../edit/source_change.ts";
import { Refusal } from "../refusal.ts";

/** The context at a fixture's cursor. */
export function contextOf(before: string): AssistContext {
  assert(before.includes("$0"), "the fixture has no `$0`");
  const { semantics, path, range } = fixture(before);
  return new AssistContext(semantics, path, range);
}

/** The actions that an assist offers in a fixture. */
export function offered(assist: Assist, before: string): Action[] {
  return contextOf(before).actionsOf(assist);
}

/** The fixture after the first action, or after the first whose title starts with `title`. */
export function applied(assist: Assist, before: string, title = ""): string {
  const cx = contextOf(before);
  const action = cx.actionsOf(assist).find((it) => it.title.startsWith(title));
  assert(action, `${assist.id} is not offered (${cx.refusals.join("; ") || "no reason"}) in:\n${before}`);
  const { edited, created } = action.resolve();
  const files = [
    ...edited.map(({ path, edits }) => ({ path, text: applyEdits(cx.textOf(path), edits.map(showSelection)) })),
    ...created,
  ];
  if (files.length === 1 && !/^\s*\/\/- /.test(before)) return files[0].text;
  const order = ({ path }: { path: string }) => before.indexOf(`//- ${path}`) >>> 0;
  const listed = files.sort((a, b) => order(a) - order(b)).map(({ path, text }) => `//- ${path}\n${text}`);
  return /^\s*/.exec(before)![0] + listed.join("");
}

/** Checks the first action, or the first whose title starts with `title`. */
export function check(assist: Assist, before: string, after: string, title = ""): void {
  assertEquals(applied(assist, before, title), after);
}

/** Checks that the assist offers nothing in any of the fixtures. */
export function checkNotOffered(assist: Assist, ...fixtures: string[]): void {
  for (const before of fixtures) assertEquals(offered(assist, before).map((action) => action.title), [], before);
}

/** Checks that the assist makes no edit, and that its reason contains `reason`. */
export function checkRefused(assist: Assist, before: string, reason: string): void {
  const cx = contextOf(before);
  for (const action of cx.actionsOf(assist)) {
    try {
      action.resolve();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      cx.refuse(error.message);
      continue;
    }
    throw new Error(`"${action.title}" is offered in:\n${before}`);
  }
  assertStringIncludes(cx.refusals.join("\n"), reason);
}

export function showSelection(edit: SourceEdit): SourceEdit {
  const { text, selection } = edit;
  if (!selection) return edit;
  const selected = text.slice(selection.start, selection.end);
  return { ...edit, text: applyEdits(text, [{ ...selection, text: selected ? `\${0:${selected}}` : "$0" }]) };
}
