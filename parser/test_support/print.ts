/**
 * Prints a log as an indented tree without trivia, so that the parser can be tested apart from the real tree.
 *
 * @module
 */

import { type Edition, isTrivia, Kind, kindName, lex } from "@ochre/lexer";
import { type Entry, Input, parse, type ParseOptions, Step, stepKind, stepTag, stepWidth } from "../mod.ts";

export interface PrintOptions extends ParseOptions {
  readonly edition?: Edition;
  readonly entry?: Entry;
}

export interface Printed {
  /** A line for each node, token and error. */
  readonly tree: string;
  /** The messages of the lexer and of the parser. */
  readonly errors: string[];
}

/** Parses a text. Throws unless the log is one tree that takes each token exactly once. */
export function print(text: string, options: PrintOptions = {}): Printed {
  const tokens = lex(text, options.edition ?? 2024);
  const texts: string[] = [];
  for (let index = 0; index < tokens.count; index++) {
    if (!isTrivia(tokens.kinds[index] as Kind)) texts.push(text.slice(tokens.starts[index], tokens.starts[index + 1]));
  }
  const log = parse(Input.fromTokens(tokens), options.entry ?? "sourceFile", options);

  const lines: string[] = [];
  const open: Kind[] = [];
  const write = (line: string) => lines.push("  ".repeat(Math.min(open.length, 60)) + line);
  let position = 0;
  let errors = 0;
  for (const step of log.steps) {
    const kind = stepKind(step);
    if (open.length === 0 && (lines.length > 0 || stepTag(step) !== Step.Enter)) throw new Error("not one root");
    if (stepTag(step) === Step.Enter) {
      write(kindName(kind));
      open.push(kind);
    } else if (stepTag(step) === Step.Exit) {
      if (open.pop() !== kind) throw new Error("an exit does not match its enter");
    } else if (stepTag(step) === Step.Error) {
      const { message, start, end } = log.errors[errors++];
      write(`error: ${message}${end > start ? ` (at ${JSON.stringify(texts.slice(start, end).join(" "))})` : ""}`);
    } else if (stepWidth(step) > 0) {
      write(`${kindName(kind)} ${JSON.stringify(texts.slice(position, position += stepWidth(step)).join(""))}`);
    } else {
      const piece = kind === Kind.DOT ? "." : texts[position].split(".")[0];
      write(`${kindName(kind)} "${piece}"`);
      texts[position] = texts[position].slice(piece.length);
      if (texts[position] === "") position++;
    }
  }
  if (open.length > 0 || position !== texts.length || errors !== log.errors.length) throw new Error("incomplete log");
  return { tree: lines.join("\n") + "\n", errors: [...tokens.errors, ...log.errors].map((error) => error.message) };
}
