/**
 * Meaning for syntax: what each node declares, names or evaluates to, through macros in both directions.
 *
 * @module
 */
export {
  type BuiltinAttribute,
  type Definition,
  type DeriveHelper,
  sameDefinition,
  type Source,
} from "./definition.ts";
export { attributeCallAround, callsBelow, outermostGroup, walkExpansions } from "./descend.ts";
export { docsOf } from "./docs.ts";
export { crateFiles, isCompiled, isDetached, nearViews, workspaceCrates, workspaceFiles } from "./files.ts";
export { mentionsAtCursor } from "./cursor.ts";
export { isTurnedOff, mentionsIfEnabled, mentionsIfEvaluated } from "./inactive.ts";
export { lifetimesAround } from "./lifetimes.ts";
export { callRange, type FileRange } from "./macro_map.ts";
export { capturesIn, isNameToken, type Mention, mentionsOf, recordTarget, writtenPart } from "./mentions.ts";
export { importTargets, namespaceIn, segmentMeanings } from "./paths.ts";
export { type Region, searchRegions, visibleRegions } from "./regions.ts";
export { type Meaning, Semantics } from "./semantics.ts";
export * from "./usages.ts";
