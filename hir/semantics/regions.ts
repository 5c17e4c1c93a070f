/** Narrows a search for a definition to the code that can mention it. */
import { Kind, type TextRange } from "@ochre/syntax";
import { type Crate, query } from "../db/mod.ts";
import { enclosingFile, Flag, Item, itemRange, type ModuleFile, reaches, syntaxOf, visibilityOf } from "../def/mod.ts";
import { traitItemOf } from "../ty/mod.ts";
import type { Definition } from "./definition.ts";
import { crateFiles, workspaceFiles } from "./files.ts";
import type { Semantics } from "./semantics.ts";

/** A file to search, or a part of it. */
export interface Region {
  readonly file: ModuleFile;
  readonly range?: TextRange;
}

/** The workspace's crates that can name what is in `crate`. A library is not searched, unless asked from within. */
function dependents(crate: Crate): Crate[] {
  const { crates } = crate.database;
  const edgesTo = Map.groupBy(
    crates.flatMap((from) => [...from.dependencies.values()].map((to) => ({ from, to }))),
    ({ to }) => to,
  );
  const reached = new Set([crate]);
  for (const each of reached) for (const { from } of edgesTo.get(each) ?? []) reached.add(from);
  return crates.filter((each) => !each.isLibrary && (crate.data.origin === "sysroot" || reached.has(each)));
}

function regionOfItem(semantics: Semantics, item: Item): Region[] {
  let written = item;
  while (written.file?.kind === "macro") written = written.file.site;
  const file = enclosingFile(item);
  if (file) semantics.treeOf(file);
  return file ? [{ file, range: itemRange(written) }] : [];
}

/** The code in which a definition is in scope, or can be brought into it. */
export function visibleRegions(semantics: Semantics, definition: Definition): Region[] {
  if ("owner" in definition) return regionOfItem(semantics, definition.owner);
  if (!(definition instanceof Item)) return workspaceFiles(semantics.database).map((file) => ({ file }));
  const item = traitItemOf(definition) ?? definition;
  if (item.parent?.kind === "block") return regionOfItem(semantics, item.parent);
  const limit = visibilityOf(item);
  const own = enclosingFile(item);
  const files = limit
    ? item.crate.isLibrary ? [] : crateFiles(item.crate).filter((file) => reaches(limit, file.site))
    : dependents(item.crate).flatMap(crateFiles);
  const around = limit?.has(Flag.HasBody) ? enclosingFile(limit) : undefined;
  return [...new Set([own, around, ...files])].flatMap((file) => file ? [{ file }] : []);
}

/** Where a file's `macro_rules!` stand, also those that are passed to another macro. */
const rulesIn = query("rulesIn", (file: ModuleFile): readonly TextRange[] => {
  const ranges: TextRange[] = [];
  for (const { index, 0: head } of (file.source.text() ?? "").matchAll(/\bmacro_rules\s*!\s*[\w#$]+\s*[({[]/g)) {
    const group = syntaxOf(file).tree.tokenAt(index + head.length - 1)?.parent;
    if (group?.kind === Kind.TOKEN_TREE && group.start >= (ranges.at(-1)?.end ?? 0)) ranges.push(group.range);
  }
  return ranges;
}, { cycle: () => [] });

/**
 * The code in which a definition may be mentioned. Only locals and labels are hidden from macros: any other name in a
 * macro's rules, wherever those are, means what it does where the macro is called.
 */
export function searchRegions(semantics: Semantics, definition: Definition): Region[] {
  const regions = visibleRegions(semantics, definition);
  if (definition.kind === "local" || definition.kind === "label" || definition.kind === "selfType") return regions;
  const crates = new Set(regions.map(({ file }) => file.site.crate).filter((crate) => !crate.isLibrary));
  for (const crate of crates) for (const each of crate.dependencies.values()) if (!each.isLibrary) crates.add(each);
  const known = new Map(regions.map(({ file, range }) => [file, range]));
  for (const file of [...crates].flatMap(crateFiles)) {
    const part = known.get(file);
    if (known.has(file) && !part) continue;
    for (const range of rulesIn(file)) {
      if (!part || range.end <= part.start || range.start >= part.end) regions.push({ file, range });
    }
  }
  return regions;
}
