import type { Family } from "../../assist.ts";
import { changeVisibility } from "./change_visibility.ts";
import { generateDerive } from "./generate_derive.ts";
import { generateImpl } from "./generate_impl.ts";
import { generateTraitImpl } from "./generate_trait_impl.ts";
import { moveBoundsToWhereClause } from "./move_bounds_to_where_clause.ts";

export const items: Family = {
  title: "Items",
  assists: [changeVisibility, generateDerive, generateImpl, generateTraitImpl, moveBoundsToWhereClause],
};
