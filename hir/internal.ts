/**
 * The workings of `hir`, for Ochre's own `assists` and `ide`. Nothing here is promised to stay as it is.
 *
 * @module
 */
export * from "./db/mod.ts";
export * from "./def/mod.ts";
export * as expand from "./expand/mod.ts";
export * from "./semantics/mod.ts";
/** Types, traits and inference. */
export * as types from "./ty/mod.ts";
export type { Inference, Ty } from "./ty/mod.ts";
