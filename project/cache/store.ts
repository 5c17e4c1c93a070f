/**
 * Text kept on disk by key. An entry is one file: a checksum of its key and content, then the content. It is renamed
 * into place, so servers can share the folder with no lock. Any failure is a miss.
 */
import { names, stat } from "../disk/files.ts";
import { absolute, homeFolder, parentOf } from "../disk/paths.ts";
import type { ProjectSettings } from "../settings.ts";
import { buildId } from "./build_id.ts";
import { hash } from "./hash.ts";

const MAX_BYTES = 256 * 1024 * 1024;
const CHECKSUM_BYTES = 16;
/** Even a tiny file takes up a block. */
const BLOCK_BYTES = 4096;
const HOUR_MS = 3_600_000;

/** Ochre's folder in the user's cache, if there is to be one. */
export function cacheFolder(settings: ProjectSettings): string | undefined {
  if (settings.cacheFolder !== undefined) return settings.cacheFolder ? absolute(settings.cacheFolder) : undefined;
  const named = Deno.env.get("XDG_CACHE_HOME") || (Deno.build.os === "windows" && Deno.env.get("LOCALAPPDATA"));
  if (named) return absolute(named, "ochre");
  const home = homeFolder();
  return home && absolute(home, Deno.build.os === "darwin" ? "Library/Caches" : ".cache", "ochre");
}

/** Writes a whole file or nothing, and says which. */
export function writeAtomically(path: string, bytes: Uint8Array, mode?: number): boolean {
  const draft = `${path}.${Deno.pid}-${Math.random().toString(36).slice(2)}.draft`;
  try {
    Deno.mkdirSync(parentOf(path), { recursive: true });
    Deno.writeFileSync(draft, bytes, { mode });
    Deno.renameSync(draft, path);
    return true;
  } catch {
    remove(draft);
    return false;
  }
}

export class CacheStore {
  readonly #folder: string | undefined;
  readonly #maxBytes: number;
  /** Measuring the folder costs a call for each entry, so writers do it about once for each sixteenth of the bound. */
  #bytesUntilTrim: number;

  constructor(settings: ProjectSettings, maxBytes: number = MAX_BYTES) {
    const folder = cacheFolder(settings);
    this.#folder = folder && `${folder}/entries`;
    this.#maxBytes = maxBytes;
    this.#bytesUntilTrim = Math.random() * maxBytes / 16;
  }

  get(key: string): string | undefined {
    if (!this.#folder) return undefined;
    const name = hash(buildId() + key);
    const path = `${this.#folder}/${name}`;
    const info = stat(path);
    if (!info?.isFile || info.size > this.#maxBytes) return undefined;
    try {
      const bytes = Deno.readFileSync(path);
      const content = bytes.subarray(CHECKSUM_BYTES);
      const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      if (decoder.decode(bytes.subarray(0, CHECKSUM_BYTES)) !== hash(name + hash(content))) return undefined;
      if (Date.now() - (info.mtime?.getTime() ?? 0) > HOUR_MS) markUsed(path);
      return decoder.decode(content);
    } catch {
      return undefined;
    }
  }

  put(key: string, content: string): void {
    // UTF-8 cannot hold half a surrogate pair.
    if (!this.#folder || !content.isWellFormed()) return;
    const name = hash(buildId() + key);
    const encoder = new TextEncoder();
    const bytes = encoder.encode(" ".repeat(CHECKSUM_BYTES) + content);
    encoder.encodeInto(hash(name + hash(bytes.subarray(CHECKSUM_BYTES))), bytes);
    if (!writeAtomically(`${this.#folder}/${name}`, bytes)) return;
    this.#bytesUntilTrim -= Math.max(bytes.length, BLOCK_BYTES);
    if (this.#bytesUntilTrim <= 0) this.#trim(this.#folder);
  }

  /** Deletes the entries that have gone unused the longest, leaving room for what is written before the next trim. */
  #trim(folder: string): void {
    this.#bytesUntilTrim = this.#maxBytes / 16;
    const files = names(folder).map((name) => {
      const info = stat(`${folder}/${name}`);
      return { name, size: Math.max(info?.size ?? 0, BLOCK_BYTES), used: info?.mtime?.getTime() ?? 0 };
    });
    let kept = 0;
    for (const { name, size } of files.sort((a, b) => b.used - a.used)) {
      if ((kept += size) > this.#maxBytes * 3 / 4) remove(`${folder}/${name}`);
    }
  }
}

function markUsed(path: string): void {
  try {
    Deno.utimeSync(path, new Date(), new Date());
  } catch {
    // A read-only cache is still worth reading.
  }
}

function remove(path: string): void {
  try {
    Deno.removeSync(path);
  } catch {
    // Another server got there first, or the folder is read-only.
  }
}
