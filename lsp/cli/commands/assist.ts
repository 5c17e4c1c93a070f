/** `ochre assist`. */
import { type Action, assistIds, assistsAt, refusalsAt } from "@ochre/assists";
import { Semantics } from "@ochre/hir";
import { print } from "../../native/output.ts";
import { readArguments } from "../arguments.ts";
import { showOrWrite } from "../change.ts";
import { CommandError, ExitCode } from "../command.ts";
import { readPlace } from "../place.ts";
import { printable } from "../terminal.ts";
import { loadWorkspace, WORKSPACE_HELP, WORKSPACE_OPTIONS } from "../workspace.ts";

export const HELP = `Usage: ochre assist FILE:LINE:COL[-LINE:COL] [ID] [OPTIONS]

Lists the assists at a cursor or for a selection, or shows one as a diff. Where an assist offers several actions, ID
means the first, ID:2 the second, and so on.

Options:
  --write                         apply the change: to all files or to none
${WORKSPACE_HELP}`;

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { values, positionals } = readArguments(args, { write: { type: "boolean" }, ...WORKSPACE_OPTIONS }, 2);
  const [where, wanted] = positionals;
  const { path, range } = readPlace(where);
  const id = wanted?.replace(/:\d+$/, "");
  if (values.write && !wanted) throw new CommandError("--write needs the id of an assist");
  if (id && !assistIds().includes(id)) {
    throw new CommandError(`no assist is called \`${id}\`; leave the id out to list those at the place`);
  }

  using workspace = await loadWorkspace([path], values);
  const { database } = workspace;
  return database.run(() => {
    const semantics = new Semantics(database);
    const actions = byLabel(assistsAt(semantics, path, range, id ? [id] : undefined));
    if (!wanted) return list(actions);
    const action = actions.get(wanted.replace(/:1$/, ""));
    if (action) return showOrWrite(database, () => action.resolve(), values.write);
    const reasons = refusalsAt(semantics, path, range, id).slice(0, 1).map(printable);
    throw new CommandError([`\`${wanted}\` is not offered at ${where}`, ...reasons].join(": "), ExitCode.Failure);
  });
}

/** The actions by what the user types to choose them. */
function byLabel(actions: readonly Action[]): Map<string, Action> {
  const labelled = new Map<string, Action>();
  for (const action of actions) {
    let label = action.id;
    for (let number = 2; labelled.has(label); number++) label = `${action.id}:${number}`;
    labelled.set(label, action);
  }
  return labelled;
}

function list(actions: ReadonlyMap<string, Action>): ExitCode {
  const width = Math.max(...[...actions.keys()].map((label) => label.length));
  for (const [label, { title }] of actions) print(`${label.padEnd(width)}  ${printable(title)}\n`);
  if (actions.size === 0) print("No assist is offered there.\n", Deno.stderr);
  return ExitCode.Success;
}
