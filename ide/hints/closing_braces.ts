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
const Braces = ast.union(
  ast.ItemList,
  ast.AssocItemList,
  ast.ExternItemList,
  ast.BlockExpr,
  ast.MatchArmList,
  ast.TokenTree,
);
/** A head that is longer than this is cut short after a word. */
const MAX_HEAD_LENGTH = 40;

export function closingBraceHint(sink: HintSink, braces: SyntaxNode): void {
  if (!Braces.has(braces.kind) || !hasLines(braces, sink.options.closingBraceLines ?? 25)) return;
  const { text } = braces.tree;
  const offset = text[braces.end] === ";" ? braces.end + 1 : braces.end;
  const owner = braces.parent;
  const label = owner && /^[ \t]*(?:\r?\n|$)/.test(text.slice(offset, offset + 80))
    ? describe(owner, braces)
    : undefined;
  if (label) {
    sink.add({
      offset,
      kind: "other",
      parts: [sink.link(label, () => owner?.child(ast.Name))],
      padding: "left",
    });
  }
}

function hasLines({ tree: { text }, start, end }: SyntaxNode, count: number): boolean {
  let lines = 1;
  for (let at = start; at < end && lines < count && end - at >= count - lines; at++) if (text[at] === "\n") lines++;
  return lines >= count;
}

function describe(owner: SyntaxNode, braces: SyntaxNode): string | undefined {
  const label = braces.child(ast.Label) ?? (ast.AnyLoop.is(owner) ? owner.label() : undefined);
  if (label) return label.lifetime()?.text;
  if (ast.IfExpr.is(owner) && braces.equals(owner.elseBranch())) return "else";
  if (ast.IfExpr.is(owner) || ast.MatchExpr.is(owner) || ast.AnyLoop.is(owner)) {
    const start = owner.attrs().at(-1)?.end ?? owner.start;
    const head = owner.tree.text.slice(start, braces.start).trim().replace(/\s+/g, " ");
    return head.length <= MAX_HEAD_LENGTH ? head : `${head.slice(0, head.lastIndexOf(" ", MAX_HEAD_LENGTH))}…`;
  }
  if (ast.MacroCall.is(owner)) return `${oneLine(owner.path())}!`;
  if (ast.ExternBlock.is(owner)) return oneLine(owner.abi());
  if (!ast.Impl.is(owner)) {
    return KEYWORDS[owner.kind] && `${KEYWORDS[owner.kind]} ${owner.child(ast.Name)?.text ?? "_"}`;
  }
  const trait = ast.PathType.cast(owner.traitType())?.path()?.segment()?.nameRef();
  return `impl ${trait ? `${trait.text} for ` : ""}${oneLine(owner.selfType())}`;
}
