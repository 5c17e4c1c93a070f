/** Writes out a rule's body with what its pattern captured. */
import { Kind } from "@ochre/syntax";
import { applyMark, type Mark } from "../hygiene.ts";
import { expansionLimits } from "../limits.ts";
import { ARGUMENT, DEFINITION, emptyOutput, OutputBuilder, packOrigin } from "../output.ts";
import type { ExpandError, MacroOutput } from "../output.ts";
import { EDITION_MASK, INVISIBLE_CLOSE, INVISIBLE_OPEN, roleBits, unwrapInvisible } from "../tokens.ts";
import type { TokenKind, Tokens, TokenSpan } from "../tokens.ts";
import type { Rule } from "./definition.ts";
import { type Fragment, groupRole } from "./fragments.ts";
import { type Binding, TreeRun } from "./matcher.ts";
import type { ConcatPart, Piece, Repeat } from "./template.ts";

export function transcribe(
  rule: Rule,
  bindings: Binding[],
  input: Tokens,
  mark: Mark,
  error?: ExpandError,
): MacroOutput {
  const transcriber = new Transcriber(rule, bindings, input, mark);
  transcriber.write(rule.template.pieces);
  if (transcriber.isOverBudget) {
    const limit = expansionLimits.outputTokens.toLocaleString("en-US");
    return emptyOutput({ kind: "limit", message: `this macro call expands to more than ${limit} tokens` });
  }
  const message = rule.template.error ?? transcriber.error;
  return transcriber.output.finish(error ?? (message === undefined ? undefined : { kind: "definition", message }));
}

class Transcriber {
  readonly output = new OutputBuilder();
  error: string | undefined;
  /** The index and length of each repetition under way, outermost first. */
  readonly #turns: { index: number; readonly length: number }[] = [];
  /** Turns count against the budget too, since nested ones may write nothing. */
  #turnCount = 0;

  /** Inside a repetition, `bindings` holds the part of each variable that belongs to the current turn. */
  constructor(readonly rule: Rule, readonly bindings: Binding[], readonly input: Tokens, readonly mark: Mark) {}

  get isOverBudget(): boolean {
    return Math.max(this.output.length, this.#turnCount) > expansionLimits.outputTokens;
  }

  write(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      if (this.isOverBudget) return;
      switch (piece.kind) {
        case "copy":
          this.output.copy(this.rule.tokens, piece.start, piece.end, DEFINITION, this.mark);
          break;
        case "variable":
          this.#variable(piece.variable, piece.token);
          break;
        case "crate":
          this.#make(Kind.CRATE_KW, "$crate", piece.token);
          break;
        case "repeat":
          this.#repeat(piece);
          break;
        case "count":
          this.#make(Kind.INT_NUMBER, String(this.#count(piece.variable, piece.depth)), piece.token);
          break;
        case "index":
        case "len": {
          const turn = this.#turns.at(-1 - piece.depth);
          if (!turn) this.error ??= `\`\${${piece.kind}()}\` is not inside enough repetitions`;
          this.#make(Kind.INT_NUMBER, String((piece.kind === "len" ? turn?.length : turn?.index) ?? 0), piece.token);
          break;
        }
        case "concat":
          this.#make(Kind.IDENT, piece.parts.map((part) => this.#spell(part)).join(""), piece.token);
          break;
      }
    }
  }

  /** Writes a token that stands for the definition's token `token`. */
  #make(kind: TokenKind, text: string, token: number, extraBits = 0): void {
    const { tokens } = this.rule;
    const context = this.output.contextBits(applyMark(this.mark, tokens.context(token)));
    const head = kind | (tokens.heads[token] & EDITION_MASK) | context | extraBits;
    this.output.push(head, text, extraBits === 0 ? packOrigin(DEFINITION, token) : undefined);
  }

  #variable(variable: number, token: number): void {
    const { fragment, name } = this.rule.pattern.variables[variable];
    const binding = this.bindings[variable];
    if (isList(binding)) {
      this.error ??= `\`$${name}\` repeats, so it must be inside \`$(...)\``;
      return;
    }
    const role = groupRole(fragment);
    const { input, output } = this;
    const isWrapped = binding && input.kind(binding.start) === INVISIBLE_OPEN && input.role(binding.start) === role &&
      input.partner(binding.start) === binding.end - 1;
    const wraps = role !== undefined && !isWrapped;
    if (wraps) output.push(INVISIBLE_OPEN | roleBits(role), "");
    if (binding) output.copy(input, binding.start, binding.end, ARGUMENT);
    else for (const [kind, text] of placeholder(fragment)) this.#make(kind, text, token, roleBits("placeholder"));
    if (wraps) output.push(INVISIBLE_CLOSE, "");
  }

  #repeat({ pieces, separator, variables }: Repeat): void {
    const { bindings } = this;
    if (pieces.length === 1 && pieces[0].kind === "variable" && separator.start === separator.end) {
      const run = bindings[pieces[0].variable];
      if (run instanceof TreeRun && variables.length === 1) {
        return this.output.copy(this.input, run.span.start, run.span.end, ARGUMENT);
      }
    }
    const repeating = variables.filter((variable) => isList(bindings[variable]));
    if (repeating.length === 0) {
      const isMissing = variables.some((variable) => bindings[variable] === undefined);
      if (!isMissing) this.error ??= "this repetition holds no variable that repeats at its depth";
      return;
    }
    const lists = repeating.map((variable) => this.#listOf(bindings[variable]));
    const length = lists.reduce((longest, list) => Math.max(longest, list.length), 0);
    if (lists.some((list) => list.length !== length)) {
      const names = repeating.map((variable) => `\`$${this.rule.pattern.variables[variable].name}\``);
      this.error ??= `${names.join(" and ")} do not repeat the same number of times`;
    }
    const turn = { index: 0, length };
    this.#turns.push(turn);
    for (; turn.index < length && !this.isOverBudget; turn.index++, this.#turnCount++) {
      if (turn.index > 0) this.output.copy(this.rule.tokens, separator.start, separator.end, DEFINITION, this.mark);
      for (let index = 0; index < repeating.length; index++) bindings[repeating[index]] = lists[index][turn.index];
      this.write(pieces);
    }
    this.#turns.pop();
    for (let index = 0; index < repeating.length; index++) bindings[repeating[index]] = lists[index];
  }

  #listOf(binding: Binding): Binding[] {
    if (!(binding instanceof TreeRun)) return Array.isArray(binding) ? binding : [];
    const trees: TokenSpan[] = [];
    for (let { start } = binding.span; start < binding.span.end;) {
      trees.push({ start, end: start = this.input.treeEnd(start) });
    }
    return trees;
  }

  /** How many turns a variable has in all, at `depth` levels out from its innermost repetition. */
  #count(variable: number, depth: number): number {
    const levels = this.rule.pattern.variables[variable].depth - this.#turns.length - depth;
    if (levels < 1) this.error ??= "`${count()}` needs a variable that still repeats at that depth";
    let level = [this.bindings[variable]];
    for (let step = 0; step < levels; step++) level = level.flatMap((binding) => this.#listOf(binding));
    this.#turnCount += level.length;
    return level.length;
  }

  #spell(part: ConcatPart): string {
    let text = "";
    if ("token" in part) text = this.rule.tokens.text(part.token);
    else {
      const binding = this.bindings[part.variable];
      if (binding && !isList(binding)) text = this.input.text(unwrapInvisible(this.input, binding).start);
    }
    return text.replace(/^r#|["']/g, "");
  }
}

function isList(binding: Binding): binding is TreeRun | Binding[] {
  return binding instanceof TreeRun || Array.isArray(binding);
}

/** What stands in for a fragment that a half-typed call lacks. Where it can, it has no name and no known type. */
function placeholder(fragment: Fragment): readonly (readonly [Kind, string])[] {
  switch (fragment) {
    case "expr":
    case "expr_2021":
    case "pat":
    case "pat_param":
    case "stmt":
    case "ty":
      return [[Kind.UNDERSCORE, "_"]];
    case "ident":
    case "meta":
    case "path":
    case "tt":
      return [[Kind.IDENT, "missing"]];
    case "block":
      return [[Kind.L_CURLY, "{"], [Kind.R_CURLY, "}"]];
    case "lifetime":
      return [[Kind.LIFETIME_IDENT, "'_"]];
    case "literal":
      return [[Kind.STRING, '""']];
    case "item":
    case "vis":
      return [];
  }
}
