/** The disk, the cache and procedural macros, as analysis calls on them. */
import type { Host } from "@ochre/hir";
import { DiskLibraryCache } from "./cache/library_cache.ts";
import { CacheStore } from "./cache/store.ts";
import { isFile, names, readSource, readText, stat } from "./disk/files.ts";
import { mergeCrates } from "./merge.ts";
import { Expander } from "./proc_macro/expander.ts";
import type { Problem, Project } from "./project.ts";
import type { ProjectSettings } from "./settings.ts";

/** A `Host` on the real disk. */
export interface DiskHost extends Host {
  /** Why `readFile` gives nothing for a path that is there, such as that the file is not UTF-8. */
  whyUnreadable(path: string): string | undefined;
  /** Writes what the cache still holds back, and ends the process that expands procedural macros. */
  close(): void;
}

/**
 * A host for the crates of these projects. With none, it only reads files. `onProblem` is told, once for each cause, if
 * procedural macros turn out not to work.
 */
export function createHost(
  projects: readonly Project[] = [],
  settings: ProjectSettings = {},
  onProblem: (problem: Problem) => void = () => {},
): DiskHost {
  const builtinFiles = projects.find((project) => project.builtinFiles)?.builtinFiles;
  const store = new CacheStore(settings);
  const mayExpand = projects.length > 0 && !settings.untrusted && settings.procMacros !== false;
  const procMacros = mayExpand ? new Expander(projects, settings, store, onProblem) : undefined;
  const cache = new DiskLibraryCache(store, mergeCrates(projects));
  return {
    procMacros,
    readFile: (path) => builtinFiles?.get(path) ?? readText(path),
    hasFile: isFile,
    listFolder: names,
    cache,
    whyUnreadable(path) {
      const text = stat(path) && readSource(path);
      return typeof text === "object" ? text.reason : undefined;
    },
    close() {
      procMacros?.close();
      cache.flush();
    },
  };
}
