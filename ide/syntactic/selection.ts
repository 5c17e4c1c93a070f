/**
 * The steps by which a selection grows from a cursor to the whole file.
 *
 * @module
 */
import { Kind, rangeContains, type SyntaxElement, type SyntaxToken, type TextRange, type Tree } from "@ochre/syntax";

const STRINGS: readonly Kind[] = [Kind.STRING, Kind.BYTE_STRING, Kind.C_STRING];
const OPENERS: readonly Kind[] = [Kind.L_PAREN, Kind.L_BRACK, Kind.L_CURLY, Kind.L_ANGLE];

/** A chain of thousands of terms has as many steps, and the protocol nests each in the next. */
const MOST_STEPS = 200;

/** Ranges around an offset, smallest first, each holding the one before. The last is the whole file. */
export function selectionRanges(tree: Tree, offset: number): TextRange[] {
  const ranges: TextRange[] = [];
  const add = (range: TextRange | undefined) => {
    const last = ranges.at(-1);
    if (!range || !rangeContains(range, last ?? { start: offset, end: offset })) return;
    if (!last || !rangeContains(last, range)) ranges.push({ start: range.start, end: range.end });
  };
  const [token] = tree.tokensAt(offset).reverse().sort((a, b) => interest(b) - interest(a));
  if (token && (token.kind === Kind.COMMENT || STRINGS.includes(token.kind))) add(wordAt(token, offset));
  if (token && STRINGS.includes(token.kind)) {
    add({ start: token.start + token.text.indexOf('"') + 1, end: token.start + token.text.lastIndexOf('"') });
  }
  for (
    let element: SyntaxElement | undefined = token;
    element && ranges.length < MOST_STEPS;
    element = element.parent
  ) {
    if (!element.isToken) add(betweenDelimiters(element));
    if (element.kind !== Kind.WHITESPACE) add(element);
    if (element.kind === Kind.COMMENT) add({ start: lastComment(element, -1).start, end: lastComment(element, 1).end });
  }
  add(tree.root);
  return ranges;
}

function interest(token: SyntaxToken): number {
  return token.kind === Kind.WHITESPACE ? 0 : /^[\p{XID_Continue}'"]/u.test(token.text) ? 2 : 1;
}

function wordAt(token: SyntaxToken, offset: number): TextRange | undefined {
  for (const { index, 0: word } of token.text.matchAll(/\p{XID_Continue}+/gu)) {
    const start = token.start + index;
    if (start + word.length >= offset) return { start, end: start + word.length };
  }
}

function betweenDelimiters(node: SyntaxElement): TextRange | undefined {
  const opener = node.isToken ? undefined : node.firstChildOrToken();
  if (node.isToken || !opener || !OPENERS.includes(opener.kind)) return;
  const [first, last] = [opener.nextToken(), node.lastToken()?.previousToken()];
  if (!first || !last) return;
  return {
    start: first.kind === Kind.WHITESPACE ? first.end : first.start,
    end: last.kind === Kind.WHITESPACE ? last.start : last.end,
  };
}

/** The far end of a run of comments on adjacent lines. */
function lastComment(comment: SyntaxElement, direction: 1 | -1): SyntaxElement {
  const step = (from: SyntaxElement | undefined) => direction > 0 ? from?.nextToken() : from?.previousToken();
  for (;;) {
    const gap = step(comment);
    const next = step(gap);
    if (gap?.kind !== Kind.WHITESPACE || /\n.*\n/s.test(gap.text) || next?.kind !== Kind.COMMENT) return comment;
    comment = next;
  }
}
