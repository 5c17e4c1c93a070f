/** Finds the macro of each call, attribute and derive. */
import { folderOf, joinPath, query, queryBy } from "../db/mod.ts";
import { type Attribute, attributeNodes, builtinMacroKind, type Meta, readTokens } from "../expand/mod.ts";
import { mayRewriteItem } from "./attributes.ts";
import { expansion, includedPath } from "./expansion.ts";
import { Flag, type Fragment, type HirFile, type Item, MacroCall, type SimplePath } from "./item.ts";
import { EXPANDED, LAST_MACRO_LEVEL, type Level, levelQuery, WRITTEN } from "./level.ts";
import { isAnchored, readItem } from "./listing.ts";
import { enclosingFile, openFile } from "./modules.ts";
import { resolveMacroPath } from "./resolve.ts";

/** How a macro is called: with `!`, as an attribute, or in a derive. */
export type MacroStyle = MacroCall["style"];

/** The name by which the compiler knows a macro that it implements itself. */
export function builtinName(macro: Item): string | undefined {
  const attribute = macro.attribute("rustc_builtin_macro");
  return attribute && (attribute.list?.[0]?.path ?? macro.name);
}

/** How a macro is called. */
export function styleOf(macro: Item): MacroStyle {
  if (macro.kind === "function") {
    return macro.attribute("proc_macro") ? "bang" : macro.attribute("proc_macro_derive") ? "derive" : "attribute";
  }
  const name = builtinName(macro);
  const kind = name === undefined ? "function" : builtinMacroKind(name);
  return kind === "function" ? "bang" : kind;
}

const FILTERS = {
  bang: (macro: Item) => styleOf(macro) === "bang",
  attribute: (macro: Item) => styleOf(macro) === "attribute",
  derive: (macro: Item) => styleOf(macro) === "derive",
};

/** The macro that a path names, from the lowest level that has one. */
export function findMacro(site: Item, path: SimplePath, style: MacroStyle, level: Level = EXPANDED): Item | undefined {
  for (let tried: Level = WRITTEN; tried <= level && tried <= LAST_MACRO_LEVEL; tried++) {
    const macro = resolveMacroPath(site, path, tried as Level, FILTERS[style]);
    if (macro) return macro;
  }
}

function fragmentOf(site: Item): Fragment {
  if (isAnchored(site)) return site.has(Flag.InPattern) ? "pat" : site.has(Flag.InType) ? "type" : "expr";
  return site.kind === "macroCall" && site.parent?.kind === "block" ? "statements" : "items";
}

/** A call keeps its identity, which hygiene rests on, for as long as its site and its macro do. */
const knownCalls = query("knownCalls", (_site: Item): MacroCall[] => [], { cycle: () => [] });

function internCall(site: Item, macro: Item, style: MacroStyle, attribute?: Attribute): MacroCall {
  const known = knownCalls(site);
  let call = known.find((call) => call.macro === macro && call.attribute === attribute);
  if (!call) known.push(call = new MacroCall(macro, site, style, attribute, fragmentOf(site)));
  return call;
}

const callAtLevel = levelQuery("resolveCall", (site: Item, level: Level) => {
  const macro = site.entry.path && resolveMacroPath(site, site.entry.path, level, FILTERS.bang);
  return macro && internCall(site, macro, "bang");
}, { cycle: () => undefined });

/** The call that a `macroCall` item is, if its macro can be found. */
export function callOf(site: Item, level: Level = EXPANDED): MacroCall | undefined {
  for (let tried: Level = WRITTEN; tried <= level && tried <= LAST_MACRO_LEVEL; tried++) {
    const call = callAtLevel(site, tried as Level);
    if (call) return call;
  }
}

/** What a `macroCall` item stands for: its expansion, or for `include!` a file. */
export function expansionOfCall(site: Item, level: Level = EXPANDED): HirFile | undefined {
  const call = callOf(site, level);
  if (!call || builtinName(call.macro) !== "include") return call;
  const path = includedPath(call);
  return path === undefined ? undefined : openFile(site, pathFrom(site, path));
}

/** A path as the built-in macros read it: from the folder of the file that holds the call. */
export function pathFrom(site: Item, path: string): string {
  return joinPath(folderOf(enclosingFile(site)?.source.path ?? ""), path);
}

/** The path of an attribute of `item`, or of an entry in its list. */
export function pathOfMeta(item: Item, attribute: Attribute, meta: Meta): SimplePath {
  const isGlobal = meta.path.startsWith("::");
  const segments = meta.path.slice(isGlobal ? 2 : 0).split("::");
  const syntax = segments[0] === "$crate" ? readItem(item) : undefined;
  const written = syntax && attributeNodes(syntax.node)[attribute.index];
  return { segments, isGlobal, context: written && readTokens(syntax.source, written).context(meta.start) };
}

/** The attributes of an item that the compiler does not know, and so may be macros. */
export function foreignAttributes(item: Item): readonly Attribute[] {
  const { attributes } = item.entry;
  if (attributes.length === 0 || item.kind === "field" || item.kind === "variant") return [];
  return item.crate.data.origin === "sysroot" ? [] : attributes.filter(({ path }) => mayRewriteItem(path));
}

/** Whether an item has an attribute that the host might run as a macro. */
export function mayHaveAttributeMacro(item: Item): boolean {
  return item.crate.database.host.procMacros !== undefined && foreignAttributes(item).length > 0;
}

/** The call of the item's first attribute that is a procedural macro, whether or not it can be run. */
export const attributeCall: (item: Item, level: Level) => MacroCall | undefined = levelQuery(
  "attributeCall",
  (item: Item, level: Level) => {
    for (const attribute of foreignAttributes(item)) {
      const macro = findMacro(item, pathOfMeta(item, attribute, attribute), "attribute", level);
      if (macro?.kind === "function") return internCall(item, macro, "attribute", attribute);
    }
  },
  { cycle: () => undefined },
);

/** Whether a call expanded without error. It stays the same while the arguments are edited. */
export const succeeds: (call: MacroCall) => boolean = query("succeeds", (call: MacroCall) => !expansion(call).error, {
  cycle: () => false,
});

/** What an attribute macro puts in an item's place. If it cannot be run, or fails, the item stays as written. */
export function attributeExpansion(item: Item, level: Level = LAST_MACRO_LEVEL): MacroCall | undefined {
  if (!mayHaveAttributeMacro(item)) return undefined;
  const call = attributeCall(item, level > LAST_MACRO_LEVEL ? LAST_MACRO_LEVEL : level);
  return call && succeeds(call) ? call : undefined;
}

/** One entry of a `#[derive(..)]`. */
export interface Derive {
  readonly attribute: Attribute;
  readonly meta: Meta;
  /** `undefined` if the macro cannot be found. */
  readonly call: MacroCall | undefined;
}

const NO_DERIVES: readonly Derive[] = [];

function isDerive({ path }: Attribute): boolean {
  return path === "derive" || path === "derive_const" || path.endsWith("::derive");
}

const derives = query(
  "derives",
  (item: Item) =>
    item.entry.attributes.filter(isDerive).flatMap((attribute) =>
      (attribute.list ?? []).map((meta): Derive => {
        const macro = findMacro(item, pathOfMeta(item, attribute, meta), "derive");
        return { attribute, meta, call: macro && internCall(item, macro, "derive", attribute) };
      })
    ),
  {
    cycle: () => NO_DERIVES,
    equals: (old, fresh) => old.length === fresh.length && old.every(({ call }, index) => call === fresh[index].call),
  },
);

/** The entries of an item's `#[derive(..)]`s, in order. */
export function derivesOf(item: Item): readonly Derive[] {
  return item.entry.attributes.some(isDerive) ? derives(item) : NO_DERIVES;
}

/** The derive of `item` that declares `name` as one of its helper attributes. */
export const deriveWithHelper: (item: Item, name: string) => Item | undefined = queryBy(
  "deriveWithHelper",
  (item: Item, name: string) =>
    derivesOf(item).map(({ call }) => call?.macro).find((macro) => macro && helperAttributes(macro).includes(name)),
  { cycle: () => undefined },
);

/** The names in a derive macro's `attributes(..)`. */
export function helperAttributes(macro: Item): string[] {
  const declaration = macro.attribute("proc_macro_derive") ?? macro.attribute("rustc_builtin_macro");
  return declaration?.list?.find((meta) => meta.path === "attributes")?.list?.map((meta) => meta.path) ?? [];
}
