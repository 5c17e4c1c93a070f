/**
 * A tree as JSON, for an editor's syntax tree pane.
 *
 * @module
 */
import { kindName, LineIndex, type Tree } from "@ochre/syntax";

/**
 * The tree as nested `{ type: "Node" | "Token", kind, start, end, children }`, where a place is
 * `[offset, line, column]` in UTF-16 code units. It is text, since `JSON.stringify` overflows on a long chain.
 */
export function syntaxTreeJson(tree: Tree): string {
  const lines = new LineIndex(tree.text);
  const place = (offset: number) => {
    const { line, column } = lines.position(offset);
    return `[${offset},${line},${column}]`;
  };
  const pieces: string[] = [];
  const open: number[] = [];
  for (let index = 0; index < tree.size; index++) {
    const element = tree.elementAt(index);
    const parent = element.parent?.index;
    for (; open.at(-1) !== parent; open.pop()) pieces.push("]}");
    if (parent !== undefined && parent !== index - 1) pieces.push(",");
    pieces.push(
      `{"type":"${element.isToken ? "Token" : "Node"}","kind":"${kindName(element.kind)}",`,
      `"start":${place(element.start)},"end":${place(element.end)}${element.isToken ? "}" : ',"children":['}`,
    );
    if (!element.isToken) open.push(index);
  }
  return pieces.join("") + "]}".repeat(open.length);
}
