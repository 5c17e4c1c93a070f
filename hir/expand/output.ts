/** What a macro call produces before it is parsed: tokens, and where each came from. */
import type { Context, Mark } from "./hygiene.ts";
import { applyMark } from "./hygiene.ts";
import { ADJACENT, CONTEXT_SHIFT, GLUED, KIND_MASK, Tokens, type TokenSpan, WITHOUT_CONTEXT } from "./tokens.ts";
import { Kind } from "@ochre/syntax";

/** Which input of a call a token was copied from. An attribute macro's or a derive's item counts as `argument`. */
export type OriginSide = "argument" | "attribute" | "definition";

/** The input token that an output token was copied from. */
export interface Origin {
  /** Which of the call's token lists holds it. */
  readonly side: OriginSide;
  /** Its index there. */
  readonly index: number;
}

// A packed origin is `index * ORIGIN_STEP + side`, or `NO_ORIGIN` for a token that was made up.
export const NO_ORIGIN = 0;
export const ARGUMENT = 1;
export const ATTRIBUTE = 2;
export const DEFINITION = 3;
const ORIGIN_STEP = 4;
const sides = [undefined, "argument", "attribute", "definition"] as const;

export function packOrigin(side: number, index: number): number {
  return side === NO_ORIGIN ? NO_ORIGIN : index * ORIGIN_STEP + side;
}

export function sideCode(side: OriginSide): number {
  return sides.indexOf(side);
}

export function unpackOrigin(packed: number): Origin | undefined {
  const side = sides[packed % ORIGIN_STEP];
  return side && { side, index: Math.floor(packed / ORIGIN_STEP) };
}

/** Why a call did not expand cleanly. */
export interface ExpandError {
  /**
   * - `mismatch`: the arguments are not what the macro takes; the output is a best effort.
   * - `definition`: the macro itself is malformed.
   * - `limit`: a budget of `expansionLimits` ran out.
   * - `compile-error`: the macro asked for this error, as `compile_error!` does.
   * - `unavailable`: something outside could not be had, such as a variable, a file or a nested macro.
   */
  readonly kind: "mismatch" | "definition" | "limit" | "compile-error" | "unavailable";
  /** A sentence for the user. */
  readonly message: string;
  /** The index of the argument token at fault, where one is. */
  readonly argument?: number;
}

/** The result of one macro call. It depends on tokens alone, never on where they stand in a file. */
export interface MacroOutput {
  /** The tokens produced. */
  readonly tokens: Tokens;
  /** The packed origin of each token; `Expansion` reads them. */
  readonly origins: Int32Array;
  /** Set if anything went wrong. There may be tokens all the same. */
  readonly error?: ExpandError;
}

/** An output with no tokens. */
export function emptyOutput(error?: ExpandError): MacroOutput {
  return new OutputBuilder().finish(error);
}

/** A balanced part of a token list, as a list of its own. */
export function sliceTokens(tokens: Tokens, { start, end }: TokenSpan): Tokens {
  const builder = new OutputBuilder();
  builder.copy(tokens, start, end, NO_ORIGIN);
  return builder.tokens();
}

/** Collects tokens. The caller keeps delimiters balanced. */
export class OutputBuilder {
  readonly heads: number[] = [];
  readonly texts: string[] = [];
  readonly #origins: number[] = [];
  readonly #contexts: Context[] = [undefined];
  #contextIndexes: Map<Context, number> | undefined;

  get length(): number {
    return this.heads.length;
  }

  /** The bits of a head that stand for `context` in this output. */
  contextBits(context: Context): number {
    if (context === undefined) return 0;
    if (context === this.#contexts[1]) return 1 << CONTEXT_SHIFT;
    let index = this.#contextIndexes?.get(context);
    if (index === undefined) {
      index = this.#contexts.push(context) - 1;
      if (index > 1) (this.#contextIndexes ??= new Map()).set(context, index);
    }
    return index << CONTEXT_SHIFT;
  }

  push(head: number, text: string, origin: number = NO_ORIGIN): void {
    this.heads.push(head);
    this.texts.push(text);
    this.#origins.push(origin);
  }

  /** Copies tokens, through `mark` if there is one. The last does not join whatever is added next. */
  copy(from: Tokens, start: number, end: number, side: number, mark?: Mark): void {
    if (start >= end) return;
    const { heads, texts } = from;
    let oldContext = -1;
    let newContext = 0;
    for (let index = start; index < end; index++) {
      const head = heads[index];
      if (head >> CONTEXT_SHIFT !== oldContext) {
        oldContext = head >> CONTEXT_SHIFT;
        const context = from.contexts[oldContext];
        newContext = this.contextBits(mark ? applyMark(mark, context) : context);
      }
      // `$crate` goes on naming the crate of the macro that first produced it.
      const keepsContext = (head & KIND_MASK) === Kind.CRATE_KW && texts[index] === "$crate";
      this.heads.push((head & WITHOUT_CONTEXT) | (keepsContext ? this.contextBits(from.context(index)) : newContext));
      this.texts.push(texts[index]);
      this.#origins.push(packOrigin(side, index));
    }
    this.separate();
  }

  /** Keeps the last token apart from the next. */
  separate(): void {
    if (this.heads.length > 0) this.heads[this.heads.length - 1] &= ~(GLUED | ADJACENT);
  }

  tokens(): Tokens {
    this.separate();
    // Slicing drops the spare capacity of a grown array.
    return new Tokens(new Int32Array(this.heads), this.texts.slice(), this.#contexts);
  }

  finish(error?: ExpandError): MacroOutput {
    return { tokens: this.tokens(), origins: new Int32Array(this.#origins), error };
  }
}
