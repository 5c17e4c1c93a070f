/** Which projects a folder or a file stands for. */
import { entries, isFile, isFolder } from "./disk/files.ts";
import { absolute, ancestors, nameOf, parentOf } from "./disk/paths.ts";
import type { ProjectSource } from "./project.ts";

const SEARCH_DEPTH = 3;
const SKIPPED_FOLDERS = /^(\.|(target|node_modules|vendor)$)/;

/**
 * The projects that a path stands for. A manifest stands for itself. For anything else it is the nearest manifest at or
 * above it; failing that, a file stands alone, and a folder stands for the manifests a few levels below it.
 */
export function findProjects(path: string): ProjectSource[] {
  const start = absolute(path);
  if (nameOf(start) === "Cargo.toml") return [{ kind: "cargo", path: start }];
  const isSearched = isFolder(start);
  if (!isSearched && start.endsWith(".json")) return [{ kind: "json", path: start }];
  for (const folder of ancestors(isSearched ? start : parentOf(start))) {
    const source = projectIn(folder);
    if (source) return [source];
  }
  return isSearched ? projectsBelow(start, SEARCH_DEPTH) : [{ kind: "file", path: start }];
}

function projectIn(folder: string): ProjectSource | undefined {
  const path = ["rust-project.json", ".rust-project.json", "Cargo.toml"].map((name) => absolute(folder, name)).find(
    isFile,
  );
  return path === undefined ? undefined : { kind: path.endsWith(".json") ? "json" : "cargo", path };
}

/** A link may lead to a project, but the search does not go on through it, so a loop of links ends it. */
function projectsBelow(folder: string, depth: number): ProjectSource[] {
  return entries(folder).filter(({ name, isFile }) => !isFile && !SKIPPED_FOLDERS.test(name)).flatMap((entry) => {
    const child = absolute(folder, entry.name);
    return projectIn(child) ?? (entry.isDirectory && depth > 1 ? projectsBelow(child, depth - 1) : []);
  });
}
