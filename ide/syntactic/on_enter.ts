/**
 * Continues a comment when Enter is pressed in it.
 *
 * @module
 */
import { indentationAt, Kind, lineEnding, type TextEdit, type Tree } from "@ochre/syntax";

/**
 * The edit that Enter should make instead of a plain line break, if any. The cursor belongs at the end of its text.
 *
 * A doc comment always continues. A plain one does when it is split, when another follows on the next line, or when it
 * ends in a space, which says that the sentence is not over.
 */
export function onEnter(tree: Tree, offset: number): TextEdit | undefined {
  const comment = tree.tokensAt(offset).find((token) => token.kind === Kind.COMMENT);
  const marker = comment && /^\/\/(?:\/(?!\/)|!)?/.exec(comment.text)?.[0];
  if (!comment || !marker || offset < comment.start + marker.length) return;
  const before = tree.text.slice(comment.start, offset);
  const after = tree.text.slice(offset, comment.end).replace(/\r$/, "");
  if (marker === "//" && after.trim() === "" && !before.endsWith(" ")) {
    const gap = comment.nextToken();
    if (!/^\r?\n[ \t]*$/.test(gap?.text ?? "") || !/^\/\/(?![/!])/.test(gap?.nextToken()?.text ?? "")) return;
  }
  // Trailing spaces are a line break to Markdown, so a doc comment keeps two or more.
  const keepsSpaces = marker !== "//" && /\S {2,}$/.test(before.slice(marker.length));
  const padding = /^[ \t]+(?=\S)/.exec(before.slice(marker.length) + after)?.[0] ?? " ";
  return {
    start: keepsSpaces ? offset : comment.start + before.trimEnd().length,
    end: offset + after.length - after.trimStart().length,
    text: lineEnding(tree.text) + indentationAt(tree.text, comment.start) + marker + padding,
  };
}
