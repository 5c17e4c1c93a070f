/**
 * What only the start of a file can hold: a shebang line and a frontmatter block.
 *
 * @module
 */

import { Char, runEnd, whitespaceEnd } from "./characters.ts";
import { blockCommentEnd, docStyle, lineEnd } from "./comments.ts";
import type { LexError } from "./error.ts";

/** Where the shebang at `start` ends, or `start` if there is none. `#!` before a `[` is an attribute. */
export function shebangEnd(text: string, start: number): number {
  if (!text.startsWith("#!", start)) return start;
  let next = whitespaceEnd(text, start + 2);
  while ((text.startsWith("//", next) || text.startsWith("/*", next)) && !docStyle(text, next)) {
    const end = text[next + 1] === "/" ? lineEnd(text, next) : blockCommentEnd(text, next);
    next = end < 0 ? text.length : whitespaceEnd(text, end);
  }
  return text[next] === "[" ? start : lineEnd(text, start);
}

/** Where the frontmatter whose opening fence is at `start` ends, with the line break after its closing fence. */
export function frontmatterEnd(text: string, start: number, errors: LexError[]): number {
  const report = (message: string, start: number, end: number) => {
    errors.push({ kind: "frontmatter", message, start, end });
  };
  const fenceEnd = runEnd(text, start, Char.MINUS);
  const fence = text.slice(start, fenceEnd);
  const infoEnd = lineEnd(text, fenceEnd);
  if (!/^[ \t]*([A-Za-z_\u0080-\uffff][-.\w\u0080-\uffff]*[ \t]*)?$/.test(text.slice(fenceEnd, infoEnd))) {
    report("only one word, such as `cargo`, may follow the opening fence of frontmatter", fenceEnd, infoEnd);
  }

  let close = text.indexOf(`\n${fence}`, infoEnd) + 1;
  if (close === 0) close = text.indexOf("\n---", infoEnd) + 1;
  if (close === 0) {
    report(`unclosed frontmatter: expected a line with \`${fence}\``, start, fenceEnd);
    return text.length;
  }
  const closeEnd = runEnd(text, close, Char.MINUS);
  const end = lineEnd(text, closeEnd);
  if (closeEnd - close !== fence.length) {
    report(`frontmatter opens with ${fence.length} dashes but closes with ${closeEnd - close}`, close, closeEnd);
  } else if (/[^ \t]/.test(text.slice(closeEnd, end))) {
    report("nothing may follow the closing fence of frontmatter", closeEnd, end);
  }
  return text.indexOf("\n", end) + 1 || text.length;
}
