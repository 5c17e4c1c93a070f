/** Completes at the `$0` of a fixture. */
import { assert, assertEquals } from "@std/assert";
import { applyEdits } from "@ochre/syntax";
import { fixture } from "#fixture";
import { complete } from "../completion/complete.ts";
import type { Completion, CompletionOptions } from "../completion/item.ts";

function run(source: string, options: CompletionOptions) {
  const { database, semantics, path, offset, text } = fixture(source);
  const all = { snippets: true, details: { imports: true }, ...options };
  const list = database.run(() => complete(semantics, path, offset, all));
  assertEquals(database.file(path).text(), text);
  return { ...list, text };
}

export function completions(source: string, options: CompletionOptions = {}): readonly Completion[] {
  return run(source, options).items;
}

/** The labels in order, of one kind or of all. */
export function labels(source: string, kind?: Completion["kind"]): string[] {
  return completions(source).filter((item) => (kind ?? item.kind) === item.kind).map(({ label }) => label);
}

/** Checks which labels are offered, and which are not. */
export function offers(source: string, present: string[], absent: string[] = []): void {
  const found = labels(source);
  assertEquals(present.filter((label) => !found.includes(label)), [], `missing in ${source}`);
  assertEquals(absent.filter((label) => found.includes(label)), [], `unwanted in ${source}`);
}

/** The file after the first completion with a label is accepted. Snippets are left as they are. */
export function accept(source: string, label: string, options: CompletionOptions = {}): string {
  const { items, range, text } = run(source, options);
  const item = items.find((each) => each.label === label);
  assert(item, `no ${label} among ${items.map((each) => each.label).join(" ")}`);
  return applyEdits(text, [...item.edits, { ...range, text: item.text }]);
}
