/**
 * Facts about single source files. All of one file's are in one entry: its version, then a topic and its content in turn,
 * apart by NUL characters. A first start learns thousands, so they are written after the answer has gone out.
 */
import type { CachedFile, CrateData } from "@ochre/hir";
import { settledStamp } from "../disk/observer.ts";
import { hash } from "./hash.ts";
import type { CacheStore } from "./store.ts";

const SEPARATOR = "\0";
const MAX_OPEN_RECORDS = 128;
/** How long writing may keep the next request waiting. */
const SLICE_MS = 5;

interface FileRecord {
  readonly version: string;
  readonly contents: Map<string, string>;
}

export class FileRecords {
  readonly #store: CacheStore;
  readonly #created = Date.now();
  readonly #options = new Map<CrateData, string>();
  /** The least recently used comes first. */
  readonly #open = new Map<string, FileRecord>();
  readonly #unwritten = new Map<string, FileRecord>();
  /** These last until the current computation ends, since a library may be edited after all. */
  readonly #stamps = new Map<string, string | undefined>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: CacheStore) {
    this.#store = store;
  }

  get(file: CachedFile, topic: string): string | undefined {
    return this.#record(this.#key(file), file)?.contents.get(topic);
  }

  put(file: CachedFile, topic: string, content: string): void {
    const key = this.#key(file);
    const record = this.#record(key, file);
    if (!record || content.includes(SEPARATOR)) return;
    record.contents.set(topic, content);
    this.#unwritten.set(key, record);
    this.#writeLater();
  }

  flush(timeLimitMs = Infinity): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const end = performance.now() + timeLimitMs;
    for (const [key, { version, contents }] of this.#unwritten) {
      if (performance.now() > end) return this.#writeLater();
      this.#store.put(key, [version, ...[...contents].flat()].join(SEPARATOR));
      this.#unwritten.delete(key);
    }
  }

  #writeLater(): void {
    if (this.#timer === undefined) Deno.unrefTimer(this.#timer = setTimeout(() => this.flush(SLICE_MS), SLICE_MS));
  }

  #stamp(path: string): string | undefined {
    if (this.#stamps.size === 0) queueMicrotask(() => this.#stamps.clear());
    if (!this.#stamps.has(path)) this.#stamps.set(path, settledStamp(path, this.#created));
    return this.#stamps.get(path);
  }

  #key({ crate, path }: CachedFile): string {
    let options = this.#options.get(crate);
    if (!options) this.#options.set(crate, options = hash(JSON.stringify([crate.edition, crate.origin, crate.cfg])));
    return `file ${options} ${path}`;
  }

  /** There is none for a library's file that was written since analysis began, as that may have read the older text. */
  #record(key: string, file: CachedFile): FileRecord | undefined {
    const version = file.version?.toString() ?? this.#stamp(file.path);
    if (version === undefined) return undefined;
    let record = this.#unwritten.get(key) ?? this.#open.get(key);
    if (record?.version !== version) {
      const parts = this.#store.get(key)?.split(SEPARATOR) ?? [];
      record = { version, contents: new Map() };
      for (let at = 1; parts[0] === version && at < parts.length; at += 2) {
        record.contents.set(parts[at], parts[at + 1]);
      }
    }
    this.#open.delete(key);
    this.#open.set(key, record);
    if (this.#open.size > MAX_OPEN_RECORDS) this.#open.delete(this.#open.keys().next().value ?? key);
    return record;
  }
}
