/**
 * Where comments end, and which of them are documentation.
 *
 * @module
 */

import { Char, codeAt } from "./characters.ts";

/** Where the line that holds an offset ends, before its LF or CRLF. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  if (end < 0) return text.length;
  return end > offset && text.charCodeAt(end - 1) === Char.CR ? end - 1 : end;
}

/** Where the block comment that opens at `start` ends, or -1 if it never does. Block comments nest. */
export function blockCommentEnd(text: string, start: number): number {
  let depth = 1;
  // Both delimiters hold a star, so the search can jump from star to star.
  for (let from = start + 2;;) {
    const star = text.indexOf("*", from);
    if (star < 0) return -1;
    if (star > from && text.charCodeAt(star - 1) === Char.SLASH) {
      depth++;
      from = star + 1;
    } else if (codeAt(text, star + 1) === Char.SLASH) {
      from = star + 2;
      if (--depth === 0) return from;
    } else {
      from = star + 1;
    }
  }
}

/** What the comment at `start` documents: what follows it (`outer`), what encloses it (`inner`), or nothing. */
export function docStyle(text: string, start = 0): "outer" | "inner" | undefined {
  const opener = codeAt(text, start + 1);
  const marker = codeAt(text, start + 2);
  if (marker === Char.BANG) return "inner";
  if (marker !== opener) return undefined;
  const next = codeAt(text, start + 3);
  return next === opener || next === Char.SLASH ? undefined : "outer";
}
