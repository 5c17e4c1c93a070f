import { ast, Kind } from "@ochre/syntax";
import { types } from "@ochre/hir/internal";
import { cfgAttributesOf, snakeCase } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code, cursor, joined } from "../../edit/code.ts";
import { refuse } from "../../refusal.ts";
import { type Field, TargetType } from "./target_type.ts";

export const generateNew: Assist = {
  id: "generate_new",
  summary: "Adds a function `new` that takes the fields of a struct.",
  kind: "refactor",
  example: {
    before: "struct $0Span<T> {\n    start: T,\n}",
    after: "struct Span<T> {\n    start: T,\n}\n\n" +
      "impl<T> Span<T> {\n    fn $0new(start: T) -> Self {\n        Self { start }\n    }\n}",
  },
  offer(cx) {
    const struct = cx.nodeAtCursor(ast.Struct);
    const list = struct?.fieldList();
    const target = list && TargetType.of(cx, struct);
    if (!list || !target) return;
    const fields: readonly Field[] = list.fields();
    if (types.isSized(target.type, target.item) === "no") refuse("the struct may have no size");
    target.requireFree({ name: "new", hasSelf: false });
    cx.add("Generate `new`", (edit) => {
      const taken = new Set(fields.map((field) => field.child(ast.Name)?.identifier() ?? ""));
      const parts = fields.map((field) => {
        const own = field.child(ast.Name)?.identifier();
        taken.delete(own ?? "");
        const name = target.bindingName(own ?? nameAfterType(target, field), taken);
        taken.add(name.replace("r#", ""));
        const attributes = cfgAttributesOf(field).map((attr) => `${attr} `).join("");
        const label = field.kind === Kind.TUPLE_FIELD || field.name()?.text === name ? "" : `${field.name()}: `;
        return { param: code`${attributes}${name}: ${field.type()}`, value: attributes + label + name, field };
      });
      const isLong = parts.reduce((sum, { field }) => sum + field.text.length + 2, 0) > 70;
      const params = parts.map(({ param }) => param);
      const values = parts.map(({ value }) => value);
      const inside = isLong ? code`\n    ${joined(values, ",\n")},\n` : values.join(", ");
      const padding = isLong || values.length === 0 ? "" : " ";
      const value = list.kind === Kind.TUPLE_FIELD_LIST
        ? code`Self(${inside})`
        : code`Self {${padding}${inside}${padding}}`;
      const signature = isLong ? code`\n    ${joined(params, ",\n")},\n` : joined(params, ", ");
      const text = code`fn ${cursor()}new(${signature}) -> Self {\n    ${value}\n}`;
      target.addMethods(edit, [{ name: "new", hasSelf: false, summary: `Makes a new \`${target.item.name}\`.`, text }]);
    }, { target: struct });
  },
};

function nameAfterType(target: TargetType, field: Field): string {
  const type = types.stripReferences(target.typeOf(field));
  const name = type.kind === "adt" ? snakeCase(type.item.name) : "";
  return /^(|self|super|crate|box|vec|option|string)$/.test(name) ? "value" : name;
}
