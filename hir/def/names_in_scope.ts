/** Lists all the names that a module or a place has, where lookups go by one name at a time. */
import { query } from "../db/mod.ts";
import { scopesAround } from "./completeness.ts";
import { genericParams, selfTypeOf } from "./generics.ts";
import type { Item } from "./item.ts";
import { EXPANDED, INACTIVE, type Level } from "./level.ts";
import { exportedMacroNames, macroUseCrates, textualMacrosAt } from "./macro_scope.ts";
import { isEnabled, rootModule } from "./modules.ts";
import { members } from "./members.ts";
import { BUILTIN_TYPES, implicitCrates, preludeModule, standardCrate } from "./prelude.ts";
import { lexical, usesPrelude } from "./resolve.ts";
import { type Binding, declaresNothing, globSource, lookup, type Namespace, NAMESPACES, scopeTable } from "./scope.ts";
import type { PathTarget } from "./type_ref.ts";
import { reaches, visibilityOf } from "./visibility.ts";

/** A binding, with the name and namespace that it is found under. */
export interface NamedBinding extends Binding {
  readonly name: string;
  readonly namespace: Namespace;
}

/** The names that may mean something in a scope. Those of macros exported from elsewhere in a crate are apart. */
function candidateNames(scope: Item, asker: Item, level: Level): Map<string, readonly Namespace[]> {
  const names = new Map<string, readonly Namespace[]>();
  const importers = new Map([[scope, asker]]);
  for (const [source, importer] of importers) {
    if (source.kind === "enum") {
      for (const variant of members(source)) names.set(variant.name, ["type", "value"]);
      continue;
    }
    for (const [name, declarations] of scopeTable(source, level).names) {
      for (const declaration of declarations) {
        if (name === "_" || !reaches(visibilityOf(declaration.item), importer)) continue;
        const next = name === "*" ? globSource(declaration, level) : undefined;
        if (next && !importers.has(next)) importers.set(next, source);
        if (name !== "*") names.set(name, NAMESPACES);
      }
    }
    if (!source.parent) { for (const name of exportedMacroNames(source.crate)) names.set(name, NAMESPACES); }
  }
  return names;
}

/** What can be named through a module, block or enum from inside `asker`. */
export function bindingsIn(scope: Item, asker: Item, level: Level = EXPANDED): NamedBinding[] {
  const bindings: NamedBinding[] = [];
  for (const [name, namespaces] of candidateNames(scope, asker, level)) {
    for (const namespace of namespaces) {
      const binding = lookup(scope, name, namespace, level);
      if (binding && reaches(binding.visibility, asker)) bindings.push({ ...binding, name, namespace });
    }
  }
  return bindings;
}

/** The level whose names are of use at a site: code that `cfg` turns off is written against other such code. */
export function levelAt(site: Item): Level {
  return isEnabled(site) ? EXPANDED : INACTIVE;
}

/** A name that can be used at a place, and what it means there. */
export interface NameInScope {
  readonly name: string;
  readonly namespace: Namespace;
  readonly target: PathTarget;
}

const ownBindings = query("ownBindings", (scope: Item): readonly NamedBinding[] => bindingsIn(scope, scope), {
  cycle: () => [],
});

/** Every name that means something inside `site`, locals and lifetimes aside. Nearer ones come first, and hide others. */
export function namesInScope(site: Item): NameInScope[] {
  const seen = { type: new Set<string>(), value: new Set<string>(), macro: new Set<string>() };
  const names: NameInScope[] = [];
  const add = (name: string, namespace: Namespace, target: PathTarget | undefined) => {
    if (!target || seen[namespace].has(name)) return;
    seen[namespace].add(name);
    names.push({ name, namespace, target });
  };
  const addAll = (scope: Item) =>
    ownBindings(scope).forEach(({ name, namespace, target }) => add(name, namespace, target));
  const look = (name: string, namespace: Namespace) =>
    add(name, namespace, lexical(site, name, namespace, EXPANDED)?.target);
  const { crate } = site;

  add("Self", "type", selfTypeOf(site));
  for (let outer = site; outer.kind !== "module"; outer = outer.parent!) {
    for (const { kind, name } of genericParams(outer)) {
      if (kind !== "lifetimeParam") look(name, kind === "constParam" ? "value" : "type");
    }
  }
  for (const macro of textualMacrosAt(site)) add(macro.name, "macro", macro);
  for (const scope of scopesAround(site)) if (scope.kind === "module" || !declaresNothing(scope)) addAll(scope);
  for (const scope of levelAt(site) === INACTIVE ? scopesAround(site) : []) {
    for (const { name, namespace, target } of bindingsIn(scope, scope, INACTIVE)) add(name, namespace, target);
  }
  for (const name of implicitCrates(crate).keys()) look(name, "type");
  for (const [name, [{ item }]] of scopeTable(rootModule(crate), EXPANDED).names) {
    if (item.kind === "externCrate") look(name, "type");
  }
  for (const { crate: source, only } of macroUseCrates(crate, EXPANDED)) {
    for (const { name, namespace, target } of bindingsIn(rootModule(source), site)) {
      if (namespace === "macro" && (!only || only.includes(name))) add(name, namespace, target);
    }
  }
  const prelude = preludeModule(crate);
  if (prelude && usesPrelude(site.module)) {
    for (const { name, namespace, target, visibility } of ownBindings(prelude)) {
      if (!visibility) add(name, namespace, target);
    }
  }
  const standard = standardCrate(crate);
  for (const name of standard ? exportedMacroNames(standard) : []) if (!seen.macro.has(name)) look(name, "macro");
  for (const [name, builtin] of BUILTIN_TYPES) add(name, "type", builtin);
  return names;
}
