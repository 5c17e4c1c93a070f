import type { Assist } from "../../assist.ts";
import { harmlessImport } from "../../imports/import_item.ts";
import { unresolvedAtCursor } from "./unresolved.ts";

export const autoImport: Assist = {
  id: "auto_import",
  summary: "Imports an item that an unresolved name could mean, or the trait that has a missing method.",
  kind: "quickfix",
  example: {
    before: "fn count(seen: &$0HashSet<u8>) {}",
    after: "use std::collections::HashSet;\n\nfn count(seen: &HashSet<u8>) {}",
  },
  offer(cx) {
    const unresolved = unresolvedAtCursor(cx);
    if (!unresolved) return;
    const { token } = unresolved;
    const choices = unresolved.kind === "name"
      ? unresolved.candidates.map(({ item, name, namespace }) => ({ item, name, namespace, needsName: true }))
      : unresolved.members.map((member) => ({ item: member.parent!, needsName: false }));
    const group = unresolved.kind === "name"
      ? `Import ${token.text}`
      : `Import a trait for ${unresolved.kind === "method" ? "method" : "item"} ${token.text}`;
    const paths = new Set<string>();
    for (const choice of choices) {
      const found = harmlessImport(cx.semantics, token, choice.item, choice);
      if (typeof found === "string") cx.refuse(found);
      else if (!paths.has(found.path)) {
        paths.add(found.path);
        cx.add(`Import \`${found.path}\``, (edit) => {
          for (const each of found.edits) edit.replace(each, each.text);
        }, { group, target: token });
      }
    }
  },
};
