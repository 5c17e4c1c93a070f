/**
 * The look of a text: its line ends and indentation, for edits that should blend in.
 *
 * @module
 */
import { isTrivia, type Kind, lex } from "@ochre/lexer";

/** The line end that a text uses, going by its first. */
export function lineEnding(text: string): "\n" | "\r\n" {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** Where the line that holds an offset starts. The first line starts after a byte-order mark. */
export function lineStartAt(text: string, offset: number): number {
  const start = offset <= 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return start === 0 && offset > 0 && text[0] === "\uFEFF" ? 1 : start;
}

/** The spaces and tabs that start the line that holds an offset. */
export function indentationAt(text: string, offset: number): string {
  const start = lineStartAt(text, offset);
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return text.slice(start, end);
}

/** One level of a text's indentation, going by the first line that opens a block at the margin; else four spaces. */
export function indentationUnit(text: string): string {
  return /^[a-z].*\{\r?\n(\t| {2,8})(?=\S)/m.exec(text)?.[1] ?? "    ";
}

/**
 * Code whose lines after the first have the indentation `from` replaced by `to`. Lines that continue a string literal
 * are part of its value and stay as they are; blank lines stay blank.
 */
export function reindent(code: string, from: string, to: string): string {
  if (from === to || !code.includes("\n")) return code;
  const { count, kinds, starts } = lex(code, 2021, { fragment: true });
  let result = "";
  for (let index = 0; index < count; index++) {
    const token = code.slice(starts[index], starts[index + 1]);
    result += !isTrivia(kinds[index] as Kind) ? token : token.replace(
      /\n([ \t]*)(?![ \t\r\n])/g,
      (_, old: string) => `\n${to}${old.slice(from.length)}`,
    );
  }
  return result;
}
