/**
 * Facts about library crates, kept between runs and shared between projects.
 *
 * An entry's key covers the crate and all that it depends on. Their files are covered by lists of stamps, each stored
 * once under its own hash. An entry names its own list, and those of the dependencies that were in use when it was made.
 */
import type { CachedFile, CrateData, LibraryCache } from "@ochre/hir";
import { settledStamp, stamp } from "../disk/observer.ts";
import { FileRecords } from "./file_records.ts";
import { hash } from "./hash.ts";
import type { CacheStore } from "./store.ts";

export class DiskLibraryCache implements LibraryCache {
  readonly #store: CacheStore;
  readonly #crates: ReadonlyMap<string, CrateData>;
  readonly #sysroot: readonly CrateData[];
  readonly #records: FileRecords;
  readonly #created = Date.now();
  readonly #keys = new Map<CrateData, string | undefined>();
  /** For each crate, the lists of files that stand behind what analysis now knows of it. */
  readonly #listsInUse = new Map<CrateData, Set<string>>();
  /** Verdicts on lists. They last until the current computation ends, since a library may be edited after all. */
  readonly #verdicts = new Map<string, boolean>();

  constructor(store: CacheStore, crates: readonly CrateData[]) {
    this.#store = store;
    this.#records = new FileRecords(store);
    this.#crates = new Map(crates.map((crate) => [crate.id, crate]));
    this.#sysroot = crates.filter((crate) => crate.origin === "sysroot");
  }

  get({ id }: CrateData, topic: string): string | undefined {
    const crate = this.#crates.get(id);
    const key = crate && this.#key(crate);
    const entry = key && this.#store.get(`${key} ${topic}`);
    if (!crate || !entry) return undefined;
    const end = entry.indexOf("\n");
    const lists = entry.slice(0, end).split(" ");
    if (!lists.every((list) => this.#holds(list))) return undefined;
    for (const list of lists) this.#lists(crate).add(list);
    return entry.slice(end + 1);
  }

  put({ id }: CrateData, topic: string, content: string, files: readonly string[]): void {
    const crate = this.#crates.get(id);
    const key = crate && this.#key(crate);
    if (!crate || !key) return;
    // A file that was written since analysis began may have been read before that. Its stamp then matches nothing.
    const stamps = JSON.stringify(
      files.map((path) => [path, settledStamp(path, this.#created) ?? "?"]),
    );
    const own = hash(stamps);
    if (!this.#lists(crate).has(own)) this.#store.put(`files ${own}`, stamps);
    this.#lists(crate).add(own);
    const below = new Set(this.#dependencies(crate));
    for (const dependency of below) this.#dependencies(dependency).forEach((next) => below.add(next));
    const lists = new Set([own, ...[...below].flatMap((dependency) => [...this.#lists(dependency)])]);
    this.#store.put(`${key} ${topic}`, `${[...lists].join(" ")}\n${content}`);
  }

  getForFile(file: CachedFile, topic: string): string | undefined {
    return this.#records.get(file, topic);
  }

  putForFile(file: CachedFile, topic: string, content: string): void {
    this.#records.put(file, topic, content);
  }

  flush(): void {
    this.#records.flush();
  }

  #holds(list: string): boolean {
    let verdict = this.#verdicts.get(list);
    if (verdict === undefined) {
      const stamps: [string, string][] | undefined = JSON.parse(this.#store.get(`files ${list}`) ?? "null");
      verdict = stamps?.every(([path, seen]) => stamp(path) === seen) ?? false;
      if (this.#verdicts.size === 0) queueMicrotask(() => this.#verdicts.clear());
      this.#verdicts.set(list, verdict);
    }
    return verdict;
  }

  /** There is none for a crate that can be edited, or that depends on one which can. */
  #key(crate: CrateData): string | undefined {
    if (this.#keys.has(crate)) return this.#keys.get(crate);
    this.#keys.set(crate, undefined);
    if (crate.origin === "workspace") return undefined;
    const below = this.#dependencies(crate).map((dependency) => this.#key(dependency));
    const macros = crate.procMacro?.library && stamp(crate.procMacro.library);
    const key = below.includes(undefined) ? undefined : hash(JSON.stringify([crate, below, macros]));
    this.#keys.set(crate, key);
    return key;
  }

  #dependencies(crate: CrateData): CrateData[] {
    const declared = crate.dependencies.flatMap((edge) => this.#crates.get(edge.crate) ?? []);
    return crate.origin === "sysroot" ? declared : [...declared, ...this.#sysroot];
  }

  #lists(crate: CrateData): Set<string> {
    let lists = this.#listsInUse.get(crate);
    if (!lists) this.#listsInUse.set(crate, lists = new Set());
    return lists;
  }
}
