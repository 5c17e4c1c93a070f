/**
 * The meaning of Rust code: macros expanded, names resolved and types inferred, each only when it is asked for.
 *
 * ```ts
 * import { analyze } from "@ochre/hir";
 * import { ast } from "@ochre/syntax";
 *
 * const semantics = analyze({ "/main.rs": "fn main() { let lengths = vec![1u8].len(); }" });
 * const [binding] = semantics.tree("/main.rs").root.descendants(ast.IdentPat);
 * console.log(semantics.typeText(binding)); // usize
 * ```
 *
 * @module
 */
export { analyze, type AnalyzeOptions } from "./analyze.ts";
export { builtinStd } from "./builtin_std/mod.ts";
export type * from "./db/inputs.ts";
export { Cancelled, Database } from "./db/mod.ts";
export { type FileRange, type Meaning, Semantics } from "./semantics/mod.ts";
