/** The families of features that run on any platform. */
import type { Family } from "../server/family.ts";
import { callHierarchy } from "./call_hierarchy.ts";
import { codeActions } from "./code_actions.ts";
import { configuration } from "./configuration.ts";
import { diagnostics } from "./diagnostics.ts";
import { documents } from "./documents.ts";
import { editing } from "./editing.ts";
import { macroExpansion } from "./macro_expansion.ts";
import { navigation } from "./navigation.ts";
import { rename } from "./rename.ts";
import { search } from "./search.ts";
import { structure } from "./structure.ts";
import { syntaxTree } from "./syntax_tree.ts";

export const FAMILIES: readonly Family[] = [
  documents,
  configuration,
  diagnostics,
  structure,
  editing,
  syntaxTree,
  navigation,
  search,
  callHierarchy,
  macroExpansion,
  codeActions,
  rename,
];
