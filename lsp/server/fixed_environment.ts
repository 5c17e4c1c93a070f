/** An environment with one crate graph that is known from the start. */
import type { CrateData, Host } from "@ochre/hir";
import { createLog } from "./log.ts";
import type { Environment } from "./server.ts";

export function fixedEnvironment(crates: readonly CrateData[], host: Host, write: (line: string) => void): Environment {
  return {
    log: createLog("warn", write),
    host,
    projects({ workspace }) {
      workspace.setCrates(crates, host);
      return { require() {}, edition: (path) => workspace.database.editionNear(path) };
    },
  };
}
