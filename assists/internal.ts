/**
 * The workings of `assists`, for Ochre's own `ide`. Nothing here is promised to stay as it is.
 *
 * @module
 */
export * from "./imports/mod.ts";
