/** Follows a path from where it is written: outwards through scopes for its first name, then inwards through modules. */
import { query } from "../db/mod.ts";
import { genericParams, selfTypeOf } from "./generics.ts";
import { Flag, type Item, type SimplePath } from "./item.ts";
import { DERIVED, EXPANDED, INACTIVE, type Level, levelQueryBy, WRITTEN } from "./level.ts";
import { customaryExports, macroUsePrelude, textualMacro } from "./macro_scope.ts";
import { isEnabled, moduleAttribute, rootModule } from "./modules.ts";
import { BUILTIN_TYPES, externPrelude, preludeModule, standardCrate } from "./prelude.ts";
import { type Binding, declared, declaresNothing, levelIn, lookup, type Namespace, scopeTable } from "./scope.ts";
import { editionOf, macroOf } from "./simple_path.ts";
import type { PathTarget } from "./type_ref.ts";
import { reaches, type Visibility, visibilityOf } from "./visibility.ts";

/** What one name of a path means. */
export interface Meaning extends Omit<Binding, "target"> {
  readonly target: PathTarget;
}

/** What a path names. */
export interface Resolution extends Meaning {
  /** How many segments lead to the target. Any others name something associated with it. */
  readonly resolved: number;
}

/** Says whether a macro can be called in the way at hand, since `Debug!` and `#[derive(Debug)]` may differ. */
export type MacroFilter = (macro: Item) => boolean;

function plain(target: PathTarget | undefined, visibility: Visibility = undefined): Meaning | undefined {
  return target && { target, visibility, via: undefined };
}

/** Resolves a path that is written inside `site`, as far as modules and enums lead. */
export function resolvePath(site: Item, path: SimplePath, namespace: Namespace): Resolution | undefined {
  return follow(site, path, namespace, EXPANDED, false) ?? retry(site, path, namespace, false);
}

/** The same for a path of the `use` item `site`, whose rules differ in the 2015 edition. */
export function resolveUsePath(site: Item, path: SimplePath, namespace: Namespace): Resolution | undefined {
  return follow(site, path, namespace, EXPANDED, true) ?? retry(site, path, namespace, true);
}

/**
 * What each segment of a path names, as far as that can be found. `isTurnedOff` says that the path is in a statement
 * that `cfg` turns off, which its `site` does not show.
 */
export function resolveSegments(
  site: Item,
  path: SimplePath,
  namespace: Namespace,
  isImport: boolean,
  isTurnedOff: () => boolean = () => false,
): PathTarget[] {
  const trail: PathTarget[] = [];
  if (follow(site, path, namespace, EXPANDED, isImport, undefined, trail)) return trail;
  const level = isTurnedOff() ? INACTIVE : lastResort(site, namespace);
  if (level === undefined) return trail;
  const further: PathTarget[] = [];
  follow(site, path, namespace, level, isImport, undefined, further);
  return further;
}

/** The level at which to look for a name that was not found. */
function lastResort(site: Item, namespace: Namespace): Level | undefined {
  if (!isEnabled(site)) return INACTIVE;
  return namespace !== "macro" && site.crate.database.host.procMacros ? DERIVED : undefined;
}

function retry(site: Item, path: SimplePath, namespace: Namespace, isImport: boolean): Resolution | undefined {
  const level = lastResort(site, namespace);
  return level === undefined ? undefined : follow(site, path, namespace, level, isImport);
}

/** Like `resolvePath`, for a name that usually means nothing, as in a pattern. Derives are not run for it. */
export function probePath(site: Item, path: SimplePath, namespace: Namespace): Resolution | undefined {
  return follow(site, path, namespace, EXPANDED, false);
}

/** What the whole path of one import names in a namespace. */
export function resolveImportPath(
  use: Item,
  path: SimplePath,
  namespace: Namespace,
  level: Level,
): Binding | undefined {
  const found = follow(use, path, namespace, level, true);
  if (!found || found.resolved < path.segments.length) return undefined;
  const { target, visibility, via } = found;
  return target.kind === "builtinType" || "entry" in target ? { target, visibility, via } : undefined;
}

export function resolveMacroPath(site: Item, path: SimplePath, level: Level, fits: MacroFilter): Item | undefined {
  const definer = macroOf(path.context);
  if (path.segments.length === 1 && definer?.attribute("macro_export")?.list?.[0]?.path === "local_inner_macros") {
    path = { ...path, segments: ["$crate", ...path.segments] };
  }
  const found = follow(site, path, "macro", level, false, fits);
  const target = found?.resolved === path.segments.length ? found.target : undefined;
  return (target?.kind === "macro" || target?.kind === "function") && fits(target) ? target : undefined;
}

function follow(
  site: Item,
  path: SimplePath,
  namespace: Namespace,
  level: Level,
  isImport: boolean,
  fits?: MacroFilter,
  trail?: PathTarget[],
): Resolution | undefined {
  const { segments } = path;
  // `use {..}` and `use *` of the 2015 edition start at the root.
  if (segments.length === 0) {
    return isImport
      ? { target: rootModule(site.crate), visibility: undefined, via: undefined, resolved: 0 }
      : undefined;
  }
  let current = first(site, path, segments.length === 1 ? namespace : "type", level, isImport, fits);
  let resolved = 1;
  if (current) trail?.push(current.target);
  for (; current && resolved < segments.length; resolved++) {
    const { target } = current;
    if (target.kind !== "module" && target.kind !== "enum") break;
    const name = segments[resolved];
    const wanted = resolved === segments.length - 1 ? namespace : "type";
    const next = name === "super" || name === "self"
      ? plain(wanted === "type" ? (name === "self" ? target : target.parent?.module) : undefined)
      : inModule(target, name, wanted, levelIn(target, site.crate, level));
    if (!next && target.kind === "enum") break;
    current = next;
    if (current) trail?.push(current.target);
  }
  // A module named like a primitive type, such as `std::u8`, does not hide the type.
  if (!isImport && (!current || current.target.kind === "module") && !path.isGlobal) {
    const builtin = segments.length > 1 || namespace === "type" ? BUILTIN_TYPES.get(segments[0]) : undefined;
    if (builtin && (!current || segments.length === 1)) {
      trail?.splice(0, trail.length, builtin);
      return { ...plain(builtin)!, resolved: 1 };
    }
  }
  return current && { target: current.target, visibility: current.visibility, via: current.via, resolved };
}

/** The root of a 2015 crate also holds the `extern crate std` that nobody writes. */
function inModule(scope: Item, name: string, namespace: Namespace, level: Level): Meaning | undefined {
  const found = lookup(scope, name, namespace, level);
  if (found || scope.parent || namespace !== "type" || scope.crate.data.edition !== 2015) return found;
  const standard = standardCrate(scope.crate);
  return standard?.data.name === name ? plain(rootModule(standard), scope) : undefined;
}

function first(
  site: Item,
  path: SimplePath,
  namespace: Namespace,
  level: Level,
  isImport: boolean,
  fits: MacroFilter | undefined,
): Meaning | undefined {
  const { crate } = site;
  const [name] = path.segments;
  const isType = namespace === "type";
  switch (name) {
    case "crate":
      return isType ? plain(rootModule(crate)) : undefined;
    case "$crate":
      return isType ? plain(rootModule(macroOf(path.context)?.crate ?? crate)) : undefined;
    case "self":
      return isType ? plain(site.module) : undefined;
    case "super":
      return isType ? plain(site.module.parent?.module) : undefined;
    case "Self":
      return plain(selfTypeOf(site));
  }
  const isOld = (isImport || path.isGlobal) && editionOf(path.context, crate) === 2015;
  if (isOld || path.isGlobal) {
    return (isOld ? inModule(rootModule(crate), name, namespace, level) : undefined) ??
      (isType ? plain(externPrelude(crate, name, level)) : undefined);
  }
  // In the body of a `macro` item, as against `macro_rules!`, names mean what they do where it is defined.
  const definer = macroOf(path.context);
  if (definer?.kind === "macro" && !definer.has(Flag.MacroRules) && !definer.attribute("rustc_builtin_macro")) {
    const found = lexical(definer, name, namespace, levelIn(definer, crate, level), fits);
    if (found && !definer.attribute("rustc_macro_transparency")) return found;
  }
  return lexical(site, name, namespace, level, fits);
}

/** What a lone name means inside `site`, locals aside. */
export function lexical(
  site: Item,
  name: string,
  namespace: Namespace,
  level: Level,
  fits?: MacroFilter,
): Meaning | undefined {
  if (namespace === "macro") return lexicalMacro(site, name, level, fits ?? (() => true));
  let hidden: Meaning | undefined;
  let seesGenerics = true;
  for (let outer: Item | undefined = site; outer; outer = outer.parent) {
    if (outer.kind !== "module" && outer.kind !== "block") {
      const param = seesGenerics && genericParams(outer).find((param) => param.name === name);
      if (param && (param.kind === "constParam") === (namespace === "value")) return plain(param);
      if (outer.parent?.kind === "block" && outer.kind !== "macroCall") seesGenerics = false;
      continue;
    }
    if (outer.kind === "block" && level === EXPANDED && declaresNothing(outer)) continue;
    const found = lookup(outer, name, namespace, level);
    if (found && reaches(found.visibility, site)) return found;
    hidden ??= found;
    if (outer.kind === "module") break;
  }
  const { module, crate } = site;
  const isType = namespace === "type";
  return (isType ? plain(externPrelude(crate, name, level)) : undefined) ?? inPrelude(module, name, namespace, level) ??
    (isType ? plain(BUILTIN_TYPES.get(name)) : undefined) ?? hidden;
}

function inPrelude(module: Item, name: string, namespace: Namespace, level: Level): Meaning | undefined {
  const prelude = namespace === "macro" || usesPrelude(module) ? preludeModule(module.crate) : undefined;
  const found = prelude && lookup(prelude, name, namespace, levelIn(prelude, module.crate, level));
  return found && !found.visibility ? plain(found.target) : undefined;
}

/** Whether no `#![no_implicit_prelude]` holds in a module. */
export const usesPrelude: (module: Item) => boolean = query(
  "usesPrelude",
  (module: Item): boolean =>
    !moduleAttribute(module, "no_implicit_prelude") && (!module.parent || usesPrelude(module.parent.module)),
  { cycle: () => true },
);

const declaredMacro = levelQueryBy(
  "declaredMacro",
  (scope: Item, name: string, level: Level) =>
    declared(scope, name, "macro", level)?.target ??
      (scope.parent ? undefined : customaryExports(scope.crate, WRITTEN).get(name)),
  { cycle: () => undefined },
);

/**
 * A glob import that brings a macro of the prelude's name is an error in Rust. So the preludes can be tried before the
 * globs, and `println!` never makes anybody read a whole crate in search of a `macro_export`.
 */
function lexicalMacro(site: Item, name: string, level: Level, fits: MacroFilter): Meaning | undefined {
  const fitting = (target: PathTarget | undefined) =>
    (target?.kind === "macro" || target?.kind === "function") && fits(target)
      ? plain(target, visibilityOf(target))
      : undefined;
  const textual = fitting(textualMacro(site, name, level));
  if (textual) return textual;
  const scopes: Item[] = [];
  for (let scope = site.scope;; scope = scope.parent!.scope) {
    scopes.push(scope);
    if (fitting(declaredMacro(scope, name, level))) return lookup(scope, name, "macro", level);
    if (scope.kind === "module") break;
  }
  const { crate, module } = site;
  const prelude = fitting(macroUsePrelude(crate, name, level)) ??
    fitting(inPrelude(module, name, "macro", level)?.target);
  if (prelude) return prelude;
  for (const scope of scopes) {
    const found = lookup(scope, name, "macro", level);
    if (fitting(found?.target)) return found;
  }
  // Some of the standard macros, and in older libraries all, are only at the root.
  const standard = standardCrate(crate);
  const root = standard && rootModule(standard);
  // Searching all of it for an attribute such as a derive's helper would be in vain.
  if (root && !customaryExports(root.crate, WRITTEN).has(name) && !scopeTable(root, WRITTEN).names.has(name)) return;
  return root && fitting(lookup(root, name, "macro", levelIn(root, crate, level))?.target);
}
