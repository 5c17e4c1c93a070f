import type { Family } from "../../assist.ts";
import { addBraces } from "./add_braces.ts";
import { flipComma } from "./flip_comma.ts";
import { removeParentheses } from "./remove_parentheses.ts";

export const expressions: Family = {
  title: "Punctuation",
  assists: [addBraces, flipComma, removeParentheses],
};
