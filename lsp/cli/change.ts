/** The end of every command that refactors: its change is shown as a diff, or written. */
import type { SourceChange } from "@ochre/assists";
import { applyEdits } from "@ochre/syntax";
import { print } from "../native/output.ts";
import { ExitCode } from "./command.ts";
import { unifiedDiff } from "./diff.ts";
import { displayPath, paintForOutput, printable } from "./terminal.ts";
import { type Move, type Rewrite, writeFiles } from "./write_files.ts";

/** `textOf` gives the text that the change was worked out from. */
export function showOrWrite(change: SourceChange, textOf: (path: string) => string, write = false): ExitCode {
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
