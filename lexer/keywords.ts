/**
 * Recognizes keywords in place, without cutting a string out of the source for every identifier.
 *
 * @module
 */

import { type Edition, Kind } from "./kind.ts";
import { kindText } from "./kind_info.ts";

const SLOT_MASK = 1023;

/** An open-addressed hash table of word kinds, where 0 marks a free slot. */
const slots = new Uint8Array(SLOT_MASK + 1);
const spellings: string[] = new Array(Kind.SYM_KW + 1).fill("");

for (let kind: number = Kind.UNDERSCORE; kind <= Kind.SYM_KW; kind++) {
  const word = spellings[kind] = kindText(kind as Kind) ?? "";
  let slot = slotOf(word, 0, word.length);
  while (slots[slot] !== 0) slot = (slot + 1) & SLOT_MASK;
  slots[slot] = kind;
}

function slotOf(text: string, start: number, end: number): number {
  return (text.charCodeAt(start) * 61 + text.charCodeAt(end - 1) * 7 + (end - start) * 131) & SLOT_MASK;
}

/** The kind that the word in this non-empty range has in some edition or context, or else `IDENT`. */
export function wordKind(text: string, start: number, end: number): Kind {
  const length = end - start;
  for (let slot = slotOf(text, start, end); slots[slot] !== 0; slot = (slot + 1) & SLOT_MASK) {
    const word = spellings[slots[slot]];
    if (word.length !== length) continue;
    let same = 0;
    while (same < length && word.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    if (same === length) return slots[slot] as Kind;
  }
  return Kind.IDENT;
}

/** The words that an edition reserves are those up to this kind. */
export function lastReserved(edition: Edition): Kind {
  return edition >= 2024 ? Kind.GEN_KW : edition >= 2018 ? Kind.TRY_KW : Kind.YIELD_KW;
}

/** The kind of a word that cannot be a plain identifier in this edition. `_` is not counted as a keyword. */
export function keywordKind(text: string, edition: Edition): Kind | undefined {
  const kind = anyKeywordKind(text);
  return kind !== undefined && kind <= lastReserved(edition) ? kind : undefined;
}

/** The kind of a word, or of a range of a text, that is a keyword in some edition or context: `gen`, `union`. */
export function anyKeywordKind(text: string, start = 0, end: number = text.length): Kind | undefined {
  const kind = start === end ? Kind.IDENT : wordKind(text, start, end);
  return kind > Kind.UNDERSCORE ? kind : undefined;
}
