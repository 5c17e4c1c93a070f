/**
 * What Enter does in a comment, and after the brace of a block that is on one line.
 *
 * @module
 */
import { indentationAt, indentationUnit, Kind, lineEnding, type TextEdit, type Tree } from "@ochre/syntax";

/** An edit that breaks a line. */
export interface LineBreak extends TextEdit {
  /** Where in its text the cursor belongs. */
  readonly cursor: number;
}

/** The edit that Enter should make instead of a plain line break, if any. */
export function onEnter(tree: Tree, offset: number): LineBreak | undefined {
  return continueComment(tree, offset) ?? openBlock(tree, offset);
}

/** Puts what is between two braces, and the closing one, on lines of their own. */
function openBlock(tree: Tree, offset: number): LineBreak | undefined {
  const open = tree.tokensAt(offset).find((token) => token.kind === Kind.L_CURLY && token.end === offset);
  const close = open?.parent.lastToken();
  if (close?.kind !== Kind.R_CURLY) return;
  const contents = tree.text.slice(offset, close.start);
  if (contents.includes("\n")) return;
  const newLine = lineEnding(tree.text) + indentationAt(tree.text, offset);
  const opening = newLine + indentationUnit(tree.text);
  return { start: offset, end: close.start, text: opening + contents.trim() + newLine, cursor: opening.length };
}

/**
 * A doc comment always continues. A plain one does when it is split, when another follows on the next line, or when it
 * ends in a space, which says that the sentence is not over.
 */
function continueComment(tree: Tree, offset: number): LineBreak | undefined {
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
  const text = lineEnding(tree.text) + indentationAt(tree.text, comment.start) + marker + padding;
  return {
    start: keepsSpaces ? offset : comment.start + before.trimEnd().length,
    end: offset + after.length - after.trimStart().length,
    text,
    cursor: text.length,
  };
}
