/** The predicates of `#[cfg(...)]`, as plain data. */
import { Kind } from "@ochre/syntax";
import { expansionLimits } from "./limits.ts";
import { stringValue } from "./strings.ts";
import { isWord, splitAtCommas, type Tokens, type TokenSpan, unwrapInvisible } from "./tokens.ts";

/**
 * A string is one option, as `rustc --print cfg` spells it: `unix`, `feature="std"`. `null` is a predicate that could
 * not be read, and never holds.
 */
export type CfgExpr =
  | string
  | boolean
  | null
  | { readonly all: readonly CfgExpr[] }
  | { readonly any: readonly CfgExpr[] }
  | { readonly not: CfgExpr };

/** Reads one predicate, such as `all(unix, feature = "std")`. It may have a comma after it. */
export function parseCfg(tokens: Tokens, span: TokenSpan = { start: 0, end: tokens.length }): CfgExpr {
  const parts = splitAtCommas(tokens, span.start, span.end);
  return parts.length === 1 ? predicate(tokens, parts[0], 0) : null;
}

function predicate(tokens: Tokens, span: TokenSpan, depth: number): CfgExpr {
  const { start, end } = unwrapInvisible(tokens, span);
  if (start === end || depth > expansionLimits.attributeDepth) return null;
  const rest = tokens.treeEnd(start);
  const word = unwrapInvisible(tokens, { start, end: rest }).start;
  const kind = tokens.kind(word);
  if (!isWord(kind)) return null;
  const name = tokens.text(word).replace("r#", "");
  if (rest === end) return kind === Kind.TRUE_KW || (kind !== Kind.FALSE_KW && name);
  if (tokens.kind(rest) === Kind.EQ) {
    const value = stringValue(tokens, { start: rest + 1, end });
    return value === undefined ? null : `${name}="${value}"`;
  }
  if (tokens.kind(rest) !== Kind.L_PAREN || tokens.treeEnd(rest) !== end) return null;
  const operands = splitAtCommas(tokens, rest + 1, end - 1).map((part) => predicate(tokens, part, depth + 1));
  if (name === "all") return { all: operands };
  if (name === "any") return { any: operands };
  return name === "not" && operands.length === 1 && operands[0] !== null ? { not: operands[0] } : null;
}

/** Whether a predicate holds when exactly `options` are set. */
export function evaluateCfg(cfg: CfgExpr, options: ReadonlySet<string>): boolean {
  if (typeof cfg === "string") return options.has(cfg);
  if (typeof cfg === "boolean" || cfg === null) return cfg === true;
  if ("not" in cfg) return !evaluateCfg(cfg.not, options);
  const holds = (operand: CfgExpr) => evaluateCfg(operand, options);
  return "all" in cfg ? cfg.all.every(holds) : cfg.any.some(holds);
}

/** A predicate as it would be written in source. */
export function printCfg(cfg: CfgExpr): string {
  if (typeof cfg === "string") return cfg.replace("=", " = ");
  if (typeof cfg === "boolean" || cfg === null) return String(cfg ?? "<malformed>");
  if ("not" in cfg) return `not(${printCfg(cfg.not)})`;
  return "all" in cfg ? `all(${cfg.all.map(printCfg).join(", ")})` : `any(${cfg.any.map(printCfg).join(", ")})`;
}

/** Why a predicate has the value that it has, by the options that decide it: `unix is enabled and test is disabled`. */
export function explainCfg(cfg: CfgExpr, options: ReadonlySet<string>): string {
  const reasons = new Set<string>();
  const visit = (part: CfgExpr): void => {
    const value = evaluateCfg(part, options);
    if (typeof part === "string") reasons.add(`${printCfg(part)} is ${value ? "enabled" : "disabled"}`);
    else if (part === null) reasons.add("the predicate is malformed");
    else if (typeof part === "boolean") return;
    else if ("not" in part) visit(part.not);
    else {
      const operands = "all" in part ? part.all : part.any;
      operands.filter((operand) => evaluateCfg(operand, options) === value).forEach(visit);
    }
  };
  visit(cfg);
  return [...reasons].join(" and ") || `${printCfg(cfg)} is always ${evaluateCfg(cfg, options)}`;
}
