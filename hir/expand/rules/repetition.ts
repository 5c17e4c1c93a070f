/** The `$( ... ) separator operator` syntax, which patterns and templates share. */
import { Kind } from "@ochre/syntax";
import { isOpener, type Tokens, type TokenSpan } from "../tokens.ts";

export interface RepetitionSyntax {
  readonly body: TokenSpan;
  /** Empty if there is none. */
  readonly separator: TokenSpan;
  readonly operator: "*" | "+" | "?";
  /** The index after the operator. */
  readonly end: number;
}

/** Reads the repetition whose `(` is at `open`; `undefined` if its operator is missing. */
export function readRepetition(tokens: Tokens, open: number): RepetitionSyntax | undefined {
  const body = { start: open + 1, end: tokens.partner(open) };
  const start = body.end + 1;
  let end = start;
  let operator = tokens.operator(start);
  if (!isOperator(operator)) {
    const kind = tokens.kind(start);
    if (isOpener(kind) || kind === Kind.R_PAREN || kind === Kind.R_BRACK || kind === Kind.R_CURLY) return undefined;
    if (operator === "") return undefined;
    end = tokens.treeEnd(start);
    operator = tokens.operator(end);
  }
  return isOperator(operator) ? { body, separator: { start, end }, operator, end: end + 1 } : undefined;
}

function isOperator(text: string): text is RepetitionSyntax["operator"] {
  return text === "*" || text === "+" || text === "?";
}
