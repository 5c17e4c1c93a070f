/** Splits a declarative macro's definition into rules. Each half of a rule is compiled only when a call needs it. */
import { Kind } from "@ochre/syntax";
import { isOpener, type Tokens, type TokenSpan } from "../tokens.ts";
import { compilePattern, type Pattern } from "./pattern.ts";
import { compileTemplate, type Template } from "./template.ts";

/** `macro_rules! name { ... }`, or the newer `macro name ...`. */
export type MacroStyle = "macro_rules" | "macro";

/** One `(pattern) => { template }`. */
export class Rule {
  #pattern: Pattern | undefined;
  #template: Template | undefined;

  constructor(readonly tokens: Tokens, readonly patternSpan: TokenSpan, readonly templateSpan: TokenSpan) {}

  get pattern(): Pattern {
    return this.#pattern ??= compilePattern(this.tokens, this.patternSpan);
  }

  get template(): Template {
    return this.#template ??= compileTemplate(this.tokens, this.templateSpan, this.pattern.variables);
  }
}

/** A macro that is defined by rules. */
export interface DeclarativeMacro {
  /** The definition, which `definition` origins index. */
  readonly tokens: Tokens;
  /** The well-formed rules, in order. */
  readonly rules: readonly Rule[];
  /** Why the list of rules ends early, if it does. */
  readonly error?: string;
}

/** Reads a definition, given as `readTokens(source, definitionRange(item))`. Each token knows its edition. */
export function parseMacro(tokens: Tokens, style: MacroStyle): DeclarativeMacro {
  const rules: Rule[] = [];
  const inside = (open: number) => ({ start: open + 1, end: tokens.partner(open) });
  let index = 0;
  while (index < tokens.length) {
    // Unstable `attr(..)` and `derive()` rules never apply to a function-like call.
    const isCallRule = isOpener(tokens.kind(index));
    if (!isCallRule) {
      if (tokens.kind(index) === Kind.UNSAFE_KW) index++;
      const word = tokens.text(index);
      if ((word !== "attr" && word !== "derive") || tokens.kind(index + 1) !== Kind.L_PAREN) {
        return { tokens, rules, error: "expected a rule's pattern in delimiters" };
      }
      index = tokens.treeEnd(index + 1);
    }
    const pattern = index;
    index = tokens.treeEnd(index);
    if (tokens.operator(index) === "=>") index += 2;
    else if (style === "macro_rules") return { tokens, rules, error: "expected `=>` after a rule's pattern" };
    if (!isOpener(tokens.kind(index))) return { tokens, rules, error: "expected a rule's body in delimiters" };
    if (isCallRule) rules.push(new Rule(tokens, inside(pattern), inside(index)));
    index = tokens.treeEnd(index);
    if (tokens.kind(index) === Kind.SEMICOLON || tokens.kind(index) === Kind.COMMA) index++;
  }
  return { tokens, rules };
}
