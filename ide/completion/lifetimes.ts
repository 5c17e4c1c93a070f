/** The lifetimes in scope, and after `break` or `continue` the labels. */
import { lifetimesAround } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import type { Context } from "./context.ts";

export function completeLifetime(context: Context): void {
  const { token, site } = context;
  const user = token.parent.parent?.kind;
  if (user === Kind.LIFETIME_PARAM || user === Kind.LABEL) return;
  const isJump = user === Kind.BREAK_EXPR || user === Kind.CONTINUE_EXPR;
  const add = (label: string | undefined, score = 1) => label && context.add({ label, kind: "lifetime", score });
  for (const outer of token.ancestors()) {
    if (ast.Item.is(outer) || (isJump && outer.kind === Kind.CLOSURE_EXPR)) break;
    if (isJump) add(outer.child(ast.Label)?.lifetime()?.text);
    else {for (const param of outer.child(ast.ForBinder)?.descendants(ast.LifetimeParam) ?? []) {
        add(param.lifetime()?.text);
      }}
  }
  if (isJump) return;
  for (const { name } of lifetimesAround(site)) add(name);
  add("'static", 0);
}
