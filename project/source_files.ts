/**
 * Single files, for programs that need only syntax and should not wait for the rest of this package to load.
 *
 * @module
 */
export { readSource } from "./disk/files.ts";
export { editionOf } from "./edition.ts";
