import { Flag, isVisibleFrom, knownItem, types } from "@ochre/hir/internal";
import { ast, make } from "@ochre/syntax";
import { cfgAttributesOf, hasConditionalCode, hasPackedLayout } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code, joined } from "../../edit/code.ts";
import { destinationAt, pathTo } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { droppedParts, namesFor, offerDestructuring, subjectAt } from "./destructure.ts";

export const destructureStructBinding: Assist = {
  id: "destructure_struct_binding",
  summary: "Binds the fields of a struct to names of their own, beside the struct's name or in its place. In place, " +
    "a use of the whole value is commented out, to be fixed by hand.",
  example: {
    before: "struct Book { title: String, pages: u32 }\nfn length($0book: Book) -> u32 {\n    book.pages\n}",
    after: "struct Book { title: String, pages: u32 }\nfn length(Book { $0title, pages }: Book) -> u32 {\n    pages\n}",
  },
  offer(cx) {
    const subject = subjectAt(cx);
    if (subject?.type.kind !== "adt" || subject.type.item.kind !== "struct") return;
    const { flow, type, reference, name } = subject;
    const struct = type.item;
    const to = destinationAt(cx.semantics, name);
    const fields = types.fieldsOf(type, flow.owner);
    const visible = fields.filter(({ item }) => item && to && isVisibleFrom(item, to.site));
    if (!to || visible.length === 0) return;
    if (reference && hasPackedLayout(flow, struct)) refuse("the fields of a packed struct cannot be borrowed");

    const declaration = cx.semantics.nodeOfItem(struct);
    const isOpen = struct.crate !== flow.owner.crate &&
      !!declaration?.attrs().some((it) => it.simpleName() === "non_exhaustive");
    const list = declaration?.child(ast.FieldList);
    const isConditional = list !== undefined && hasConditionalCode(list);
    const lasting = visible.filter(({ item }) =>
      !isConditional || !cfgAttributesOf(cx.semantics.nodeOfItem(item!) ?? list).length
    );
    const hasRest = isOpen || isConditional || visible.length < fields.length;
    const fresh = namesFor(subject);
    const declared = lasting.map(({ name, type }) => ({
      field: name,
      type,
      binding: fresh(/^\d/.test(name) ? `_${name}` : name),
    }));
    // Fields are dropped first to last, and bindings last to first.
    const isReversed = droppedParts(subject, declared).length > 1;
    const parts = isReversed ? declared.toReversed() : declared;
    const constructor = struct.has(Flag.Tuple) && !hasRest && !isReversed
      ? pathTo(struct, to, { namespace: "value" })
      : undefined;
    const path = constructor ?? pathTo(struct, to, { namespace: "type" }) ??
      refuse(`\`${struct.name}\` cannot be named here`);
    if (parts.length === 0) return;

    offerDestructuring(cx, subject, {
      parts,
      titles: { subPattern: "Destructure struct binding in sub-pattern", inPlace: "Destructure struct binding" },
      spell(bindings, modifiers) {
        const entries = parts.map(({ field, binding }, index) => {
          const spelled = make.identifier(field, cx.edition) ?? field;
          return code`${constructor || spelled === binding ? "" : `${spelled}: `}${modifiers}${bindings[index]}`;
        });
        const inside = joined(hasRest ? [...entries, ".."] : entries, ", ");
        return constructor ? code`${path}(${inside})` : code`${path} { ${inside} }`;
      },
      requireSeparable() {
        if (reference) return;
        const drop = knownItem(flow.owner.crate, "core::ops::Drop");
        if (!drop || types.implementsTrait(type, drop, [], flow.owner) !== "no") {
          refuse(`\`${struct.name}\` implements \`Drop\`, so it cannot be taken apart`);
        }
        if (fields.some((field) => !lasting.includes(field) && flow.needsDrop(field.type))) {
          refuse("a field that cannot be named here would be dropped at another time");
        }
      },
    });
  },
};
