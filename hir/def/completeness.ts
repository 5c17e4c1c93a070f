/** Whether all that a scope declares is known. Only then does the absence of a name prove anything. */
import { ast } from "@ochre/syntax";
import { MAX_QUERY_DEPTH, query, queryBy } from "../db/mod.ts";
import {
  attributeCall,
  attributeExpansion,
  derivesOf,
  deriveWithHelper,
  findMacro,
  foreignAttributes,
  pathOfMeta,
} from "./calls.ts";
import { canRun } from "./expansion.ts";
import type { Item, SimplePath } from "./item.ts";
import { EXPANDED, LAST_MACRO_LEVEL } from "./level.ts";
import { readItem } from "./listing.ts";
import { contents } from "./members.ts";
import { innerAttributes, rootModule } from "./modules.ts";
import { preludeModule } from "./prelude.ts";
import { resolveSegments } from "./resolve.ts";
import { bindingOf, externCrateOf, globSource, NAMESPACES, scopeTable } from "./scope.ts";
import type { PathTarget } from "./type_ref.ts";

/** Whether an item stays as written only because an attribute macro on it could not be found or run. */
export function hasUnexpandedAttribute(item: Item): boolean {
  const attributes = foreignAttributes(item);
  if (attributes.length === 0) return false;
  if (attributeCall(item, LAST_MACRO_LEVEL)) return !attributeExpansion(item);
  return attributes.some((attribute) =>
    !deriveWithHelper(item, attribute.path) && !findMacro(item, pathOfMeta(item, attribute, attribute), "attribute")
  );
}

/** Whether one of an item's derives could not be found, or cannot be run. */
export function hasUnexpandedDerive(item: Item): boolean {
  return derivesOf(item).some(({ call }) => !call || (call.macro.kind === "function" && !canRun(call.macro)));
}

const hidesOwnNames = query("hidesOwnNames", (scope: Item): boolean => {
  const { items, hasFailure, unresolved } = contents(scope, EXPANDED);
  if (hasFailure || scope.crate.data.incomplete) return true;
  // A macro that does not exist is an error of its own, and no reason to overlook the others.
  if (unresolved.some((call) => !call.entry.path || !isCertainlyMissingMacro(call, call.entry.path))) return true;
  return scope.crate.data.origin !== "sysroot" &&
    items.some((item) => hasUnexpandedAttribute(item) || hasUnexpandedDerive(item));
}, { cycle: () => true });

const hidesNames = queryBy("hidesNames", (scope: Item, ignored: Item | undefined): boolean => {
  const distances = new Map([[scope, 0]]);
  for (const [each, distance] of distances) {
    if (each.kind === "enum") {
      if (each.crate.data.incomplete) return true;
      continue;
    }
    if (hidesOwnNames(each)) return true;
    // A lookup along so long a chain of globs would be cut short.
    if (distance > MAX_QUERY_DEPTH / 2) return true;
    for (const glob of scopeTable(each, EXPANDED).names.get("*") ?? []) {
      const source = globSource(glob, EXPANDED);
      if (!source && glob.item !== ignored) return true;
      if (source && !distances.has(source)) distances.set(source, distance + 1);
    }
  }
  return false;
}, { cycle: () => true });

/** Whether a module, block or enum may have names that cannot be seen, its own or by a glob import other than `ignored`. */
export function mayHideNames(scope: Item, ignored?: Item): boolean {
  return hidesNames(scope, ignored);
}

/** Whether an import is unresolved, though what it names may exist. */
const hasDoubtfulImport = query("hasDoubtfulImport", (scope: Item): boolean => {
  for (const [name, declarations] of scopeTable(scope, EXPANDED).names) {
    for (const declaration of declarations) {
      const { item, import: leaf } = declaration;
      if (!leaf || NAMESPACES.some((namespace) => bindingOf(declaration, name, namespace, EXPANDED))) continue;
      if (!isCertainlyBrokenImport(item, leaf.path)) return true;
    }
  }
  return false;
}, { cycle: () => true });

/** The blocks around `site`, innermost first, and then its module. */
export function scopesAround(site: Item): Item[] {
  const scopes = [site.scope];
  // A block is always within something.
  while (scopes[scopes.length - 1].kind === "block") scopes.push(scopes[scopes.length - 1].parent!.scope);
  return scopes;
}

/** Whether every name and trait that is in scope inside `site` is known, those that the stand-in `std` lacks aside. */
export function isScopeComplete(site: Item): boolean {
  if (!preludeModule(site.crate)) return false;
  return scopesAround(site).every((scope) => !mayHideNames(scope) && !hasDoubtfulImport(scope));
}

/** A scope, and the modules that its globs reach. */
function withGlobSources(scope: Item): Item[] {
  const reached = new Set([scope]);
  for (const each of reached) {
    for (const glob of scopeTable(each, EXPANDED).names.get("*") ?? []) {
      const source = globSource(glob, EXPANDED);
      if (source?.kind === "module") reached.add(source);
    }
  }
  return [...reached];
}

/** Whether an import that reaches a scope binds `name`: then that import is the one at fault. */
function isImported(scope: Item, name: string): boolean {
  return withGlobSources(scope).some((each) =>
    scopeTable(each, EXPANDED).names.get(name)?.some(({ item }) => item.kind === "use" || item.kind === "externCrate")
  );
}

/** Whether `name` is passed to a macro that was not found, and so may be meant to be declared by it. */
function isPassedToMissingMacro(scope: Item, name: string): boolean {
  return withGlobSources(scope).some((each) =>
    contents(each, EXPANDED).unresolved.some((call) => {
      const node = readItem(call)?.node;
      return !node || node.child(ast.TokenTree)?.text.split(/\P{XID_Continue}+/u).includes(name);
    })
  );
}

/** Whether the failure to find `name` in a module or block shows that it is not there. `asker` is no excuse for itself. */
export function provesAbsence(scope: Item, name: string, asker?: Item): boolean {
  if (mayHideNames(scope, asker?.kind === "use" ? asker : undefined)) return false;
  if (isPassedToMissingMacro(scope, name)) return false;
  const own = scopeTable(scope, EXPANDED).names.get(name);
  return own?.every(({ item }) => item === asker) || !isImported(scope, name);
}

function mayHideMacros(scope: Item): boolean {
  const { items, hasFailure } = contents(scope, EXPANDED);
  return hasFailure ||
    items.some((item) =>
      item.attribute("macro_use") && item.kind === "module" ? mayHideMacros(item) : hasUnexpandedAttribute(item)
    );
}

/** Whether the failure to find a macro by its lone name shows that there is none. */
function provesMacroAbsence(site: Item, name: string): boolean {
  const prelude = preludeModule(site.crate);
  if (site.crate.data.incomplete || !prelude) return false;
  // The stand-in's prelude has all that is stable, and no more.
  const isNightly = innerAttributes(rootModule(site.crate)).some(({ path }) => path === "feature");
  if (prelude.crate.data.incomplete && isNightly) return false;
  for (let outer: Item | undefined = site.scope; outer; outer = outer.parent?.scope) {
    if (mayHideMacros(outer)) return false;
  }
  for (const item of contents(rootModule(site.crate), EXPANDED).items) {
    const source = item.kind === "externCrate" && item.attribute("macro_use")
      ? externCrateOf(item) ?? "missing"
      : undefined;
    if (source === "missing" || (source && mayHideNames(rootModule(source)))) return false;
  }
  return scopesAround(site).every((scope) =>
    !isImported(scope, name) && (scopeTable(scope, EXPANDED).names.get("*") ?? []).every((glob) => {
      const source = globSource(glob, EXPANDED);
      return source && !mayHideNames(source);
    })
  );
}

/** Whether it is sure that a macro's path means nothing. */
export function isCertainlyMissingMacro(site: Item, path: SimplePath): boolean {
  const { segments } = path;
  const trail = resolveSegments(site, path, "macro", false);
  const last = trail.at(-1);
  if (trail.length === segments.length) return false;
  if (!last) return provesMacroAbsence(site, segments[0]);
  return last.kind === "module" && provesAbsence(last, segments[trail.length]);
}

/** Whether the failure to find the first name of a path shows that it means nothing. */
export function isCertainlyUnknown(site: Item, name: string): boolean {
  if (!preludeModule(site.crate) || /^(?:self|super|crate|Self|\$crate)$/.test(name)) return false;
  return scopesAround(site).every((scope) => provesAbsence(scope, name, site));
}

/** Whether it is sure that the segment of `path` which follows `trail` means nothing. */
export function failsAfter(site: Item, path: SimplePath, trail: readonly PathTarget[]): boolean {
  const name = path.segments[trail.length];
  const last = trail.at(-1);
  if (last) return last.kind === "module" && provesAbsence(last, name, site);
  // In the 2015 edition an import starts at the root, and in any edition an `extern crate` there counts everywhere.
  const root = rootModule(site.crate);
  const viaRoot = site.crate.data.edition === 2015 ? provesAbsence(root, name, site) : !declaresCrate(root, name);
  return viaRoot && isCertainlyUnknown(site, name);
}

function declaresCrate(root: Item, name: string): boolean {
  return !provesAbsence(root, name) && !mayHideNames(root);
}

/** Whether it is sure that an import which was not resolved names nothing. */
export function isCertainlyBrokenImport(site: Item, path: SimplePath): boolean {
  const trail = resolveSegments(site, path, "type", true).slice(0, path.segments.length - 1);
  const last = trail.at(-1);
  return last?.kind === "enum" ? !mayHideNames(last) : path.segments.length > 0 && failsAfter(site, path, trail);
}
