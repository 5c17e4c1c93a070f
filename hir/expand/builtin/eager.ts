/** Reduces an argument such as `concat!(env!("OUT_DIR"), "/x.rs")` to a literal, by expanding the calls in it. */
import { literalValue } from "@ochre/lexer";
import { Kind } from "@ochre/syntax";
import { expansionLimits } from "../limits.ts";
import { type ExpandError, sliceTokens } from "../output.ts";
import { stringValue } from "../strings.ts";
import { isOpener, type Tokens, type TokenSpan, unwrapInvisible } from "../tokens.ts";
import type { BuiltinEnvironment } from "./environment.ts";

/** The part of an environment that evaluating needs. */
export type Expander = Pick<BuiltinEnvironment, "expand">;

/** A span, which after expansion may be of another list. */
export interface Reduced extends TokenSpan {
  readonly tokens: Tokens;
}

/** The arguments of the macro call that `span` is, if it is one. */
export function callArguments(tokens: Tokens, { start, end }: TokenSpan): TokenSpan | undefined {
  const last = tokens.kind(end - 1);
  if (end - start < 4 || (last !== Kind.R_PAREN && last !== Kind.R_BRACK && last !== Kind.R_CURLY)) return undefined;
  const open = tokens.partner(end - 1);
  const isCall = open - 1 > start && tokens.kind(open - 1) === Kind.BANG && isOpener(tokens.kind(open));
  return isCall ? { start: open + 1, end: end - 1 } : undefined;
}

/** Evaluates the arguments of one call, and keeps the first thing that went wrong. */
export class Evaluator {
  error: ExpandError | undefined;

  constructor(readonly expander: Expander) {}

  fail(kind: ExpandError["kind"], message: string): undefined {
    this.error ??= { kind, message };
    return undefined;
  }

  /** Expands `span` until it is no macro call. */
  reduce(tokens: Tokens, span: TokenSpan): Reduced | undefined {
    for (let step = 0; step < expansionLimits.eagerSteps; step++) {
      span = unwrapInvisible(tokens, span);
      const input = callArguments(tokens, span);
      if (!input) return { tokens, start: span.start, end: span.end };
      const path = sliceTokens(tokens, unwrapInvisible(tokens, { start: span.start, end: input.start - 2 }));
      const output = this.expander.expand(path, sliceTokens(tokens, input));
      if (!output) return this.fail("unavailable", `cannot find the macro \`${path.texts.join("")}!\``);
      if (output.error) this.fail(output.error.kind, output.error.message);
      tokens = output.tokens;
      span = { start: 0, end: tokens.length };
    }
    return this.fail("limit", "the macro calls in this argument never come to a literal");
  }

  string(tokens: Tokens, span: TokenSpan | undefined): string | undefined {
    const reduced = span && this.reduce(tokens, span);
    return (reduced && stringValue(reduced.tokens, reduced)) ?? this.fail("mismatch", "expected a string literal");
  }

  /** An argument of `concat!` as text. */
  text(tokens: Tokens, span: TokenSpan): string | undefined {
    const reduced = this.reduce(tokens, span);
    if (!reduced) return undefined;
    const sign = reduced.tokens.kind(reduced.start) === Kind.MINUS ? "-" : "";
    const { start, end } = unwrapInvisible(reduced.tokens, { start: reduced.start + sign.length, end: reduced.end });
    const kind = reduced.tokens.kind(start);
    const text = reduced.tokens.text(start);
    if (end === start + 1) {
      if (kind === Kind.TRUE_KW || kind === Kind.FALSE_KW) return text;
      const literal = literalValue(kind as Kind, text);
      if (literal?.kind === "string" || literal?.kind === "char") return literal.value;
      if (literal?.kind === "int" || literal?.kind === "float") {
        if (literal.kind === "int") return sign + literal.value;
        return sign + text.slice(0, text.length - (literal.suffix?.length ?? 0)).replaceAll("_", "");
      }
    }
    return this.fail("mismatch", "expected a string, character, number or boolean literal");
  }
}

/** The string that tokens stand for, such as the value of a `#[doc = ...]`; `undefined` if they stand for none. */
export function evaluateString(tokens: Tokens, expander: Expander): string | undefined {
  return new Evaluator(expander).string(tokens, { start: 0, end: tokens.length });
}
