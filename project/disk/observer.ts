/**
 * Reading the disk while noting what was seen. A result holds for as long as its observations do, which is how both
 * the cache and a running server know that a project is stale.
 */
import { entries, names, readText, stat } from "./files.ts";
import { isWithin, parentOf } from "./paths.ts";

/** What was asked of a path: its `content`, its `kind` (file, folder or nothing), or the `names` in it. */
type Aspect = "content" | "kind" | "names";

export type Observation = readonly [aspect: Aspect, path: string, seen: string];

/** File times come from a clock that may lag by a tick. */
const CLOCK_SLACK_MS = 10;

export class Observer {
  readonly #seen = new Map<string, Observation>();

  get observations(): Observation[] {
    return [...this.#seen.values()];
  }

  /** Notes that the result depends on a file's content, or on its absence. */
  note(path: string): void {
    this.#observe("content", path);
  }

  read(path: string): string | undefined {
    return this.#observe("content", path) === "" ? undefined : readText(path);
  }

  isFile(path: string): boolean {
    return this.#observe("kind", path) === "file";
  }

  isFolder(path: string): boolean {
    return this.#observe("kind", path) === "folder";
  }

  /** The names in a folder, without hidden files and editors' backups. */
  names(folder: string): string[] {
    return this.#observe("names", folder).split("/").filter(Boolean);
  }

  /** Notes a file, or all that is below a folder but for build output and other packages. Links are not entered. */
  noteTree(path: string): void {
    if (!this.isFolder(path)) return this.note(path);
    this.names(path);
    for (const { name, isDirectory } of entries(path)) {
      const child = `${path}/${name}`;
      if (!isListed(name)) continue;
      if (!isDirectory) this.note(child);
      else if (!stat(`${child}/Cargo.toml`) && !stat(`${child}/CACHEDIR.TAG`)) this.noteTree(child);
    }
  }

  #observe(aspect: Aspect, path: string): string {
    let observation = this.#seen.get(aspect + path);
    if (!observation) this.#seen.set(aspect + path, observation = [aspect, path, look(aspect, path)]);
    return observation[2];
  }
}

/** Whether all is still as it was seen. With `paths`, only what a change to one of them could affect is looked at. */
export function stillHold(observations: readonly Observation[], paths?: readonly string[]): boolean {
  return observations.every(([aspect, path, seen]) => {
    const mayDiffer = paths?.some((changed) => isWithin(path, changed) || isWithin(changed, path)) ?? true;
    return !mayDiffer || look(aspect, path) === seen;
  });
}

/** Whether a file was written since `time`, so that a tool which started then may have read something older. */
export function wasWrittenSince(path: string, time: number): boolean {
  return isRecent(stat(path), time);
}

/** The stamp of a file that exists, and has not been written since `time`. */
export function settledStamp(path: string, time: number): string | undefined {
  const info = stat(path);
  return info && !isRecent(info, time) ? stampOf(info) : undefined;
}

function isRecent(info: Deno.FileInfo | undefined, time: number): boolean {
  const written = (info?.ctime ?? info?.mtime)?.getTime() ?? 0;
  return written >= time - CLOCK_SLACK_MS && written <= Date.now() + CLOCK_SLACK_MS;
}

/** The folders to watch in order to see any of these change. */
export function foldersOf(observations: readonly Observation[]): string[] {
  return [...new Set(observations.map(([aspect, path]) => aspect === "names" ? path : parentOf(path)))];
}

/** Changes whenever the file does, even if its size and modification time are put back. Empty when there is none. */
export function stamp(path: string): string {
  const info = stat(path);
  return info ? stampOf(info) : "";
}

function stampOf({ size, mtime, ctime, ino }: Deno.FileInfo): string {
  return `${size} ${mtime?.getTime()} ${ctime?.getTime()} ${ino}`;
}

function look(aspect: Aspect, path: string): string {
  if (aspect === "content") return stamp(path);
  if (aspect === "names") return names(path).filter(isListed).join("/");
  const info = stat(path);
  return !info ? "" : info.isDirectory ? "folder" : "file";
}

function isListed(name: string): boolean {
  return !/^[.#]|~$|^(target|node_modules)$/.test(name);
}
