export { Cancelled, Database } from "./db/mod.ts";
export type * from "./db/inputs.ts";
export { builtinStd } from "./builtin_std/mod.ts";
export { Semantics } from "./semantics/mod.ts";
