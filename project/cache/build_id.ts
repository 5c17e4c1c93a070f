/** What tells one build of Ochre from another, so that neither reads what the other has cached. */
import { entries } from "../disk/files.ts";
import { stamp } from "../disk/observer.ts";
import { ancestors } from "../disk/paths.ts";
import { hash } from "./hash.ts";

/** The modules whose code shapes what is cached. */
const MODULES = ["lexer", "parser", "syntax", "hir", "project"];

let id: string | undefined;

export function buildId(): string {
  return id ??= hash(describeBuild().join("\n"));
}

function describeBuild(): string[] {
  const file = import.meta.filename?.replaceAll("\\", "/");
  // A registry's address holds the version, and a bundle holds all the code.
  if (!file) return [import.meta.url];
  if (!file.endsWith("/project/cache/build_id.ts")) return [file, stamp(file), stamp(Deno.execPath())];
  const checkout = ancestors(file)[3];
  return MODULES.flatMap((module) => sourceStamps(`${checkout}/${module}`));
}

function sourceStamps(folder: string): string[] {
  return entries(folder).flatMap(({ name, isDirectory }) => {
    if (name.startsWith("test_") || name.endsWith("_test.ts")) return [];
    return isDirectory ? sourceStamps(`${folder}/${name}`) : name + stamp(`${folder}/${name}`);
  });
}
