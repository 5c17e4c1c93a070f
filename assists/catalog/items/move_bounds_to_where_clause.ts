import { ast, Kind, type SyntaxElement } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code, type CodePart, joined } from "../../edit/code.ts";

export const moveBoundsToWhereClause: Assist = {
  id: "move_bounds_to_where_clause",
  summary: "Moves the bounds of generic parameters to a `where` clause.",
  example: {
    before: "fn twice<$0T: Copy>(value: T) -> [T; 2] { [value; 2] }",
    after: "fn twice<T>(value: T) -> [T; 2] where T: Copy { [value; 2] }",
  },
  offer(cx) {
    const list = cx.nodeAtCursor(ast.GenericParamList);
    const owner = ast.HasGenericParams.cast(list?.parent);
    // A parameter with an attribute may be configured away, and a predicate cannot follow it.
    const moves = (list?.genericParams() ?? []).flatMap((param) => {
      const [name, bounds] = [param.firstChild(), param.child(ast.TypeBoundList)];
      return name && bounds?.text && param.attrs().length === 0 ? [{ start: name.end, end: bounds.end, name }] : [];
    });
    if (!owner || moves.length === 0 || cx.hasErrors(owner)) return;
    cx.add("Move to where clause", (edit) => {
      for (const move of moves) edit.delete(move);
      addPredicates(edit, owner, moves.map(({ name, end }) => cx.excerpt({ start: name.start, end })));
    });
  },
};

function addPredicates(edit: EditBuilder, owner: ast.HasGenericParams, predicates: CodePart[]): void {
  const clause = owner.whereClause();
  const last = clause?.predicates().at(-1);
  if (last) {
    const isOnOwnLine = last.previousToken()?.text.includes("\n");
    edit.insert(last.end, isOnOwnLine ? code`,\n${joined(predicates, ",\n")}` : code`, ${joined(predicates, ", ")}`);
    return;
  }
  const end = (clause ?? afterWhereClause(owner)?.previousSignificantToken() ?? owner).end;
  edit.insert(end, code`${clause ? "" : " where"} ${joined(predicates, ", ")}`);
}

/** What follows an item's `where` clause. A free type alias has it before its `=`, and an associated one after. */
function afterWhereClause(owner: ast.HasGenericParams): SyntaxElement | undefined {
  const isFreeAlias = owner.kind === Kind.TYPE_ALIAS && owner.parent?.kind !== Kind.ASSOC_ITEM_LIST;
  return (isFreeAlias ? owner.eqToken() : undefined) ?? owner.lastChildOrToken();
}
