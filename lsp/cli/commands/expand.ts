/** `ochre expand`. */
import { Semantics } from "@ochre/hir";
import { expandMacro } from "@ochre/ide";
import { print } from "../../native/output.ts";
import { readArguments } from "../arguments.ts";
import { CommandError, ExitCode } from "../command.ts";
import { readPlace } from "../place.ts";
import { printable } from "../terminal.ts";
import { loadWorkspace, WORKSPACE_HELP, WORKSPACE_OPTIONS } from "../workspace.ts";

export const HELP = `Usage: ochre expand FILE:LINE:COL [OPTIONS]

Prints what the macro call, derive or attribute macro there expands to, with the macros inside it expanded too.

Options:
${WORKSPACE_HELP}`;

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals: [where] } = readArguments(args, WORKSPACE_OPTIONS, 1);
  const { path, range } = readPlace(where);
  using workspace = await loadWorkspace([path], values);
  const { database } = workspace;
  const found = database.run(() => expandMacro(new Semantics(database), path, range.start));
  if (!found) throw new CommandError(`there is no macro call at ${where}`, ExitCode.Failure);
  if (found.expansion) print(`${found.expansion.trimEnd()}\n`);
  if (found.error) throw new CommandError(`${found.name}: ${printable(found.error)}`, ExitCode.Failure);
  return ExitCode.Success;
}
