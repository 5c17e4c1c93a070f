/**
 * Converts between offsets and the lines and columns that editors and people use.
 *
 * @module
 */

/** A place in a text. Both numbers count from 0. */
export interface LineColumn {
  /** How many line ends come before. */
  readonly line: number;
  /** How far into the line, in the units of a {@link ColumnUnit}. */
  readonly column: number;
}

/** What a column counts: UTF-16 code units, UTF-8 bytes, or code points. */
export type ColumnUnit = "utf-16" | "utf-8" | "utf-32";

const CARRIAGE_RETURN = 13;
const LINE_FEED = 10;
const BYTE_ORDER_MARK = 0xfeff;

/** How many UTF-8 bytes the text between two offsets takes. */
export function utf8Length(text: string, start = 0, end: number = text.length): number {
  let length = 0;
  for (let offset = start; offset < end; offset++) length += width(text, offset, "utf-8");
  return length;
}

/** How many units the code unit at `offset` adds. A surrogate pair counts in full at its first half. */
function width(text: string, offset: number, unit: "utf-8" | "utf-32"): number {
  const code = text.codePointAt(offset) ?? 0;
  if (code < 0x80) return 1;
  if ((code & 0x1ffc00) === 0xdc00 && (text.codePointAt(offset - 1) ?? 0) > 0xffff) return 0;
  if (unit === "utf-32") return 1;
  return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** The lines of one text. A line ends at LF or CRLF, and a byte-order mark takes up no column. */
export class LineIndex {
  readonly #starts: number[];
  /** The last answer of `position`. Going on from it keeps many questions about one long line linear. */
  #last = { offset: -1, column: 0, unit: "utf-16" };

  /**
   * @param text The text to index.
   * @param options `bareCarriageReturn` makes a lone CR end a line as well, as editors do and rustc does not.
   * `countByteOrderMark` gives the mark a column, for a client that has it in its buffer.
   */
  constructor(readonly text: string, options: { bareCarriageReturn?: boolean; countByteOrderMark?: boolean } = {}) {
    const starts = this.#starts = [text.charCodeAt(0) === BYTE_ORDER_MARK && !options.countByteOrderMark ? 1 : 0];
    if (options.bareCarriageReturn && text.includes("\r")) {
      for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
    } else {
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
    }
  }

  /** How many lines there are. The empty one after a final line end counts. */
  get lineCount(): number {
    return this.#starts.length;
  }

  /** The line that holds an offset. */
  lineAt(offset: number): number {
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Where a line starts; past the last line, the end of the text. */
  lineStart(line: number): number {
    return this.#starts[Math.max(line, 0)] ?? this.text.length;
  }

  /** Where a line's content ends, before its line end. */
  lineEnd(line: number): number {
    const next = this.#starts[Math.max(line, 0) + 1];
    if (next === undefined) return this.text.length;
    const isPair = this.text.charCodeAt(next - 1) === LINE_FEED && this.text.charCodeAt(next - 2) === CARRIAGE_RETURN;
    return next - (isPair ? 2 : 1);
  }

  /** The line and column of an offset, which is clamped to the text. */
  position(offset: number, unit: ColumnUnit = "utf-16"): LineColumn {
    const line = this.lineAt(offset);
    const start = this.#starts[line];
    offset = Math.max(start, Math.min(offset, this.lineEnd(line)));
    if (unit === "utf-16") return { line, column: offset - start };
    const last = this.#last;
    const resumes = last.unit === unit && last.offset >= start && last.offset - offset < offset - start &&
      last.offset <= this.lineEnd(line);
    let at = resumes ? last.offset : start;
    let column = resumes ? last.column : 0;
    while (at < offset) column += width(this.text, at++, unit);
    while (at > offset) column -= width(this.text, --at, unit);
    this.#last = { offset, column, unit };
    return { line, column };
  }

  /** The offset of a line and column. Past the end of a line or of the text, it is that end. */
  offset({ line, column }: LineColumn, unit: ColumnUnit = "utf-16"): number {
    let offset = this.lineStart(line);
    const end = this.lineEnd(line);
    if (unit === "utf-16") return Math.min(offset + Math.max(column, 0), end);
    for (let left = column; offset < end; offset++) {
      left -= width(this.text, offset, unit);
      if (left < 0) break;
    }
    return offset;
  }
}
