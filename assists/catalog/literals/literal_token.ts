/**
 * Finds the literal at the cursor, where it is safe to spell it another way.
 *
 * @module
 */
import { quoted } from "@ochre/lexer";
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import type { AssistContext } from "../../context.ts";

/** The standard macros that use only a literal's value. Others can match on its spelling, or `stringify!` it. */
// deno-fmt-ignore
const BY_VALUE = new Set([
  "assert", "assert_eq", "assert_ne", "compile_error", "concat", "debug_assert", "debug_assert_eq", "debug_assert_ne",
  "env", "eprint", "eprintln", "format", "format_args", "include", "include_bytes", "include_str", "matches",
  "option_env", "panic", "print", "println", "todo", "unimplemented", "unreachable", "vec", "write", "writeln",
]);

/** The most `#` that a raw string may have. */
export const MOST_HASHES = 255;

/** A well-formed literal of one of `kinds` at the cursor, whose spelling nothing depends on. */
export function literalAtCursor(cx: AssistContext, ...kinds: Kind[]): SyntaxToken | undefined {
  const token = cx.tokenAtCursor(...kinds);
  if (!token || cx.hasErrors(token)) return;
  return ast.Literal.is(token.parent) || isValueInMacro(cx, token) ? token : undefined;
}

function isValueInMacro(cx: AssistContext, token: SyntaxToken): boolean {
  // These are field names: `t.0`, `S { 0: a }`.
  const before = token.previousSignificantToken();
  const isAfterDot = before?.kind === Kind.DOT && before.previousToken()?.kind !== Kind.DOT;
  if (isAfterDot || token.nextSignificantToken()?.kind === Kind.COLON) return false;
  const groups = [...token.ancestors()].filter((node) => ast.TokenTree.is(node));
  if (!ast.MacroCall.is(groups.at(-1)?.parent)) return false;
  return groups.every((group) => {
    const bang = group.previousSignificantToken();
    const name = bang?.kind === Kind.BANG ? bang.previousSignificantToken() : undefined;
    return name?.kind !== Kind.IDENT || (BY_VALUE.has(name.text) && !cx.tree.text.includes(`macro_rules! ${name} `));
  });
}

/** A string literal taken apart. */
export interface StringParts {
  readonly token: SyntaxToken;
  /** `b`, `c` or nothing. */
  readonly prefix: string;
  readonly isRaw: boolean;
  readonly hashes: number;
  /** What is between the quotes, as written. */
  readonly contents: string;
}

export function stringAtCursor(cx: AssistContext): StringParts | undefined {
  const token = literalAtCursor(cx, Kind.STRING, Kind.BYTE_STRING, Kind.C_STRING);
  const inside = token && quoted(token.kind, token.text);
  const hasSuffix = token && !/["#]$/.test(token.text);
  if (!token || !inside || hasSuffix) return;
  const prefix = token.kind === Kind.STRING ? "" : token.text[0];
  return {
    token,
    prefix,
    isRaw: inside.raw,
    hashes: inside.hashes,
    contents: token.text.slice(inside.start, inside.end),
  };
}

/** How many `#` a raw string needs so that no quote in `contents` ends it. */
export function hashesNeeded(contents: string): number {
  return [...contents.matchAll(/"#*/g)].reduce((most, [run]) => Math.max(most, run.length), 0);
}

export function rawString(prefix: string, contents: string, hashes: number): string {
  const fence = "#".repeat(hashes);
  return `${prefix}r${fence}"${contents}"${fence}`;
}
