import { Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import { type Pair, swapsFor } from "./flip_safety.ts";

/** The attributes whose arguments are a set. */
const UNORDERED = new Set(["allow", "cfg", "deny", "derive", "expect", "feature", "forbid", "repr", "warn"]);

export const flipComma: Assist = {
  id: "flip_comma",
  summary: "Swaps the two things around a comma. Parameters take their arguments along; a swap that would change a " +
    "type, a layout, a discriminant or the order of drops is not offered.",
  worksInMacros: true,
  example: {
    before: 'fn pad(width: usize,$0 text: &str) {}\nfn main() { pad(8, "total"); }',
    after: 'fn pad(text: &str, width: usize) {}\nfn main() { pad("total", 8); }',
  },
  offer(cx) {
    const comma = cx.tokenAtCursor(Kind.COMMA);
    if (!comma || cx.hasErrors(comma.parent)) return;
    const pair = comma.parent.kind === Kind.TOKEN_TREE ? undefined : nodesAround(comma);
    const swaps = pair ? swapsFor(cx, pair) : attributeArgumentsAround(comma)?.map((pair) => ({ path: cx.path, pair }));
    if (!swaps) return;
    cx.add("Flip comma", (edit) => {
      for (const { path, pair: [left, right] } of swaps) {
        edit.inFile(path).replace(left, cx.textOf(path).slice(right.start, right.end));
        edit.inFile(path).replace(right, cx.textOf(path).slice(left.start, left.end));
      }
    });
  },
};

/** The neighbours of a comma, unless a comment beside them would be left describing the wrong one. */
function nodesAround(comma: SyntaxToken): Pair<SyntaxNode> | undefined {
  const [left, right] = [comma.previousSibling(), comma.nextSibling()];
  if (!left || !right) return;
  const { text } = comma.tree;
  const hasTrailingComment = /^[ \t,]*\/[/*]/.test(text.slice(right.end, comma.parent.end));
  const hasLeadingComment = left.previousSiblingOrToken()?.previousSiblingOrToken()?.kind === Kind.COMMENT;
  if (text.slice(left.end, right.start).trim() === "," && !hasTrailingComment && !hasLeadingComment) {
    return [left, right];
  }
}

function attributeArgumentsAround(comma: SyntaxToken): [Pair<TextRange>] | undefined {
  const attribute = [...comma.ancestors()].find((node) => node.kind !== Kind.TOKEN_TREE);
  if (attribute?.kind !== Kind.META || !UNORDERED.has(attribute.firstChild()?.text ?? "")) return;
  const inside = comma.parent.childrenWithTokens().slice(1, -1).filter((child) => child.kind !== Kind.WHITESPACE);
  // A lint's `reason = "..."` has to come last.
  if (inside.some((child) => child.kind === Kind.COMMENT || child.text === "reason")) return;
  const at = inside.findIndex((child) => child.equals(comma));
  const from = inside.findLastIndex((child, index) => index < at && child.kind === Kind.COMMA) + 1;
  const next = inside.findIndex((child, index) => index > at && child.kind === Kind.COMMA);
  const to = next < 0 ? inside.length : next;
  if (from === at || to === at + 1) return;
  return [[{ start: inside[from].start, end: inside[at - 1].end }, {
    start: inside[at + 1].start,
    end: inside[to - 1].end,
  }]];
}
