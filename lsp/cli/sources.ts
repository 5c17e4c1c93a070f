/** Finding and reading the files that a command names. */
import { resolve } from "node:path";
import { editionOf, readSource as read } from "@ochre/project/source-files";
import type { Edition } from "@ochre/syntax";
import { oneOf } from "./arguments.ts";
import { CommandError } from "./command.ts";
import { displayPath } from "./terminal.ts";

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];

/** A path as analysis spells it. */
export function absolutePath(path: string): string {
  return Deno.build.os === "windows" ? resolve(path).replaceAll("\\", "/") : resolve(path);
}

export function readSource(path: string): string {
  const text = read(absolutePath(path));
  if (typeof text !== "string") throw new CommandError(text.reason);
  return text;
}

export function editionOption(option: string | undefined): Edition | undefined {
  return oneOf("--edition", option, EDITIONS);
}

/** The edition that `--edition` names, or without it that of each file's package. */
export function editionFinder(option: string | undefined): (path: string) => Edition {
  const edition = editionOption(option);
  return (path) => edition ?? editionOf(absolutePath(path));
}

/** A file, or the Rust files below a folder, in order. Hidden folders, build output and links to folders are left out. */
export function rustFiles(name: string): string[] {
  const path = absolutePath(name).replace(/\/(Cargo\.toml|rust-project\.json)$/, "");
  try {
    return Deno.statSync(absolutePath(name)).isDirectory || path !== absolutePath(name) ? walk(path, true) : [path];
  } catch (error) {
    const cause = error instanceof Deno.errors.NotFound ? "there is no such file or folder" : (error as Error).message;
    throw new CommandError(`cannot read ${displayPath(path) || name}: ${cause}`);
  }
}

function walk(folder: string, isNamed: boolean): string[] {
  const entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  const has = (wanted: string) => entries.some(({ name }) => name === wanted);
  if (!isNamed && has("CACHEDIR.TAG")) return [];
  return entries.flatMap(({ name, isDirectory }) => {
    const path = `${folder.replace(/\/$/, "")}/${name}`;
    if (name.startsWith(".") || name === "node_modules" || (name === "target" && has("Cargo.toml"))) return [];
    return isDirectory ? walk(path, false) : name.endsWith(".rs") ? [path] : [];
  });
}
