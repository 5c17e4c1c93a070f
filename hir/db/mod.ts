export { Cancelled, checkCancelled } from "./cancellation.ts";
export { Crate, Database, SourceFile } from "./database.ts";
export type * from "./inputs.ts";
export { fileNameOf, folderOf, joinPath } from "./paths.ts";
export {
  isProvisional,
  type Keyed,
  MAX_QUERY_DEPTH,
  queriesRunBy,
  query,
  queryBy,
  type QueryOptions,
  sameElements,
  untracked,
} from "./query.ts";
