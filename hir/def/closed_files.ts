/**
 * Knowing a file without parsing it.
 *
 * Most files are consulted only for their lists of items, and a few signatures. For a file that nobody is editing, the
 * lists come from the host's cache, and an item is parsed alone when its syntax is wanted. The answers are those that the
 * whole tree would give, so which way is taken is no dependency of any query.
 */
import { parseFragment, type TextRange, type Tree } from "@ochre/syntax";
import { type CachedFile, query, type SourceFile } from "../db/mod.ts";
import type { Attribute } from "../expand/mod.ts";
import { hash } from "./hash.ts";
import type { Entry, ItemKind, ModuleFile, SimplePath } from "./item.ts";
import { activeAttributes, blankEntry } from "./summary.ts";
import { outlineOf } from "./trees.ts";

/** Whether a file's lists may come from the cache. */
export function isClosed({ source, fragment, site }: ModuleFile): boolean {
  const { database, isLibrary, path } = source;
  // An `include!` may stand in an extern block or a body, which changes how its items are read.
  return fragment === "items" && site.kind === "module" && !!database.cache &&
    (isLibrary || !database.hasOwnText(path));
}

const textVersion = query("textVersion", (source: SourceFile) => {
  const text = source.text() ?? "";
  return hash(text, 0, text.length);
}, { cycle: () => 0 });

function asCached({ source, site }: ModuleFile): CachedFile {
  return { crate: site.crate.data, path: source.path, version: source.isLibrary ? undefined : textVersion(source) };
}

interface Preface {
  readonly attributes: readonly Attribute[];
  /** How the parser recovers from an error depends on what is around it, so a broken file is only ever parsed whole. */
  readonly isWellFormed: boolean;
}

const preface = query("preface", (file: ModuleFile): Preface => {
  const cache = isClosed(file) ? file.source.database.cache : undefined;
  const stored = cache?.getForFile(asCached(file), "preface");
  if (stored !== undefined) return JSON.parse(stored);
  const source = outlineOf(file);
  const attributes = activeAttributes(source, source.tree.root, file.site.crate);
  const fresh = { attributes, isWellFormed: source.tree.parseErrors.length === 0 };
  cache?.putForFile(asCached(file), "preface", JSON.stringify(fresh));
  return fresh;
}, { cycle: () => ({ attributes: [], isWellFormed: false }) });

/** The `#![...]` attributes of a file. */
export function fileAttributes(file: ModuleFile): readonly Attribute[] {
  return preface(file).attributes;
}

/** One list of entries in a closed file, from the cache or else from `read`. */
export function cachedEntries(file: ModuleFile, topic: string, read: () => Entry[]): Entry[] {
  const { cache } = file.source.database;
  const stored = cache?.getForFile(asCached(file), topic);
  if (stored !== undefined) return JSON.parse(stored).map(unpackEntry);
  const entries = read();
  cache?.putForFile(asCached(file), topic, JSON.stringify(entries.map(packEntry)));
  return entries;
}

const libraryText = query("libraryText", (source: SourceFile) => source.text() ?? "", {
  cycle: () => "",
  store: (source) => source.database.stores.texts,
  weight: (text) => text.length,
});

/** An item's generics, signature and fields are asked for one after another. */
let latest: Tree | undefined;

/** The item in `range` of a closed file, parsed alone. With a `headerLength`, its braces are left empty. */
export function parseExcerpt(file: ModuleFile, { start, end }: TextRange, headerLength: number): Tree | undefined {
  if (!preface(file).isWellFormed) return undefined;
  const { source, site: { crate: { data: { edition } } } } = file;
  const whole = source.isLibrary ? libraryText(source) : source.text() ?? "";
  const text = headerLength > 0 ? `${whole.slice(start, start + headerLength)}{}` : whole.slice(start, end);
  if (latest?.text !== text || latest.edition !== edition) {
    latest = parseFragment(text, "macroItems", { edition, skipBodies: true });
  }
  return latest.parseErrors.length === 0 ? latest : undefined;
}

/** Whether it is global, then its segments. Paths that are written in a file have no hygiene context. */
type PackedPath = [isGlobal: 0 | 1, ...segments: string[]];

/** 0 stands for what is absent or empty. */
type PackedEntry = [
  kind: ItemKind,
  name: string,
  flags: number,
  start: number,
  end: number,
  headerLength: number,
  visibility: PackedPath | "pub" | 0,
  path: PackedPath | 0,
  selfHead: PackedPath | string | 0,
  attributes: readonly Attribute[] | 0,
  imports: [path: PackedPath, name: string, typesOnly: boolean][] | 0,
];

function packPath({ isGlobal, segments }: SimplePath): PackedPath {
  return [isGlobal ? 1 : 0, ...segments];
}

function unpackPath(packed: PackedPath): SimplePath {
  return { segments: packed.slice(1) as string[], isGlobal: packed[0] === 1, context: undefined };
}

function packEntry(entry: Entry): PackedEntry {
  const { visibility, path, selfHead, attributes, imports } = entry;
  return [
    entry.kind,
    entry.name,
    entry.flags,
    entry.start,
    entry.end,
    entry.headerLength,
    typeof visibility === "object" ? packPath(visibility) : visibility ?? 0,
    path ? packPath(path) : 0,
    typeof selfHead === "object" ? packPath(selfHead) : selfHead ?? 0,
    attributes.length > 0 ? attributes : 0,
    imports.length > 0 ? imports.map(({ path, name, typesOnly }) => [packPath(path), name, typesOnly]) : 0,
  ];
}

/** It indexes, because destructuring an array is slow in code that has not yet been optimized, as at start-up. */
function unpackEntry(packed: PackedEntry): Entry {
  const entry = blankEntry(packed[0], packed[3], packed[4]);
  entry.name = packed[1];
  entry.flags = packed[2];
  entry.headerLength = packed[5];
  if (packed[6]) entry.visibility = typeof packed[6] === "string" ? packed[6] : unpackPath(packed[6]);
  if (packed[7]) entry.path = unpackPath(packed[7]);
  if (packed[8]) entry.selfHead = typeof packed[8] === "string" ? packed[8] : unpackPath(packed[8]);
  if (packed[9]) entry.attributes = packed[9];
  if (packed[10]) {
    entry.imports = packed[10].map((leaf) => ({ path: unpackPath(leaf[0]), name: leaf[1], typesOnly: leaf[2] }));
  }
  return entry;
}
