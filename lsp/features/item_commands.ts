/** The client's commands that lenses and hovers offer for an item. */
import type { Runnable } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";
import { ide } from "../server/modules.ts";
import type { Server } from "../server/server.ts";
import type { TextFile } from "../server/text_file.ts";
import { CargoCommands } from "./cargo_commands.ts";

export const SHOW = "rust-analyzer.showReferences";
const RUN = "rust-analyzer.runSingle";
const DEBUG = "rust-analyzer.debugSingle";
const TITLES = { main: "Run", test: "Run Test", bench: "Run Bench", testModule: "Run Tests", docTest: "Run Doctest" };

export type Counted = "implementation" | "reference";

/** What can be run in a file, and what makes the command lines. */
export function runnablesOf(
  server: Server,
  file: TextFile,
): { items: readonly Runnable[]; cargo: CargoCommands } | undefined {
  const found = ide().runnables(server.semantics(file), file.path);
  return found && { items: found.items, cargo: new CargoCommands(found.package, file, server.settings) };
}

export function runCommands(
  server: Server,
  file: TextFile,
  wanted: { readonly run: boolean; readonly debug: boolean },
): { item: Runnable; command: lsp.Command }[] {
  const { client } = server;
  const found = runnablesOf(server, file);
  return found?.items.flatMap((item) => {
    const args = [found.cargo.forItem(item)];
    // A client that lists its commands is sent no others.
    const offer = (title: string, command: string) =>
      !client.capabilities.experimental?.commands || client.hasCommand(command)
        ? [{ item, command: { title, command, arguments: args } }]
        : [];
    return [
      ...wanted.run ? offer(`▶\u{fe0e} ${TITLES[item.kind]}`, RUN) : [],
      ...wanted.debug && item.kind !== "docTest" ? offer("⚙\u{fe0e} Debug", DEBUG) : [],
    ];
  }) ?? [];
}

/** Shows the implementations of, or the references to, the name at an offset. Its title says how many there are. */
export function countCommand(server: Server, file: TextFile, offset: number, counted: Counted): lsp.Command {
  const place = [server.semantics(file), file.path, offset] as const;
  const found = counted === "reference"
    ? ide().references(...place)?.filter(({ access }) => access !== "declaration")
    : ide().implementations(...place)?.targets.map(({ path, focus }) => ({ path, range: focus }));
  const locations = [...Map.groupBy(found ?? [], ({ path }) => path)].flatMap(([path, places]) => {
    const other = server.fileAt(path);
    return places.map(({ range }) => other.location(range));
  });
  const title = `${locations.length} ${counted}${locations.length === 1 ? "" : "s"}`;
  return { title, command: SHOW, arguments: [file.uri, file.position(offset), locations] };
}
