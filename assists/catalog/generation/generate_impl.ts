import type { Assist } from "../../assist.ts";
import { cursor } from "../../edit/code.ts";
import { adtAtHeader, implFor } from "../items/impl_header.ts";

export const generateImpl: Assist = {
  id: "generate_impl",
  summary: "Adds an empty `impl` block below a type.",
  kind: "refactor",
  example: {
    before: "struct $0Stack<T: Copy>(Vec<T>);",
    after: "struct Stack<T: Copy>(Vec<T>);\n\nimpl<T: Copy> Stack<T> {\n    $0\n}",
  },
  offer(cx) {
    const adt = adtAtHeader(cx);
    if (adt) cx.add(`Generate impl for \`${adt.name()}\``, (edit) => edit.insertItemAfter(adt, implFor(adt, cursor())));
  },
};
