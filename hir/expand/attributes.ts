/** Reads attributes into plain data that can be cached. Every item of every library passes through here. */
import { Kind, type SyntaxNode } from "@ochre/syntax";
import { type CfgExpr, evaluateCfg, parseCfg } from "./cfg.ts";
import { expansionLimits } from "./limits.ts";
import { sliceTokens } from "./output.ts";
import { readTokens, type TokenSource } from "./read.ts";
import { stringValue } from "./strings.ts";
import { INVISIBLE_CLOSE, INVISIBLE_OPEN, isOpener, isWord, splitAtCommas, unwrapInvisible } from "./tokens.ts";
import type { Tokens, TokenSpan } from "./tokens.ts";

/**
 * `path`, `path = "value"` or `path(list)`. `start` and `end` index the tokens that `readTokens` gives for the written
 * attribute, which is the way to a path's hygiene and position.
 */
export interface Meta extends TokenSpan {
  /** Such as `derive` or `serde::Serialize`. Empty for a list entry that is no path, such as a literal. */
  readonly path: string;
  /** The string after `=`; or, for a literal in a list, its value if it is a string and else its text. */
  readonly value?: string;
  /** The entries between the delimiters, split at commas. */
  readonly list?: readonly Meta[];
  /** The tokens between the delimiters, which are an attribute macro's arguments. */
  readonly arguments?: TokenSpan;
}

/** One attribute, with `cfg_attr` and `unsafe(..)` taken off. */
export interface Attribute extends Meta {
  /** Which of `attributeNodes` it was written in. */
  readonly index: number;
  /** What must hold for it to apply, if it was inside `cfg_attr`. */
  readonly condition?: CfgExpr;
  /** For `cfg`, the predicate, in place of `list`. */
  readonly cfg?: CfgExpr;
}

/** The attributes written on a node, outer ones first, and then those just inside its braces. */
export function attributeNodes(node: SyntaxNode): SyntaxNode[] {
  const outer: SyntaxNode[] = node.attrs();
  let inside: SyntaxNode | undefined = node;
  if (node.kind === Kind.FN) inside = node.lastChild();
  switch (inside?.kind) {
    case Kind.BLOCK_EXPR:
    case Kind.MODULE:
    case Kind.IMPL:
    case Kind.TRAIT:
    case Kind.EXTERN_BLOCK: {
      const braces = inside.lastChildOrToken();
      return braces && !braces.isToken && innerLists.has(braces.kind) ? [...outer, ...braces.attrs()] : outer;
    }
    default:
      return outer;
  }
}

const innerLists = new Set<Kind>([Kind.STMT_LIST, Kind.ITEM_LIST, Kind.ASSOC_ITEM_LIST, Kind.EXTERN_ITEM_LIST]);

/** The start of an attribute whose path is one plain word, and the character after that word. */
const SIMPLE_START = /#\s*!?\s*\[\s*(\w+)\s*([=(\]])/y;

/**
 * A node's attributes, apart from documentation. Those whose path `isWanted` turns down are left out, and are
 * mostly not even lexed.
 */
export function readAttributes(
  source: TokenSource,
  node: SyntaxNode,
  isWanted?: (path: string) => boolean,
): Attribute[] {
  const attributes: Attribute[] = [];
  attributeNodes(node).forEach((written, index) => {
    SIMPLE_START.lastIndex = written.start;
    const simple = SIMPLE_START.exec(source.tree.text);
    if (simple && simple[1] !== "cfg_attr" && simple[1] !== "unsafe") {
      if ((simple[1] === "doc" && simple[2] === "=") || isWanted?.(simple[1]) === false) return;
    }
    const tokens = readTokens(source, written);
    // In an expansion, doc attributes that the tree leaves out may come first.
    let close = tokens.length - 1;
    while (tokens.kind(close) === INVISIBLE_CLOSE) close--;
    if (tokens.kind(close) !== Kind.R_BRACK) return;
    for (const part of flattenAttribute(tokens, { start: tokens.partner(close) + 1, end: close })) {
      const { path, end } = readPath(tokens, part);
      if ((path === "doc" && tokens.kind(end) === Kind.EQ) || isWanted?.(path) === false) continue;
      const meta = path === "cfg"
        ? { path, start: part.start, end: part.end, cfg: cfgArgument(tokens, end) }
        : readMeta(tokens, part, 0);
      attributes.push(
        part.condition === undefined ? { ...meta, index } : { ...meta, index, condition: part.condition },
      );
    }
  });
  return attributes;
}

/** The first `cfg` predicate on a node that does not hold; `undefined` if the node is active. */
export function inactiveCfg(source: TokenSource, node: SyntaxNode, options: ReadonlySet<string>): CfgExpr | undefined {
  return readAttributes(source, node, isCfg).find(({ cfg = true, condition = true }) =>
    evaluateCfg(condition, options) && !evaluateCfg(cfg, options)
  )?.cfg;
}

function isCfg(path: string): boolean {
  return path === "cfg";
}

/**
 * The value of each outer doc comment and `#[doc = ...]` of a node, in order, for `evaluateString`. It also finds
 * those that an expansion's tree leaves out.
 */
export function readDocValues(source: TokenSource, node: SyntaxNode, options: ReadonlySet<string>): Tokens[] {
  const first = node.childrenWithTokens().find((child) => child.isToken ? !child.isTrivia : child.kind !== Kind.ATTR);
  const tokens = readTokens(source, { start: node.start, end: first ? first.start + 1 : node.end });
  const values: Tokens[] = [];
  for (let pound = 0; pound < tokens.length; pound++) {
    if (tokens.kind(pound) !== Kind.POUND || tokens.kind(pound + 1) !== Kind.L_BRACK) continue;
    const close = tokens.partner(pound + 1);
    for (const { start, end, condition = true } of flattenAttribute(tokens, { start: pound + 2, end: close })) {
      const isDoc = tokens.text(start) === "doc" && tokens.kind(start + 1) === Kind.EQ;
      if (isDoc && evaluateCfg(condition, options)) values.push(sliceTokens(tokens, { start: start + 2, end }));
    }
    pound = close;
  }
  return values;
}

type Conditional = TokenSpan & { readonly condition?: CfgExpr };

/** The attributes that the inside of one `#[...]` stands for. */
export function flattenAttribute(tokens: Tokens, span: TokenSpan, condition?: CfgExpr, depth = 0): Conditional[] {
  const { start, end } = unwrapInvisible(tokens, span);
  if (start === end || depth > expansionLimits.attributeDepth) return [];
  const word = tokens.kind(start + 1) === Kind.L_PAREN ? tokens.text(start) : "";
  if (word !== "unsafe" && word !== "cfg_attr") return [{ start, end, condition }];
  const parts = splitAtCommas(tokens, start + 2, tokens.partner(start + 1));
  if (word === "cfg_attr" && parts.length > 0) {
    const own = parseCfg(tokens, parts.shift());
    condition = condition === undefined ? own : { all: [condition, own] };
  }
  return parts.flatMap((part) => flattenAttribute(tokens, part, condition, depth + 1));
}

function cfgArgument(tokens: Tokens, open: number): CfgExpr {
  return tokens.kind(open) === Kind.L_PAREN ? parseCfg(tokens, { start: open + 1, end: tokens.partner(open) }) : null;
}

function readPath(tokens: Tokens, span: TokenSpan): { path: string; end: number } {
  let path = "";
  let end = span.start;
  for (; end < span.end; end++) {
    const kind = tokens.kind(end);
    if (kind === INVISIBLE_OPEN || kind === INVISIBLE_CLOSE) continue;
    const isSeparator = kind === Kind.COLON && (tokens.isGlued(end) || tokens.isGlued(end - 1));
    if (!isSeparator && !(isWord(kind) && (path === "" || path.endsWith(":")))) break;
    path += tokens.text(end).replace("r#", "");
  }
  return { path, end };
}

function readMeta(tokens: Tokens, span: TokenSpan, depth: number): Meta {
  const { start, end } = unwrapInvisible(tokens, span);
  const { path, end: rest } = readPath(tokens, { start, end });
  if (rest === end) return { path, start, end };
  if (path === "") return { path, start, end, value: stringValue(tokens, span) ?? tokens.text(start) };
  if (isOpener(tokens.kind(rest)) && depth < expansionLimits.attributeDepth) {
    const inside = { start: rest + 1, end: tokens.partner(rest) };
    const list = splitAtCommas(tokens, inside.start, inside.end).map((part) => readMeta(tokens, part, depth + 1));
    return { path, start, end, list, arguments: inside };
  }
  const value = tokens.kind(rest) === Kind.EQ ? stringValue(tokens, { start: rest + 1, end }) : undefined;
  return value === undefined ? { path, start, end } : { path, start, end, value };
}
