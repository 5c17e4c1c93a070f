/** Whether all that a scope declares is known. Only then does the absence of a name prove anything. */
import { query } from "../db/mod.ts";
import { attributeCall, attributeExpansion, derivesOf, deriveWithHelper, findMacro } from "./calls.ts";
import { foreignAttributes, pathOfMeta } from "./calls.ts";
import { canRun } from "./expansion.ts";
import type { Item } from "./item.ts";
import { EXPANDED, LAST_MACRO_LEVEL } from "./level.ts";
import { contents } from "./members.ts";
import { preludeModule } from "./prelude.ts";
import { bindingOf, globSource, NAMESPACES, scopeTable } from "./scope.ts";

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

/** Whether a module, block or enum may have names that cannot be seen, its own or by a glob import. */
export const mayHideNames: (scope: Item) => boolean = query("mayHideNames", (scope: Item): boolean => {
  const reached = new Set([scope]);
  for (const each of reached) {
    if (each.kind === "enum") continue;
    if (hidesOwnNames(each)) return true;
    for (const glob of scopeTable(each, EXPANDED).names.get("*") ?? []) {
      const source = globSource(glob, EXPANDED);
      if (!source) return true;
      reached.add(source);
    }
  }
  return false;
}, { cycle: () => true });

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

/** Whether every name and trait that is in scope inside `site` is known. */
export function isScopeComplete(site: Item): boolean {
  const prelude = preludeModule(site.crate);
  if (!prelude || prelude.crate.data.incomplete) return false;
  return scopesAround(site).every((scope) => !mayHideNames(scope) && !hasBrokenImport(scope));
}
