/** The links below a hover, for clients with rust-analyzer's `hoverActions`: run it, see its impls, go to its type. */
import type { TextRange } from "@ochre/syntax";
import type * as lsp from "../protocol/types.ts";
import { ide } from "../server/modules.ts";
import type { Server } from "../server/server.ts";
import type { TextFile } from "../server/text_file.ts";
import { countCommand, runCommands, SHOW } from "./item_commands.ts";

const GO_TO = "rust-analyzer.gotoLocation";
const HAS_IMPLS = /^(?:struct|enum|union|trait)$/;

export interface CommandGroup {
  readonly title?: string;
  readonly commands: readonly lsp.Command[];
}

/** `name` is the range that the hover is for. */
export function hoverActions(server: Server, file: TextFile, name: TextRange): CommandGroup[] | undefined {
  const { client, settings } = server;
  const isOn = (key: string) => settings.boolean(`hover.actions.${key}enable`, true);
  if (!client.hasExtension("hoverActions") || !isOn("")) return undefined;
  const place = [server.semantics(file), file.path, name.start] as const;
  const [target] = ide().definition(...place)?.targets ?? [];
  const isType = HAS_IMPLS.test(target?.kind ?? "");
  const groups: CommandGroup[] = [];
  if (target?.path === file.path && target.focus.start === name.start) {
    const wanted = { run: isOn("run."), debug: isOn("debug.") };
    const commands = runCommands(server, file, wanted).filter(({ item }) => item.nameRange.start === name.start);
    groups.push({ commands: commands.map(({ command }) => command) });
  }
  // A library's trait may have thousands of impls, which are too slow to find for a hover.
  if (
    isType && isOn("implementations.") && client.hasCommand(SHOW) && !server.database(file).file(target.path).isLibrary
  ) {
    groups.push({ commands: [countCommand(server, file, name.start, "implementation")] });
  }
  if (!isType && isOn("gotoTypeDef.") && client.hasCommand(GO_TO)) {
    const commands = (ide().typeDefinition(...place)?.targets ?? []).map(({ name, path, focus }) => {
      return { title: name, command: GO_TO, arguments: [server.fileAt(path).location(focus)] };
    });
    groups.push({ title: "Go to ", commands });
  }
  return groups.filter(({ commands }) => commands.length > 0);
}
