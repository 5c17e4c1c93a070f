/** `ochre rename`. */
import { rename } from "@ochre/assists";
import { Semantics } from "@ochre/hir";
import { readArguments } from "../arguments.ts";
import { showOrWrite } from "../change.ts";
import { CommandError, type ExitCode } from "../command.ts";
import { readPlace } from "../place.ts";
import { loadWorkspace, WORKSPACE_HELP, WORKSPACE_OPTIONS } from "../workspace.ts";

export const HELP = `Usage: ochre rename FILE:LINE:COL NAME [OPTIONS]

Renames what is named there throughout the workspace, and shows the change as a diff. A module takes its files along.

Options:
  --write                         apply the change: to all files or to none
${WORKSPACE_HELP}`;

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, { write: { type: "boolean" }, ...WORKSPACE_OPTIONS }, 2);
  const [where, name] = positionals;
  const { path, range } = readPlace(where);
  if (name === undefined) throw new CommandError(`give the new name, as in \`ochre rename ${where} total\``);
  using workspace = await loadWorkspace([path], values);
  const { database } = workspace;
  const refactor = () => database.run(() => rename(new Semantics(database), path, range.start, name));
  return showOrWrite(database, refactor, values.write);
}
