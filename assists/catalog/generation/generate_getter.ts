import { ast, Kind } from "@ochre/syntax";
import { segmentMeanings, types } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import { code, cursor } from "../../edit/code.ts";
import { isOpenObject } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { offerAccessors } from "./accessors.ts";
import type { TargetType } from "./target_type.ts";

export const generateGetter: Assist = {
  id: "generate_getter",
  summary: "Adds a method that reads a field: by value if it is `Copy`, and else by the most general reference.",
  kind: "refactor",
  example: {
    before: "struct Town {\n    $0name: String,\n}",
    after:
      "struct Town {\n    name: String,\n}\n\nimpl Town {\n    fn $0name(&self) -> &str {\n        &self.name\n    }\n}",
  },
  offer(cx) {
    offerAccessors(cx, "Generate a getter method", (target, field, name, type) => {
      const [result, value] = reading(target, field, type, `self.${name}`);
      return {
        name: name.identifier(),
        hasSelf: true,
        summary: `Returns the \`${name.identifier()}\`.`,
        text: code`fn ${cursor()}${name}(&self) -> ${result} {\n    ${value}\n}`,
      };
    });
  },
};

/** The type of the result, and its expression. */
function reading(target: TargetType, field: ast.RecordField, written: ast.Type, place: string): [string, string] {
  const type = target.typeOf(field);
  const text = target.cx.excerpt(written);
  if (types.isCopy(type, target.item) === "yes") return [text, place];
  if (target.isPacked) refuse("a field of a packed struct cannot be borrowed");
  const segment = ast.PathType.cast(written)?.path()?.segment();
  const isDirect = segment && type.kind === "adt" && segmentMeanings(target.cx.semantics, segment)[0] === type.item;
  const args = isDirect ? segment.genericArgList()?.children(ast.TypeArg).flatMap((arg) => arg.type() ?? []) ?? [] : [];
  const is = (path: string) => types.isKnownType(type, path);
  if (is("alloc::string::String")) return ["&str", `&${place}`];
  if (is("alloc::vec::Vec") && args[0]) return [`&[${args[0]}]`, `&${place}`];
  if (is("alloc::boxed::Box") && args[0]) return [referenceTo(args[0]), `&*${place}`];
  if (is("core::option::Option") && args[0]) {
    return [`${target.known("core::option::Option")}<${referenceTo(args[0])}>`, `${place}.as_ref()`];
  }
  const inner = written.kind === Kind.REF_TYPE ? written.type() : undefined;
  return inner ? [referenceTo(inner), `&*${place}`] : [referenceTo(written), `&${place}`];
}

function referenceTo(type: ast.Type): string {
  const bounds = type.child(ast.TypeBoundList)?.bounds().length ?? 0;
  return bounds > 1 || (bounds === 1 && !isOpenObject(type)) ? `&(${type})` : `&${type}`;
}
