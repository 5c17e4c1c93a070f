/**
 * The error for a character that starts no token, with a fix when it looks like one that does.
 *
 * @module
 */

import { describeCharacter } from "./characters.ts";
import type { LexError } from "./error.ts";

/** What word processors substitute for ASCII. Full-width forms and odd spaces are found by normalization instead. */
const TYPOGRAPHIC: Record<string, string> = {
  "\u2018": "'",
  "\u2019": "'",
  "\u201c": '"',
  "\u201d": '"',
  "\u2010": "-",
  "\u2013": "-",
  "\u2014": "-",
  "\u2212": "-",
  "\u00d7": "*",
  "\u3002": ".",
};

/** The ASCII punctuation or space that the character in this range is easily mistaken for. */
export function lookAlike(text: string, start: number, end: number): string | undefined {
  const character = text.slice(start, end);
  const plain = TYPOGRAPHIC[character] ?? character.normalize("NFKC");
  return plain !== character && /^[ -/:-@[\]^{-~]$/.test(plain) ? plain : undefined;
}

/** The error for a range of characters that start no token. */
export function unknownCharacter(text: string, start: number, end: number): LexError {
  const message = `unknown start of token: ${describeCharacter(text.codePointAt(start) ?? 0)}`;
  const plain = lookAlike(text, start, end);
  if (plain === undefined) return { kind: "unknown-character", message, start, end };
  const shown = plain === " " ? "a space" : `\`${plain}\``;
  const fix = { title: `Replace with ${shown}`, start, end, text: plain };
  return { kind: "unknown-character", message: `${message}, which only looks like ${shown}`, start, end, fix };
}
