/**
 * What an editor asks of Rust code, answered as plain data. Offsets count UTF-16 code units.
 *
 * @module
 */

export { type Fold, foldingRanges } from "./syntactic/folding.ts";
export { joinLines, type JoinLinesOptions } from "./syntactic/join_lines.ts";
export { matchingBrace } from "./syntactic/matching_brace.ts";
export { type ItemMove, moveItem } from "./syntactic/move_item.ts";
export { type LineBreak, onEnter } from "./syntactic/on_enter.ts";
export { outline, type OutlineItem, type OutlineKind } from "./syntactic/outline.ts";
export { selectionRanges } from "./syntactic/selection.ts";
export { syntaxTreeJson } from "./syntactic/tree_view.ts";
export type { Diagnostic } from "./diagnostics/diagnostic.ts";
export { diagnostics } from "./diagnostics/diagnostics.ts";
export { type ExpandedMacro, expandMacro } from "./expand_macro.ts";
export { callHierarchyAt, type Calls, incomingCalls, outgoingCalls } from "./navigation/call_hierarchy.ts";
export * from "./navigation/mod.ts";
export { type Highlight, highlights, type Reference, references } from "./navigation/references.ts";
export { type SymbolSearch, workspaceSymbols } from "./navigation/symbols.ts";
export { complete } from "./completion/complete.ts";
export type {
  Completion,
  CompletionKind,
  CompletionList,
  CompletionOptions,
  CustomSnippet,
} from "./completion/item.ts";
export { highlight } from "./highlighting/highlighting.ts";
export type { HighlightedRange, HighlightModifier, HighlightType, Style } from "./highlighting/style.ts";
export type { HintOptions, HintPart, InlayHint } from "./hints/hint.ts";
export { inlayHints } from "./hints/inlay_hints.ts";
export { externalDocs, type Hover, hover } from "./hover/hover.ts";
export type { HoverOptions } from "./hover/sections.ts";
export { type Runnable, type Runnables, runnables } from "./runnables/runnables.ts";
export { type ScipDocument, ScipIndexer, type ScipOccurrence, type ScipSymbol } from "./scip/documents.ts";
export type { ScipKind } from "./scip/symbols.ts";
export { type SignatureHelp, signatureHelp } from "./signature_help/signature_help.ts";
