import type { Local } from "@ochre/hir/internal";
import { ast, type SyntaxNode } from "@ochre/syntax";
import { commentsIn, commentsOutside, type Flow } from "../../analysis/mod.ts";
import { droppedLocals, localsOf } from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { below, extentOf } from "../../edit/blocks.ts";
import { code, joined } from "../../edit/code.ts";
import { refuse } from "../../refusal.ts";
import { isBoundToItsPlace, readMatch, type WrittenArm } from "./arms.ts";

export const mergeMatchArms: Assist = {
  id: "merge_match_arms",
  summary: "Joins an arm with the arms right after it that have the same body and bind the same names in the same way.",
  worksInMacros: true,
  example: {
    before: "fn f(a: u8) -> u8 {\n    match a {\n        $01 => 7,\n        2 => 7,\n        _ => 0,\n    }\n}",
    after: "fn f(a: u8) -> u8 {\n    match a {\n        1 | 2 => 7,\n        _ => 0,\n    }\n}",
  },
  offer(cx) {
    const first = cx.hasSelection ? cx.tree.tokenAt(cx.offset)?.ancestor(ast.MatchArm) : cx.nodeAtCursor(ast.MatchArm);
    const node = ast.MatchExpr.cast(first?.parent?.parent);
    const isAlike = (arm: SyntaxNode | undefined) =>
      ast.MatchArm.is(arm) && !arm.guard() && spelling(arm.expr()) === spelling(first?.expr());
    if (!first || !node || first.guard() || !isAlike(first.nextSibling())) return;

    const { flow, arms } = readMatch(cx, node);
    const [head, ...later] = arms.slice(arms.findIndex((arm) => arm.node.equals(first)));
    if (isBoundToItsPlace(head.bodyNode)) refuse("the body depends on where it is written");
    const end = cx.range.end > first.end ? cx.range.end : Infinity;
    const stop = later.findIndex((arm) => arm.node.start >= end || !isAlike(arm.node) || !bindAlike(flow, head, arm));
    const merged = [head, ...stop < 0 ? later : later.slice(0, stop)];
    if (merged.length === 1) refuse("the arms do not bind the same names in the same way");

    cx.add("Merge match arms", (edit) => {
      const last = merged[merged.length - 1];
      const catchAll = merged.find((arm) => arm.pat.kind === "wildcard");
      const patterns = (catchAll ? [catchAll] : merged).map((arm) => arm.patNode);
      const range = { start: first.start, end: extentOf(last.node).end };
      const repeated = new Set(commentsIn(head.bodyNode).map(({ text }) => text));
      const comments = commentsOutside(node, [...patterns, head.bodyNode])
        .filter(({ start, text }) => range.start <= start && start < range.end && !repeated.has(text));
      const alternatives = patterns.map((pat) => cx.excerpt(pat).replace(/^\|\s*/, ""));
      const separator = alternatives.join(" | ").length > 60 ? "\n| " : " | ";
      const comma = head.node.commaToken() ?? last.node.commaToken() ? "," : "";
      edit.replace(range, below(comments, code`${joined(alternatives, separator)} => ${head.bodyNode}${comma}`));
    }, { target: first });
  },
};

function spelling(body: ast.Expr | undefined): string {
  return [...body?.tokens() ?? []].filter((token) => !token.isTrivia).map(({ text }) => text).join(" ");
}

function bindAlike(flow: Flow, one: WrittenArm, other: WrittenArm): boolean {
  const { inference } = flow;
  const isTwin = (a: Local, b: Local) => {
    const [[x], [y]] = [a.bindings, b.bindings];
    return a.name === b.name && inference.typeOfLocal(a) === inference.typeOfLocal(b) && x.byRef === y.byRef &&
      x.mutable === y.mutable && inference.bindingMode(x) === inference.bindingMode(y);
  };
  const [ours, theirs] = [localsOf(flow, one.pat), localsOf(flow, other.pat)];
  const dropOrder = (arm: WrittenArm) => droppedLocals(flow, arm.pat).map(({ name }) => name).join();
  return ours.length === theirs.length && ours.every((a) => theirs.some((b) => isTwin(a, b))) &&
    dropOrder(one) === dropOrder(other);
}
