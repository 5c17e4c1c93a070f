/** Code that is copied to another place with some edits made on the way. */
import {
  applyEdits,
  indentationAt,
  indentationUnit,
  reindent,
  type TextEdit,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import { refuse } from "../refusal.ts";

/** A range of a file after the edits that lie within it, moved to the margin. */
export function rewritten(tree: Tree, { start, end }: TextRange, edits: readonly TextEdit[]): string {
  const inside = edits.filter((edit) => start <= edit.start && edit.end <= end)
    .map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }))
    .sort((one, other) => one.start - other.start || one.end - other.end);
  if (inside.some((edit, index) => index > 0 && edit.start < inside[index - 1].end)) {
    refuse("one piece of the code would have to change in two ways");
  }
  return reindent(applyEdits(tree.text.slice(start, end), inside), indentationAt(tree.text, start), "");
}

/** A block around some lines of code at the margin, indented as a file is. */
export function blockOf(tree: Tree, lines: readonly string[]): string {
  const text = lines.filter((line) => line !== "").join("\n");
  const unit = indentationUnit(tree.text);
  return text === "" ? "{}" : `{\n${unit}${reindent(text, "", unit)}\n}`;
}

/** New code that was written with four spaces a level, indented as a file is. */
export function restyled(tree: Tree, text: string): string {
  return text.replace(/^(?: {4})+/gm, (levels) => indentationUnit(tree.text).repeat(levels.length / 4));
}
