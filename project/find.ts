/** Which projects a folder or a file stands for. */
import { entries, isFile, isFolder, names, readText } from "./disk/files.ts";
import { absolute, ancestors, nameOf, parentOf } from "./disk/paths.ts";
import type { ProjectSource } from "./project.ts";

const SEARCH_DEPTH = 3;
/** A folder with more Rust files than this is taken to hold unrelated ones. */
const MOST_NEIGHBOURS = 64;
const SKIPPED_FOLDERS = /^(\.|(target|node_modules|vendor)$)/;

/**
 * The projects that a path stands for. A manifest stands for itself. For anything else it is the nearest manifest at or
 * above it; failing that, a file stands for the root of its module tree, and a folder for the manifests a few levels
 * below it, or else its `lib.rs` and `main.rs`.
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
  if (!isSearched) return [{ kind: "file", path: moduleTreeRoot(start) }];
  const below = projectsBelow(start, SEARCH_DEPTH);
  const roots = ["lib.rs", "main.rs", "src/lib.rs", "src/main.rs"].map((name) => absolute(start, name));
  return below.length > 0 ? below : roots.filter(isFile).map((path) => ({ kind: "file", path }));
}

/** Climbs from a file to each nearby one that declares it with `mod`. */
function moduleTreeRoot(path: string, climbed: readonly string[] = []): string {
  if (/^(lib|main)\.rs$/.test(nameOf(path))) return path;
  const module = path.replace(/(\/mod)?\.rs$/, "");
  const folder = parentOf(module);
  const neighbours = names(folder).filter((name) => name.endsWith(".rs"));
  const candidates = ["lib.rs", "main.rs", "mod.rs", ...neighbours.length > MOST_NEIGHBOURS ? [] : neighbours];
  const declares = (file: string) =>
    [...(readText(file) ?? "").matchAll(/^[^/\n]*\bmod\s+(?:r#)?([^\s;]+)\s*;/gm)].some((match) =>
      match[1] === nameOf(module)
    );
  const parent = [`${folder}.rs`, ...candidates.map((name) => absolute(folder, name))]
    .find((file) => file !== path && !climbed.includes(file) && declares(file));
  return parent ? moduleTreeRoot(parent, [...climbed, path]) : path;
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
