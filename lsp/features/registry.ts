/** The families of features that run on any platform. */
import type { Family } from "../server/family.ts";
import { callHierarchy } from "./call_hierarchy.ts";
import { codeActions } from "./code_actions.ts";
import { completion } from "./completion.ts";
import { configuration } from "./configuration.ts";
import { diagnostics } from "./diagnostics.ts";
import { documents } from "./documents.ts";
import { editing } from "./editing.ts";
import { hover } from "./hover.ts";
import { inlayHints } from "./inlay_hints.ts";
import { macroExpansion } from "./macro_expansion.ts";
import { navigation } from "./navigation.ts";
import { rename } from "./rename.ts";
import { runnables } from "./runnables.ts";
import { search } from "./search.ts";
import { semanticTokens } from "./semantic_tokens.ts";
import { structuralSearch } from "./structural_search.ts";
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
  hover,
  completion,
  inlayHints,
  semanticTokens,
  runnables,
  codeActions,
  rename,
  structuralSearch,
];
