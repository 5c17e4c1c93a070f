import { ast, Kind } from "@ochre/syntax";
import { commentsOutside } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { below, plainBlock, textOf } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { fitted } from "../../edit/fit.ts";
import { refuse } from "../../refusal.ts";
import { hasLet } from "./arms.ts";

export const mergeNestedIf: Assist = {
  id: "merge_nested_if",
  summary: "Joins an `if` and the `if` that is its whole body, when neither has an `else`.",
  worksInMacros: true,
  example: {
    before: "fn f(a: u8) {\n    $0if a > 1 {\n        if a < 5 || a == 9 {\n            f(0);\n        }\n    }\n}",
    after: "fn f(a: u8) {\n    if a > 1 && (a < 5 || a == 9) {\n        f(0);\n    }\n}",
  },
  offer(cx) {
    const outer = cx.parentOfToken(ast.IfExpr);
    const [only, ...others] = plainBlock(outer?.thenBranch())?.children() ?? [];
    const inner = ast.IfExpr.cast(ast.ExprStmt.cast(only)?.expr() ?? only);
    if (!outer || !inner || others.length > 0 || outer.elseToken() || inner.elseToken() || cx.hasErrors(outer)) return;
    const [first, second, body] = [outer.condition(), inner.condition(), inner.thenBranch()];
    if (!first || !second || !body || [outer, only, inner].some((node) => node.attrs().length > 0)) return;
    if (cx.edition < 2024 && (hasLet(first) || hasLet(second))) {
      refuse("a `let` can be chained only since edition 2024");
    }
    cx.add("Merge nested if", (edit) => {
      const [left, right] = [first, second].map((condition) =>
        hasLet(condition) ? condition : fitted(condition, "if $ && x {}")
      );
      const comments = commentsOutside(outer, [first, second, body]);
      const merged = code`if ${left} && ${right} ${textOf(body)}`;
      const isElse = outer.previousSignificantToken()?.kind === Kind.ELSE_KW;
      edit.replace(outer, isElse && comments.length > 0 ? code`\n${below(comments, merged)}` : below(comments, merged));
    });
  },
};
