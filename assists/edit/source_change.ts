/**
 * What a refactoring does to a project, as plain data.
 *
 * @module
 */
import type { TextEdit, TextRange } from "@ochre/syntax";

/** Edits to apply together: first `edited`, by the paths that files have now, then `created`, then `moved`. */
export interface SourceChange {
  /** The files whose text changes. */
  readonly edited: readonly FileEdits[];
  /** The files to make. */
  readonly created: readonly { readonly path: string; readonly text: string }[];
  /** The files and folders to move. */
  readonly moved: readonly { readonly from: string; readonly to: string }[];
}

/** The edits of one file. */
export interface FileEdits {
  /** The file's path. */
  readonly path: string;
  /** Sorted, and without overlap. Their offsets refer to the text before any of them. */
  readonly edits: readonly SourceEdit[];
}

/** A text edit that may also place the cursor. Its text is always plain, never snippet syntax. */
export interface SourceEdit extends TextEdit {
  /** The part of `text` to select afterwards; an empty one is a cursor. At most one edit of a change has it. */
  readonly selection?: TextRange;
}
