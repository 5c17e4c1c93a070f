/** The end of every command that refactors: its change is shown as a diff, or written. */
import { Refusal, type SourceChange } from "@ochre/assists";
import type { Database } from "@ochre/hir";
import { applyEdits } from "@ochre/syntax";
import { print } from "../native/output.ts";
import { CommandError, ExitCode } from "./command.ts";
import { unifiedDiff } from "./diff.ts";
import { displayPath, paintForOutput, printable } from "./terminal.ts";
import { type Move, type Rewrite, writeFiles } from "./write_files.ts";

/** `refactor` works out the change from the database's texts, or throws a `Refusal`. */
export function showOrWrite(database: Database, refactor: () => SourceChange, write = false): ExitCode {
  let change: SourceChange;
  try {
    change = refactor();
  } catch (error) {
    throw error instanceof Refusal ? new CommandError(printable(error.message), ExitCode.Failure) : error;
  }
  if (Object.values(change).every((list) => list.length === 0)) print("Nothing changes.\n", Deno.stderr);
  const textOf = (path: string) => database.file(path).text() ?? "";
  const rewrites: Rewrite[] = [
    ...change.edited.map(({ path, edits }) => ({ path, before: textOf(path), after: applyEdits(textOf(path), edits) })),
    ...change.created.map(({ path, text }) => ({ path, after: text })),
  ];
  if (!write) {
    print(unifiedDiff(rewrites, change.moved.flatMap(movedFiles), paintForOutput()));
    return ExitCode.Success;
  }
  writeFiles(rewrites, change.moved);
  const shown = (path: string) => printable(displayPath(path));
  for (const { path } of rewrites) print(`wrote ${shown(path)}\n`, Deno.stderr);
  for (const { from, to } of change.moved) print(`moved ${shown(from)} to ${shown(to)}\n`, Deno.stderr);
  return ExitCode.Success;
}

function movedFiles({ from, to }: Move): Move[] {
  if (!Deno.lstatSync(from).isDirectory) return [{ from, to }];
  return [...Deno.readDirSync(from)].flatMap(({ name }) =>
    movedFiles({ from: `${from}/${name}`, to: `${to}/${name}` })
  );
}
