export type * from "./db/inputs.ts";
