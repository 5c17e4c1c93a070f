/**
 * Lossless syntax trees for Rust, with a typed AST, validation, incremental reparsing and text edits.
 *
 * ```ts
 * import { ast, parse } from "@ochre/syntax";
 *
 * const tree = parse("fn main() { run(); }");
 * for (const call of tree.root.descendants(ast.CallExpr)) console.log(call.expr()?.text); // run
 * ```
 *
 * @module
 */

export { type Edition, Kind, kindName } from "@ochre/lexer";
export type { AstType } from "./ast/ast_type.ts";
export type { BinaryOperator, LiteralValue } from "./ast/extensions.ts";
export * as ast from "./ast/mod.ts";
export { docCommentText, documentation } from "./docs.ts";
export { dump, dumpLines } from "./dump.ts";
export type { SyntaxElement, SyntaxNode, SyntaxToken } from "./elements.ts";
export type { SourceError } from "./errors.ts";
export { type ColumnUnit, type LineColumn, LineIndex, utf8Length } from "./line_index.ts";
export { type Entry, parse, parseFragment, type ParseOptions, parseTokens, type ReadyTokens } from "./parse.ts";
export { type NodePointer, pointerTo, resolvePointer } from "./pointer.ts";
export { applyEdits, editBetween, rangeContains, sortEdits, type TextEdit, type TextRange } from "./text_edit.ts";
export type { Tree } from "./tree.ts";
export * as make from "./make.ts";
export { isBlockLike, needsParens, Precedence, precedence } from "./precedence.ts";
export { reparse } from "./reparse.ts";
export { indentationAt, indentationUnit, lineEnding, lineStartAt, reindent } from "./layout.ts";
