import type { BindPat } from "@ochre/hir/internal";
import { ast, Kind, type TextEdit } from "@ochre/syntax";
import {
  commentsOutside,
  extendedBy,
  type Flow,
  flowAt,
  isCoerced,
  isPlace,
  isPromotable,
  isSettled,
} from "../../analysis/mod.ts";
import { ignoresTemporaries, isBelowReference, lingering, localsOf } from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { asArmBody, below, matchOf } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { fitted, withoutParens } from "../../edit/fit.ts";
import { editedText, escapeName, knownPath } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";

export const convertLetElseToMatch: Assist = {
  id: "convert_let_else_to_match",
  summary: "Turns a `let ... else` into a `let` of a `match`.",
  worksInMacros: true,
  example: {
    before: "fn f(a: Option<u8>) {\n    let Some(mut size) = a $0else { return };\n}",
    after:
      "fn f(a: Option<u8>) {\n    let mut size = match a {\n        Some(size) => size,\n        _ => return,\n    };\n}",
  },
  offer(cx) {
    const keyword = cx.tokenAtCursor(Kind.LET_KW, Kind.ELSE_KW)?.parent ?? cx.selectedNode(ast.LetStmt);
    const statement = ast.LetStmt.cast(keyword?.kind === Kind.LET_ELSE ? keyword.parent : keyword);
    const [written, initializer, block] = [
      statement?.pat(),
      statement?.initializer(),
      statement?.letElse()?.blockExpr(),
    ];
    if (!statement || !written || !initializer || !block || cx.hasErrors(statement)) return;
    const flow = flowAt(cx.semantics, statement);
    const [pat, value] = [flow.pat(written), flow.expr(initializer)];
    const locals = localsOf(flow, pat);
    if (flow.bindingsIn(pat).some(({ file }) => file !== flow.owner.file)) refuse("a macro binds some of the names");
    if (extendedBy(flow, { pat, value }).some((temporary) => !isPromotable(flow, temporary))) {
      refuse("a temporary would no longer live to the end of the block");
    }
    if (lingering(flow, value, pat).otherwise && !ignoresTemporaries(flow, flow.expr(block))) {
      refuse("a temporary would live on in the `else`");
    }
    const type = statement.type();
    const needsType = type !== undefined && (isCoerced(flow, value) || !isSettled(flow, value));
    const identity = needsType && !isPlace(flow, value) && knownPath("core::convert::identity", { site: value.scope });
    if (needsType && !identity) refuse("a `match` has no place for the type");

    cx.add(locals.length === 0 ? "Convert let-else to match" : "Convert let-else to let and match", (edit) => {
      const names = locals.map(({ name }) => escapeName(name, cx.edition));
      const tuple = (parts: string[]) => parts.length === 1 ? parts[0] : `(${parts.join(", ")})`;
      const declared = locals.map(({ bindings: [it] }, index) =>
        (it.mutable && !it.byRef ? "mut " : "") + names[index]
      );
      const inner = ast.ParenPat.cast(written)?.pat() ?? written;
      const pattern = editedText(inner, flow.bindingsIn(pat).flatMap((binding) => withoutMut(flow, binding)));
      const bare = withoutParens(initializer);
      const scrutinee = identity ? code`${identity}::<${type}>(${bare})` : fitted(bare, "match $ {}");
      const match = matchOf(scrutinee, [
        code`${pattern} => ${locals.length === 0 ? "{}" : `${tuple(names)},`}`,
        code`_ => ${asArmBody(flow, block)}`,
      ]);
      const start = statement.letToken()?.start ?? statement.start;
      const comments = commentsOutside(statement, [inner, bare, block]).filter((comment) => comment.start > start);
      const result = locals.length === 0 ? code`${match};` : code`let ${tuple(declared)} = ${match};`;
      edit.replace({ start, end: statement.end }, below(comments, result));
    }, { target: statement });
  },
};

/** Below a reference that the pattern looks through, a `mut` is also what makes the binding a copy. */
function withoutMut(flow: Flow, binding: BindPat): TextEdit[] {
  if (!binding.mutable || binding.byRef || isBelowReference(flow, binding)) return [];
  const node = flow.node(binding);
  return [{ start: node.start, end: node.child(ast.Name)?.start ?? node.start, text: "" }];
}
