/** The environment of a server that has a disk and can start processes. */
import { createLog } from "../server/log.ts";
import type { Environment } from "../server/server.ts";
import { editionOfFile, readSource } from "./files.ts";
import { print } from "./output.ts";

export function nativeEnvironment(_isUntrusted: boolean): Environment {
  const readFile = (path: string) => {
    const source = readSource(path);
    return "text" in source ? source.text : undefined;
  };
  return {
    log: createLog(Deno.env.get("OCHRE_LOG"), (line) => print(line, Deno.stderr)),
    host: { readFile },
    projects: () => ({ require() {}, edition: editionOfFile }),
  };
}
