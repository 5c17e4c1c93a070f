/** The items of a module, block, impl or type, with macro calls replaced by what they expand to. */
import { query, sameElements } from "../db/mod.ts";
import { ExpansionBudget } from "./budget.ts";
import { attributeExpansion, callOf, derivesOf, expansionOfCall, mayHaveAttributeMacro } from "./calls.ts";
import { expansion } from "./expansion.ts";
import { Flag, type HirFile, type Holder, type Item, type MacroCall } from "./item.ts";
import { below, DERIVED, EXPANDED, INACTIVE, type Level, levelQuery, WRITTEN } from "./level.ts";
import { declaredItems } from "./listing.ts";
import { contentOf, moduleFile } from "./modules.ts";

export interface Contents {
  /** Active items in order. Calls and extern blocks are left out. */
  readonly items: readonly Item[];
  /** Whether a higher level, short of `DERIVED`, may add some. */
  readonly isPending: boolean;
  /** Whether some are missing because a macro could not be found or failed. */
  readonly isPartial: boolean;
  /** Whether a macro that was found failed, or the module's file is missing. */
  readonly hasFailure: boolean;
  /** The calls whose macro could not be found. */
  readonly unresolved: readonly Item[];
}

const NOTHING: Contents = { items: [], isPending: false, isPartial: true, hasFailure: true, unresolved: [] };

/** The items of a container, with the macro calls of a level expanded. */
export const contents: (container: Item, level: Level) => Contents = levelQuery(
  "contents",
  (container: Item, level: Level): Contents => {
    if (level !== WRITTEN && level < DERIVED) {
      const lower = contents(container, below(level));
      if (!lower.isPending) return lower;
    }
    const holder = contentOf(container) ?? (level === INACTIVE ? moduleFile(container) : undefined);
    return holder ? flatten(holder, level) : NOTHING;
  },
  {
    cycle: () => NOTHING,
    equals: (old, fresh) =>
      old.isPending === fresh.isPending && old.isPartial === fresh.isPartial && old.hasFailure === fresh.hasFailure &&
      sameElements(old.items, fresh.items) && sameElements(old.unresolved, fresh.unresolved),
  },
);

/** The items of one holder, such as an expansion. */
export function flatten(root: Holder, level: Level): Contents {
  const items: Item[] = [];
  const unresolved: Item[] = [];
  const budget = new ExpansionBudget();
  const open = [declaredItems(root).values()];
  let isPending = false;
  let hasFailure = false;
  const enter = (file: HirFile) => {
    if (!budget.admits(file, open.length === 1)) return void (hasFailure = true);
    if (file.kind === "macro" && isBroken(file)) hasFailure = true;
    open.push(declaredItems(file).values());
  };
  while (open.length > 0) {
    const item = open[open.length - 1].next().value;
    if (!item) {
      open.pop();
      continue;
    }
    if (item.has(Flag.Inactive) && level !== INACTIVE) continue;
    if (item.kind === "macroCall") {
      const file = level === WRITTEN ? undefined : expansionOfCall(item, below(level));
      if (file) enter(file);
      else if (level < EXPANDED) isPending = true;
      // An `include!` whose file cannot be found is a call that was resolved, and failed.
      else if (callOf(item)) hasFailure = true;
      else unresolved.push(item);
      continue;
    }
    if (mayHaveAttributeMacro(item)) {
      const call = level === WRITTEN ? undefined : attributeExpansion(item, below(level));
      if (call) enter(call);
      else if (level < EXPANDED) isPending = true;
      if (call || level < EXPANDED) continue;
    }
    if (item.kind === "externBlock") open.push(declaredItems(item).values());
    else items.push(item);
    if (level === DERIVED) {
      for (const { call } of derivesOf(item).toReversed()) if (call?.macro.kind === "function") enter(call);
    }
  }
  return { items, isPending, isPartial: unresolved.length > 0 || hasFailure, hasFailure, unresolved };
}

const isBroken = query("isBroken", (call: MacroCall) => {
  const { error, tree } = expansion(call);
  return error !== undefined || tree.parseErrors.length > 0;
}, { cycle: () => true });

/** The members of an impl or trait, the variants of an enum, the fields of a type, or the items of a module. */
export function members(item: Item): readonly Item[] {
  const written = contents(item, WRITTEN);
  return (written.isPending ? contents(item, EXPANDED) : written).items;
}

const membersByName = query("membersByName", (item: Item) => Map.groupBy(members(item), (member) => member.name), {
  cycle: () => new Map<string, Item[]>(),
});

const NONE: readonly Item[] = [];

/** Those of an item's `members` that have a name. */
export function member(item: Item, name: string): readonly Item[] {
  return membersByName(item).get(name) ?? NONE;
}

/**
 * Whether a module is one of those that make up most of `core`, yet concern only their own vector types and
 * intrinsics. Walks over the whole crate leave them out.
 */
export function isSetApart(module: Item): boolean {
  return module.crate.data.origin === "sysroot" && (module.name === "core_arch" || module.name === "core_simd");
}

/** A module and those within it, parents first. Those in blocks, and those set apart, are left out. */
export function* modulesBelow(root: Item, level: Level = EXPANDED): Generator<Item, undefined> {
  const queue = [root];
  for (const module of queue) {
    yield module;
    for (const child of childModules(module, level)) if (!isSetApart(child)) queue.push(child);
  }
}

/** The active modules directly in one. */
export const childModules: (module: Item, level: Level) => readonly Item[] = levelQuery(
  "childModules",
  (module: Item, level: Level) => contents(module, level).items.filter((item) => item.kind === "module"),
  { cycle: () => NONE, equals: sameElements },
);
