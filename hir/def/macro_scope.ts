/** The ways in which macros come into scope that other names do not: textual order, `macro_use` and `macro_export`. */
import { type Crate, query, untracked } from "../db/mod.ts";
import { ExpansionBudget } from "./budget.ts";
import { expansionOfCall } from "./calls.ts";
import { Flag, type Holder, Item } from "./item.ts";
import { EMPTY_INDEX, itemIndex } from "./item_index.ts";
import { below, DERIVED, EXPANDED, LAST_MACRO_LEVEL, type Level, levelQuery, levelQueryBy, WRITTEN } from "./level.ts";
import { declaredItems, isAnchored, localRange } from "./listing.ts";
import { childModules, contents, modulesBelow } from "./members.ts";
import { contentOf, moduleAttribute, moduleFile, rootModule } from "./modules.ts";
import { externCrateOf, lookup } from "./scope.ts";

/** The name under which a function of a `proc-macro` crate is a macro. */
export function procMacroName(item: Item): string | undefined {
  if (item.kind !== "function" || !item.crate.data.procMacro) return undefined;
  if (item.attribute("proc_macro") ?? item.attribute("proc_macro_attribute")) return item.name;
  return item.attribute("proc_macro_derive")?.list?.[0]?.path;
}

/** A `macro_rules!`, and the item of the holder in question after which it is in scope. */
interface TextualMacro {
  readonly macro: Item;
  readonly after: Item;
  readonly position: number;
}

type TextualMacros = ReadonlyMap<string, readonly TextualMacro[]>;
const NO_MACROS: TextualMacros = new Map();

const textualMacros: (holder: Holder, level: Level) => TextualMacros = levelQuery(
  "textualMacros",
  (holder: Holder, level: Level) => {
    const macros = new Map<string, TextualMacro[]>();
    const budget = new ExpansionBudget();
    declaredItems(holder).forEach((after, position) => {
      for (const macro of macrosLeftBy(after, level, budget)) {
        macros.set(macro.name, [{ macro, after, position }, ...macros.get(macro.name) ?? []]);
      }
    });
    return macros.size === 0 ? NO_MACROS : macros;
  },
  { cycle: () => NO_MACROS },
);

/** The `macro_rules!` that an item leaves in scope behind it, in order. */
function macrosLeftBy(item: Item, level: Level, budget: ExpansionBudget): Item[] {
  const macros: Item[] = [];
  for (const pending = [item]; pending.length > 0;) {
    const next = pending.pop()!;
    if (next.has(Flag.Inactive)) continue;
    if (next.has(Flag.MacroRules)) macros.push(next);
    let inside: Holder | undefined;
    if (next.kind === "module" && leavesMacros(next, level)) inside = contentOf(next);
    else if (next.kind === "macroCall" && level !== WRITTEN) {
      const file = expansionOfCall(next, below(level));
      if (file && budget.admits(file, next === item)) inside = file;
    }
    if (inside) { for (const inner of declaredItems(inside).toReversed()) pending.push(inner); }
  }
  return macros;
}

/** Finding a `#![macro_use]` inside a module's file means reading it, so that waits until all else has failed. */
function leavesMacros(module: Item, level: Level): boolean {
  if (module.attribute("macro_use")) return true;
  return level >= LAST_MACRO_LEVEL && module.crate.data.origin !== "sysroot" && hasInnerMacroUse(module);
}

const hasInnerMacroUse = query("hasInnerMacroUse", (module: Item) => {
  const isLikely = moduleFile(module)?.source.text()?.includes("#![macro_use") ?? false;
  return isLikely && moduleAttribute(module, "macro_use") !== undefined;
}, { cycle: () => false });

const positions = query(
  "positions",
  (holder: Holder) => new Map(declaredItems(holder).map((item, position) => [item, position])),
  { cycle: () => new Map<Item, number>() },
);

/** The holders whose macros an item can see, innermost first, each with the item of it that leads there. */
function* textualScopes(site: Item): Generator<{ holder: Holder; from: Item }> {
  for (let from = site, holder = from.holder; holder; holder = from.holder) {
    const isScope = holder instanceof Item
      ? holder.kind === "module" || holder.kind === "block"
      : holder.fragment === "items" || holder.fragment === "statements";
    if (isScope) yield { holder, from };
    from = holder instanceof Item ? holder : holder.site;
  }
}

function comesBefore({ after, position }: TextualMacro, from: Item, holder: Holder): boolean {
  // An anchored item lives no longer than its holder's text, so positions there need no tracking.
  if (isAnchored(from)) return untracked(() => localRange(after).start) < from.entry.start;
  return position < (positions(holder).get(from) ?? 0);
}

const textualMacroIn = levelQueryBy(
  "textualMacro",
  (from: Item, name: string, level: Level) =>
    textualMacros(from.holder!, level).get(name)?.find((found) => comesBefore(found, from, from.holder!))?.macro,
  { cycle: () => undefined },
);

const definesMacro = levelQueryBy(
  "definesMacro",
  (holder: Holder, name: string, level: Level) => textualMacros(holder, level).has(name),
  { cycle: () => false },
);

/** The `macro_rules!` called `name` that was last defined before `site`. */
export function textualMacro(site: Item, name: string, level: Level): Item | undefined {
  if (level >= DERIVED) level = EXPANDED;
  for (const { holder, from } of textualScopes(site)) {
    const isLasting = holder instanceof Item ? holder.kind === "module" : holder.kind === "file";
    // A module's answer is kept name by name, so that adding an item there disturbs no call below it.
    if (!(isLasting ? definesMacro(holder, name, level) : textualMacros(holder, level).has(name))) continue;
    const macro = textualMacroIn(from, name, level);
    if (macro) return macro;
  }
}

/** Every `macro_rules!` in textual scope at `site`, nearest first. */
export function* textualMacrosAt(site: Item): Generator<Item, undefined> {
  for (const { holder, from } of textualScopes(site)) {
    for (const candidates of textualMacros(holder, EXPANDED).values()) {
      const found = candidates.find((candidate) => comesBefore(candidate, from, holder));
      if (found) yield found.macro;
    }
  }
}

function exportsOf(modules: Iterable<Item>, level: Level): Map<string, Item> {
  const exported = new Map<string, Item>();
  for (const module of modules) {
    for (const item of contents(module, level).items) {
      if (item.kind === "macro" && item.attribute("macro_export")) exported.set(item.name, item);
    }
  }
  return exported;
}

const EXPORTS_OPTIONS = {
  cycle: () => new Map<string, Item>(),
  equals: (old: Map<string, Item>, fresh: Map<string, Item>) =>
    old.size === fresh.size && [...old].every(([name, macro]) => fresh.get(name) === macro),
};

/** By custom, exported macros are in the root, or in a module of it that is `macro_use` or named for them. */
export const customaryExports: (crate: Crate, level: Level) => ReadonlyMap<string, Item> = levelQuery(
  "customaryExports",
  (crate: Crate, level: Level) => {
    const root = rootModule(crate);
    const likely = childModules(root, level).filter((module) =>
      module.attribute("macro_use") ?? module.name === "macros"
    );
    const inner = likely.flatMap((module) => childModules(module, level))
      .filter((module) => module.has(Flag.HasBody) || module.attribute("macro_use"));
    return exportsOf([root, ...likely, ...inner], level);
  },
  EXPORTS_OPTIONS,
);

/** Every `#[macro_export]` of a crate. This reads all its modules. */
const allExports: (crate: Crate, level: Level) => ReadonlyMap<string, Item> = levelQuery(
  "allExports",
  (crate: Crate, level: Level) => exportsOf(modulesBelow(rootModule(crate), level), level),
  EXPORTS_OPTIONS,
);

/** These export no macro that another macro makes, and are too large to expand for nothing. */
function finalLevel({ data }: Crate): Level {
  return data.origin === "sysroot" && /^(?:core|alloc|std)$/.test(data.name) ? WRITTEN : EXPANDED;
}

const libraryExports = query(
  "libraryExports",
  (crate: Crate) =>
    itemIndex(crate, "macros", finalLevel(crate), (add) => {
      for (const [name, macro] of allExports(crate, finalLevel(crate))) add(name, macro);
    }),
  { cycle: () => EMPTY_INDEX },
);

export function exportedMacro(crate: Crate, name: string, level: Level): Item | undefined {
  const customary = customaryExports(crate, WRITTEN).get(name);
  if (customary) return customary;
  if (crate.isLibrary && level >= finalLevel(crate)) {
    return libraryExports(crate).get(name)[0];
  }
  return allExports(crate, WRITTEN).get(name) ?? allExports(crate, level >= DERIVED ? EXPANDED : level).get(name);
}

/** The names of all the macros that a crate exports from its root. */
export function exportedMacroNames(crate: Crate): Iterable<string> {
  return crate.isLibrary ? libraryExports(crate).keys() : allExports(crate, EXPANDED).keys();
}

/** The crates that the root takes macros from by `#[macro_use] extern crate`, the last first, as it wins. */
export function macroUseCrates(crate: Crate, level: Level): { crate: Crate; only: readonly string[] | undefined }[] {
  return contents(rootModule(crate), level).items.flatMap((item) => {
    const attribute = item.kind === "externCrate" ? item.attribute("macro_use") : undefined;
    const source = attribute && externCrateOf(item);
    return source ? [{ crate: source, only: attribute.list?.map((meta) => meta.path) }] : [];
  }).reverse();
}

export const macroUsePrelude: (crate: Crate, name: string, level: Level) => Item | undefined = levelQueryBy(
  "macroUsePrelude",
  (crate: Crate, name: string, level: Level) => {
    for (const { crate: source, only } of macroUseCrates(crate, level)) {
      if (only && !only.includes(name)) continue;
      const binding = lookup(rootModule(source), name, "macro", EXPANDED);
      if (binding && !binding.visibility && binding.target.kind !== "builtinType") return binding.target;
    }
  },
  { cycle: () => undefined },
);
