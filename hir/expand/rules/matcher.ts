/**
 * Runs a pattern's program over a call's arguments.
 *
 * Rust follows every path through a pattern at once, and rejects a call unless a single path is left whenever a
 * fragment is to be parsed. So for a valid call it is the same to try one path at a time, and to forget all others
 * as soon as a fragment matches. That keeps matching linear.
 */
import { Kind } from "@ochre/syntax";
import { expansionLimits } from "../limits.ts";
import { stringValue } from "../strings.ts";
import { GLUED, INVISIBLE_OPEN, isCloser, isOpener, type Tokens, type TokenSpan } from "../tokens.ts";
import { FragmentReader, NO_FRAGMENT } from "./fragments.ts";
import type { Pattern } from "./pattern.ts";

/** The token trees of a `$($name:tt)*`, kept as one span so that passing them on is one copy. */
export class TreeRun {
  constructor(readonly span: TokenSpan) {}
}

/** What a variable captured: a span, a list for each enclosing repetition, or `undefined` if the call lacks it. */
export type Binding = TokenSpan | TreeRun | Binding[] | undefined;

/** The farthest point that a failed match reached. */
export interface Failure {
  /** The index of the argument token that did not fit. */
  readonly position: number;
  /** Higher is nearer to a match. */
  readonly score: number;
  /** When it happened. A second run that is given this step works around the failure. */
  readonly step: number;
  /** The instruction that failed. */
  readonly instruction: number;
}

export interface Match {
  /** One for each variable; after a failure, as far as matching got. */
  bindings(): Binding[];
  readonly failure?: Failure;
  /** The start of the first fragment that had a syntax error in it. */
  readonly brokenFragment?: number;
}

const MISSING = -1;
const NO_REPAIRS: readonly number[] = [];

/** Matches one call's arguments against any number of patterns, under one budget. */
export class Matcher {
  readonly #input: Tokens;
  readonly #fragments: FragmentReader;
  #budget: number;

  constructor(input: Tokens) {
    this.#input = input;
    this.#fragments = new FragmentReader(input);
    this.#budget = expansionLimits.matcherSteps + expansionLimits.matcherStepsPerToken * input.length;
  }

  get isExhausted(): boolean {
    return this.#budget < 0;
  }

  /** `repairs` lists, in order, the steps at which to work around a failure and not backtrack. */
  match(pattern: Pattern, repairs: readonly number[] = NO_REPAIRS): Match {
    const input = this.#input;
    const { program, tokens, variables } = pattern;
    /** Triples of instruction, start and end: one for each list begun and each capture. */
    const log: number[] = [];
    /** Quadruples of instruction, position, group and log length. */
    const forks: number[] = [];
    let counter = 0;
    let position = 0;
    /** The opener of the group that `position` is in, or -1. */
    let group = -1;
    const outerGroups = new Map<number, number>();
    let repaired = 0;
    let failure: Failure | undefined;
    let brokenFragment: number | undefined;
    const bindings = () => buildBindings(pattern, log);

    for (let step = 0; --this.#budget >= 0; step++) {
      const { op, a, b } = program[counter];
      switch (op) {
        case "token": {
          if (!sameToken(tokens, a, input, position)) break;
          const kind = input.kind(position);
          if (isOpener(kind)) {
            outerGroups.set(position, group);
            group = position;
          } else if (isCloser(kind)) group = outerGroups.get(group) ?? -1;
          position++;
          counter++;
          continue;
        }
        case "fragment": {
          const end = this.#fragments.read(variables[a].fragment, position, group);
          if (end === NO_FRAGMENT) break;
          if (this.#fragments.wasBroken) brokenFragment ??= position;
          // An expression or the like costs its length, so that many rules cannot each parse a huge one for free.
          this.#budget -= this.#fragments.parsedTokens >> 2;
          log.push(counter++, position, end);
          position = end;
          forks.length = 0;
          continue;
        }
        case "rest": {
          const end = this.#groupEnd(group);
          if (end - position < b) break;
          log.push(counter++, position, end);
          if (end > position) forks.length = 0;
          position = end;
          continue;
        }
        case "enter":
          log.push(counter++, 0, 0);
          continue;
        case "fork":
          forks.push(a, position, group, log.length);
          counter++;
          continue;
        case "jump":
          counter = a;
          continue;
        case "end":
          if (position === input.length) return { bindings, brokenFragment };
          break;
      }

      if (step === repairs[repaired]) {
        repaired++;
        failure = undefined;
        forks.length = 0;
        if (op === "end" || (op === "token" && isCloser(tokens.kind(a)))) position = this.#groupEnd(group);
        else if (op === "token") counter = afterTree(pattern, counter);
        else log.push(counter++, MISSING, MISSING);
        continue;
      }
      const score = 2 * position + (op === "fragment" || op === "rest" ? 1 : 0);
      if (!failure || score >= failure.score) failure = { position, score, step, instruction: counter };
      if (forks.length === 0) break;
      const top = forks.length - 4;
      counter = forks[top];
      position = forks[top + 1];
      group = forks[top + 2];
      log.length = forks[top + 3];
      forks.length = top;
    }
    return { bindings, failure: failure ?? { position, score: 0, step: -1, instruction: counter }, brokenFragment };
  }

  #groupEnd(group: number): number {
    return group < 0 ? this.#input.length : this.#input.partner(group);
  }
}

function sameToken(pattern: Tokens, expected: number, input: Tokens, position: number): boolean {
  if (position >= input.length) return false;
  if (pattern.texts[expected] !== input.texts[position]) {
    // The compiler hands a doc comment to a macro as a raw string, and a rule may spell that out.
    const isDoc = pattern.kind(expected) === Kind.STRING && input.role(position - 4) === "doc";
    const value = (tokens: Tokens, start: number) => stringValue(tokens, { start, end: start + 1 });
    return isDoc && value(pattern, expected) === value(input, position);
  }
  if (((pattern.heads[expected] ^ input.heads[position]) & GLUED) !== 0) return false;
  // Only the two invisible delimiters share a text. A word's kind may differ between editions, and does not count.
  const isInvisibleOpen = (tokens: Tokens, index: number) => tokens.kind(index) === INVISIBLE_OPEN;
  return input.texts[position] !== "" || isInvisibleOpen(pattern, expected) === isInvisibleOpen(input, position);
}

/** The instruction after the operator or the whole group that the `token` instruction at `counter` starts. */
function afterTree({ program, tokens }: Pattern, counter: number): number {
  const last = tokens.treeEnd(program[counter].a) - 1;
  while (program[counter].op !== "token" || program[counter].a !== last) counter++;
  return counter + 1;
}

function buildBindings({ program, variables }: Pattern, log: readonly number[]): Binding[] {
  const bindings: Binding[] = variables.map(() => undefined);
  /** For each variable, the list that is being filled at each depth. */
  const lists: Binding[][][] = variables.map(() => []);
  const add = (variable: number, depth: number, binding: Binding) => {
    if (depth === 0) bindings[variable] = binding;
    else lists[variable][depth - 1].push(binding);
  };
  for (let index = 0; index < log.length; index += 3) {
    const { op, a, b, c } = program[log[index]];
    const start = log[index + 1];
    const end = log[index + 2];
    if (op === "enter") {
      for (let variable = a; variable < b; variable++) add(variable, c, lists[variable][c] = []);
    } else if (op === "rest") add(a, variables[a].depth - 1, start === MISSING ? [] : new TreeRun({ start, end }));
    else add(a, variables[a].depth, start === MISSING ? undefined : { start, end });
  }
  return bindings;
}

/** Says what a failed match wanted. */
export function describeFailure(pattern: Pattern, { instruction, position }: Failure, input: Tokens): string {
  const { op, a } = pattern.program[instruction];
  const kind = input.kind(position);
  const found = kind === INVISIBLE_OPEN
    ? `a captured \`${input.role(position)}\``
    : kind === Kind.EOF || input.text(position) === ""
    ? "the end of the arguments"
    : `\`${input.operator(position)}\``;
  if (op === "token") return `expected \`${pattern.tokens.operator(a)}\`, found ${found}`;
  if (op !== "fragment" && op !== "rest") return `no rule of this macro expects ${found}`;
  const { name, fragment } = pattern.variables[a];
  return `expected \`$${name}:${fragment}\`, found ${found}`;
}
