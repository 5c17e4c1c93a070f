/**
 * What the code in sight of a glob import takes from it.
 *
 * @module
 */
import type { ast } from "@ochre/syntax";
import {
  bindingOf,
  bindingsIn,
  contentOf,
  contents,
  declaredItems,
  EXPANDED,
  Flag,
  globSource,
  importTargets,
  type Item,
  lookup,
  type NamedBinding,
  reaches,
  scopeTable,
  type Semantics,
  type Visibility,
  visibilityOf,
} from "@ochre/hir/internal";
import type { ScopeUses } from "./scope_uses.ts";

/** A name that a glob brings in and that is needed. */
export interface GlobUse {
  /** `_` for a trait that the glob brings without a name. */
  readonly name: string;
  readonly bindings: readonly Pick<NamedBinding, "target" | "visibility">[];
  /** The items of the source that declare it, with those that `cfg` turns off. */
  readonly declarations: readonly Item[];
}

/** Up to `limit` of the names, or the reason that they are not known. */
export function globUses(
  semantics: Semantics,
  tree: ast.UseTree,
  use: Item,
  uses: ScopeUses,
  limit = Infinity,
): GlobUse[] | string {
  const [source] = importTargets(semantics, tree);
  if (source?.kind !== "module" && source?.kind !== "enum") return "the glob does not resolve";
  const { scope } = use;
  const sources = sourcesOf(source, scope);
  if (!sources) return `a macro or an unresolved import may add names to \`${source.name}\``;
  const declarations = new Map<string, Item[]>();
  for (const item of sources.flatMap((each) => each.crate.isLibrary ? [] : declaredItems(contentOf(each) ?? each))) {
    if (!reaches(visibilityOf(item), scope) || item.kind === "impl" || item.kind === "macroCall") continue;
    if (item.has(Flag.MacroRules)) continue;
    const names = item.kind === "use" ? item.entry.imports.map(({ name }) => name) : [item.name];
    if (item.has(Flag.Inactive) && names.includes("*")) return `\`${source.name}\` has a glob that \`cfg\` turns off`;
    for (const name of names) {
      if (name !== "_" && name !== "*") declarations.set(name, [...declarations.get(name) ?? [], item]);
    }
  }
  const active = Map.groupBy(bindingsIn(source, scope), ({ name }) => name);
  const isExported = (visibility: Visibility) => use.entry.visibility === "pub" && visibility === undefined;
  const found: GlobUse[] = [];
  for (const name of new Set([...active.keys(), ...declarations.keys()])) {
    const own = declarations.get(name) ?? [];
    const bindings = active.get(name)?.filter(({ namespace, target }) => {
      const here = lookup(scope, name, namespace, EXPANDED);
      return here?.target === target && here.via?.import?.name === "*";
    }) ?? [];
    const isInactive = !active.has(name) && own.every((item) => item.has(Flag.Inactive));
    if (isInactive ? scopeTable(scope, EXPANDED).names.has(name) : bindings.length === 0) continue;
    const targets = bindings.map(({ target }) => target);
    const isNeeded = (isInactive ? own.map(visibilityOf) : bindings.map((each) => each.visibility)).some(isExported) ||
      uses.usesName(name, targets, tree) ||
      [...targets, ...own].some((target) => target.kind === "trait" && uses.usesTrait(target));
    if (isNeeded && found.push({ name, bindings, declarations: own }) >= limit) return found;
  }
  for (const each of sources) {
    for (const declaration of each.kind === "enum" ? [] : scopeTable(each, EXPANDED).names.get("_") ?? []) {
      const binding = bindingOf(declaration, "_", "type", EXPANDED);
      if (binding?.target.kind !== "trait" || !reaches(binding.visibility, scope)) continue;
      if (isExported(binding.visibility) || uses.usesTrait(binding.target)) {
        found.push({ name: "_", bindings: [binding], declarations: [] });
      }
    }
  }
  return found;
}

/** A module and those whose names it passes on, unless some of their names are unknown. */
function sourcesOf(source: Item, importer: Item): Item[] | undefined {
  const sources = new Set([source]);
  for (const each of sources) {
    if (each.kind === "enum") continue;
    if (each.crate.data.origin !== "sysroot" && contents(each, EXPANDED).isPartial) return undefined;
    for (const glob of scopeTable(each, EXPANDED).names.get("*") ?? []) {
      if (!reaches(visibilityOf(glob.item), importer)) continue;
      const next = globSource(glob, EXPANDED);
      if (!next) return undefined;
      if (next !== importer) sources.add(next);
    }
  }
  return [...sources];
}
