import { ast, Kind } from "@ochre/syntax";
import { snakeCase } from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code } from "../../edit/code.ts";
import { type Method, TargetType } from "./target_type.ts";

export const generateEnumIsMethod: Assist = {
  id: "generate_enum_is_method",
  summary: "Adds a method that tests for a variant.",
  kind: "refactor",
  example: {
    before: "enum Tide {\n    $0High(u8),\n    Low,\n}",
    after: "enum Tide {\n    High(u8),\n    Low,\n}\n\n" +
      "impl Tide {\n    fn is_high(&self) -> bool {\n        matches!(self, Self::High(..))\n    }\n}",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(ast.Enum);
    const variants =
      node?.variantList()?.variants().filter(({ start, end }) =>
        cx.hasSelection ? start < cx.range.end && end > cx.range.start : start <= cx.offset && cx.offset <= end
      ) ?? [];
    const target = variants.length > 0 ? TargetType.of(cx, node) : undefined;
    if (!target) return;
    const methods = new Map<string, Method>();
    for (const variant of variants) {
      const written = variant.name()!;
      const name = `is_${snakeCase(written.identifier())}`;
      const kind = variant.fieldList()?.kind;
      const fields = kind === undefined ? "" : kind === Kind.TUPLE_FIELD_LIST ? "(..)" : " { .. }";
      cx.attempt(() => {
        target.requireFree({ name, hasSelf: true });
        const test = `${target.known("core::matches", "macro")}!(self, Self::${written}${fields})`;
        const summary = `Whether this is [\`Self::${written}\`].`;
        const text = code`fn ${name}(&self) -> bool {\n    ${test}\n}`;
        if (!methods.has(name)) methods.set(name, { name, hasSelf: true, summary, subject: variant, text });
      });
    }
    if (methods.size === 0) return;
    cx.add("Generate an `is_` method for this enum variant", (edit) => target.addMethods(edit, [...methods.values()]), {
      group: "Generate an `is_`,`as_`, or `try_into_` for this enum variant",
      target: variants[0],
    });
  },
};
