import type { Family } from "../../assist.ts";
import { addImplDefaultMembers } from "./add_impl_default_members.ts";
import { addImplMissingMembers } from "./add_impl_missing_members.ts";
import { changeVisibility } from "./change_visibility.ts";
import { extractTypeAlias } from "./extract_type_alias.ts";
import { fixVisibility } from "./fix_visibility.ts";
import { inlineTypeAlias } from "./inline_type_alias.ts";
import { moveBoundsToWhereClause } from "./move_bounds_to_where_clause.ts";
import { moveModuleToFile } from "./move_module_to_file.ts";

export const items: Family = {
  title: "Items",
  assists: [
    addImplDefaultMembers,
    addImplMissingMembers,
    changeVisibility,
    extractTypeAlias,
    fixVisibility,
    inlineTypeAlias,
    moveBoundsToWhereClause,
    moveModuleToFile,
  ],
};
