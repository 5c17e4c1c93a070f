import type { Family } from "../../assist.ts";
import { destructureStructBinding } from "./destructure_struct_binding.ts";
import { destructureTupleBinding } from "./destructure_tuple_binding.ts";

export const bindings: Family = {
  title: "Destructuring",
  assists: [destructureStructBinding, destructureTupleBinding],
};
