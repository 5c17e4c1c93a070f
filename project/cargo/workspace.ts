/** Which packages make up a workspace, and what on the disk decides that. */
import type { Observer } from "../disk/observer.ts";
import { absolute, isWithin, parentOf } from "../disk/paths.ts";
import type { Package } from "../model.ts";
import { asStrings, asTable } from "../untyped.ts";
import { type Manifest, manifestOrEmpty, Manifests } from "./manifest.ts";
import { targetsOf } from "./targets.ts";

const MAX_GLOB_DEPTH = 6;

/** The members that a root manifest lists, itself, and what they depend on by path within its folder. */
export function membersOf(root: Manifest, manifests: Manifests): Set<Manifest> {
  const members = new Set(root.isPackage ? [root] : []);
  if (!root.table.workspace) return members;
  const add = (folder: string) => {
    const manifest = root.excludes(folder) ? undefined : manifests.at(folder);
    if (manifest?.isPackage) members.add(manifest);
  };
  for (const pattern of asStrings(asTable(root.table.workspace).members)) {
    const parts = pattern.split("/");
    expandGlob(pattern.startsWith("/") ? "/" : root.folder, parts, manifests.disk, MAX_GLOB_DEPTH).forEach(add);
  }
  for (const member of members) {
    for (const { folder } of member.requirements()) if (folder && isWithin(folder, root.folder)) add(folder);
  }
  return members;
}

/** Notes all that cargo looked at to find these packages, by looking at it again. */
export function observeWorkspace(source: string, root: string, packages: readonly Package[], disk: Observer): void {
  const manifests = new Manifests(disk);
  disk.note(absolute(root, "Cargo.lock"));
  membersOf(manifestOrEmpty(source, manifests).root, manifests);
  for (const { role, manifest: path } of packages) {
    disk.note(path);
    const manifest = role === "library" ? undefined : manifests.at(parentOf(path));
    if (!manifest) continue;
    disk.note(manifest.root.path);
    targetsOf(manifest, role === "member", disk);
  }
}

function expandGlob(folder: string, parts: readonly string[], disk: Observer, depth: number): string[] {
  if (parts.length === 0) return [folder];
  const [part, ...rest] = parts;
  if (!/[*?[]/.test(part)) return expandGlob(absolute(folder, part), rest, disk, depth);
  const below = disk.names(folder).filter((name) => matchesGlob(name, part)).map((name) => absolute(folder, name));
  if (part !== "**") return below.flatMap((child) => expandGlob(child, rest, disk, depth));
  // Links are left out here, so that a loop of them is not walked.
  const deeper = depth === 0 ? [] : below.filter((child) => disk.isFolder(child) && !Deno.lstatSync(child).isSymlink);
  return [
    ...expandGlob(folder, rest, disk, depth),
    ...deeper.flatMap((child) => expandGlob(child, parts, disk, depth - 1)),
  ];
}

function matchesGlob(name: string, glob: string): boolean {
  const pattern = glob.replace(/[.+^${}()|\\]/g, "\\$&").replace(/\*+/g, ".*").replaceAll("?", ".").replaceAll(
    "[!",
    "[^",
  );
  try {
    return new RegExp(`^${pattern}$`).test(name);
  } catch {
    return false;
  }
}
