import { signature } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { flowAt } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code, cursor, joined } from "../../edit/code.ts";

export const addTurboFish: Assist = {
  id: "add_turbo_fish",
  summary: "Adds `::<_>` to a call of a generic function, with one `_` for each argument that can be written.",
  worksInMacros: true,
  example: {
    before: "fn make<T: Default>() -> T { T::default() }\n\nfn f() -> u8 { make$0() }",
    after: "fn make<T: Default>() -> T { T::default() }\n\nfn f() -> u8 { make::<${0:_}>() }",
  },
  offer(cx) {
    const name = calledName(cx);
    const user = name?.parent?.kind === Kind.METHOD_CALL_EXPR ? name.parent : name?.ancestor(ast.PathExpr);
    if (!name || !user) return;
    const flow = flowAt(cx.semantics, user);
    const fn = flow.inference.resolution(flow.expr(user))?.declaration;
    if (fn?.kind !== "function") return;
    // Lifetimes may be left out, and an `impl Trait` must be.
    const count =
      signature(fn).params.filter(({ kind, origin }) => kind !== "lifetimeParam" && origin === "declared").length;
    if (count === 0) return;
    const blanks = Array.from({ length: count }, (_, index) => index === 0 ? cursor("_") : "_");
    cx.add("Add `::<>`", (edit) => edit.insert(name.end, code`::<${joined(blanks, ", ")}>`), { target: name });
  },
};

/** The name right before a list of arguments. The cursor is on it, or at an empty list. */
function calledName(cx: AssistContext): ast.NameRef | undefined {
  const word = cx.tokenAtCursor(Kind.IDENT)?.parent;
  const list = cx.tokenAtCursor(Kind.L_PAREN, Kind.R_PAREN)?.parent;
  const name = ast.NameRef.cast(
    word ?? (ast.ArgList.is(list) && !list.firstChild() ? list.previousSignificantToken()?.parent : undefined),
  );
  const next = name?.nextSignificantToken();
  return next?.kind === Kind.L_PAREN && next.parent.kind === Kind.ARG_LIST ? name : undefined;
}
