/** Applies `cfg` and `cfg_attr` inside an item, as the compiler does before a derive sees it. */
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { flattenAttribute, inactiveCfg } from "./attributes.ts";
import { evaluateCfg } from "./cfg.ts";
import { NO_ORIGIN, OutputBuilder } from "./output.ts";
import type { TokenSource } from "./read.ts";
import type { Tokens } from "./tokens.ts";

/** The parts of `item` that `cfg` turns off, each with the comma after it. */
export function inactiveRanges(source: TokenSource, item: SyntaxNode, options: ReadonlySet<string>): TextRange[] {
  if (!item.text.includes("cfg")) return [];
  const ranges: TextRange[] = [];
  item.walk((node) => {
    if (node.kind === Kind.TOKEN_TREE || ast.Attr.is(node)) return false;
    if (node.equals(item) || inactiveCfg(source, node, options) === undefined) return true;
    const next = node.nextSignificantToken();
    // Starting early takes in any doc attributes that an expansion's tree leaves out.
    const start = node.previousSignificantToken()?.end ?? node.start;
    ranges.push({ start, end: next?.kind === Kind.COMMA ? next.end : node.end });
    return false;
  });
  return ranges;
}

/** Replaces each `cfg_attr`, and says which token each new one is. `undefined` if there is none to replace. */
export function configure(
  tokens: Tokens,
  options: ReadonlySet<string>,
): { tokens: Tokens; sources: number[] } | undefined {
  if (!tokens.texts.includes("cfg_attr")) return undefined;
  const output = new OutputBuilder();
  const sources: number[] = [];
  const keep = (start: number, end: number) => {
    output.copy(tokens, start, end, NO_ORIGIN);
    for (let index = start; index < end; index++) sources.push(index);
  };
  let copied = 0;
  for (let pound = 0; pound < tokens.length; pound++) {
    if (tokens.kind(pound) !== Kind.POUND || tokens.kind(pound + 1) !== Kind.L_BRACK) continue;
    const close = tokens.partner(pound + 1);
    const attributes = flattenAttribute(tokens, { start: pound + 2, end: close });
    if (attributes.length === 1 && attributes[0].condition === undefined) continue;
    keep(copied, pound);
    for (const { start, end, condition } of attributes) {
      if (condition !== undefined && !evaluateCfg(condition, options)) continue;
      keep(pound, pound + 2);
      keep(start, end);
      keep(close, close + 1);
    }
    pound = close;
    copied = close + 1;
  }
  keep(copied, tokens.length);
  return { tokens: output.tokens(), sources };
}
