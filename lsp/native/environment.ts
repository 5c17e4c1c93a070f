/** The environment of a server that has a disk, and can start processes unless it `isUntrusted`. */
import { createHost } from "@ochre/project";
import { createLog } from "../server/log.ts";
import type { Environment } from "../server/server.ts";
import { checkOnSave } from "./check_on_save.ts";
import { formatting } from "./formatting.ts";
import { print } from "./output.ts";
import { ProjectLoader } from "./project_loader.ts";
import { projectRequests } from "./project_requests.ts";

export function nativeEnvironment(isUntrusted: boolean): Environment {
  return {
    log: createLog(Deno.env.get("OCHRE_LOG"), (line) => print(line, Deno.stderr)),
    host: createHost(),
    projects(server) {
      const loader = new ProjectLoader(server, isUntrusted);
      return {
        require: (path) => loader.require(path),
        requireBuilt: () => loader.requireBuilt(),
        edition: (path) => loader.edition(path),
        families: [projectRequests, checkOnSave, formatting].map((family) => () => family(server, loader)),
      };
    },
  };
}
