/**
 * Finds the end of a raw string of any prefix. When the hashes do not match, the token ends where its author most
 * likely meant it to, so that the rest of the file is read as if it were right.
 *
 * @module
 */

import { Char, codeAt, runEnd, startsWord } from "./characters.ts";
import type { LexError } from "./error.ts";

const MAX_HASHES = 255;

/** Guessing an end reads the rest of the text, so a text that is full of errors gets no more guesses. */
const MAX_ERRORS_FOR_GUESSING = 100;

/** Where the raw string at `start` ends, before any suffix. Its opening quote, after `hashes` hashes, is at `quote`. */
export function rawStringEnd(text: string, start: number, quote: number, hashes: number, errors: LexError[]): number {
  if (hashes > MAX_HASHES) {
    const message = `a raw string may have at most ${MAX_HASHES} \`#\`, but this one has ${hashes}`;
    errors.push({ kind: "raw-string", message, start, end: quote + 1 });
  }
  for (let close = text.indexOf('"', quote + 1); close >= 0; close = text.indexOf('"', close + 1)) {
    const end = runEnd(text, close + 1, Char.HASH);
    const found = end - close - 1;
    if (found < hashes) continue;
    if (found === hashes || startsHashSyntax(text, end, found - hashes)) return close + 1 + hashes;
    errors.push({
      kind: "raw-string",
      message: `too many \`#\` after a raw string: it opens with ${hashes} but closes with ${found}`,
      start: close,
      end,
      related: [{ start, end: quote + 1, message: `it opens with ${hashes} \`#\` here` }],
      fix: { title: "Remove the extra `#`", start: close + 1 + hashes, end, text: "" },
    });
    return end;
  }
  return unterminated(text, start, quote, hashes, errors);
}

/** One more hash may start an attribute, or an interpolation in a macro such as `quote!`. */
function startsHashSyntax(text: string, offset: number, surplus: number): boolean {
  return surplus === 1 && (startsWord(text, offset) || "[(!".includes(String.fromCharCode(codeAt(text, offset))));
}

function unterminated(text: string, start: number, quote: number, hashes: number, errors: LexError[]): number {
  const terminator = `"${"#".repeat(hashes)}`;
  const message = `unterminated raw string: it must end with \`${terminator}\``;
  const close = errors.length < MAX_ERRORS_FOR_GUESSING ? likeliestTerminator(text, quote + 1) : -1;
  if (close < 0) {
    errors.push({ kind: "unterminated", message, start, end: quote + 1 });
    return text.length;
  }
  const end = runEnd(text, close + 1, Char.HASH);
  errors.push({
    kind: "raw-string",
    message,
    start,
    end: quote + 1,
    related: [{ start: close, end, message: `it may be meant to end here, with \`${terminator}\`` }],
    fix: { title: `End the raw string with \`${terminator}\``, start: close, end, text: terminator },
  });
  return end;
}

/** The first of the quotes with the most hashes, preferring one that is followed by what follows an expression. */
function likeliestTerminator(text: string, from: number): number {
  let best = -1;
  let bestScore = -1;
  for (let close = text.indexOf('"', from); close >= 0; close = text.indexOf('"', close + 1)) {
    const end = runEnd(text, close + 1, Char.HASH);
    const score = (end - close) * 3 + (text[end] === ";" ? 2 : Number(",)].\r\n".includes(text[end] ?? "\n")));
    if (score > bestScore) [best, bestScore] = [close, score];
  }
  return best;
}
