/** Changes several files on disk: all of them, or none. */
import { dirname } from "node:path";
import { CommandError, ExitCode } from "./command.ts";
import { displayPath } from "./terminal.ts";

/** New content for a file. `before` is what the edit was worked out from, and is absent for a new file. */
export interface Rewrite {
  readonly path: string;
  readonly before?: string;
  readonly after: string;
}

/** A file or folder that moves, once all files are rewritten. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

/**
 * Each new text is first written beside its file, and then takes its place by a rename. So a full disk or a killed
 * process never leaves half a file, and each step can be undone by a rename or a removal.
 */
export function writeFiles(rewrites: readonly Rewrite[], moves: readonly Move[]): void {
  const undo: (() => void)[] = [];
  const backups: string[] = [];
  let current = "";

  const makeFolder = (folder: string) => {
    if (exists(folder)) return;
    makeFolder(dirname(folder));
    Deno.mkdirSync(folder);
    undo.push(() => Deno.removeSync(folder));
  };
  const move = (from: string, to: string) => {
    if (exists(to)) throw new Error(`${displayPath(to)} already exists`);
    makeFolder(dirname(to));
    Deno.renameSync(from, to);
    undo.push(() => Deno.renameSync(to, from));
  };
  const stage = (path: string, text: string) => {
    makeFolder(dirname(path));
    const staged = `${path}.${Deno.pid}.new`;
    undo.push(() => exists(staged) && Deno.removeSync(staged));
    Deno.writeTextFileSync(staged, text);
    return staged;
  };

  try {
    for (const { path, before, after } of rewrites) {
      current = path;
      if (before === undefined) {
        move(stage(path, after), path);
        continue;
      }
      const real = Deno.realPathSync(path);
      // A rename would replace even a read-only file, so ask for the right to write.
      Deno.openSync(real, { write: true }).close();
      if (Deno.readTextFileSync(real) !== before) throw new Error("it has changed since it was read");
      const staged = stage(real, after);
      if (Deno.build.os !== "windows") Deno.chmodSync(staged, Deno.statSync(real).mode ?? 0o644);
      const backup = `${real}.${Deno.pid}.old`;
      move(real, backup);
      backups.push(backup);
      move(staged, real);
    }
    for (const { from, to } of moves) move(current = from, to);
  } catch (error) {
    for (const step of undo.reverse()) step();
    const message = `cannot change ${displayPath(current)}: ${(error as Error).message}; no file was changed`;
    throw new CommandError(message, ExitCode.Failure);
  }
  for (const backup of backups) Deno.removeSync(backup);
}

function exists(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch {
    return false;
  }
}
