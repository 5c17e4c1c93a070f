/**
 * Ranges and edits of text. Offsets count UTF-16 code units.
 *
 * @module
 */

/** The text from `start` up to, but without, `end`. */
export interface TextRange {
  /** The offset of the first character. */
  readonly start: number;
  /** The offset after the last character. */
  readonly end: number;
}

/** Replaces a range. An empty range inserts; an empty text deletes. */
export interface TextEdit extends TextRange {
  /** What takes the range's place. */
  readonly text: string;
}

/** Whether `inner` lies within `outer`; their ends may coincide. */
export function rangeContains(outer: TextRange, inner: TextRange): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/**
 * Edits in the order of their places. Insertions at one offset keep their order, and come before a replacement there.
 *
 * @throws {RangeError} When two edits overlap.
 */
export function sortEdits<Edit extends TextRange>(edits: readonly Edit[]): Edit[] {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  for (let index = 1; index < sorted.length; index++) {
    const [previous, edit] = [sorted[index - 1], sorted[index]];
    if (edit.start < previous.end) {
      throw new RangeError(`edits overlap: ${previous.start}..${previous.end} and ${edit.start}..${edit.end}`);
    }
  }
  return sorted;
}

/**
 * The text after edits, whose offsets all refer to the text as given.
 *
 * @throws {RangeError} When two edits overlap, or one lies outside the text.
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let done = 0;
  for (const edit of sortEdits(edits)) {
    if (!(edit.start >= 0 && edit.start <= edit.end && edit.end <= text.length)) {
      throw new RangeError(`edit ${edit.start}..${edit.end} is not a range of a text of length ${text.length}`);
    }
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The smallest single edit that turns `before` into `after`. It never splits a surrogate pair. */
export function editBetween(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  if (start > 0 && (before.charCodeAt(start - 1) & 0xfc00) === 0xd800) start--;
  let kept = 0;
  while (
    kept < shorter - start && before.charCodeAt(before.length - kept - 1) === after.charCodeAt(after.length - kept - 1)
  ) kept++;
  if (kept > 0 && (before.charCodeAt(before.length - kept) & 0xfc00) === 0xdc00) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
