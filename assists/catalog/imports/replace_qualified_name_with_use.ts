import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import {
  EXPANDED,
  isEnabled,
  Item,
  lexical,
  lookup,
  type Namespace,
  namespaceIn,
  scopesAround,
  segmentMeanings,
} from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { isDeclaredWhenConfigured } from "../../imports/conflicts.ts";
import { isLocalAt, leadsTo, simplePath } from "../../imports/destination.ts";
import { importConflict, typeOnlyIn } from "../../imports/import_item.ts";
import { conditionsAround, moduleListAround } from "../../imports/insert.ts";
import { destinationAt, importEdits, pathTo } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { requireImportStillUsed } from "../items/lints.ts";

export const replaceQualifiedNameWithUse: Assist = {
  id: "replace_qualified_name_with_use",
  summary: "Imports the item that a path names, and shortens that path throughout the module.",
  example: {
    before: "fn count(seen: &std::collections::$0HashSet<u8>) {}",
    after: "use std::collections::HashSet;\n\nfn count(seen: &HashSet<u8>) {}",
  },
  offer(cx) {
    const top = (cx.nodeAtCursor(ast.Path) ?? cx.tree.tokenAt(cx.offset)?.closest(ast.Path))?.topPath();
    if (!top?.qualifier() || !isShortenable(top)) return;
    const { semantics } = cx;
    const path = pathToImport(cx, top);
    const site = semantics.siteOf(top);
    if (!path || !site || !isEnabled(site)) return;
    const target = targetOf(cx, path)!;
    const written = path.segment()!.nameRef()!;
    const name = written.identifier();
    const namespace = namespaceOf(path);
    const list = moduleListAround(top);
    const { module } = site;

    const isThere = leadsTo(simplePath([name]), target, namespace, destinationAt(semantics, top)!);
    if (isThere && isConditional(cx, site, name, namespace, top)) refuse(`\`${name}\` is imported only in some builds`);
    if (!isThere && isHiddenAt(cx, path, name)) refuse(`\`${name}\` means something else here`);
    const imported = isThere ? undefined : importPath(cx, path, target, module);
    if (imported) {
      if (isDeclaredWhenConfigured(module, name)) refuse(`\`${name}\` is declared here in other builds`);
      const conflict = importConflict(semantics, module, imported);
      if (conflict) refuse(conflict);
    }
    const prefix = cx.tree.text.slice(path.start, written.end);
    requireImportStillUsed(
      cx,
      path,
      ({ start }) => imported ? cx.tree.text.startsWith(prefix, start) : start === path.start,
    );
    cx.add("Replace qualified path with use", (edit) => {
      const conditions = conditionsAround(top, list);
      const isAlike = (other: ast.Path) =>
        other.segment()?.nameRef()?.text === written.text && isPlainPrefix(other) && isShortenable(other.topPath()) &&
        moduleListAround(other).equals(list) && targetOf(cx, other) === target && !isHiddenAt(cx, other, name) &&
        conditions.every((condition) => conditionsAround(other, list).includes(condition));
      for (const other of imported ? list.descendants(ast.Path).filter(isAlike) : [path]) {
        edit.delete({ start: other.start, end: other.segment()!.start });
      }
      for (const each of imported ? importEdits(top, [imported], typeOnlyIn(module)) : []) {
        edit.replace(each, each.text);
      }
    }, { target: top });
  },
};

function isShortenable(path: ast.Path): boolean {
  return ![Kind.USE_TREE, Kind.VISIBILITY, Kind.META].some((kind) => kind === path.parent?.kind);
}

/** Whether dropping the qualifier loses nothing: no generic arguments and no comment. */
function isPlainPrefix(path: ast.Path): boolean {
  const qualifier = path.qualifier();
  return qualifier !== undefined && !/[<(/]/.test(path.tree.text.slice(path.start, path.segment()?.start));
}

function namespaceOf(path: ast.Path): Namespace {
  return path.topPath().equals(path) ? namespaceIn(path.parent) : "type";
}

/** The item, if a module or an enum holds it under this path. */
function targetOf(cx: AssistContext, path: ast.Path): Item | undefined {
  const [segment, before] = [path.segment(), path.qualifier()?.segment()];
  if (!segment || !before || segment.nameRef()?.firstToken()?.kind !== Kind.IDENT) return undefined;
  const [holder] = segmentMeanings(cx.semantics, before);
  if (holder?.kind !== "module" && holder?.kind !== "enum") return undefined;
  const target = lookup(holder, segment.nameRef()!.identifier(), namespaceOf(path), EXPANDED)?.target;
  return target instanceof Item ? target : undefined;
}

/** A variant is imported only from under the cursor, or when there is nothing else to import. */
function pathToImport(cx: AssistContext, top: ast.Path): ast.Path | undefined {
  const prefixes = top.segments().flatMap((segment) => ast.Path.cast(segment.parent) ?? [])
    .filter((path) => isPlainPrefix(path) && targetOf(cx, path));
  const last = prefixes.at(-1);
  const skipsVariant = last && targetOf(cx, last)?.kind === "variant" && cx.offset < last.segment()!.start;
  return (skipsVariant ? prefixes.at(-2) : undefined) ?? last;
}

/** Whether a local, a generic parameter or an item of a block would come between a path and its module's import. */
function isHiddenAt(cx: AssistContext, path: ast.Path, name: string): boolean {
  const to = destinationAt(cx.semantics, path);
  if (!to) return true;
  const namespace = namespaceOf(path);
  if (namespace === "value" && isLocalAt(name, to)) return true;
  // Inactive code is not lowered, so its locals are known only by their spelling.
  const outer = namespace === "value" && !cx.semantics.exprOf(path.topPath().parent!)
    ? path.closest(ast.Fn)
    : undefined;
  if (outer?.descendants(ast.IdentPat).some((pat) => pat.name()?.identifier() === name)) return true;
  const old = lexical(to.site, name, namespace, EXPANDED)?.target;
  if (
    old?.kind === "typeParam" || old?.kind === "constParam" || (old?.kind === "macro" && old !== targetOf(cx, path))
  ) {
    return true;
  }
  return scopesAround(to.site).slice(0, -1).some((block) => lookup(block, name, namespace, EXPANDED));
}

function isConditional(cx: AssistContext, site: Item, name: string, namespace: Namespace, path: SyntaxNode): boolean {
  const use = lexical(site, name, namespace, EXPANDED)?.via?.item;
  const node = use && cx.semantics.nodeOfItem(use);
  const holding = conditionsAround(path);
  return node !== undefined && conditionsAround(node).some((condition) => !holding.includes(condition));
}

/** The path as it is written, if a `use` can start that way. */
function importPath(cx: AssistContext, path: ast.Path, target: Item, module: Item): string {
  const names = path.segments().map((segment) => segment.nameRef()!);
  const isGlobal = path.text.startsWith("::");
  const written = simplePath(names.map((name) => name.identifier()), isGlobal);
  const namespace = namespaceOf(path);
  const isDirect = isGlobal || !lexical(module, written.segments[0], "type", EXPANDED)?.via?.import;
  const first = isGlobal ? undefined : segmentMeanings(cx.semantics, path.segments()[0])[0];
  const startsInPrelude = first?.kind === "enum" && first.crate !== module.crate;
  if (isDirect && !startsInPrelude && leadsTo(written, target, namespace, { site: module }, true)) {
    return (isGlobal ? "::" : "") + names.map((name) => name.text).join("::");
  }
  return pathTo(target, { site: module }, { forImport: true, namespace, name: written.segments.at(-1) }) ??
    refuse(`the module cannot import \`${target.name}\``);
}
