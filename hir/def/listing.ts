/**
 * From syntax to items and back.
 *
 * An entry's position counts from the start of its holder, and what is read from inside an item depends on that item's
 * text alone. So an edit disturbs only the items that it lies in.
 */
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { query, sameElements, untracked } from "../db/mod.ts";
import type { TokenSource } from "../expand/mod.ts";
import { cachedEntries, isClosed, parseExcerpt } from "./closed_files.ts";
import { hash } from "./hash.ts";
import { type Entry, Flag, type HirFile, type Holder, Item } from "./item.ts";
import { blankEntry, describe, itemKindOf, sameEntry, summarize } from "./summary.ts";
import { outlineOf, syntaxOf } from "./trees.ts";

interface Listing {
  readonly items: readonly Item[];
  /** Where items are now, if that is not where their entries say. */
  readonly moved: ReadonlyMap<Item, Entry> | undefined;
}

const EMPTY: Listing = { items: [], moved: undefined };

/** A node with the file that gives it meaning. */
export interface ItemSyntax {
  readonly source: TokenSource;
  readonly node: SyntaxNode;
}

/** The item that things declared in a holder belong to. */
export function containerOf(holder: Holder): Item {
  if (holder instanceof Item) return holder.kind === "externBlock" ? holder.parent! : holder;
  const { site } = holder;
  // Only a crate's root lacks a parent, and it is a module.
  return holder.kind === "file" && site.kind === "module" ? site : site.parent!;
}

const listing = query("listing", (holder: Holder): Listing => {
  const container = containerOf(holder);
  const entries = entriesOf(holder, container);
  if (entries.length === 0) return EMPTY;
  const interned = holder.interned ??= new Map();
  const repeats = new Map<string, number>();
  let moved: Map<Item, Entry> | undefined;
  const items = entries.map((entry) => {
    const base = `${entry.kind} ${entry.name}`;
    const repeat = repeats.get(base) ?? 0;
    repeats.set(base, repeat + 1);
    const key = repeat === 0 ? base : `${base} ${repeat}`;
    let item = interned.get(key);
    if (!item || !sameEntry(item.entry, entry)) {
      interned.set(key, item = new Item(entry, key, holder, container, container.crate));
    } else if (!samePlace(item.entry, entry)) {
      (moved ??= new Map()).set(item, entry);
    }
    return item;
  });
  if (interned.size > items.length) holder.interned = new Map(items.map((item) => [item.key, item]));
  return { items, moved };
}, { cycle: () => EMPTY });

function samePlace(old: Entry, fresh: Entry): boolean {
  return old.start === fresh.start && old.end === fresh.end && old.headerLength === fresh.headerLength;
}

function entriesOf(holder: Holder, container: Item): Entry[] {
  const read = () => readEntries(holder, container);
  if (!(holder instanceof Item)) {
    return holder.kind === "file" && isClosed(holder) ? cachedEntries(holder, "items", read) : read();
  }
  const { file } = holder;
  if (file?.kind !== "file" || !isClosed(file) || isInBody(holder)) return read();
  dependOnText(holder, "all");
  return untracked(() => cachedEntries(file, `${holder.kind} ${itemRange(holder).start}`, read));
}

function readEntries(holder: Holder, container: Item): Entry[] {
  if (!(holder instanceof Item)) {
    if (holder.fragment !== "items" && holder.fragment !== "statements") return [];
    const source = isInBody(holder.site) ? syntaxOf(holder) : outlineOf(holder);
    const isForeign = holder.site.has(Flag.Foreign);
    return summarize(source, source.tree.root, 0, container.crate, isForeign ? Flag.Foreign : 0);
  }
  const syntax = readItem(holder);
  const list = syntax && (holder.kind === "block" ? syntax.node : syntax.node.child(ITEM_LISTS));
  if (!list) return [];
  const flags = holder.kind === "externBlock" ? Flag.Foreign : 0;
  return summarize(syntax.source, list, syntax.node.start, container.crate, flags);
}

const ITEM_LISTS = ast.union(ast.ItemList, ast.AssocItemList, ast.ExternItemList, ast.VariantList, ast.FieldList);

const stableItems = query("declaredItems", (holder: Holder) => listing(holder).items, {
  cycle: () => [],
  equals: sameElements,
});

/** The items written directly in a holder, in order, inactive ones too. */
export function declaredItems(holder: Holder): readonly Item[] {
  return containerOf(holder).crate.isLibrary ? listing(holder).items : stableItems(holder);
}

/** Where an item is within its holder. */
export function localRange(item: Item): Pick<Entry, "start" | "end" | "headerLength"> {
  return (item.holder && !isAnchored(item) && listing(item.holder).moved?.get(item)) || item.entry;
}

/** Where an item is in its file. */
export function itemRange(item: Item): TextRange {
  const { start, end } = localRange(item);
  const base = item.holder instanceof Item ? itemRange(item.holder).start : 0;
  return { start: base + start, end: base + end };
}

/** Whether an item lies within a block or an anchored call of its own file. */
function isInBody(item: Item): boolean {
  for (let holder: Holder | undefined = item; holder instanceof Item; holder = holder.holder) {
    if (isAnchored(holder)) return true;
  }
  return false;
}

/** An item's node. In a library, the body of a function is parsed only if `whole` is set. */
export function itemSyntax(item: Item, whole = false): ItemSyntax | undefined {
  const { file } = item;
  if (!file) return undefined;
  const source = whole || isInBody(item) ? syntaxOf(file) : outlineOf(file);
  return findItem(source, item, itemRange(item));
}

function findItem(source: TokenSource, item: Item, range: TextRange): ItemSyntax | undefined {
  const first = source.tree.tokenAt(range.start);
  for (let node = first?.parent; node?.start === range.start; node = node.parent) {
    if (node.end === range.end && itemKindOf(node.kind) === item.kind) return { source, node };
  }
}

/** Like `itemSyntax`, but in a closed file only the item, or its header, is parsed. Its offsets are then not the file's. */
function ownSyntax(item: Item, part: "header" | "all"): ItemSyntax | undefined {
  const { file } = item;
  if (file?.kind !== "file" || !isClosed(file) || isInBody(item)) return itemSyntax(item);
  if (!file.source.isLibrary && file.source.database.stores.latestTree === file.source) return itemSyntax(item);
  // A field or a variant cannot be parsed without its type.
  let outer = item;
  while ((outer.kind === "field" || outer.kind === "variant") && outer.holder instanceof Item) outer = outer.holder;
  const [whole, own] = [itemRange(outer), itemRange(item)];
  const headerLength = part === "header" ? localRange(item).headerLength : 0;
  const tree = parseExcerpt(file, whole, headerLength);
  const range = {
    start: own.start - whole.start,
    end: outer === item && tree ? tree.text.length : own.end - whole.start,
  };
  return tree && findItem({ tree }, item, range) || itemSyntax(item);
}

const textFingerprint = query("textFingerprint", (item: Item) => {
  const { start, end } = itemRange(item);
  return item.file?.kind === "file" ? hash(item.file.source.text() ?? "", start, end) : 0;
}, { cycle: () => 0 });

const headerFingerprint = query("headerFingerprint", (item: Item) => {
  const { start, end } = itemRange(item);
  const length = localRange(item).headerLength || end - start;
  return item.file?.kind === "file" ? hash(item.file.source.text() ?? "", start, start + length) : 0;
}, { cycle: () => 0 });

function dependOnText(holder: Holder, part: "header" | "all"): void {
  const file: HirFile | undefined = holder instanceof Item ? holder.file : holder;
  if (!file || (file.kind === "file" && file.source.isLibrary)) return;
  // Tokens of the same text may differ in hygiene, so in an expansion only the expansion itself will do.
  if (file.kind === "macro" || !(holder instanceof Item)) {
    if (!file.site.crate.isLibrary) syntaxOf(file);
  } else if (!isInBody(holder)) {
    (part === "header" ? headerFingerprint : textFingerprint)(holder);
  }
}

/** An item's node, for a query whose result follows from the text of that item, or of its header, alone. */
export function readItem(item: Item, part: "header" | "all" | "body" = "all"): ItemSyntax | undefined {
  dependOnText(item, part === "header" ? "header" : "all");
  return untracked(() => part === "body" ? itemSyntax(item, true) : ownSyntax(item, part));
}

/** The item that `node` declares, when it stands directly in `holder`, which starts at `base`. */
export function listedItem(holder: Holder, base: number, node: SyntaxNode): Item | undefined {
  const { items, moved } = listing(holder);
  const start = node.start - base;
  for (let low = 0, high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    const item = items[middle];
    const found = (moved?.get(item) ?? item.entry).start;
    if (found === start) return item.kind === itemKindOf(node.kind) ? item : undefined;
    if (found < start) low = middle + 1;
    else high = middle;
  }
}

const ANCHORED = "@";

/** Whether an item is a block, or a macro call within an expression, pattern or type. No listing has those. */
export function isAnchored(item: Item): boolean {
  return item.key === ANCHORED;
}

/** They are known by position, so they are all made anew when their holder's text changes. */
const anchoredItems = query("anchoredItems", (holder: Holder) => {
  dependOnText(holder, "all");
  return new Map<number, Item>();
}, { cycle: () => new Map() });

/** The item for a block's statement list, or for a macro call that is no statement, somewhere inside `holder`. */
export function anchoredItem(holder: Holder, base: number, source: TokenSource, node: SyntaxNode): Item {
  const known = anchoredItems(holder);
  const start = node.start - base;
  let item = known.get(start);
  if (item) return item;
  const entry = blankEntry(node.kind === Kind.STMT_LIST ? "block" : "macroCall", start, node.end - base);
  if (entry.kind === "macroCall") describe(entry, source, node);
  const around = node.parent?.kind;
  entry.flags = around === Kind.MACRO_PAT ? Flag.InPattern : around === Kind.MACRO_TYPE ? Flag.InType : 0;
  const container = containerOf(holder);
  known.set(start, item = new Item(entry, ANCHORED, holder, container, container.crate));
  return item;
}
