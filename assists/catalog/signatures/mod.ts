import type { Family } from "../../assist.ts";
import { convertTupleStructToNamedStruct } from "./convert_tuple_struct_to_named_struct.ts";
import { removeUnusedParam } from "./remove_unused_param.ts";

export const signatures: Family = {
  title: "Changing signatures",
  assists: [convertTupleStructToNamedStruct, removeUnusedParam],
};
