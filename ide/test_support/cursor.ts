import { parse, type TextRange, type Tree } from "@ochre/syntax";

/** Parses text in which `$0` marks a cursor, and a second `$0` the end of a selection. */
export function parseWithCursor(marked: string): { tree: Tree; range: TextRange } {
  const start = marked.indexOf("$0");
  const end = marked.lastIndexOf("$0");
  if (start < 0) throw new Error("the fixture has no `$0`");
  return { tree: parse(marked.replaceAll("$0", "")), range: { start, end: end === start ? start : end - 2 } };
}
