/** Finds where a fragment such as `$e:expr` ends, and whether one can start at a token at all. */
import { Input, parsePrefix } from "@ochre/parser";
import { type Edition, Kind } from "@ochre/syntax";
import { INVISIBLE_OPEN, isCloser, isLiteral, isOpener, isPathWord, isWord, unwrapInvisible } from "../tokens.ts";
import type { Role, Tokens } from "../tokens.ts";

const fragments = [
  ...["block", "expr", "expr_2021", "ident", "item", "lifetime", "literal", "meta"] as const,
  ...["pat", "pat_param", "path", "stmt", "tt", "ty", "vis"] as const,
];

/** A kind of fragment, with the edition accounted for: `expr` and `pat` mean what they do in the newest. */
export type Fragment = typeof fragments[number];

type ParsedFragment = "expr" | "item" | "meta" | "pat" | "pat_param" | "path" | "stmt" | "ty";

export const NO_FRAGMENT = -1;

/** The fragment that `name` stands for when it is written in `edition`. */
export function fragmentNamed(name: string, edition: Edition): Fragment | undefined {
  if (name === "pat" && edition < 2021) return "pat_param";
  if (name === "expr" && edition < 2024) return "expr_2021";
  return fragments.find((fragment) => fragment === name);
}

/** The role of the invisible group that keeps a capture in one piece. Three kinds are passed on bare. */
export function groupRole(fragment: Fragment): Role | undefined {
  if (fragment === "ident" || fragment === "lifetime" || fragment === "tt") return undefined;
  return fragment === "expr_2021" ? "expr" : fragment === "pat_param" ? "pat" : fragment;
}

const words = (list: string) => new Set(list.split(" "));
const EXPRESSION_STARTS = words(
  "( [ { ! - * | || & && .. ... ..= < << :: # async box break continue do false for gen if loop match move return " +
    "static true try unsafe while yield",
);
const TYPE_STARTS = words("( [ ! * & && ? < << :: _ dyn extern fn for impl typeof unsafe");
const PATTERN_STARTS = words("( [ & && - .. ... ..= :: < << _");

/** What the parser sees of one group's contents. */
interface Level {
  readonly input: Input;
  /** For each token of `input`, the index after the token or group of this level that it belongs to. */
  readonly ends: number[];
}

/** Reads fragments from one call's arguments. */
export class FragmentReader {
  /** Whether the last fragment read had a syntax error. */
  wasBroken = false;
  /** How many tokens the parser went through for the last fragment. */
  parsedTokens = 0;
  readonly #tokens: Tokens;
  #levels: Map<number, Level> | undefined;
  /** For each token, its place in the input of the level that directly holds it. */
  #places: Int32Array | undefined;

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
  }

  /** The end of the fragment at `start`, or `NO_FRAGMENT`. `group` is the opener that holds `start`, or -1. */
  read(fragment: Fragment, start: number, group: number): number {
    const tokens = this.#tokens;
    const kind = tokens.kind(start);
    this.wasBroken = false;
    this.parsedTokens = 0;
    if (kind === Kind.EOF || isCloser(kind)) return NO_FRAGMENT;
    const role = kind === INVISIBLE_OPEN ? tokens.role(start) : undefined;
    const isName = isPathWord(kind);
    switch (fragment) {
      case "tt":
        return tokens.treeEnd(start);
      case "ident":
        return isWord(kind) ? start + 1 : NO_FRAGMENT;
      case "lifetime":
        return kind === Kind.LIFETIME_IDENT ? start + 1 : NO_FRAGMENT;
      case "block":
        return kind === Kind.L_CURLY || role === "block" ? tokens.treeEnd(start) : NO_FRAGMENT;
      case "literal":
        return literalEnd(tokens, start);
      case "vis":
        return visibilityEnd(tokens, start);
      case "expr":
      case "expr_2021": {
        const isValue = isName || isLiteral(kind) || role === "expr" || role === "literal";
        if (isValue && this.#standsAlone(start)) return tokens.treeEnd(start);
        const begins = isValue || role === "block" || role === "path" || kind === Kind.LIFETIME_IDENT ||
          EXPRESSION_STARTS.has(tokens.operator(start)) ||
          (fragment === "expr" && (kind === Kind.UNDERSCORE || kind === Kind.CONST_KW));
        return begins ? this.#parse("expr", start, group) : NO_FRAGMENT;
      }
      case "ty":
        if (role === "ty" || (isName && this.#standsAlone(start))) return tokens.treeEnd(start);
        return beginsType(tokens, start) ? this.#parse("ty", start, group) : NO_FRAGMENT;
      case "pat":
      case "pat_param": {
        const begins = isWord(kind) || isLiteral(kind) || PATTERN_STARTS.has(tokens.operator(start)) ||
          role === "pat" || role === "expr" || role === "literal" || role === "path" || role === "ty" ||
          (fragment === "pat" && tokens.operator(start) === "|");
        return begins ? this.#parse(fragment, start, group) : NO_FRAGMENT;
      }
      case "path":
        if (role === "path" || (role === "ty" && isPathType(tokens, start))) return tokens.treeEnd(start);
        return isWord(kind) || tokens.operator(start) === "::" ? this.#parse("path", start, group) : NO_FRAGMENT;
      case "meta": {
        if (role === "meta") return tokens.treeEnd(start);
        const begins = isWord(kind) || role === "path" || role === "ty" || tokens.operator(start) === "::";
        return begins ? this.#shortMetaEnd(start) ?? this.#parse("meta", start, group) : NO_FRAGMENT;
      }
      case "item":
      case "stmt":
        return role === "item" || role === fragment ? tokens.treeEnd(start) : this.#parse(fragment, start, group);
    }
  }

  /** Most arguments are one token before a comma, and need no parser. */
  #standsAlone(start: number): boolean {
    const next = this.#tokens.kind(this.#tokens.treeEnd(start));
    return next === Kind.COMMA || next === Kind.SEMICOLON || next === Kind.EOF || isCloser(next);
  }

  /** The end of `name`, `name(..)` or `name = token`, which is what nearly every attribute is. */
  #shortMetaEnd(start: number): number | undefined {
    const tokens = this.#tokens;
    if (!isWord(tokens.kind(start))) return undefined;
    const next = tokens.kind(start + 1);
    const last = next === Kind.L_PAREN ? start + 1 : next === Kind.EQ ? start + 2 : start;
    const isComplete = next !== Kind.EQ || isLiteral(tokens.kind(last)) || tokens.kind(last) === INVISIBLE_OPEN;
    return isComplete && this.#standsAlone(last) ? tokens.treeEnd(last) : undefined;
  }

  #parse(fragment: ParsedFragment, start: number, group: number): number {
    const places = this.#places ??= new Int32Array(this.#tokens.length);
    let level = (this.#levels ??= new Map()).get(group);
    if (!level) this.#levels.set(group, level = buildLevel(this.#tokens, group, places));
    const { length, ok } = parsePrefix(level.input, places[start], fragment);
    if (length === 0) return NO_FRAGMENT;
    this.wasBroken = !ok;
    this.parsedTokens = length;
    const end = level.ends[places[start] + length - 1];
    // In recovering, the parser may have eaten the separator that the pattern needs next.
    const last = this.#tokens.kind(end - 1);
    if (ok || !(last === Kind.COMMA || (last === Kind.SEMICOLON && fragment !== "item"))) return end;
    return end - 1 > start ? end - 1 : NO_FRAGMENT;
  }
}

/**
 * Only a fragment's extent matters here. So braces and the arguments of nested calls are left empty, and a fragment
 * that was captured earlier shrinks to the least that parses the same way.
 */
function buildLevel(tokens: Tokens, group: number, places: Int32Array): Level {
  const input = new Input();
  const ends: number[] = [];
  const limit = group < 0 ? tokens.length : tokens.partner(group);
  let treeEnd = group + 1;
  for (let index = group + 1; index < limit; index++) {
    const kind = tokens.kind(index);
    const edition = tokens.edition(index);
    if (index >= treeEnd) {
      places[index] = ends.length;
      treeEnd = isOpener(kind) ? tokens.partner(index) + 1 : index + 1;
    }
    if (kind === INVISIBLE_OPEN) {
      for (const standIn of standInFor(tokens, index)) input.push(standIn, edition, false, "x");
      index = tokens.partner(index);
    } else {
      input.push(kind as Kind, edition, tokens.isGlued(index), tokens.texts[index]);
      const isCall = tokens.kind(index - 1) === Kind.BANG && tokens.kind(index - 2) === Kind.IDENT;
      if (kind === Kind.L_CURLY || (isCall && isOpener(kind))) index = tokens.partner(index) - 1;
    }
    while (ends.length < input.length) ends.push(treeEnd);
  }
  return { input, ends };
}

function standInFor(tokens: Tokens, open: number): readonly Kind[] {
  switch (tokens.role(open)) {
    case "expr":
    case "literal":
    case "stmt":
      return [Kind.INT_NUMBER];
    case "block":
      return [Kind.L_CURLY, Kind.R_CURLY];
    case "item":
      return [Kind.STRUCT_KW, Kind.IDENT, Kind.SEMICOLON];
    case "vis":
      return tokens.partner(open) === open + 1 ? [] : [Kind.PUB_KW, Kind.L_PAREN, Kind.CRATE_KW, Kind.R_PAREN];
    default:
      return [Kind.IDENT];
  }
}

function beginsType(tokens: Tokens, start: number): boolean {
  const kind = tokens.kind(start);
  if (kind === INVISIBLE_OPEN) return tokens.role(start) === "ty" || tokens.role(start) === "path";
  return isPathWord(kind) || kind === Kind.LIFETIME_IDENT || TYPE_STARTS.has(tokens.operator(start));
}

function isPathType(tokens: Tokens, open: number): boolean {
  const { start } = unwrapInvisible(tokens, { start: open, end: tokens.treeEnd(open) });
  return isPathWord(tokens.kind(start)) || tokens.operator(start) === "::";
}

/** The end of a literal with an optional minus, which may have been captured before. */
function literalEnd(tokens: Tokens, start: number): number {
  if (tokens.operator(start) === "-") start++;
  const kind = tokens.kind(start);
  if (isLiteral(kind) || kind === Kind.TRUE_KW || kind === Kind.FALSE_KW) return start + 1;
  if (kind !== INVISIBLE_OPEN) return NO_FRAGMENT;
  const close = tokens.partner(start);
  const role = tokens.role(start);
  return role === "literal" || (role === "expr" && literalEnd(tokens, start + 1) === close) ? close + 1 : NO_FRAGMENT;
}

/** A visibility may be empty, but only before something that could follow one. */
export function visibilityEnd(tokens: Tokens, start: number): number {
  const kind = tokens.kind(start);
  if (kind === INVISIBLE_OPEN) return tokens.role(start) === "vis" ? tokens.treeEnd(start) : start;
  if (kind !== Kind.PUB_KW) {
    return kind === Kind.COMMA || isWord(kind) || beginsType(tokens, start) ? start : NO_FRAGMENT;
  }
  if (tokens.kind(start + 1) !== Kind.L_PAREN) return start + 1;
  const close = tokens.partner(start + 1);
  const word = tokens.text(start + 2);
  const isScope = close === start + 3 && (word === "crate" || word === "self" || word === "super");
  return isScope || word === "in" ? close + 1 : start + 1;
}
