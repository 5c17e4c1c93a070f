import { ast, indentationAt, Kind, reindent, type TextEdit } from "@ochre/syntax";
import { flowAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code } from "../../edit/code.ts";
import { fitted, replaceExpr, withoutParens, withParens } from "../../edit/fit.ts";
import { negation } from "../../edit/negation.ts";
import { editedText } from "../../imports/mod.ts";
import { hasLet, operandsOf } from "../branches/arms.ts";

export const applyDemorgan: Assist = {
  id: "apply_demorgan",
  summary: "Rewrites a chain of `&&` as a negated chain of `||`, or the other way round. A comparison changes its " +
    "operator only where the two are known to be opposites, so not for floats or other partial orders.",
  worksInMacros: true,
  example: {
    before: "fn f(a: u8, b: f32) -> bool { a != 4 $0|| b < 0.5 }",
    after: "fn f(a: u8, b: f32) -> bool { !(a == 4 && !(b < 0.5)) }",
  },
  offer(cx) {
    let chain = chainAtCursor(cx);
    const operator = chain?.operator();
    if (!chain || (operator !== "&&" && operator !== "||")) return;
    while (ast.BinExpr.is(chain.parent) && chain.parent.operator() === operator) chain = chain.parent;
    const whole = chain;
    if (cx.hasErrors(whole) || hasLet(whole)) return;
    const flow = flowAt(cx.semantics, whole);
    const opposite = operator === "&&" ? "||" : "&&";
    const edits = operandsOf(whole, operator).flatMap((operand, index): TextEdit[] => {
      const negated = fitted(negation(flow, operand), `x ${opposite} $ ${opposite} x`);
      const text = reindent(negated, "", indentationAt(cx.tree.text, operand.start));
      const sign = index > 0 ? operand.previousSignificantToken() : undefined;
      return [...sign ? [{ ...sign.range, text: opposite }] : [], { ...operand.range, text }];
    });
    cx.add("Apply De Morgan's law", (edit) => {
      const group = withParens(whole);
      const not = ast.PrefixExpr.cast(group.parent);
      const text = editedText(whole, edits);
      if (not?.operator() === "!" && !not.childToken(Kind.COMMENT)) {
        replaceExpr(edit, withParens(not), code`${text}`, text);
      } else replaceExpr(edit, group, code`!(${text})`, "!x");
    }, { target: whole });
  },
};

/** The cursor is on the operator, or on the `!` or parenthesis before a chain. */
function chainAtCursor(cx: AssistContext): ast.BinExpr | undefined {
  const owner = cx.tokenAtCursor(Kind.AMP2, Kind.PIPE2, Kind.BANG, Kind.L_PAREN)?.parent;
  if (ast.BinExpr.is(owner)) return owner;
  const not = ast.PrefixExpr.cast(ast.ParenExpr.is(owner) ? owner.parent : owner);
  const operand = not?.operator() === "!" ? not.expr() : undefined;
  return operand && ast.BinExpr.cast(withoutParens(operand));
}
