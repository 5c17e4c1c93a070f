/** The function-like macros that the compiler implements itself. `$crate` in their output is the defining crate. */
import { literalValue } from "@ochre/lexer";
import { Kind } from "@ochre/syntax";
import { evaluateCfg, parseCfg } from "../cfg.ts";
import type { Mark } from "../hygiene.ts";
import { tokensToString } from "../layout.ts";
import type { MacroOutput } from "../output.ts";
import { FragmentReader, NO_FRAGMENT } from "../rules/fragments.ts";
import { withUnixLineEnds } from "../strings.ts";
import { splitAtCommas, type Tokens, type TokenSpan, unwrapInvisible } from "../tokens.ts";
import { callArguments, Evaluator } from "./eager.ts";
import type { BuiltinEnvironment } from "./environment.ts";
import { Quote } from "./quote.ts";

/** The output of a built-in macro. */
export interface BuiltinOutput extends MacroOutput {
  /** For `include!`, which has no tokens: the path as evaluated. That file is the expansion. */
  readonly includedPath?: string;
}

interface Call {
  readonly input: Tokens;
  readonly quote: Quote;
  readonly evaluator: Evaluator;
  readonly environment: BuiltinEnvironment;
}

/** Expands the macro that `#[rustc_builtin_macro]` names, or else marks, as `name`. */
export function expandBuiltin(name: string, input: Tokens, mark: Mark, environment: BuiltinEnvironment): BuiltinOutput {
  const quote = new Quote(input, mark);
  const evaluator = new Evaluator(environment);
  const call = { input, quote, evaluator, environment };
  if (name === "include") {
    const includedPath = firstString(call);
    return { ...quote.finish(evaluator.error), includedPath: evaluator.error ? undefined : includedPath };
  }
  if (isBuiltinFunction(name)) macros[name](call);
  else evaluator.fail("unavailable", `the built-in macro \`${name}!\` is not known`);
  return quote.finish(evaluator.error);
}

export function isBuiltinFunction(name: string): boolean {
  return name === "include" || Object.hasOwn(macros, name);
}

const macros: Record<string, (call: Call) => void> = {
  format_args: formatArgs,
  const_format_args: formatArgs,
  format_args_nl: formatArgs,
  panic: byEdition("panic"),
  core_panic: byEdition("panic"),
  std_panic: byEdition("panic"),
  unreachable: byEdition("unreachable"),
  assert,
  asm: builtinSyntax("asm"),
  global_asm: builtinSyntax("global_asm"),
  naked_asm: builtinSyntax("naked_asm"),
  concat: ({ input, quote, evaluator }) =>
    quote.string(splitAtCommas(input, 0, input.length).map((part) => evaluator.text(input, part) ?? "").join("")),
  concat_bytes: concatBytes,
  stringify: ({ input, quote }) => quote.string(tokensToString(input)),
  include_str: includeStr,
  // The length is left to inference, so that no binary file has to be read.
  include_bytes: ({ quote }) => quote.code("&[0u8; _]"),
  env,
  option_env: optionEnv,
  cfg: ({ input, quote, environment }) => quote.code(String(evaluateCfg(parseCfg(input), environment.cfg()))),
  cfg_select: cfgSelect,
  line: ({ quote, environment }) => quote.code(`${environment.position?.().line ?? 0}u32`),
  column: ({ quote, environment }) => quote.code(`${environment.position?.().column ?? 0}u32`),
  file: ({ quote, environment }) => quote.string(environment.fileName()),
  module_path: ({ quote, environment }) => quote.string(environment.modulePath()),
  compile_error: (call) => call.evaluator.fail("compile-error", firstString(call) ?? ""),
  log_syntax: () => {},
  trace_macros: () => {},
  pattern_type: patternType,
  // No type that source can name stands for a generator closure, so the result is left unknown.
  iter: ({ quote }) => quote.code("{ let _ =").copy().code("; _ }"),
  quote: ({ quote }) => quote.code("$crate::TokenStream::new()"),
};

function firstString({ input, evaluator }: Call): string | undefined {
  return evaluator.string(input, splitAtCommas(input, 0, input.length)[0]);
}

function builtinSyntax(name: string): (call: Call) => void {
  return ({ quote }) => quote.code(`builtin # ${name}(`).copy().code(")");
}

function byEdition(name: string): (call: Call) => void {
  return ({ quote, environment }) =>
    quote.code(`$crate::panic::${name}_${environment.edition() < 2021 ? 2015 : 2021}!(`).copy().code(")");
}

/** A template that is written as a literal is kept, so that its captures can be traced to the source. */
function formatArgs({ input, quote, environment }: Call): void {
  let end = 0;
  while (end < input.length && input.kind(end) !== Kind.COMMA) end = input.treeEnd(end);
  const template = unwrapInvisible(input, { start: 0, end });
  const evaluator = new Evaluator(environment);
  const value = callArguments(input, template) && evaluator.string(input, template);
  quote.code("builtin # format_args(");
  if (value === undefined || evaluator.error) quote.copy();
  else quote.string(value).copy({ start: end, end: input.length });
  quote.code(")");
}

function assert(call: Call): void {
  const { input, quote, evaluator } = call;
  const end = new FragmentReader(input).read("expr", 0, -1);
  if (end === NO_FRAGMENT) {
    quote.code("{}");
    return evaluator.fail("mismatch", "expected a condition");
  }
  const condition = { start: 0, end };
  const hasComma = input.kind(end) === Kind.COMMA;
  if (!hasComma && end < input.length) evaluator.fail("mismatch", "expected `,` after the condition");
  quote.code("if !").expression(condition).code("{");
  if (hasComma && end + 1 < input.length) {
    quote.code(`$crate::panic::panic_${call.environment.edition() < 2021 ? 2015 : 2021}!(`);
    quote.copy({ start: end + 1, end: input.length });
  } else quote.code("$crate::panicking::panic(").string(`assertion failed: ${tokensToString(input, condition)}`);
  quote.code(") }");
}

function concatBytes({ input, quote, evaluator }: Call): void {
  let escaped = "";
  const add = (tokens: Tokens, span: TokenSpan, isElement: boolean): void => {
    const part = evaluator.reduce(tokens, span);
    if (!part) return;
    if (!isElement && part.tokens.kind(part.start) === Kind.L_BRACK) return addArray(part.tokens, part);
    const literal = literalValue(part.tokens.kind(part.start) as Kind, part.tokens.text(part.start));
    const bytes = literal?.kind === "byteString"
      ? literal.value
      : literal?.kind === "byte" || (literal?.kind === "int" && isElement && literal.value < 256n)
      ? [Number(literal.value)]
      : evaluator.fail("mismatch", "expected a byte, a byte string or an array of bytes");
    for (const byte of bytes ?? []) escaped += escapeByte(byte);
  };
  const addArray = (tokens: Tokens, { start, end }: TokenSpan): void => {
    const semicolon = tokens.treeEnd(start + 1);
    if (tokens.kind(semicolon) !== Kind.SEMICOLON) {
      return splitAtCommas(tokens, start + 1, end - 1).forEach((element) => add(tokens, element, true));
    }
    const count = Number(evaluator.text(tokens, { start: semicolon + 1, end: end - 1 }));
    if (!(count >= 0 && count <= LONGEST_REPEAT)) return evaluator.fail("limit", "this array is too long to join");
    const before = escaped.length;
    add(tokens, { start: start + 1, end: semicolon }, true);
    escaped = escaped.slice(0, before) + escaped.slice(before).repeat(count);
  };
  for (const part of splitAtCommas(input, 0, input.length)) add(input, part, false);
  quote.code(`b"${escaped}"`);
}

const LONGEST_REPEAT = 1 << 20;

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[ !#-[\]-~]/.test(character) ? character : `\\x${byte.toString(16).padStart(2, "0")}`;
}

function includeStr(call: Call): void {
  const path = firstString(call);
  const text = path === undefined ? undefined : call.environment.readFile(path);
  if (text === undefined) call.evaluator.fail("unavailable", `cannot read the file \`${path}\``);
  call.quote.string(withUnixLineEnds(text ?? ""));
}

function env(call: Call): void {
  const name = firstString(call);
  const value = name === undefined ? undefined : call.environment.variable(name);
  if (value === undefined) call.evaluator.fail("unavailable", `the environment variable \`${name}\` is not set`);
  call.quote.string(value ?? "");
}

function optionEnv(call: Call): void {
  const name = firstString(call);
  const value = name === undefined ? undefined : call.environment.variable(name);
  if (value === undefined) call.quote.code("$crate::option::Option::None::<&'static str>");
  else call.quote.code("$crate::option::Option::Some(").string(value).code(")");
}

/** Arms are `predicate => { tokens }` or `predicate => expression,`, and `_` always holds. */
function cfgSelect({ input, quote, evaluator, environment }: Call): void {
  const fragments = new FragmentReader(input);
  for (let start = 0; start < input.length;) {
    let arrow = start;
    while (arrow < input.length && input.operator(arrow) !== "=>") arrow = input.treeEnd(arrow);
    const body = arrow + 2;
    const isBraced = input.kind(body) === Kind.L_CURLY;
    const end = isBraced ? input.treeEnd(body) : fragments.read("expr", body, -1);
    if (end === NO_FRAGMENT) return evaluator.fail("mismatch", "expected `predicate => { ... }`");
    const isWildcard = input.kind(start) === Kind.UNDERSCORE;
    if (isWildcard || evaluateCfg(parseCfg(input, { start, end: arrow }), environment.cfg())) {
      quote.copy(isBraced ? { start: body + 1, end: end - 1 } : { start: body, end });
      return;
    }
    start = input.kind(end) === Kind.COMMA ? end + 1 : end;
  }
  evaluator.fail("compile-error", "none of the predicates of this `cfg_select!` holds");
}

/** `u32 is 1..` counts as its base type. */
function patternType({ input, quote }: Call): void {
  let end = 0;
  while (end < input.length && (end === 0 || input.text(end) !== "is")) end = input.treeEnd(end);
  quote.copy({ start: 0, end });
}
