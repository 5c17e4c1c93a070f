/**
 * Tables of items that take a walk over a whole crate to make. A library's are kept in the host's cache, with each
 * item written as its address: its position in each listing on the way down from the crate's root.
 */
import { ast } from "@ochre/syntax";
import { type Crate, isProvisional } from "../db/mod.ts";
import { attributeExpansion, expansionOfCall } from "./calls.ts";
import { type Holder, Item } from "./item.ts";
import type { Level } from "./level.ts";
import { anchoredItem, declaredItems, readItem } from "./listing.ts";
import { contents, modulesBelow } from "./members.ts";
import { contentOf, enclosingFile, moduleFile, rootModule } from "./modules.ts";

/** Items of one crate, by key. */
export interface ItemIndex {
  keys(): Iterable<string>;
  has(key: string): boolean;
  /** Reads the files that the items are in, and no others. */
  get(key: string): readonly Item[];
}

const NONE: readonly Item[] = [];

class Table implements ItemIndex {
  /** A string is a list of addresses that have not been followed yet. */
  constructor(private readonly root: Item | undefined, readonly entries: Map<string, Item[] | string>) {}

  keys(): Iterable<string> {
    return this.entries.keys();
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): readonly Item[] {
    const entry = this.entries.get(key);
    if (typeof entry !== "string") return entry ?? NONE;
    const addresses = entry.split(" ");
    const items = addresses.flatMap((address) => itemAt(this.root!, address) ?? []);
    // While a macro on the way is still being resolved, an address may lead nowhere for now.
    if (items.length === addresses.length) this.entries.set(key, items);
    return items;
  }
}

/** An index without keys. */
export const EMPTY_INDEX: ItemIndex = new Table(undefined, new Map());

/** Makes an index by `fill`, which may read the crate's modules at `level`, unless the cache has it under `topic`. */
export function itemIndex(
  crate: Crate,
  topic: string,
  level: Level,
  fill: (add: (key: string, item: Item) => void) => void,
): ItemIndex {
  const { host } = crate.database;
  const root = rootModule(crate);
  const cache = crate.isLibrary ? crate.database.cache : undefined;
  if (host.procMacros && crate.data.origin !== "sysroot") topic += "-with-macros";
  const stored = cache?.get(crate.data, topic);
  if (stored !== undefined) return new Table(root, new Map(JSON.parse(stored)));
  const entries = new Map<string, Item[]>();
  fill((key, item) => {
    const earlier = entries.get(key);
    if (earlier) earlier.push(item);
    else entries.set(key, [item]);
  });
  if (cache && !isProvisional()) cache.put(crate.data, topic, serialize(entries), filesOf(root, level));
  return new Table(root, entries);
}

function serialize(entries: ReadonlyMap<string, readonly Item[]>): string {
  const addresses = new Map<Item, string>();
  const addressOf = (item: Item): string => {
    const { holder } = item;
    if (!holder) return "";
    if (item.kind === "block") return addressOf(item.parent!);
    if (!addresses.has(item)) {
      const outer = addressOf(holder instanceof Item ? holder : holder.site);
      declaredItems(holder).forEach((each, position) => addresses.set(each, `${outer}.${position}`));
    }
    return addresses.get(item) ?? "";
  };
  return JSON.stringify([...entries].map(([key, items]) => [key, items.map(addressOf).join(" ")]));
}

function itemAt(root: Item, address: string): Item | undefined {
  let item: Item | undefined = root;
  for (const position of address.split(".").slice(1)) {
    const holder: Holder | undefined = item && inside(item);
    item = holder && declaredItems(holder)[Number(position)];
  }
  return item;
}

function inside(item: Item): Holder | undefined {
  if (item.kind === "macroCall") return expansionOfCall(item);
  return attributeExpansion(item) ?? (item.kind === "const" ? blockOfConstant(item) : contentOf(item));
}

/** The block of a `const _: () = { .. }`, in which macros like to put their impls. */
export function blockOfConstant(constant: Item): Item | undefined {
  const syntax = readItem(constant, "body");
  const list = syntax?.node.child(ast.BlockExpr)?.stmtList();
  return list && anchoredItem(constant, syntax!.node.start, syntax!.source, list);
}

export function filesOf(root: Item, level: Level): string[] {
  const files = new Set<string | undefined>();
  for (const module of modulesBelow(root, level)) {
    files.add(moduleFile(module)?.source.path);
    for (const item of contents(module, level).items) files.add(enclosingFile(item)?.source.path);
  }
  return [...files].filter((path) => path !== undefined);
}
