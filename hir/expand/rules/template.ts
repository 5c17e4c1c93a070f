/** Compiles a rule's body into pieces, so that each call copies runs of tokens and never looks for `$` again. */
import { Kind } from "@ochre/syntax";
import { expansionLimits } from "../limits.ts";
import { isWord, splitAtCommas, type Tokens, type TokenSpan } from "../tokens.ts";
import type { Variable } from "./pattern.ts";
import { readRepetition } from "./repetition.ts";

/** `token` is the definition's token that the piece's output is said to come from. */
export type Piece =
  | { readonly kind: "copy"; readonly start: number; readonly end: number }
  | { readonly kind: "variable"; readonly variable: number; readonly token: number }
  | { readonly kind: "crate"; readonly token: number }
  | Repeat
  | { readonly kind: "count"; readonly variable: number; readonly depth: number; readonly token: number }
  | { readonly kind: "index" | "len"; readonly depth: number; readonly token: number }
  | { readonly kind: "concat"; readonly parts: readonly ConcatPart[]; readonly token: number };

export interface Repeat {
  readonly kind: "repeat";
  readonly pieces: readonly Piece[];
  readonly separator: TokenSpan;
  /** Every variable that occurs inside, however deep. */
  readonly variables: readonly number[];
}

export type ConcatPart = { readonly variable: number } | { readonly token: number };

export interface Template {
  readonly pieces: readonly Piece[];
  readonly error?: string;
}

export function compileTemplate(tokens: Tokens, span: TokenSpan, variables: readonly Variable[]): Template {
  let error: string | undefined;

  /** The variable that the `$name` at `dollar` refers to, or -1. */
  function variableAt(dollar: number): number {
    if (tokens.kind(dollar) !== Kind.DOLLAR) return -1;
    const name = tokens.text(dollar + 1);
    const context = tokens.context(dollar + 1);
    return variables.findIndex((variable) => variable.name === name && variable.context === context);
  }

  function sequence({ start, end }: TokenSpan, depth: number, used: Set<number>): Piece[] {
    const pieces: Piece[] = [];
    const copyUpTo = (index: number) => start < index && pieces.push({ kind: "copy", start, end: index });
    for (let index = start; index < end - 1; index++) {
      if (tokens.kind(index) !== Kind.DOLLAR) continue;
      const escape = afterDollar(index, depth, used);
      if (!escape) continue;
      copyUpTo(index);
      if (escape.piece) pieces.push(escape.piece);
      start = escape.end;
      index = start - 1;
    }
    copyUpTo(end);
    return pieces;
  }

  /** `undefined` leaves the `$` as it is, for a macro that the output defines. */
  function afterDollar(dollar: number, depth: number, used: Set<number>): { piece?: Piece; end: number } | undefined {
    const token = dollar + 1;
    const kind = tokens.kind(token);
    const end = token + 1;
    if (kind === Kind.DOLLAR) return { piece: { kind: "copy", start: token, end }, end };
    if (tokens.text(token) === "crate") return { piece: { kind: "crate", token }, end };
    if (kind === Kind.L_CURLY) return { piece: expression(token + 1, used), end: tokens.treeEnd(token) };
    if (kind === Kind.L_PAREN) return repetition(token, depth, used);
    const variable = isWord(kind) || kind === Kind.UNDERSCORE ? variableAt(dollar) : -1;
    if (variable < 0) return undefined;
    used.add(variable);
    return { piece: { kind: "variable", variable, token }, end };
  }

  function repetition(open: number, depth: number, used: Set<number>): { piece?: Piece; end: number } {
    const syntax = readRepetition(tokens, open);
    if (!syntax || depth >= expansionLimits.repetitionDepth) {
      error ??= syntax ? "repetitions nest too deeply" : "expected `*`, `+` or `?` after a repetition";
      return { end: tokens.treeEnd(open) };
    }
    const inner = new Set<number>();
    const pieces = sequence(syntax.body, depth + 1, inner);
    for (const variable of inner) used.add(variable);
    return { piece: { kind: "repeat", pieces, separator: syntax.separator, variables: [...inner] }, end: syntax.end };
  }

  /** The inside of `${...}`. */
  function expression(token: number, used: Set<number>): Piece | undefined {
    const name = tokens.text(token);
    if (isWord(tokens.kind(token)) && tokens.kind(token + 1) === Kind.L_PAREN) {
      const operands = splitAtCommas(tokens, token + 2, tokens.partner(token + 1)).map(({ start }) => start);
      const named = operands.map(variableAt);
      for (const variable of named) if (variable >= 0) used.add(variable);
      const depthAt = (operand: number) => Number.parseInt(tokens.text(operands[operand])) || 0;
      if (name === "ignore" && named[0] >= 0) return undefined;
      if (name === "count" && named[0] >= 0) return { kind: name, variable: named[0], depth: depthAt(1), token };
      if (name === "index" || name === "len") return { kind: name, depth: depthAt(0), token };
      if (name === "concat") {
        const parts = named.map((variable, index) => variable >= 0 ? { variable } : { token: operands[index] });
        return { kind: name, parts, token };
      }
    }
    error ??= "expected `count($name)`, `ignore($name)`, `index()`, `len()` or `concat(..)` in `${...}`";
    return undefined;
  }

  const pieces = sequence(span, 0, new Set());
  return { pieces, error };
}
