/** The files and folders that go with a module's name. */
import {
  childFolder,
  enclosingFile,
  fileNameOf,
  Flag,
  folderOf,
  type Item,
  moduleFile,
  type Semantics,
  workspaceFiles,
} from "@ochre/hir/internal";
import { movedPath } from "../edit/apply.ts";
import type { SourceChange } from "../edit/source_change.ts";
import { Refusal } from "../refusal.ts";

export type Move = SourceChange["moved"][number];

export function movesFor(semantics: Semantics, module: Item, name: string): Move[] {
  if (module.attribute("path")) return [];
  const { database } = semantics;
  const views = workspaceFiles(database);
  const own = module.has(Flag.HasBody) ? undefined : moduleFile(module)?.source.path;
  const folder = childFolder(module);
  const isBelow = (path: string) => path.startsWith(`${folder}/`);
  const isInside = (site: Item | undefined): boolean =>
    site !== undefined && (isSameModule(site, module) || isInside(site.parent));
  const moves: Move[] = [];
  if (own && fileNameOf(own) !== "mod.rs") moves.push({ from: own, to: `${folderOf(own)}/${name}.rs` });
  const movesFolder = views.some((view) => isBelow(view.source.path) && isInside(view.site));
  if (movesFolder) moves.push({ from: folder, to: `${folderOf(folder)}/${name}` });
  if (moves.length === 0) return moves;
  // deno-lint-ignore no-control-regex
  if (/[^\x00-\x7f]/.test(name)) throw new Refusal("the name of a module that has a file must be ASCII");

  const stem = `${folderOf(folder)}/${name}`;
  const taken = [`${stem}.rs`, `${stem}/mod.rs`].find((path) => database.file(path).text() !== undefined) ??
    (movesFolder && database.host.listFolder?.(stem).length ? stem : undefined);
  if (taken) throw new Refusal(`\`${fileNameOf(taken)}\` exists already`);
  const mention = new RegExp(`(?:path\\s*=|include\\w*!\\s*\\()\\s*"(?:[^"]*/)?${module.name}(?:/|\\.rs")`);
  for (const view of views) {
    const { path } = view.source;
    if (movedPath(path, moves) !== path && !isInside(view.site)) {
      throw new Refusal(`\`${fileNameOf(path)}\` is also read from elsewhere, so it cannot be moved`);
    }
    if (mention.test(view.source.text() ?? "")) {
      throw new Refusal(`\`${fileNameOf(path)}\` names the module's files by their path`);
    }
  }
  return moves;
}

/** Several crates may share one file, and so one `mod` item. */
function isSameModule(one: Item, other: Item): boolean {
  return one === other ||
    (one.kind === "module" && one.name === other.name && enclosingFile(one)?.source === enclosingFile(other)?.source);
}
