/**
 * What getters and setters share.
 *
 * @module
 */
import { ast } from "@ochre/syntax";
import type { AssistContext } from "../../context.ts";
import { type Method, TargetType } from "./target_type.ts";

/** Offers one method for the field at the cursor, or for each selected field that can have it. */
export function offerAccessors(
  cx: AssistContext,
  title: string,
  methodFor: (target: TargetType, field: ast.RecordField, name: ast.Name, type: ast.Type) => Method,
): void {
  const struct = cx.nodeAtCursor(ast.Struct);
  const fields =
    struct?.child(ast.RecordFieldList)?.fields().filter(({ start, end }) =>
      cx.hasSelection ? start < cx.range.end && end > cx.range.start : start <= cx.offset && cx.offset <= end
    ) ?? [];
  const target = fields.length > 0 ? TargetType.of(cx, struct) : undefined;
  if (!target) return;
  const methods = fields.flatMap((field) =>
    cx.attempt(() => {
      // The type has no syntax error, so its fields are whole.
      const method = methodFor(target, field, field.name()!, field.type()!);
      target.requireFree(method);
      return { ...method, subject: field };
    }) ?? []
  );
  if (methods.length === 0) return;
  cx.add(title, (edit) => target.addMethods(edit, methods), {
    group: "Generate getter/setter",
    target: { start: fields[0].start, end: fields[fields.length - 1].end },
  });
}
