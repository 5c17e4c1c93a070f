/** The valid files that the front end is judged on. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Edition } from "@ochre/syntax";
import { rustFiles, rustSources } from "../../support/workspaces.ts";

/** The edition of the standard library and of the compiler. */
export const CORPUS_EDITION: Edition = 2024;

function filesBelow(folders: readonly string[]): string[] {
  return folders.filter((folder) => existsSync(folder))
    .flatMap((folder) => rustFiles(folder).map((file) => join(folder, file)));
}

/** The files of `core`, `alloc` and `std`. */
export function libraryFiles(): string[] {
  return filesBelow(["core", "alloc", "std"].map((name) => join(rustSources(), "library", name, "src")));
}

/** The files of the standard library and of the compiler. */
export function corpusFiles(): string[] {
  const compiler = join(rustSources(), "compiler");
  return [...libraryFiles(), ...filesBelow(readdirSync(compiler).sort().map((name) => join(compiler, name, "src")))];
}

export function percent(part: number, whole: number): string {
  return `${part} of ${whole} (${(100 * part / whole).toFixed(2)}%)`;
}
