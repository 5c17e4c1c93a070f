/**
 * Imports an item at a place: finds its path, and sees that its name is free.
 *
 * @module
 */
import type { SyntaxElement, TextEdit } from "@ochre/syntax";
import {
  bindingOf,
  EXPANDED,
  type Item,
  NAMESPACES,
  resolveImportPath,
  scopeTable,
  type Semantics,
} from "@ochre/hir/internal";
import { type Destination, simplePath } from "./destination.ts";
import { importEdits, moduleListAround } from "./insert.ts";
import { pathTo } from "./paths.ts";
import { type IsTypeOnly, parseLeaf } from "./use_tree.ts";

/** An import, ready to be made. */
export interface NewImport {
  /** The text that follows `use`. */
  readonly path: string;
  /** The edits to the anchor's file. */
  readonly edits: TextEdit[];
}

/** The module that `importEdits` writes to. */
export function importScope(semantics: Semantics, anchor: SyntaxElement): Destination | undefined {
  const site = semantics.siteOf(moduleListAround(anchor))?.module;
  return site && { site };
}

/** What a path of a `use` in `site`, given as written, imports in each namespace. */
export function importedBy(site: Item, written: readonly string[]) {
  const segments = written.map((name) => name.replace(/^(::)?(r#)?/, "")).filter((name) => name !== "");
  const path = simplePath(segments, written[0] === "" || written[0]?.startsWith("::"));
  return NAMESPACES.flatMap((namespace) => {
    const binding = resolveImportPath(site, path, namespace, EXPANDED);
    return binding ? [{ namespace, target: binding.target }] : [];
  });
}

export function typeOnlyIn(site: Item): IsTypeOnly {
  return (path) => {
    const meanings = importedBy(site, path);
    return meanings.length === 1 && (meanings[0].target.kind === "module" || meanings[0].target.kind === "enum");
  };
}

/** Whether `use path;` in `scope` would declare a name twice. */
export function clashesIn(scope: Item, path: string): boolean {
  const leaf = parseLeaf(path);
  const name = (leaf.alias ?? leaf.path[leaf.path.length - 1]).replace("r#", "");
  const declarations = name === "_" ? [] : scopeTable(scope, EXPANDED).names.get(name) ?? [];
  return declarations.length > 0 &&
    importedBy(scope, leaf.path).some(({ namespace }) =>
      declarations.some((declaration) => bindingOf(declaration, name, namespace, EXPANDED))
    );
}

/**
 * The import of an item for code at `anchor`, or `undefined` if it has no path or its name is taken. A trait whose name
 * is taken is imported `as _`.
 */
export function importFor(
  semantics: Semantics,
  anchor: SyntaxElement,
  item: Item,
  name?: string,
): NewImport | undefined {
  const to = importScope(semantics, anchor);
  let path = to && pathTo(item, to, { forImport: true, name });
  if (!to || !path) return undefined;
  if (clashesIn(to.site, path)) {
    if (item.kind !== "trait") return undefined;
    path += " as _";
  }
  return { path, edits: importEdits(anchor, [path], typeOnlyIn(to.site)) };
}
