import { ast, indentationAt, indentationUnit, Kind } from "@ochre/syntax";
import { learnsTypesFrom } from "../../analysis/inference_order.ts";
import { flowAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code, render } from "../../edit/code.ts";
import { fitted } from "../../edit/fit.ts";
import { negation } from "../../edit/negation.ts";
import { refuse } from "../../refusal.ts";
import { hasLet } from "./arms.ts";
import { braced, textOf } from "../../edit/blocks.ts";

export const invertIf: Assist = {
  id: "invert_if",
  summary:
    "Negates the condition of an `if` and swaps its branches. A comparison changes its operator only where the " +
    "two are known to be opposites.",
  worksInMacros: true,
  example: {
    before: "fn f(a: u8) -> char {\n    $0if a < 9 { 'y' } else { 'n' }\n}",
    after: "fn f(a: u8) -> char {\n    if a >= 9 { 'n' } else { 'y' }\n}",
  },
  offer(cx) {
    const node = cx.parentOfToken(ast.IfExpr);
    const [condition, then, otherwise] = [node?.condition(), node?.thenBranch(), node?.elseBranch()];
    if (!node || !condition || !then || !otherwise) return;
    if (cx.hasErrors(node) || hasLet(condition)) return;
    const flow = flowAt(cx.semantics, node);
    const opposite = fitted(negation(flow, condition), "if $ {}");
    if (learnsTypesFrom(flow, flow.expr(otherwise), flow.expr(then))) {
      refuse("the `else` needs a type that is inferred from the first branch");
    }
    cx.add("Invert if", (edit) => {
      edit.replaceSpaced(condition, code`${opposite}`);
      // Both blocks close at the indentation of the `if`, so their text needs no change.
      const chain = otherwise.kind === Kind.IF_EXPR &&
        render(braced(textOf(otherwise)), indentationAt(cx.tree.text, node.start), indentationUnit(cx.tree.text));
      edit.replace(then, chain ? chain.text : otherwise.text);
      edit.replace(otherwise, then.text);
    });
  },
};
