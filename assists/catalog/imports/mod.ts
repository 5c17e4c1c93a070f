import type { Family } from "../../assist.ts";
import { autoImport } from "./auto_import.ts";
import { expandGlobImport } from "./expand_glob_import.ts";
import { mergeImports } from "./merge_imports.ts";
import { qualifyPath } from "./qualify_path.ts";
import { removeUnusedImports } from "./remove_unused_imports.ts";
import { replaceQualifiedNameWithUse } from "./replace_qualified_name_with_use.ts";
import { splitImport } from "./split_import.ts";
import { unmergeImports } from "./unmerge_imports.ts";

export const imports: Family = {
  title: "Imports",
  assists: [
    autoImport,
    expandGlobImport,
    mergeImports,
    qualifyPath,
    removeUnusedImports,
    replaceQualifiedNameWithUse,
    splitImport,
    unmergeImports,
  ],
};
