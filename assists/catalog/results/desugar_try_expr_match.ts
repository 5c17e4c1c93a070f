import { type Expr, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { commentsOutside, type Flow, flowAt, freshNames, resultTypeAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { below, matchOf } from "../../edit/blocks.ts";
import { fitted, replaceExpr, withoutParens } from "../../edit/fit.ts";
import { refuse } from "../../refusal.ts";
import { spelled, type Variants, variantsOf } from "./variants.ts";

export const desugarTryExprMatch: Assist = {
  id: "desugar_try_expr_match",
  summary: "Spells a `?` out as a `match`, with the conversion of the error where the types differ.",
  worksInMacros: true,
  example: {
    before: "fn f(a: Option<u8>) -> Option<u8> {\n    let size = a$0?;\n    Some(size)\n}",
    after: "fn f(a: Option<u8>) -> Option<u8> {\n    let size = match a {\n        Some(it) => it,\n" +
      "        None => return None,\n    };\n    Some(size)\n}",
  },
  offer(cx) {
    const sign = cx.tokenAtCursor(Kind.QUESTION);
    const node = ast.TryExpr.cast(sign?.parent);
    const operand = node?.expr();
    if (!sign || !node || !operand || cx.hasErrors(node) || node.attrs().length > 0) return;
    const flow = flowAt(cx.semantics, node);
    const [expr, value] = [flow.expr(node), flow.expr(operand)];
    if (flow.ancestors(expr).some((outer) => outer.kind === "block" && outer.modifier === "try")) return;
    const variants = variantsOf(flow.typeOf(value), expr) ??
      refuse("the operand is not known to be an `Option` or a `Result`");
    const fresh = freshNames(cx.semantics, sign, sign);
    const [it, err] = [fresh("it"), fresh("err")];
    const failure = variants.error ? `${variants.failure}(${err})` : variants.failure;
    const returned = residual(flow, expr, resultTypeAt(flow, expr), variants, err);
    cx.add("Replace try expression with match", (edit) => {
      const bare = withoutParens(operand);
      const match = matchOf(fitted(bare, "match $ {}"), [
        `${variants.success}(${it}) => ${it},`,
        `${failure} => return ${returned},`,
      ]);
      replaceExpr(edit, node, below(commentsOutside(node, [bare]), match), "match x {}");
    }, { target: node });
  },
};

/** What `?` returns for a failure, in a body whose result is of this type. */
function residual(flow: Flow, at: Expr, result: Ty, variants: Variants, name: string): string {
  if (types.isKnownType(result, "core::task::Poll")) {
    const [ready] = result.args;
    const isStream = types.isKnownType(ready, "core::option::Option");
    const inner = residual(flow, at, isStream ? ready.args[0] : ready, variants, name);
    const item = isStream ? `${spelled("core::option::Option::Some", at)}(${inner})` : inner;
    return `${spelled("core::task::Poll::Ready", at)}(${item})`;
  }
  const target = variantsOf(result, at);
  if (target?.failure !== variants.failure) return refuse("the type that the `?` returns is not known");
  if (!variants.error) return variants.failure;
  const isSame = target.error === variants.error && !types.hasUnknown(variants.error) ||
    types.isKnownType(result, "core::ops::ControlFlow");
  return `${variants.failure}(${isSame ? name : `${spelled("core::convert::From", at, "type")}::from(${name})`})`;
}
