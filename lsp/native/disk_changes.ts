/** Passes changes on disk to analysis, whether the client reports them or they are seen here. */
import { dirname } from "node:path/posix";
import type { Host } from "@ochre/hir";
import type { Server } from "../server/server.ts";
import { isUnsaved } from "../server/workspace.ts";
import { FolderWatcher } from "./folder_watcher.ts";

export class DiskChanges {
  readonly #server: Server;
  readonly #watcher: FolderWatcher;
  readonly #onChange: (paths: readonly string[]) => void;
  /** The editable files that analysis has looked for, and every folder above them. */
  readonly #relevant = new Set<string>();

  /** `onChange` hears of every change, also of those that mean nothing to analysis. */
  constructor(server: Server, onChange: (paths: readonly string[]) => void) {
    this.#server = server;
    this.#onChange = onChange;
    const report = (paths: string[]) => server.schedule("edit", "following the disk", () => this.changed(paths));
    this.#watcher = new FolderWatcher(report, server.log);
  }

  watch(folder: string): void {
    this.#watcher.watch(folder);
  }

  /** A host that starts watching each editable file just before it reads it. */
  observe(host: Host): Host {
    const readFile = (path: string) => {
      if (!this.#relevant.has(path) && !isUnsaved(path) && !this.#server.workspace.database.file(path).isLibrary) {
        this.watch(dirname(path));
        for (let step = path; !this.#relevant.has(step); step = dirname(step)) this.#relevant.add(step);
      }
      return host.readFile(path);
    };
    return { ...host, readFile };
  }

  /** Files or folders were created, changed or deleted. */
  changed(paths: readonly string[]): void {
    this.#server.workspace.filesChanged(paths.filter((path) => this.#relevant.has(path)));
    this.#onChange(paths);
  }

  close(): void {
    this.#watcher.close();
  }
}
