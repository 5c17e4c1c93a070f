import type { Assist } from "../../assist.ts";
import { code, joined } from "../../edit/code.ts";
import { refuse } from "../../refusal.ts";
import { droppedParts, namesFor, offerDestructuring, subjectAt } from "./destructure.ts";

export const destructureTupleBinding: Assist = {
  id: "destructure_tuple_binding",
  summary: "Binds the elements of a tuple to names of their own, beside the tuple's name or in its place. In place, " +
    "a use of the whole tuple is commented out, to be fixed by hand.",
  example: {
    before: "fn area() -> u32 {\n    let $0size = (3, 4);\n    size.0 * size.1\n}",
    after: "fn area() -> u32 {\n    let size @ ($0_0, _1) = (3, 4);\n    _0 * _1\n}",
  },
  offer(cx) {
    const subject = subjectAt(cx);
    if (subject?.type.kind !== "tuple" || subject.type.args.length === 0) return;
    const fresh = namesFor(subject);
    const parts = subject.type.args.map((type, index) => ({ field: String(index), type, binding: fresh(`_${index}`) }));
    offerDestructuring(cx, subject, {
      parts,
      titles: { subPattern: "Destructure tuple in sub-pattern", inPlace: "Destructure tuple in place" },
      spell: (bindings, modifiers) =>
        code`(${joined(bindings.map((binding) => code`${modifiers}${binding}`), ", ")}${
          parts.length === 1 ? "," : ""
        })`,
      requireSeparable() {
        if (droppedParts(subject, parts).length > 1) refuse("the elements would be dropped in the opposite order");
      },
    });
  },
};
