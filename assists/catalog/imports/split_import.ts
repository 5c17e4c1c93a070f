import { ast, Kind } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";

export const splitImport: Assist = {
  id: "split_import",
  summary: "Puts braces around the end of an import, ready for a second name.",
  example: { before: "use std::$0collections::HashMap;", after: "use std::{collections::HashMap};" },
  offer(cx) {
    const colons = cx.tokenAtCursor(Kind.COLON2);
    const owner = colons?.parent;
    const tree = ast.UseTree.cast(ast.Path.is(owner) ? owner.topPath().parent : owner);
    const rest = colons?.nextSignificantToken();
    if (!tree?.path() || !rest || rest.kind === Kind.L_CURLY || !tree.contains(rest) || cx.hasErrors(tree)) return;
    cx.add("Split import", (edit) => {
      edit.insert(rest.start, "{");
      edit.insert(tree.end, "}");
    });
  },
};
