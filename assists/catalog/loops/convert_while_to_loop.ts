import { ast, Kind } from "@ochre/syntax";
import { commentsOutside, flowAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { braced, commentLines, contentsOf, plainBlock, textOf } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { fitted } from "../../edit/fit.ts";
import { negation } from "../../edit/negation.ts";
import { hasLet } from "../branches/arms.ts";

export const convertWhileToLoop: Assist = {
  id: "convert_while_to_loop",
  summary: "Turns a `while` into a `loop` that starts by testing the condition.",
  worksInMacros: true,
  example: {
    before: "fn f(mut a: u8) {\n    $0while a > 9 {\n        a /= 2;\n    }\n}",
    after:
      "fn f(mut a: u8) {\n    loop {\n        if a <= 9 {\n            break;\n        }\n        a /= 2;\n    }\n}",
  },
  offer(cx) {
    const keyword = cx.tokenAtCursor(Kind.WHILE_KW) ?? cx.selectedNode(ast.WhileExpr)?.whileToken();
    const node = ast.WhileExpr.cast(keyword?.parent);
    const [condition, body] = [node?.condition(), node?.body()];
    if (!keyword || !node || !condition || !body || cx.hasErrors(node)) return;
    if (body.stmtList()?.attrs().length) return;
    const flow = flowAt(cx.semantics, node);
    const list = plainBlock(body);
    // The items of the body would be seen by a condition that stood in it.
    const mayHaveItems = list?.child(ast.Item) !== undefined;
    const opposite = !hasLet(condition) && !mayHaveItems && cx.attempt(() => negation(flow, condition));
    cx.add("Convert while to loop", (edit) => {
      const leave = braced("break;");
      const parts = opposite && list
        ? [condition.text === "true" ? undefined : code`if ${fitted(opposite, "if $ {}")} ${leave}`, contentsOf(list)]
        : [code`if ${condition} ${textOf(body)} else ${leave}`];
      const comments = commentsOutside(node, [condition, body]).filter(({ start }) => start > keyword.start);
      edit.replace({ start: keyword.start, end: node.end }, code`loop ${braced(...commentLines(comments), ...parts)}`);
    }, { target: node });
  },
};
