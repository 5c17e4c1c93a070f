/** Finds the modules that a file on disk is, reading as few other files as it can. */
import { type Crate, type Database, fileNameOf, query, queryBy, sameElements, type SourceFile } from "../db/mod.ts";
import {
  attributeExpansion,
  blankEntry,
  candidateFiles,
  childFolder,
  childModules,
  contentOf,
  declaredItems,
  EXPANDED,
  ExpansionBudget,
  expansionOfCall,
  Flag,
  isEnabled,
  Item,
  type ModuleFile,
  moduleFile,
  rootModule,
  viewOfFile,
  WRITTEN,
} from "../def/mod.ts";

const NONE: readonly ModuleFile[] = [];
const LIST = { cycle: () => NONE, equals: sameElements<ModuleFile> };

/** Follows only the modules whose folders hold the file, as nearly all do that lead to it. */
function searchByFolder(crate: Crate, file: SourceFile, level: typeof WRITTEN | typeof EXPANDED): ModuleFile[] {
  const found: ModuleFile[] = [];
  const modules = [rootModule(crate)];
  for (const module of modules) {
    const isInline = module.has(Flag.HasBody);
    const view = !isInline && candidateFiles(module).includes(file.path) ? moduleFile(module) : undefined;
    if (view?.source === file) found.push(view);
    else if (isInline || !module.parent || file.path.startsWith(`${childFolder(module)}/`)) {
      modules.push(...childModules(module, level));
    }
  }
  return found;
}

const usualViews = queryBy("usualViews", (crate: Crate, file: SourceFile): readonly ModuleFile[] => {
  const written = searchByFolder(crate, file, WRITTEN);
  return written.length > 0 ? written : searchByFolder(crate, file, EXPANDED);
}, LIST);

const filesIn = query("filesIn", (module: Item): { files: ModuleFile[]; modules: Item[] } => {
  const own = moduleFile(module);
  const files = own ? [own] : [];
  const modules: Item[] = [];
  const budget = new ExpansionBudget();
  const top = own ?? contentOf(module);
  const open = top ? [declaredItems(top).values()] : [];
  while (open.length > 0) {
    const item = open[open.length - 1].next().value;
    if (!item) {
      open.pop();
      continue;
    }
    const inside = item.kind === "macroCall"
      ? expansionOfCall(item)
      : item.kind === "module"
      ? attributeExpansion(item)
      : undefined;
    if (inside?.kind === "file") files.push(inside);
    if (inside && budget.admits(inside, open.length === 1)) open.push(declaredItems(inside).values());
    else if (item.kind === "module") modules.push(item);
  }
  return { files, modules };
}, {
  cycle: () => ({ files: [], modules: [] }),
  equals: (old, fresh) => sameElements(old.files, fresh.files) && sameElements(old.modules, fresh.modules),
});

/** Every file of a crate, with those that `include!` brings in and those that `cfg` turns off. */
export const crateFiles: (crate: Crate) => readonly ModuleFile[] = query("crateFiles", (crate: Crate) => {
  const modules = [rootModule(crate)];
  const files: ModuleFile[] = [];
  for (const module of modules) {
    const inside = filesIn(module);
    files.push(...inside.files);
    modules.push(...inside.modules);
  }
  return files;
}, LIST);

/** The crates that may be edited. */
export function workspaceCrates(database: Database): Crate[] {
  return database.crates.filter((crate) => !crate.isLibrary);
}

/** Every file of those crates, once for each module that it is. */
export function workspaceFiles(database: Database): ModuleFile[] {
  return workspaceCrates(database).flatMap(crateFiles);
}

/** Whether a file is part of its crate as that is configured, rather than turned off or not declared at all. */
export function isCompiled(file: ModuleFile): boolean {
  return file.site.key !== DETACHED && isEnabled(file.site) && (file.site.kind !== "module" || !!contentOf(file.site));
}

/** Whether no `mod` declares a file. */
export function isDetached(file: ModuleFile): boolean {
  return file.site.key === DETACHED;
}

const DETACHED = "detached";

/** A file that no `mod` declares yet is read as a module below the root, so that most of it still makes sense. */
const detachedView = queryBy("detachedView", (crate: Crate, file: SourceFile) => {
  const entry = blankEntry("module", 0, 0);
  entry.name = fileNameOf(file.path).replace(/\.rs$/, "");
  entry.attributes = [{ path: "path", value: file.path, index: 0, start: 0, end: 0 }];
  const root = rootModule(crate);
  return viewOfFile(new Item(entry, DETACHED, moduleFile(root), root, crate), file);
}, { cycle: () => undefined });

function likelyCrates(database: Database, path: string): Crate[] {
  const rank = ({ data }: Crate) => data.rootFile === path ? 0 : data.package?.targetKind === "lib" ? 1 : 2;
  const near = database.cratesNear(path);
  const manifest = near[0]?.data.package?.manifest;
  const isOwn = (crate: Crate) => crate.data.package?.manifest === manifest;
  return [...near.filter(isOwn).sort((a, b) => rank(a) - rank(b)), ...near.filter((crate) => !isOwn(crate))];
}

/** The modules that a file is in the crates around it, as when `lib.rs` and `main.rs` both declare it. */
export function nearViews(database: Database, path: string): ModuleFile[] {
  return database.cratesNear(path).flatMap((crate) => usualViews(crate, database.file(path)));
}

/** The module that a file is. Of several, it is the one in the nearest crate, a library before other targets. */
export function primaryView(database: Database, path: string): ModuleFile | undefined {
  const file = database.file(path);
  const near = likelyCrates(database, path);
  for (const crate of near) {
    const [view] = usualViews(crate, file);
    if (view) return view;
  }
  const others = file.isLibrary ? [] : database.crates.filter((crate) => !crate.isLibrary && !near.includes(crate));
  let disabled: ModuleFile | undefined;
  for (const crate of [...near, ...others]) {
    if (disabled && others.includes(crate)) break;
    for (const view of crateFiles(crate)) {
      if (view.source === file && isCompiled(view)) return view;
      if (view.source === file) disabled ??= view;
    }
  }
  const home = near[0] ?? others[0];
  return disabled ?? (home && detachedView(home, file));
}
