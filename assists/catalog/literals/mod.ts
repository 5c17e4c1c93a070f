import type { Family } from "../../assist.ts";
import { addHash } from "./add_hash.ts";
import { convertIntegerLiteral } from "./convert_integer_literal.ts";
import { makeRawString } from "./make_raw_string.ts";
import { makeUsualString } from "./make_usual_string.ts";
import { removeHash } from "./remove_hash.ts";

export const literals: Family = {
  title: "Literals",
  assists: [addHash, convertIntegerLiteral, makeRawString, makeUsualString, removeHash],
};
