import { ast, Kind, type SyntaxElement } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";

const Declaration = ast.union(
  ast.Adt,
  ast.Const,
  ast.Fn,
  ast.Module,
  ast.RecordField,
  ast.Static,
  ast.Trait,
  ast.TupleField,
  ast.TypeAlias,
);
type Declaration = ReturnType<typeof Declaration.cast> & object;

export const changeVisibility: Assist = {
  id: "change_visibility",
  summary: "Makes a private item or field `pub(crate)`, or switches it between `pub(crate)` and `pub`.",
  example: { before: "$0fn reset() {}", after: "pub(crate) fn reset() {}" },
  offer(cx) {
    const declaration = cx.nodeAtCursor(Declaration);
    const first = declaration?.childrenWithTokens().find((child) =>
      child.isToken ? !child.isTrivia : !ast.Attr.is(child)
    );
    if (!declaration || !first || !isOnHeader(cx, declaration, first) || !takesVisibility(declaration)) return;
    const visibility = declaration.visibility();
    if (!visibility) {
      cx.add("Change visibility to pub(crate)", (edit) => edit.insert(first.start, "pub(crate) "), { target: first });
    } else if (visibility.text === "pub(crate)") {
      cx.add("Change visibility to pub", (edit) => edit.replace(visibility, "pub"), { target: first });
    }
  },
};

function isOnHeader(cx: AssistContext, declaration: Declaration, first: SyntaxElement): boolean {
  return cx.offset >= first.start && cx.range.end <= (declaration.child(ast.Name) ?? declaration).end;
}

/** The members of traits, of their impls and of enums are as visible as their owners. */
function takesVisibility(declaration: Declaration): boolean {
  const owner = ast.AnyNode.cast(declaration.parent?.parent);
  if (owner?.kind === Kind.IMPL) return !owner.forToken();
  return owner?.kind !== Kind.TRAIT && owner?.kind !== Kind.VARIANT;
}
