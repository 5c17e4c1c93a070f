/** Code that is copied to another place with some edits made on the way. */
import { applyEdits, indentationAt, reindent, type TextEdit, type TextRange, type Tree } from "@ochre/syntax";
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
