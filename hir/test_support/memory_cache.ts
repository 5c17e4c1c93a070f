import type { LibraryCache } from "../db/mod.ts";

/** A cache that several databases can share, as one start of Ochre shares the disk with the next. */
export function memoryCache(): LibraryCache {
  const stored = new Map<string, string>();
  return {
    get: (crate, topic) => stored.get(`${crate.id} ${topic}`),
    put: (crate, topic, content) => stored.set(`${crate.id} ${topic}`, content),
    getForFile: ({ crate, path, version }, topic) => stored.get(`${crate.id} ${path} ${version} ${topic}`),
    putForFile: ({ crate, path, version }, topic, content) =>
      stored.set(`${crate.id} ${path} ${version} ${topic}`, content),
  };
}
