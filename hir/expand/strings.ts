/** Strings on their way into and out of tokens. */
import { literalValue } from "@ochre/lexer";
import { Kind, type TextRange } from "@ochre/syntax";
import { type Tokens, type TokenSpan, unwrapInvisible } from "./tokens.ts";

/** V8 copies shorter substrings, and makes longer ones views that keep the whole original alive. */
const SHORTEST_VIEW = 13;

/** The same text, sharing no memory with the file that it was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_VIEW ? text : (" " + text).slice(1);
}

/** The Rust string literal whose value is `value`. */
export function stringLiteral(value: string): string {
  const json = JSON.stringify(value);
  if (json.length === value.length + 2) return json;
  // JSON and Rust share `\"`, `\\`, `\n`, `\r` and `\t`, and differ in the rest.
  return json.replace(/\\(?:u(....)|.)/g, (escape, code: string | undefined) => {
    if (code !== undefined) return code.startsWith("d") ? "\ufffd" : `\\u{${code}}`;
    return escape === "\\b" ? "\\u{8}" : escape === "\\f" ? "\\u{c}" : escape;
  });
}

/** The value of a span that is one string literal. */
export function stringValue(tokens: Tokens, span: TokenSpan): string | undefined {
  const { start, end } = unwrapInvisible(tokens, span);
  if (end !== start + 1 || tokens.kind(start) !== Kind.STRING) return undefined;
  const literal = literalValue(Kind.STRING, tokens.text(start));
  return literal?.kind === "string" ? literal.value : undefined;
}

/** Source text as Rust reads it: CRLF is LF. */
export function withUnixLineEnds(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
}

/** Where a range of `withUnixLineEnds(written)` lies in `written`. */
export function withWrittenLineEnds(written: string, { start, end }: TextRange): TextRange {
  for (let at = written.indexOf("\r\n"); at >= 0 && at < end; at = written.indexOf("\r\n", at + 2)) {
    if (at < start) start++;
    end++;
  }
  return { start, end };
}
