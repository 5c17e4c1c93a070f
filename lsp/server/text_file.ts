/** One version of one file, and the conversion of its offsets to the protocol's positions and back. */
import { type ColumnUnit, LineIndex, type TextEdit, type TextRange } from "@ochre/syntax";
import { invalidParameter } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";

export class TextFile {
  #lines: LineIndex | undefined;

  /** `version` is the client's, and is `undefined` for a file that is not open. */
  constructor(
    readonly path: string,
    readonly uri: string,
    readonly text: string,
    readonly version: number | undefined,
    readonly unit: ColumnUnit,
  ) {}

  /** Editors leave out the byte-order mark when they read a file, so it counts only if one has sent it. */
  get lines(): LineIndex {
    const options = { bareCarriageReturn: true, countByteOrderMark: this.version !== undefined };
    return this.#lines ??= new LineIndex(this.text, options);
  }

  withText(text: string, version: number | undefined = this.version): TextFile {
    return new TextFile(this.path, this.uri, text, version, this.unit);
  }

  /** A position past the end of its line, or of the file, means that end. */
  offset(position: lsp.Position): number {
    if (!Number.isInteger(position?.line) || !Number.isInteger(position.character)) {
      throw invalidParameter("position", "an object with the integers `line` and `character`");
    }
    return this.lines.offset({ line: position.line, column: position.character }, this.unit);
  }

  textRange(range: lsp.Range): TextRange {
    if (!range?.start || !range.end) throw invalidParameter("range", "an object with the positions `start` and `end`");
    const [start, end] = [this.offset(range.start), this.offset(range.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  position(offset: number): lsp.Position {
    const { line, column } = this.lines.position(offset, this.unit);
    return { line, character: column };
  }

  range({ start, end }: TextRange): lsp.Range {
    return { start: this.position(start), end: this.position(end) };
  }

  location(range: TextRange): lsp.Location {
    return { uri: this.uri, range: this.range(range) };
  }

  textEdit(edit: TextEdit): lsp.TextEdit {
    return { range: this.range(edit), newText: edit.text };
  }
}
