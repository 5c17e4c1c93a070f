import type { Family } from "../../assist.ts";
import { inlineCall } from "./inline_call.ts";
import { inlineLocalVariable } from "./inline_local_variable.ts";

export const inlining: Family = {
  title: "Inlining",
  assists: [inlineCall, inlineLocalVariable],
};
