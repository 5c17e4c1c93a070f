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
function importedBy(site: Item, written: readonly string[]): { namespace: Namespace; target: PathTarget }[] {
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
 * The import of an item for code at `anchor`, made so that no other code changes its meaning. Where the module will not
 * do, it goes into the block around the anchor, and a trait whose name is not needed may be imported `as _`.
 * A string is the reason that neither will do.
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
