/**
 * Everything that rewrites Rust code. An edit is offered only where the program still compiles and behaves the same,
 * apart from the change that its title names.
 *
 * @module
 */

export { RuleError } from "./ssr/rule.ts";
export { checkRule, findMatches, replaceMatches, type SearchOptions } from "./ssr/ssr.ts";
export { assistIds, assistsAt, refusalsAt } from "./actions.ts";
export type { Action, ActionKind } from "./assist.ts";
export { applyChange } from "./edit/apply.ts";
export type { FileEdits, SourceChange, SourceEdit } from "./edit/source_change.ts";
export { Refusal } from "./refusal.ts";
export { prepareRename, rename } from "./rename/rename.ts";
