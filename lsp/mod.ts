/**
 * Ochre's language server, for any connection and any set of files. It uses no platform API, so it runs in a Web Worker.
 * The server on standard input and output, with Cargo, and the command line are `@ochre/lsp/main`.
 *
 * @module
 */
import type { CrateData, Host } from "@ochre/hir";
import { FAMILIES } from "./features/registry.ts";
import type { Connection } from "./protocol/endpoint.ts";
import { fixedEnvironment } from "./server/fixed_environment.ts";
import { Session } from "./server/session.ts";

export type { Connection };

/** What a server analyses. */
export interface ServeOptions {
  /** The crate graph, the standard library included. */
  readonly crates: readonly CrateData[];
  /** Reads the files that are not open. */
  readonly host: Host;
  /** Receives warnings and errors, a line at a time. The default is `console.error`. */
  readonly log?: (line: string) => void;
}

/** Serves LSP until `exit` or the end of the connection. The result is 0 if `shutdown` came first, and else 1. */
export function serve(connection: Connection, { crates, host, log = console.error }: ServeOptions): Promise<number> {
  return new Session(connection, fixedEnvironment(crates, host, log), FAMILIES).run();
}
