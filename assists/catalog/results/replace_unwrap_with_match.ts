import type { Expr, Ty } from "@ochre/hir/internal";
import { ast } from "@ochre/syntax";
import { isStandard } from "../../analysis/comparisons.ts";
import {
  commentsOutside,
  type Flow,
  flowAt,
  freshNames,
  holdsReference,
  isIndirection,
  isPlace,
  loansOf,
  temporaryScopeOf,
  useOf,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { below, matchOf } from "../../edit/blocks.ts";
import { code, cursor } from "../../edit/code.ts";
import { fitted, replaceExpr, withoutParens } from "../../edit/fit.ts";
import { refuse } from "../../refusal.ts";
import { spelled, variantsOf } from "./variants.ts";

export const replaceUnwrapWithMatch: Assist = {
  id: "replace_unwrap_with_match",
  summary: "Spells the `unwrap` of an `Option` or a `Result` out as a `match`, whose other arm still panics.",
  worksInMacros: true,
  example: {
    before: "fn f(a: Option<u8>) -> u8 {\n    a.$0unwrap()\n}",
    after:
      "fn f(a: Option<u8>) -> u8 {\n    match a {\n        Some(it) => it,\n        None => ${0:unreachable!()},\n    }\n}",
  },
  offer(cx) {
    const name = cx.tokens.find((token) => token.text === "unwrap");
    const node = ast.MethodCallExpr.cast(name?.parent.parent);
    const receiver = node?.receiver();
    if (!name || !node || !receiver || cx.hasErrors(node) || node.attrs().length > 0) return;
    const flow = flowAt(cx.semantics, node);
    const [call, value] = [flow.expr(node), flow.expr(receiver)];
    const method = flow.inference.resolution(call)?.declaration;
    const type = flow.inference.adjustedTypeOf(value);
    const variants = method && isStandard(method) ? variantsOf(type, call) : undefined;
    if (!variants) return;
    if (variants.error && keepsBorrowTooLong(flow, call, value, variants.error)) {
      refuse("the error would keep its borrow for longer");
    }
    const panic = `${spelled("core::unreachable", call, "macro")}!()`;
    cx.add("Replace unwrap with match", (edit) => {
      const bare = withoutParens(receiver);
      const derefs = "*".repeat(flow.inference.adjustments(value).filter(({ kind }) => /deref/i.test(kind)).length);
      const it = freshNames(cx.semantics, name, name)("it");
      const match = matchOf(derefs + fitted(bare, `match ${derefs}$ {}`), [
        `${variants.success}(${it}) => ${it},`,
        code`${variants.failure}${variants.error && "(_)"} => ${cursor(panic)},`,
      ]);
      replaceExpr(edit, node, below(commentsOutside(node, [bare]), match), "match x {}");
    }, { target: node });
  },
};

/** What `unwrap` took whole now stays, as far as the borrow check knows, until the temporaries are dropped. */
function keepsBorrowTooLong(flow: Flow, call: Expr, value: Expr, error: Ty): boolean {
  if (isPlace(flow, value) || !flow.hasSignificantDrop(error) || !holdsReference(error)) return false;
  const scope = temporaryScopeOf(flow, call);
  return loansOf(flow, value).some(({ place: { root, path }, mutable }) => {
    if (!("bindings" in root)) return false;
    const { holder } = flow.siteOf(root.bindings[0]);
    const endsFirst = !path.some(isIndirection) && (holder ? flow.contains(scope, holder) : !flow.parent(scope));
    return endsFirst ||
      flow.usesOf(root).some((use) =>
        flow.contains(scope, use) && !flow.contains(call, use) &&
        (mutable || !["copy", "borrow"].includes(useOf(flow, use).mode))
      );
  });
}
