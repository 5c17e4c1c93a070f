/** Modules without a file, files without a module, and crates that are not there. */
import {
  candidateFiles,
  childFolder,
  externCrateOf,
  fileNameOf,
  Flag,
  folderOf,
  isDetached,
  type Item,
  type ModuleFile,
  moduleFile,
} from "@ochre/hir/internal";
import type { Action } from "@ochre/assists";
import { isIdentifier } from "@ochre/lexer";
import { ast, lineEnding } from "@ochre/syntax";
import { plainFix, type Report } from "./diagnostic.ts";
import { hasFeature } from "./lints.ts";

export function checkModule(report: Report, node: ast.Module, module: Item): void {
  if (module.has(Flag.HasBody) || module.name === "" || moduleFile(module)) return;
  const candidates = candidateFiles(module);
  const folder = `${folderOf(report.path)}/`;
  const shown = (path: string) => `\`${path.startsWith(folder) ? path.slice(folder.length) : path}\``;
  if (candidates.some((path) => module.crate.database.file(path).text() !== undefined)) {
    return report.written(node, "unresolved-module", `circular modules: ${shown(candidates[0])} is already being read`);
  }
  const reason = candidates.map((path) => module.crate.database.host.whyUnreadable?.(path)).find(Boolean);
  if (reason) return report.written(node.name() ?? node, "unresolved-module", `unreadable module: ${reason}`);
  const target = node.range;
  report.written(
    node.name() ?? node,
    "unresolved-module",
    `unresolved module: cannot find ${candidates.map(shown).join(" or ")}`,
    {
      fixes: () =>
        candidates.map((path) =>
          plainFix("create_module", `Create module at ${shown(path)}`, target, { created: [{ path, text: "" }] })
        ),
    },
  );
}

export function checkExternCrate(report: Report, node: ast.ExternCrate, item: Item): void {
  const name = item.entry.path?.segments[0];
  // The sysroot has more crates than are ever loaded.
  const isStandard = /^(?:core|alloc|std|proc_macro|test|rustc_\w+)$/.test(name ?? "");
  if (hasFeature(item, "rustc_private")) return;
  if (!name || isStandard || item.crate.data.incomplete || externCrateOf(item)) return;
  report.written(node.nameRef() ?? node, "unresolved-extern-crate", `cannot find the crate \`${name}\``);
}

export function reportUnlinked(report: Report, file: ModuleFile): void {
  const { path } = report;
  const end = Math.max(0, file.source.text()?.search(/\r?\n|$/) ?? 0);
  const message = "this file is not part of any crate, so it is not compiled: no `mod` declares it";
  report.add({ path, start: 0, end }, "unlinked-file", message, {
    severity: "hint",
    fixes: () => declareModule(report),
  });
}

function declareModule({ semantics, path }: Report): Action[] {
  const stem = fileNameOf(path) === "mod.rs" ? folderOf(path) : path.replace(/\.rs$/, "");
  const name = fileNameOf(stem);
  const folder = folderOf(stem);
  const parent = [`${folder}.rs`, `${folder}/mod.rs`, `${folder}/lib.rs`, `${folder}/main.rs`].find((candidate) => {
    const view = semantics.database.file(candidate).text() === undefined ? undefined : semantics.view(candidate);
    return view && !isDetached(view) && view.site.kind === "module" && childFolder(view.site) === folder;
  });
  if (!parent || !isIdentifier(name)) return [];
  const { root, text } = semantics.tree(parent);
  const last = root.children(ast.Module).findLast((module) => !module.itemList());
  const first = root.child(ast.Item);
  const at = last?.end ?? first?.start ?? text.length;
  const newline = lineEnding(text);
  return [`mod ${name};`, `pub mod ${name};`].map((item) => {
    const inserted = last ? newline + item : item + newline + (first ? newline : "");
    const edited = [{ path: parent, edits: [{ start: at, end: at, text: inserted }] }];
    return plainFix("add_mod_declaration", `Insert \`${item}\``, { start: 0, end: 0 }, { edited });
  });
}
