/**
 * Notices changes on disk, for the many clients that do not report them.
 *
 * Folders are watched one at a time, as analysis reads from them. A recursive watch would first walk the whole
 * workspace, `target` and all, and then wake for every file that a build writes.
 */
import { dirname } from "node:path/posix";
import type { Log } from "../server/log.ts";

/** Events come in bursts, as when an editor saves through a temporary file. */
const SETTLE_MS = 30;

export class FolderWatcher {
  readonly #watchers = new Map<string, Deno.FsWatcher | undefined>();
  readonly #changed = new Set<string>();
  readonly #report: (paths: string[]) => void;
  readonly #log: Log;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isClosed = false;

  /** `report` gets the files and folders that were created, changed or deleted. */
  constructor(report: (paths: string[]) => void, log: Log) {
    this.#report = report;
    this.#log = log;
  }

  /** Watches a folder's entries. If it does not exist, its creation is reported, after which it is watched. */
  watch(folder: string): void {
    if (this.#isClosed || this.#watchers.has(folder)) return;
    this.#watchers.set(folder, undefined);
    try {
      const watcher = Deno.watchFs(folder, { recursive: false });
      this.#watchers.set(folder, watcher);
      this.#follow(folder, watcher).catch((error) => this.#log("warn", `stopped watching ${folder}: ${error}`));
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) this.watch(dirname(folder));
      else this.#log("warn", `cannot watch ${folder}: ${error}`);
    }
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.values()) watcher?.close();
    this.#watchers.clear();
  }

  async #follow(folder: string, watcher: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths, flag } of watcher) {
      if (kind === "access") continue;
      for (const path of flag === "rescan" ? [folder] : paths) this.#changed.add(path.replaceAll("\\", "/"));
      this.#timer ??= setTimeout(() => this.#flush(), SETTLE_MS);
    }
  }

  #flush(): void {
    const paths = [...this.#changed];
    this.#changed.clear();
    this.#timer = undefined;
    // A watch does not outlive its folder, so one that has come or gone is watched anew, with those below it.
    const renewed = [...this.#watchers].filter(([folder]) => paths.some((path) => `${folder}/`.startsWith(`${path}/`)));
    for (const [folder, watcher] of renewed) {
      watcher?.close();
      this.#watchers.delete(folder);
    }
    for (const [folder] of renewed) this.watch(folder);
    this.#report(paths);
  }
}
