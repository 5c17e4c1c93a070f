import type { Family } from "../../assist.ts";
import { addBraces } from "./add_braces.ts";
import { flipComma } from "./flip_comma.ts";
import { removeDbg } from "./remove_dbg.ts";
import { removeParentheses } from "./remove_parentheses.ts";

export const expressions: Family = {
  title: "Expressions",
  assists: [addBraces, flipComma, removeDbg, removeParentheses],
};
