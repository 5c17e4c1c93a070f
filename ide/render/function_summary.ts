/** The little that lists and hints show of a function. It is kept, since a library's trees are not. */
import { ast, Kind } from "@ochre/syntax";
import { expand, isActive, type Item, query, readItem } from "@ochre/hir/internal";
import { keywordsOf, resultText } from "./declaration.ts";
import { oneLine } from "./one_line.ts";

export interface FunctionSummary {
  /** Such as `const fn(&self, usize) -> T`. */
  readonly type: string;
  /** The receiver as written, such as `&mut self`. */
  readonly self: string | undefined;
  /** The other parameters. A `name` is set where the pattern is a plain name. */
  readonly params: readonly { readonly name: string | undefined; readonly pattern: string; readonly type: string }[];
  readonly returnsUnit: boolean;
}

const UNREADABLE: FunctionSummary = { type: "fn", self: undefined, params: [], returnsUnit: false };

export const functionSummary: (item: Item) => FunctionSummary = query("functionSummary", (item: Item) => {
  const syntax = readItem(item, "header");
  const node = ast.Fn.cast(syntax?.node);
  if (!syntax || !node) return UNREADABLE;
  const list = node.paramList();
  const self = expand.detach(oneLine(list?.selfParam()).replace(/^mut /, "")) || undefined;
  const params = (list?.params() ?? []).filter((param) => isActive(syntax.source, param, item.crate)).map((param) => {
    const pat = param.pat();
    const name = pat?.kind === Kind.IDENT_PAT ? expand.detach(pat.name()?.text ?? "") : undefined;
    const type = expand.detach(oneLine(param.type()) || "...");
    return { name, pattern: name ?? expand.detach(oneLine(pat) || "_"), type };
  });
  const inputs = [...self ? [self] : [], ...params.map(({ type }) => type)].join(", ");
  const result = resultText(node);
  const type = expand.detach(`${keywordsOf(node, false)}(${inputs})${result}`);
  return { type, self, params, returnsUnit: !result && !node.asyncToken() };
}, { cycle: () => UNREADABLE });
