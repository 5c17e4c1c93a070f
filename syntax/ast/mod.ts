/**
 * The typed AST. Each name is both an interface over `SyntaxNode` and a value that recognizes it.
 *
 * @module
 */
import "./extensions.ts";
import "./positions.ts";

export { union } from "./ast_type.ts";
export * from "./generated.ts";
