/** Writes a built-in macro's output from pieces of Rust text and spans of its arguments. */
import { lex } from "@ochre/lexer";
import { Kind } from "@ochre/syntax";
import { applyMark, type Mark } from "../hygiene.ts";
import { ARGUMENT, type ExpandError, type MacroOutput, OutputBuilder } from "../output.ts";
import { stringLiteral } from "../strings.ts";
import { ADJACENT, editionBits, extendsOperator, GLUED, INVISIBLE_CLOSE, INVISIBLE_OPEN } from "../tokens.ts";
import { roleBits, type Tokens, type TokenSpan } from "../tokens.ts";

const EDITION = 2021;

export class Quote {
  readonly #output = new OutputBuilder();
  readonly #bits: number;

  constructor(readonly input: Tokens, mark: Mark) {
    this.#bits = editionBits(EDITION) | this.#output.contextBits(applyMark(mark, undefined));
  }

  /** Adds the macro's own tokens. Delimiters may be opened in one piece and closed in another. */
  code(text: string): this {
    const { kinds, starts, count } = lex(text, EDITION, { fragment: true });
    for (let index = 0; index < count; index++) {
      const kind = kinds[index];
      if (kind === Kind.WHITESPACE || kind === Kind.DOLLAR) continue;
      const spelling = text.slice(starts[kinds[index - 1] === Kind.DOLLAR ? index - 1 : index], starts[index + 1]);
      const isAdjacent = index + 1 < count && kinds[index + 1] !== Kind.WHITESPACE;
      const isGlued = isAdjacent && extendsOperator(spelling, text[starts[index + 1]]);
      this.#output.push(kind | this.#bits | (isAdjacent ? ADJACENT : 0) | (isGlued ? GLUED : 0), spelling);
    }
    return this;
  }

  string(value: string): this {
    this.#output.push(Kind.STRING | this.#bits, stringLiteral(value));
    return this;
  }

  /** Adds argument tokens; by default, all of them. */
  copy({ start, end }: TokenSpan = { start: 0, end: this.input.length }): this {
    this.#output.copy(this.input, start, end, ARGUMENT);
    return this;
  }

  /** Adds argument tokens that must stay one expression. */
  expression(span: TokenSpan): this {
    this.#output.push(INVISIBLE_OPEN | roleBits("expr"), "");
    this.copy(span);
    this.#output.push(INVISIBLE_CLOSE, "");
    return this;
  }

  finish(error?: ExpandError): MacroOutput {
    return this.#output.finish(error);
  }
}
