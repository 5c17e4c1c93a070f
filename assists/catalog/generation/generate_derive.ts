import { ast } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import { code, cursor } from "../../edit/code.ts";

export const generateDerive: Assist = {
  id: "generate_derive",
  summary: "Adds `#[derive()]` to a type, or moves the cursor into the one that it has.",
  kind: "refactor",
  example: {
    before: "/// A length.\nstruct $0Metres(f64);",
    after: "/// A length.\n#[derive($0)]\nstruct Metres(f64);",
  },
  offer(cx) {
    const adt = cx.nodeAtCursor(ast.Adt);
    // Helper attributes must follow the derive, so it goes above all attributes but documentation.
    const first = adt?.childrenWithTokens().find((child) =>
      child.isToken ? !child.isTrivia : ast.Attr.cast(child)?.simpleName() !== "doc"
    );
    if (!adt || !first) return;
    const closer = adt.attrs().find((attr) => attr.simpleName() === "derive")?.meta()?.tokenTree()?.closeToken();
    cx.add("Add `#[derive]`", (edit) => {
      if (closer) edit.insert(closer.start, cursor());
      else edit.insertBefore(first, code`#[derive(${cursor()})]`);
    });
  },
};
