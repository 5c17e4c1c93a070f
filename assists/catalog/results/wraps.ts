/** Text to put around pieces of code that may nest. */
import type { FileRange } from "@ochre/hir/internal";
import type { EditBuilder } from "../../edit/builder.ts";

export interface Wrap extends FileRange {
  readonly before?: string;
  readonly after: string;
  /** How many of its last characters `after` takes the place of. */
  readonly replaced?: number;
}

/** Of two wraps around the same code, the one listed first is the outer. Repeats, as macros cause them, count once. */
export function applyWraps(edit: EditBuilder, wraps: readonly Wrap[]): void {
  const unique = [...new Map(wraps.map((wrap) => [JSON.stringify(wrap), wrap])).values()];
  const outerFirst = unique.sort((a, b) => a.start - b.start || b.end - a.end);
  for (const { path, start, before } of outerFirst) if (before) edit.inFile(path).insert(start, before);
  for (const { path, end, after, replaced = 0 } of outerFirst.reverse()) {
    edit.inFile(path).replace({ start: end - replaced, end }, after);
  }
}
