/**
 * What an editor asks of Rust code, answered as plain data. Offsets count UTF-16 code units.
 *
 * @module
 */

export { type Fold, foldingRanges } from "./syntactic/folding.ts";
export { joinLines, type JoinLinesOptions } from "./syntactic/join_lines.ts";
export { matchingBrace } from "./syntactic/matching_brace.ts";
export { onEnter } from "./syntactic/on_enter.ts";
export { outline, type OutlineItem, type OutlineKind } from "./syntactic/outline.ts";
export { selectionRanges } from "./syntactic/selection.ts";
export { syntaxTreeJson } from "./syntactic/tree_view.ts";
