/**
 * Turns the parser's log into green data, and puts back the trivia that the parser never saw.
 *
 * Trivia goes as high in the tree as it can, so nodes neither start nor end with it. The exceptions are the root,
 * which covers the whole text, and the comments that belong to the item or field below them.
 *
 * @module
 */
import { Kind, type Tokens } from "@ochre/lexer";
import * as parser from "@ochre/parser";
import { firstAttachedComment, takesComments } from "./attach.ts";
import * as layout from "./green.ts";
import { Green } from "./green.ts";

/** What building needs of the lexer's result. */
export type RawTokens = Pick<Tokens, "text" | "count" | "kinds" | "starts">;

// The engine reads an imported binding anew on each use, but folds a module's own constants into the hot loop.
const { Enter, Exit, Token } = parser.Step;
const { WHITESPACE, FRONTMATTER } = Kind;
const { HUGE, KIND_BITS, PARENT, START, STRIDE } = layout;
const isTrivia = (kind: number) => kind <= FRONTMATTER && kind >= WHITESPACE;
const { stepKind, stepTag, stepWidth } = parser;

/** Steps are taken in batches, so that a large file runs in an optimized method and not in one long cold call. */
const BATCH = 512;

/** `trivia` is the number of tokens that the parser did not see. */
export function buildGreen(tokens: RawTokens, trivia: number, { steps, nodes, errors }: parser.Log): Green {
  const builder = new Builder(tokens, steps, steps.length - nodes - errors.length + trivia);
  for (let at = 1; at < steps.length; at += BATCH) builder.take(at, Math.min(at + BATCH, steps.length));
  return builder.finish();
}

class Builder {
  private readonly data: Int32Array;
  private hugeSizes: Map<number, number> | undefined = undefined;
  private count = 1;
  /** The innermost node that is not yet closed. */
  private open = 0;
  /** The next raw token, and how much of it is used up. Only a float is ever used in parts. */
  private raw = 0;
  private used = 0;

  constructor(private readonly tokens: RawTokens, private readonly steps: Uint16Array, size: number) {
    this.data = new Int32Array((size + 1) * STRIDE);
    put(this.data, 0, stepKind(steps[0]), 0, -1);
  }

  take(from: number, to: number): void {
    const { data, steps, tokens } = this;
    const { kinds, starts } = tokens;
    let { count, open, raw, used } = this;
    for (let at = from; at < to; at++) {
      const step = steps[at];
      const tag = stepTag(step);
      if (tag === Exit) {
        if (open === 0) break;
        if (count - open >= HUGE) this.closeHuge(open, count - open);
        else data[open * STRIDE] |= (count - open) << KIND_BITS;
        open = data[open * STRIDE + PARENT];
        continue;
      }
      const kind = stepKind(step);
      if (isTrivia(kinds[raw]) && (tag === Token || (tag === Enter && hasToken(steps, at)))) {
        let limit = raw + 1;
        while (isTrivia(kinds[limit])) limit++;
        if (limit > raw + 1 || kinds[raw] !== WHITESPACE) {
          if (tag === Enter && takesComments(kind)) limit = firstAttachedComment(tokens, raw, limit);
        }
        for (; raw < limit; raw++) put(data, count++, kinds[raw], starts[raw], open);
      }
      if (tag === Enter) {
        put(data, count, kind, starts[raw] + used, open);
        open = count++;
      } else if (tag === Token) {
        put(data, count++, kind, starts[raw] + used, open);
        raw += stepWidth(step);
        if (stepWidth(step) > 0) continue;
        used = floatPieceEnd(tokens, raw, used);
        if (used === 0) raw++;
      }
    }
    this.count = count;
    this.open = open;
    this.raw = raw;
    this.used = used;
  }

  /** Gives the root the trivia that is left, and closes it. */
  finish(): Green {
    const { data, tokens } = this;
    let { count } = this;
    for (let { raw } = this; raw < tokens.count; raw++) put(data, count++, tokens.kinds[raw], tokens.starts[raw], 0);
    if (count >= HUGE) this.closeHuge(0, count);
    else data[0] |= count << KIND_BITS;
    put(data, count, Kind.EOF, tokens.text.length, -1);
    return new Green(data, this.hugeSizes);
  }

  private closeHuge(node: number, size: number): void {
    (this.hugeSizes ??= new Map()).set(node, size);
    this.data[node * STRIDE] |= HUGE << KIND_BITS;
  }
}

function put(data: Int32Array, index: number, kind: number, start: number, parent: number): void {
  data[index * STRIDE] = kind;
  data[index * STRIDE + START] = start;
  data[index * STRIDE + PARENT] = parent;
}

/** Whether the node entered at a step holds any token. An empty one must not draw trivia into its parent. */
function hasToken(steps: Uint16Array, enter: number): boolean {
  for (let at = enter + 1, depth = 1; depth > 0; at++) {
    const tag = stepTag(steps[at]);
    if (tag === Token) return true;
    if (tag === Enter) depth++;
    else if (tag === Exit) depth--;
  }
  return false;
}

/** How much of a float is used up after its next piece, a dot or a field name; 0 when that was all of it. */
function floatPieceEnd({ text, starts }: RawTokens, raw: number, used: number): number {
  const float = text.slice(starts[raw], starts[raw + 1]);
  const end = float[used] === "." ? used + 1 : float.indexOf(".", used);
  return end < 0 || end === float.length ? 0 : end;
}
