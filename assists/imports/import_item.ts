/**
 * Imports an item at a place: finds its path, and sees that its name is free.
 *
 * @module
 */
import { ast, type SyntaxElement, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import {
  bindingOf,
  EXPANDED,
  type Item,
  lexical,
  type Namespace,
  NAMESPACES,
  type PathTarget,
  resolveImportPath,
  scopeTable,
  type Semantics,
} from "@ochre/hir/internal";
import { type Destination, simplePath } from "./destination.ts";
import { nameConflict, traitConflict } from "./conflicts.ts";
import { importEdits, moduleListAround } from "./insert.ts";
import { type PathOptions, pathTo } from "./paths.ts";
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
export function importedBy(site: Item, written: readonly string[]): { namespace: Namespace; target: PathTarget }[] {
  const segments = written.map((name) => name.replace(/^(::)?(r#)?/, "")).filter((name) => name !== "");
  const path = simplePath(segments, written[0] === "" || written[0]?.startsWith("::"));
  return NAMESPACES.flatMap((namespace) => {
    const binding = resolveImportPath(site, path, namespace, EXPANDED);
    return binding ? [{ namespace, target: binding.target }] : [];
  });
}

export function typeOnlyIn(site: Item): IsTypeOnly {
  return (path) => {
    if (["crate", "self", "super"].includes(path[path.length - 1])) return false;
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

/** Why `use path;` in `scope`, or in a `block` there, would break other code or change its meaning, if it would. */
export function importConflict(
  semantics: Semantics,
  scope: Item,
  path: string,
  block?: SyntaxNode,
): string | undefined {
  const leaf = parseLeaf(path);
  const name = (leaf.alias ?? leaf.path[leaf.path.length - 1]).replace("r#", "");
  if (!block && clashesIn(scope, path)) return `\`${name}\` is already declared in this scope`;
  const meanings = importedBy(scope, leaf.path);
  const trait = meanings[0]?.target;
  return (name === "_" ? undefined : nameConflict(semantics, scope, name, meanings, { block })) ??
    (trait?.kind === "trait" ? traitConflict(semantics, scope, trait, { block }) : undefined);
}

/**
 * Like `importFor`, but it also sees that no other code changes its meaning. Where an import into the module would do
 * that, it goes into the block around the anchor. A string is the reason that neither will do.
 */
export function harmlessImport(
  semantics: Semantics,
  anchor: SyntaxElement,
  item: Item,
  options: PathOptions & { readonly needsName: boolean },
): NewImport | string {
  const list = moduleListAround(anchor);
  const block = anchor.closest(ast.StmtList);
  let reason = `there is no path to \`${item.name}\` from here`;
  for (const place of block && list.contains(block) ? [list, block] : [list]) {
    const site = semantics.siteOf(place);
    const path = site && pathTo(item, { site }, { ...options, forImport: true });
    if (!site || !path) continue;
    for (const text of options.needsName ? [path] : [path, `${path} as _`]) {
      const conflict = importConflict(semantics, site, text, place === list ? undefined : place);
      const isHiding = !options.needsName && text === path &&
        lexical(site, item.name, "type", EXPANDED) !== undefined;
      if (!conflict && !isHiding) return { path: text, edits: importEdits(anchor, [text], typeOnlyIn(site), place) };
      reason = conflict ?? reason;
    }
  }
  return reason;
}
