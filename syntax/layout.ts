/**
 * The look of a text: its line ends and indentation, for edits that should blend in.
 *
 * @module
 */

/** The line end that a text uses, going by its first. */
export function lineEnding(text: string): "\n" | "\r\n" {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** Where the line that holds an offset starts. The first line starts after a byte-order mark. */
export function lineStartAt(text: string, offset: number): number {
  const start = offset <= 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return start === 0 && offset > 0 && text[0] === "\uFEFF" ? 1 : start;
}

/** The spaces and tabs that start the line that holds an offset. */
export function indentationAt(text: string, offset: number): string {
  const start = lineStartAt(text, offset);
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return text.slice(start, end);
}

/** One level of a text's indentation, going by the first line that opens a block at the margin; else four spaces. */
export function indentationUnit(text: string): string {
  return /^[a-z].*\{\r?\n(\t| {2,8})(?=\S)/m.exec(text)?.[1] ?? "    ";
}
