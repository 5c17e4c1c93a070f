/** Names what a closing brace ends, when its start is likely to be out of view. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { oneLine } from "../render/one_line.ts";
import type { HintSink } from "./hint.ts";

const KEYWORDS: Partial<Record<Kind, string>> = {
  [Kind.FN]: "fn",
  [Kind.MODULE]: "mod",
  [Kind.TRAIT]: "trait",
  [Kind.CONST]: "const",
  [Kind.STATIC]: "static",
};
const Braces = ast.union(ast.ItemList, ast.AssocItemList, ast.ExternItemList, ast.BlockExpr, ast.TokenTree);

export function closingBraceHint(sink: HintSink, node: SyntaxNode): void {
  const { kind } = node;
  const isItem = kind in KEYWORDS || kind === Kind.IMPL || kind === Kind.MACRO_CALL || kind === Kind.EXTERN_BLOCK;
  const label = ast.AnyLoop.has(kind) || kind === Kind.BLOCK_EXPR ? node.child(ast.Label)?.lifetime() : undefined;
  if (!isItem && !label) return;
  const braces = kind === Kind.BLOCK_EXPR ? node : node.children(Braces).at(-1);
  if (!braces || !hasLines(braces, sink.options.closingBraceLines ?? 25)) return;
  const { text } = node.tree;
  const offset = text[braces.end] === ";" ? braces.end + 1 : braces.end;
  if (offset < text.length && !/^[ \t]*(?:\r?\n|$)/.test(text.slice(offset, offset + 80))) return;
  const parts = [sink.link(label?.text ?? describe(node), () => label ?? node.child(ast.Name))];
  sink.add({ offset, kind: "other", parts, padding: "left" });
}

function hasLines({ tree: { text }, start, end }: SyntaxNode, count: number): boolean {
  for (let lines = 1, at = start; lines < count; lines++) {
    at = text.indexOf("\n", at) + 1;
    if (at === 0 || at >= end) return false;
  }
  return true;
}

function describe(node: SyntaxNode): string {
  if (ast.MacroCall.is(node)) return `${oneLine(node.path())}!`;
  if (ast.ExternBlock.is(node)) return oneLine(node.abi());
  if (!ast.Impl.is(node)) return `${KEYWORDS[node.kind]} ${node.child(ast.Name)?.text ?? "_"}`;
  const trait = ast.PathType.cast(node.traitType())?.path()?.segment()?.nameRef();
  return `impl ${trait ? `${trait.text} for ` : ""}${oneLine(node.selfType())}`;
}
