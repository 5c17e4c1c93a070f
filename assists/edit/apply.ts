import { applyEdits } from "@ochre/syntax";
import type { SourceChange } from "./source_change.ts";

/** Where a file is after the moves of a change. */
export function movedPath(path: string, moves: SourceChange["moved"]): string {
  const move = moves.find(({ from }) => path === from || path.startsWith(`${from}/`));
  return move ? move.to + path.slice(move.from.length) : path;
}

/**
 * The files, keyed by path, as they are after a change. Those given are left as they are.
 *
 * @throws {RangeError} When the change edits a file that is not among them.
 */
export function applyChange(files: Readonly<Record<string, string>>, change: SourceChange): Record<string, string> {
  const texts = new Map(Object.entries(files));
  for (const { path, edits } of change.edited) {
    const text = texts.get(path);
    if (text === undefined) throw new RangeError(`the change edits \`${path}\`, which is not among the files`);
    texts.set(path, applyEdits(text, edits));
  }
  for (const { path, text } of change.created) texts.set(path, text);
  return Object.fromEntries([...texts].map(([path, text]) => [movedPath(path, change.moved), text]));
}
