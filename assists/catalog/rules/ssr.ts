import { Kind } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import { refuse } from "../../refusal.ts";
import { RuleError } from "../../ssr/rule.ts";
import { checkRule, replaceMatches, type SearchOptions } from "../../ssr/ssr.ts";

/** A rule's mistakes reach the user as the reason for a refusal. */
function refusing<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RuleError) refuse(error.message);
    throw error;
  }
}

export const ssr: Assist = {
  id: "ssr",
  summary: "Applies the structural search and replace rule that a comment holds, with its paths read from there.",
  example: {
    before: "fn add(a: u8, b: u8) -> u8 { a + b }\n// add($a, $b) $0==>> $a + $b\nfn f() -> u8 { add(1, 2) * 3 }",
    after: "fn add(a: u8, b: u8) -> u8 { a + b }\n// add($a, $b) ==>> $a + $b\nfn f() -> u8 { (1 + 2) * 3 }",
  },
  offer(cx) {
    const comment = cx.tokenAtCursor(Kind.COMMENT);
    if (!comment?.text.includes("==>>")) return;
    const rule = comment.text.replace(/^\/[/*]+!?|\*\/$/g, "").trim();
    if (!refusing(() => checkRule(rule)).replaces) return;
    const context = { path: cx.path, offset: comment.start };
    const scopes: [string, SearchOptions["within"]][] = [["file", [{ path: cx.path }]], ["workspace", undefined]];
    for (const [scope, within] of scopes) {
      cx.add(`Apply SSR in ${scope}`, (edit) => {
        for (const { path, edits } of refusing(() => replaceMatches(cx.semantics, rule, { context, within })).edited) {
          for (const each of edits) edit.inFile(path).replace(each, each.text);
        }
      }, { group: "Apply SSR" });
    }
  },
};
