/** Compiles a rule's pattern into a flat program for the matcher. */
import { Kind } from "@ochre/syntax";
import type { Context } from "../hygiene.ts";
import { expansionLimits } from "../limits.ts";
import { isCloser, isOpener, isWord, type Tokens, type TokenSpan } from "../tokens.ts";
import { type Fragment, fragmentNamed } from "./fragments.ts";
import { readRepetition } from "./repetition.ts";

/** A `$name:fragment`. Two with one name differ if their hygiene does. */
export interface Variable {
  readonly name: string;
  readonly context: Context;
  readonly fragment: Fragment;
  /** How many repetitions enclose it. */
  readonly depth: number;
}

/** All instructions have one shape, since the matcher's loop is hot. */
export interface Instruction {
  /**
   * - `token`: expect the definition's token `a`.
   * - `fragment`: capture variable `a`.
   * - `rest`: capture what is left of the group as variable `a`, which is a lone `$($a:tt)*`; at least `b` trees.
   * - `enter`: start a list for each variable from `a` up to `b`, inside `c` other repetitions.
   * - `fork`: go on, but if that fails, resume at instruction `a`.
   * - `jump`: go to instruction `a`.
   * - `end`: expect the end of the arguments.
   */
  readonly op: "token" | "fragment" | "rest" | "enter" | "fork" | "jump" | "end";
  a: number;
  b: number;
  readonly c: number;
}

export interface Pattern {
  readonly tokens: Tokens;
  readonly program: readonly Instruction[];
  readonly variables: readonly Variable[];
  /** Set if the pattern is malformed, and so matches nothing. */
  readonly error?: string;
}

export function compilePattern(tokens: Tokens, span: TokenSpan): Pattern {
  const program: Instruction[] = [];
  const variables: Variable[] = [];
  let error: string | undefined;

  function emit(op: Instruction["op"], a = 0, b = 0, c = 0): Instruction {
    const instruction = { op, a, b, c };
    program.push(instruction);
    return instruction;
  }

  /** Returns whether the sequence can match without consuming a token. */
  function sequence({ start, end }: TokenSpan, depth: number): boolean {
    let canBeEmpty = true;
    for (let index = start; index < end && !error;) {
      const next = tokens.kind(index + 1);
      if (tokens.role(index) === "doc") {
        index = tokens.treeEnd(next === Kind.BANG ? index + 2 : index + 1);
      } else if (tokens.kind(index) !== Kind.DOLLAR || index + 1 === end || isCloser(next)) {
        emit("token", index++);
        canBeEmpty = false;
      } else if (next === Kind.L_PAREN) {
        const result = repetition(index + 1, depth, depth === 0 ? end : -1);
        canBeEmpty &&= result.canBeEmpty;
        index = result.end;
      } else if ((isWord(next) || next === Kind.UNDERSCORE) && tokens.operator(index + 2) === ":") {
        const fragment = fragmentNamed(tokens.text(index + 3), tokens.edition(index + 3));
        if (!fragment) error = `\`${tokens.text(index + 3)}\` is not a kind of fragment`;
        else {
          emit("fragment", variables.length);
          variables.push({ name: tokens.text(index + 1), context: tokens.context(index + 1), fragment, depth });
        }
        canBeEmpty &&= fragment === "vis";
        index += 4;
      } else if (isOpener(next)) error = "expected `(` or a name after `$`";
      else error = `\`$${tokens.text(index + 1)}\` needs a kind of fragment, as in \`$name:expr\``;
    }
    return canBeEmpty;
  }

  function repetition(open: number, depth: number, patternEnd: number): { canBeEmpty: boolean; end: number } {
    const syntax = readRepetition(tokens, open);
    if (!syntax || depth >= expansionLimits.repetitionDepth) {
      error = syntax ? "repetitions nest too deeply" : "expected `*`, `+` or `?` after a repetition";
      return { canBeEmpty: false, end: open };
    }
    const { body, separator, operator, end } = syntax;
    const first = program.length;
    const enter = emit("enter", variables.length, 0, depth);
    const exits = operator === "+" ? [] : [emit("fork")];
    const loop = program.length;
    const bodyCanBeEmpty = sequence(body, depth + 1);
    enter.b = variables.length;

    const hasSeparator = separator.end > separator.start;
    const isLoneTree = program.length === loop + 1 && program[loop].op === "fragment" &&
      variables[enter.a].fragment === "tt";
    const endsGroup = end === patternEnd || (isCloser(tokens.kind(end)) && !closesRepetition(end));
    if (isLoneTree && endsGroup && !hasSeparator && operator !== "?") {
      program.length = first;
      emit("rest", enter.a, operator === "+" ? 1 : 0);
    } else {
      // A body that can match nothing would loop for ever, so it gets one turn.
      if (operator !== "?" && (hasSeparator || !bodyCanBeEmpty)) {
        exits.push(emit("fork"));
        for (let index = separator.start; index < separator.end; index++) emit("token", index);
        emit("jump", loop);
      }
      for (const exit of exits) exit.a = program.length;
    }
    return { canBeEmpty: operator !== "+" || bodyCanBeEmpty, end };
  }

  function closesRepetition(closer: number): boolean {
    return tokens.kind(closer) === Kind.R_PAREN && tokens.kind(tokens.partner(closer) - 1) === Kind.DOLLAR;
  }

  sequence(span, 0);
  emit("end");
  return { tokens, program, variables, error };
}
