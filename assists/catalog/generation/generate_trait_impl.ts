import type { Assist } from "../../assist.ts";
import { cursor } from "../../edit/code.ts";
import { adtAtHeader, implFor } from "../items/impl_header.ts";

export const generateTraitImpl: Assist = {
  id: "generate_trait_impl",
  summary: "Adds an empty trait `impl` below a type. It compiles once the trait is named.",
  kind: "refactor",
  example: {
    before: "struct $0Stack<T>(Vec<T>);",
    after: "struct Stack<T>(Vec<T>);\n\nimpl<T> ${0:_} for Stack<T> {}",
  },
  offer(cx) {
    const adt = adtAtHeader(cx);
    if (!adt) return;
    cx.add(`Generate trait impl for \`${adt.name()}\` (trait to name by hand)`, (edit) => {
      edit.insertItemAfter(adt, implFor(adt, undefined, cursor("_")));
    });
  },
};
