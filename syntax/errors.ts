/**
 * One shape for the errors of the lexer, the parser and validation.
 *
 * @module
 */
import { docStyle, isTrivia, Kind, kindText, type LexError, type LexErrorKind } from "@ochre/lexer";
import type { ParseError } from "@ochre/parser";
import type { RawTokens } from "./build.ts";
import type { TextEdit, TextRange } from "./text_edit.ts";

/** A mistake that shows without knowing what any name means. */
export interface SourceError {
  /** The class of the mistake: `"parse"` for the order of tokens, `"path"` for a misplaced `crate`, `self` or `super`. */
  readonly kind: LexErrorKind | "parse" | "path";
  /** What is wrong. */
  readonly message: string;
  /** Where. It is empty when something is missing. */
  readonly range: TextRange;
  /** Other places that explain it. */
  readonly related: readonly { readonly range: TextRange; readonly message: string }[];
  /** An edit that mends it. */
  readonly fix?: { readonly title: string; readonly edit: TextEdit };
}

export function fromLexError({ kind, message, start, end, related = [], fix }: LexError): SourceError {
  return {
    kind,
    message,
    range: { start, end },
    related: related.map(({ start, end, message }) => ({ range: { start, end }, message })),
    ...fix && { fix: { title: fix.title, edit: { start: fix.start, end: fix.end, text: fix.text } } },
  };
}

/** The errors of the lexer, and those of the parser that do not merely follow from them. */
export function collectErrors(
  tokens: RawTokens,
  lexErrors: readonly LexError[],
  parseErrors: readonly ParseError[],
): SourceError[] {
  const misread = misreadFrom(tokens, lexErrors);
  const errors = lexErrors.filter((error, index) => error.start < misread || index === lexErrors.length - 1)
    .map(fromLexError);
  if (parseErrors.length === 0) return errors;
  const { kinds, starts, count } = tokens;
  const rawIndexes = new Uint32Array(count + 1);
  let inputs = 0;
  for (let raw = 0; raw < count; raw++) if (!isTrivia(kinds[raw] as Kind)) rawIndexes[inputs++] = raw;
  const endOf = (input: number) => input < 0 || inputs === 0 ? 0 : starts[rawIndexes[Math.min(input, inputs - 1)] + 1];

  for (const { message, start, end, missing, opener, docComment } of parseErrors) {
    if (docComment) {
      errors.push({
        kind: "parse",
        message,
        range: docCommentBefore(tokens, start < inputs ? rawIndexes[start] : count),
        related: [],
      });
      continue;
    }
    if (endOf(start) > misread || (start >= inputs && misread !== Infinity)) continue;
    if (lexErrors.length > 0 && start < inputs && kinds[rawIndexes[start]] === Kind.ERROR) continue;
    const range = {
      start: start < end && start < inputs ? starts[rawIndexes[start]] : endOf(start - 1),
      end: endOf(end - 1),
    };
    const text = missing === undefined ? undefined : kindText(missing);
    const at = endOf(start - 1);
    const fix = text && { title: `Insert \`${text}\``, edit: { start: at, end: at, text: spaced(text) } };
    const related = opener === undefined ? [] : [{
      range: { start: endOf(opener) - 1, end: endOf(opener) },
      message: "this is never closed",
    }];
    errors.push({ kind: "parse", message, range, related, ...fix && { fix } });
  }
  return errors;
}

/**
 * Where tokens stop being trustworthy, because a literal or comment runs to the end of the text. A missing quote turns
 * every later string inside out, so the doubt starts at the first string that spans lines.
 */
function misreadFrom({ text, count, kinds, starts }: RawTokens, lexErrors: readonly LexError[]): number {
  const last = lexErrors.at(-1);
  if (last?.kind !== "unterminated" || last.start < starts[count - 1]) return Infinity;
  for (let index = 0; index < count && text[last.end - 1] === '"'; index++) {
    const isString = kinds[index] === Kind.STRING && text[starts[index]] === '"';
    if (isString && text.slice(starts[index], starts[index + 1]).includes("\n")) return starts[index];
  }
  return last.start;
}

function docCommentBefore({ text, kinds, starts }: RawTokens, token: number): TextRange {
  let index = token - 1;
  while (index > 0 && !(kinds[index] === Kind.COMMENT && docStyle(text, starts[index]))) index--;
  return { start: starts[index], end: starts[index + 1] };
}

function spaced(token: string): string {
  return /^[\w={]|^->/.test(token) ? ` ${token}` : token;
}

/** The error as it stands after its text has moved by `distance`. */
export function shiftError(error: SourceError, distance: number): SourceError {
  const moved = <Range extends TextRange>(range: Range) => ({
    ...range,
    start: range.start + distance,
    end: range.end + distance,
  });
  return {
    ...error,
    range: moved(error.range),
    related: error.related.map(({ range, message }) => ({ range: moved(range), message })),
    ...error.fix && { fix: { title: error.fix.title, edit: moved(error.fix.edit) } },
  };
}
