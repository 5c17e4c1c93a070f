export { Cancelled, checkCancelled } from "./cancellation.ts";
export { Crate, Database, SourceFile } from "./database.ts";
export type * from "./inputs.ts";
export { fileNameOf, folderOf, joinPath } from "./paths.ts";
export { type Keyed, queriesRunBy, query, queryBy, sameElements, untracked } from "./query.ts";
