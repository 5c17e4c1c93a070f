import { ast, Kind, needsParens } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";

export const removeParentheses: Assist = {
  id: "remove_parentheses",
  summary: "Removes parentheses that change nothing.",
  kind: "refactor",
  worksInMacros: true,
  example: { before: "fn f() -> u8 { $0(1) + 2 }", after: "fn f() -> u8 { 1 + 2 }" },
  offer(cx) {
    const group = cx.parentOfToken(ast.ParenExpr);
    const inner = group?.expr();
    if (!group || !inner || cx.hasErrors(group) || needsParens(inner, group)) return;
    if (group.attrs().length > 0 || inner.firstToken()?.kind === Kind.POUND) return;
    const hasComments = group.childToken(Kind.COMMENT) !== undefined;
    const contents = group.text.slice(1, -1);
    cx.add("Remove redundant parentheses", (edit) => {
      // The line break after a line comment has to stay.
      edit.replaceSpaced(group, hasComments ? contents.replace(/^\s+|(?<=\S)[ \t]+$/g, "") : inner);
    });
  },
};
