/**
 * Turns the parser's log into green data, and puts back the trivia that the parser never saw.
 *
 * Trivia goes as high in the tree as it can, so nodes neither start nor end with it. The exceptions are the root,
 * which covers the whole text, and the comments that belong to the item or field below them.
 *
 * @module
 */
import { isTrivia, Kind, type Tokens } from "@ochre/lexer";
import { Step, stepKind, stepTag, stepWidth } from "@ochre/parser";
import { firstAttachedComment, takesComments } from "./attach.ts";
import { Green, HUGE, KIND_BITS, PARENT, START, STRIDE } from "./green.ts";

/** What building needs of the lexer's result. */
export type RawTokens = Pick<Tokens, "text" | "count" | "kinds" | "starts">;

export function buildGreen(tokens: RawTokens, steps: Uint16Array): Green {
  const { text, kinds, starts } = tokens;
  const data = new Int32Array((elementBound(tokens, steps) + 1) * STRIDE);
  let hugeSizes: Map<number, number> | undefined;
  data[0] = stepKind(steps[0]);
  data[PARENT] = -1;
  let count = 1;
  let open = 0;
  /** The next raw token, and where its unused part starts. Only a float is ever used in parts. */
  let raw = 0;
  let offset = 0;

  for (let at = 1; at < steps.length; at++) {
    const step = steps[at];
    const tag = stepTag(step);
    if (tag === Step.Error) continue;
    const kind = stepKind(step);

    if (isTrivia(kinds[raw] as Kind) && (tag === Step.Exit ? open === 0 : tag === Step.Token || hasToken(steps, at))) {
      let limit = raw + 1;
      while (isTrivia(kinds[limit] as Kind)) limit++;
      if (tag === Step.Enter && takesComments(kind)) limit = firstAttachedComment(tokens, raw, limit);
      for (; raw < limit; raw++) put(data, count++, kinds[raw], starts[raw], open);
      offset = starts[raw];
    }

    if (tag === Step.Enter) {
      put(data, count, kind, offset, open);
      open = count++;
    } else if (tag === Step.Exit) {
      const size = count - open;
      if (size >= HUGE) (hugeSizes ??= new Map()).set(open, size);
      data[open * STRIDE] |= Math.min(size, HUGE) << KIND_BITS;
      open = data[open * STRIDE + PARENT];
    } else {
      put(data, count++, kind, offset, open);
      const width = stepWidth(step);
      if (width > 0) offset = starts[raw += width];
      else {
        offset = kind === Kind.DOT ? offset + 1 : fieldNameEnd(text, offset, starts[raw + 1]);
        if (offset === starts[raw + 1]) raw++;
      }
    }
  }
  put(data, count, Kind.EOF, text.length, -1);
  const length = (count + 1) * STRIDE;
  return new Green(length === data.length ? data : data.subarray(0, length), hugeSizes);
}

function put(data: Int32Array, index: number, kind: number, start: number, parent: number): void {
  data[index * STRIDE] = kind;
  data[index * STRIDE + START] = start;
  data[index * STRIDE + PARENT] = parent;
}

/** The number of elements, plus one for each float that is split. */
function elementBound(tokens: RawTokens, steps: Uint16Array): number {
  let count = tokens.count;
  for (let at = 0; at < steps.length; at++) {
    // An enter step has the width 0, and the two tags that add an element are the even ones.
    const step = steps[at];
    count += (~step & 1) * (1 - stepWidth(step));
  }
  return count;
}

/** Whether the node entered at a step holds any token. An empty one must not draw trivia into its parent. */
function hasToken(steps: Uint16Array, enter: number): boolean {
  for (let at = enter + 1, depth = 1; depth > 0; at++) {
    const tag = stepTag(steps[at]);
    if (tag === Step.Token) return true;
    if (tag === Step.Enter) depth++;
    else if (tag === Step.Exit) depth--;
  }
  return false;
}

function fieldNameEnd(text: string, start: number, floatEnd: number): number {
  let end = start;
  while (end < floatEnd && text[end] !== ".") end++;
  return end;
}
