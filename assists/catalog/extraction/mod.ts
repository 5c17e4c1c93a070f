import type { Family } from "../../assist.ts";
import { extractConstant } from "./extract_constant.ts";
import { extractFunction } from "./extract_function.ts";
import { extractVariable } from "./extract_variable.ts";

export const extraction: Family = {
  title: "Extracting",
  assists: [extractConstant, extractFunction, extractVariable],
};
