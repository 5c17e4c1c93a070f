/** The module tree: where each module's items are written. */
import { type Crate, fileNameOf, folderOf, joinPath, query, queryBy, type SourceFile } from "../db/mod.ts";
import { type Attribute, evaluateCfg } from "../expand/mod.ts";
import { Flag, type Holder, Item, ModuleFile } from "./item.ts";
import { fileAttributes } from "./closed_files.ts";
import { blankEntry } from "./summary.ts";

/** Ends the endless module trees that symbolic links can make. */
const MAX_MODULE_DEPTH = 64;

function makeRoot(crate: Crate): Item {
  const entry = { ...blankEntry("module", 0, 0), name: crate.data.name, visibility: "pub" as const };
  return new Item(entry, "", undefined, undefined, crate);
}

/** The module that is a crate's root. */
export const rootModule: (crate: Crate) => Item = query("rootModule", makeRoot, { cycle: makeRoot });

/** The one view that `site`, a module or an `include!`, has of a file. */
export const viewOfFile: (site: Item, file: SourceFile) => ModuleFile | undefined = queryBy(
  "viewOfFile",
  (site: Item, file: SourceFile) => {
    const isExpression = site.kind === "macroCall" && site.parent?.kind !== "module";
    return new ModuleFile(file, site, isExpression ? "expr" : "items");
  },
  { cycle: () => undefined },
);

const exists = query("fileExists", (file: SourceFile) => file.exists(), { cycle: () => false });

/** The real file that an item is written in, or that the macro call which made it is. */
export function enclosingFile(item: Item): ModuleFile | undefined {
  let file = item.file;
  while (file?.kind === "macro") file = file.site.file;
  return file;
}

/** The file at `path` as `site` sees it, unless it is missing or `site` already lies within it. */
export function openFile(site: Item, path: string): ModuleFile | undefined {
  const source = site.crate.database.file(path);
  let depth = 0;
  for (let outer = enclosingFile(site); outer; outer = enclosingFile(outer.site)) {
    if (outer.source === source || ++depth > MAX_MODULE_DEPTH) return undefined;
  }
  return exists(source) ? viewOfFile(site, source) : undefined;
}

/** The paths at which the file of a `mod name;` may be, the usual one first. */
export function candidateFiles(module: Item): string[] {
  if (!module.parent) return [module.crate.data.rootFile];
  const path = module.attribute("path")?.value;
  if (path !== undefined) return [joinPath(folderAround(module, true), path)];
  const stem = `${folderAround(module, false)}/${module.name}`;
  return [`${stem}.rs`, `${stem}/mod.rs`];
}

/** The file of a module that is not inline. */
export const moduleFile: (module: Item) => ModuleFile | undefined = query("moduleFile", (module: Item) => {
  if (module.has(Flag.HasBody)) return undefined;
  for (const path of candidateFiles(module)) {
    const file = openFile(module, path);
    if (file) return file;
  }
}, { cycle: () => undefined });

/** The folder that the declaration of `module` counts from. `#[path]` counts from the declaring file itself. */
function folderAround(module: Item, byPathAttribute: boolean): string {
  const outer = module.parent!.module;
  const file = enclosingFile(module)!;
  const isInInlineModule = outer.has(Flag.HasBody) && enclosingFile(outer) === file;
  if (!isInInlineModule && (byPathAttribute || file.site.kind !== "module")) return folderOf(file.source.path);
  return childFolder(outer);
}

/** The folder in which the files of a module's submodules are looked for. */
export function childFolder(module: Item): string {
  const path = module.attribute("path")?.value;
  if (module.has(Flag.HasBody)) return joinPath(folderAround(module, path !== undefined), path ?? module.name);
  const file = moduleFile(module)?.source.path ?? candidateFiles(module)[0];
  const ownsFolder = !module.parent || path !== undefined || fileNameOf(file) === "mod.rs";
  return ownsFolder ? folderOf(file) : file.slice(0, -".rs".length);
}

/** The `#![...]` attributes of a module's file. */
export const innerAttributes: (module: Item) => readonly Attribute[] = query("innerAttributes", (module: Item) => {
  const file = moduleFile(module);
  return file ? fileAttributes(file) : [];
}, { cycle: () => [], equals: (old, fresh) => JSON.stringify(old) === JSON.stringify(fresh) });

/** An attribute of a module, written on its declaration or at the top of its file. */
export function moduleAttribute(module: Item, path: string): Attribute | undefined {
  return module.attribute(path) ?? innerAttributes(module).find((attribute) => attribute.path === path);
}

/** What holds the items of a module, block, impl or other item. A module's file may be missing or turned off. */
export function contentOf(item: Item): Holder | undefined {
  if (item.kind !== "module" || item.has(Flag.HasBody)) return item;
  const isActive = innerAttributes(item).every(({ cfg = true }) => evaluateCfg(cfg, item.crate.cfg));
  return isActive ? moduleFile(item) : undefined;
}

/** The path to where an item is defined, from its crate's name. An impl counts as its type, and blocks are left out. */
export function canonicalPath(item: Item): string {
  if (!item.parent) return item.name;
  return item.kind === "block" ? canonicalPath(item.parent) : `${canonicalPath(item.parent)}::${item.name}`;
}

/** Whether `cfg` leaves an item in, with everything around it. */
export function isEnabled(item: Item): boolean {
  for (let outer: Item | undefined = item; outer; outer = siteAround(outer.holder)) {
    if (outer.has(Flag.Inactive) || (outer.kind === "module" && outer !== item && !contentOf(outer))) return false;
  }
  return true;
}

function siteAround(holder: Holder | undefined): Item | undefined {
  return holder instanceof Item ? holder : holder?.site;
}
