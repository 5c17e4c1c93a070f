import { types } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import { code, cursor } from "../../edit/code.ts";
import { refuse } from "../../refusal.ts";
import { offerAccessors } from "./accessors.ts";

export const generateSetter: Assist = {
  id: "generate_setter",
  summary: "Adds a method that assigns a field.",
  kind: "refactor",
  example: {
    before: "struct Town {\n    $0size: u32,\n}",
    after: "struct Town {\n    size: u32,\n}\n\n" +
      "impl Town {\n    fn $0set_size(&mut self, size: u32) {\n        self.size = size;\n    }\n}",
  },
  offer(cx) {
    offerAccessors(cx, "Generate a setter method", (target, field, written, type) => {
      if (!field.nextSibling() && types.isSized(target.typeOf(field), target.item) === "no") {
        refuse(`\`${written}\` may have no size`);
      }
      const name = `set_${written.identifier()}`;
      const value = target.bindingName(written.identifier());
      return {
        name,
        hasSelf: true,
        summary: `Sets the \`${written.identifier()}\`.`,
        text: code`fn ${cursor()}${name}(&mut self, ${value}: ${type}) {\n    self.${written} = ${value};\n}`,
      };
    });
  },
};
