/** Whether all that a scope declares is known. Only then does the absence of a name prove anything. */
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
import type { Item } from "./item.ts";
import { EXPANDED, LAST_MACRO_LEVEL } from "./level.ts";
import { contents } from "./members.ts";
import { rootModule } from "./modules.ts";
import { preludeModule } from "./prelude.ts";
import { bindingOf, externCrateOf, globSource, NAMESPACES, scopeTable } from "./scope.ts";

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
  const { items, isPartial } = contents(scope, EXPANDED);
  if (isPartial || scope.crate.data.incomplete) return true;
  return scope.crate.data.origin !== "sysroot" &&
    items.some((item) => hasUnexpandedAttribute(item) || hasUnexpandedDerive(item));
}, { cycle: () => true });

const hidesNames = queryBy("hidesNames", (scope: Item, ignored: Item | undefined): boolean => {
  const reached = new Set([scope]);
  const distances = new Map<Item, number>();
  for (const each of reached) {
    if (each.kind === "enum") {
      if (each.crate.data.incomplete) return true;
      continue;
    }
    if (hidesOwnNames(each)) return true;
    // A lookup along so long a chain of globs would be cut short.
    const distance = distances.get(each) ?? 0;
    if (distance > MAX_QUERY_DEPTH / 2) return true;
    for (const glob of scopeTable(each, EXPANDED).names.get("*") ?? []) {
      const source = globSource(glob, EXPANDED);
      if (source && !reached.has(source)) distances.set(source, distance + 1);
      if (source) reached.add(source);
      else if (glob.item !== ignored) return true;
    }
  }
  return false;
}, { cycle: () => true });

/** Whether a module, block or enum may have names that cannot be seen, its own or by a glob import other than `ignored`. */
export function mayHideNames(scope: Item, ignored?: Item): boolean {
  return hidesNames(scope, ignored);
}

const hasBrokenImport = query("hasBrokenImport", (scope: Item): boolean => {
  for (const [name, declarations] of scopeTable(scope, EXPANDED).names) {
    for (const declaration of declarations) {
      if (declaration.import && !NAMESPACES.some((namespace) => bindingOf(declaration, name, namespace, EXPANDED))) {
        return true;
      }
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
  return scopesAround(site).every((scope) => !mayHideNames(scope) && !hasBrokenImport(scope));
}

/** Whether an import in a scope, or in one that its globs reach, binds `name`: then that import is the one at fault. */
function isImported(scope: Item, name: string): boolean {
  const reached = new Set([scope]);
  for (const each of reached) {
    const { names } = scopeTable(each, EXPANDED);
    if (names.get(name)?.some(({ item }) => item.kind === "use" || item.kind === "externCrate")) return true;
    for (const glob of names.get("*") ?? []) {
      const source = globSource(glob, EXPANDED);
      if (source?.kind === "module") reached.add(source);
    }
  }
  return false;
}

/** Whether the failure to find `name` in a module or block shows that it is not there. `asker` is no excuse for itself. */
export function provesAbsence(scope: Item, name: string, asker?: Item): boolean {
  if (mayHideNames(scope, asker?.kind === "use" ? asker : undefined)) return false;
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
export function provesMacroAbsence(site: Item, name: string): boolean {
  if (site.crate.data.incomplete || !preludeModule(site.crate)) return false;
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
