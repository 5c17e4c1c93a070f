/**
 * Decides which comments belong to the item or field that they precede.
 *
 * @module
 */
import { docStyle, Kind, KIND_COUNT } from "@ochre/lexer";
import type { RawTokens } from "./build.ts";

const TAKES_COMMENTS = new Uint8Array(KIND_COUNT);
// deno-fmt-ignore
for (const kind of [
  Kind.CONST, Kind.ENUM, Kind.EXTERN_BLOCK, Kind.EXTERN_CRATE, Kind.FN, Kind.IMPL, Kind.MACRO_CALL, Kind.MACRO_DEF,
  Kind.MACRO_RULES, Kind.MODULE, Kind.STATIC, Kind.STRUCT, Kind.TRAIT, Kind.TYPE_ALIAS, Kind.UNION, Kind.USE,
  Kind.RECORD_FIELD, Kind.TUPLE_FIELD, Kind.VARIANT,
]) TAKES_COMMENTS[kind] = 1;

export function takesComments(kind: Kind): boolean {
  return TAKES_COMMENTS[kind] === 1;
}

/**
 * Where the node that follows the trivia `from..to` starts, as an index of a raw token.
 *
 * An outer doc comment always belongs to the node. Another comment does unless a blank line parts them, or it ends
 * the line of the code before. An inner doc comment and all above it stay with the parent.
 */
export function firstAttachedComment(tokens: RawTokens, from: number, to: number): number {
  const { text, kinds, starts } = tokens;
  const nextLine = from === 0 ? from : firstLineBreak(tokens, from, to);
  let first = to;
  let adjacent = true;
  for (let index = to - 1; index >= from; index--) {
    if (kinds[index] === Kind.WHITESPACE) {
      if (lineBreaks(tokens, index) > 1) adjacent = false;
      continue;
    }
    if (kinds[index] !== Kind.COMMENT) break;
    const style = docStyle(text, starts[index]);
    if (style === "inner") break;
    if (style === "outer") adjacent = true;
    if (style === "outer" || (adjacent && index >= nextLine)) first = index;
  }
  return first;
}

/** The first whitespace with a line break, or `from` when the trivia is all on one line. */
function firstLineBreak(tokens: RawTokens, from: number, to: number): number {
  for (let index = from; index < to; index++) {
    if (tokens.kinds[index] === Kind.WHITESPACE && lineBreaks(tokens, index) > 0) return index;
  }
  return from;
}

function lineBreaks({ text, starts }: RawTokens, index: number): number {
  let count = 0;
  for (let at = starts[index], end = starts[index + 1]; at < end; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}
