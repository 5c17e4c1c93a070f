import { type Item, type Ty, types } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import { destinationAt, ownerAt, pathTo } from "../../imports/mod.ts";
import { explicitCallEdits } from "./explicit_call.ts";
import { unresolvedAtCursor } from "./unresolved.ts";
import { ast, type TextEdit } from "@ochre/syntax";

export const qualifyPath: Assist = {
  id: "qualify_path",
  summary: "Writes out the path of an item that an unresolved name could mean, or of the trait of a missing method.",
  kind: "quickfix",
  example: {
    before: "fn count(seen: &$0HashSet<u8>) {}",
    after: "fn count(seen: &std::collections::HashSet<u8>) {}",
  },
  offer(cx) {
    const unresolved = unresolvedAtCursor(cx);
    const to = unresolved && destinationAt(cx.semantics, unresolved.token);
    if (!unresolved || !to) return;
    const { token } = unresolved;
    const add = (title: string, edits: TextEdit[] | undefined) =>
      edits && cx.add(title, (edit) => edits.forEach((each) => edit.replace(each, each.text)), {
        group: `Qualify ${token.text}`,
        target: token,
      });

    if (unresolved.kind === "name") {
      const paths = unresolved.candidates.map(({ item, name, namespace }) => pathTo(item, to, { name, namespace }));
      const field = ast.RecordExprField.cast(token.closest(ast.PathExpr)?.parent);
      const label = field && !field.nameRef() ? `${token.text}: ` : "";
      for (const path of new Set(paths)) {
        if (path) add(`Qualify as \`${path}\``, [{ ...token.range, text: label + path }]);
      }
      return;
    }
    for (const member of unresolved.members) {
      const trait = pathTo(member.parent!, to);
      if (!trait) continue;
      if (unresolved.kind === "method") {
        const prefix = receiverPrefix(unresolved.type, member, ownerAt(to.site));
        const edits = prefix === undefined
          ? undefined
          : explicitCallEdits(cx.semantics, unresolved.call, trait, prefix);
        add(`Qualify with \`${trait}\``, edits);
        continue;
      }
      const qualifier = unresolved.path.qualifier()!;
      const range = cx.semantics.writtenRange(qualifier);
      const anchor = qualifier.segment()?.typeAnchor();
      const open = types.genericParams(member.parent!).slice(1).map(() => "_").join(", ");
      const text = `<${(anchor?.type() ?? qualifier).text} as ${trait}${open && `<${open}>`}>`;
      // Inside `<..>`, generic arguments that are left out are not inferred.
      const isComplete = anchor || qualifier.segment()?.genericArgList();
      const holes = isComplete ? "" : holesOf(cx.semantics.mentionsAt(qualifier.lastToken()!)[0]?.definition);
      add(`Qualify with \`${trait}\``, range && [{ ...range, text: text.replace(" as ", `${holes} as `) }]);
    }
  },
};

function holesOf(definition: { kind: string } | undefined): string {
  const isGeneric = ["struct", "enum", "union", "typeAlias"].includes(definition?.kind ?? "");
  const count = isGeneric ? types.defaultArguments(definition as Item).filter((fallback) => !fallback).length : 0;
  return count === 0 ? "" : `<${Array(count).fill("_").join(", ")}>`;
}

/** The borrows and dereferences that a method call would apply to its receiver. */
function receiverPrefix(type: Ty, method: Item, owner: Item): string | undefined {
  const self = types.signatureOf(method).params[0];
  const has = (ty: Ty) => types.implementsTrait(ty, method.parent!, [], owner) !== "no";
  if (self.kind !== "param" && !(self.kind === "ref" && self.inner.kind === "param")) return "";
  for (const [depth, step] of types.autoderef(type, owner).entries()) {
    const attempts = [["", step], ["&", types.refType(step)], ["&mut ", types.refType(step, true)]] as const;
    for (const [borrow, receiver] of attempts) {
      const fits = self.kind === "ref"
        ? receiver.kind === "ref" && receiver.mutable === self.mutable && has(receiver.inner)
        : has(receiver);
      if (!fits) continue;
      // A mutable reference is reborrowed only where the parameter is known to be one.
      const isMoved = borrow === "" && self.kind !== "ref" && step.kind === "ref" && step.mutable;
      return (isMoved ? "&mut *" : borrow) + "*".repeat(depth);
    }
  }
}
