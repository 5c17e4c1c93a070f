/** What a name means in one module or block: its declarations first, then its glob imports. */
import { type Crate, query } from "../db/mod.ts";
import { Flag, type Import, type Item } from "./item.ts";
import { DERIVED, EXPANDED, type Level, levelQuery, levelQueryBy, WRITTEN } from "./level.ts";
import { exportedMacro, procMacroName } from "./macro_scope.ts";
import { contents, member, members } from "./members.ts";
import { rootModule } from "./modules.ts";
import { resolveImportPath } from "./resolve.ts";
import type { BuiltinType } from "./type_ref.ts";
import { isVisibleFrom, narrower, reaches, type Visibility, visibilityOf } from "./visibility.ts";

/** One name may mean a different thing in each of these. */
export type Namespace = "type" | "value" | "macro";
/** Every namespace. */
export const NAMESPACES: readonly Namespace[] = ["type", "value", "macro"];

/** An item that declares a name, or one import of a `use`. */
export interface Declaration {
  readonly item: Item;
  readonly import: Import | undefined;
}

/** What a name means in a scope, and who may use it. */
export interface Binding {
  readonly target: Item | BuiltinType;
  readonly visibility: Visibility;
  /** The import or `extern crate` in this very scope that the name comes by. */
  readonly via: Declaration | undefined;
}

export interface ScopeTable {
  /** `*` has the glob imports, and `_` the unnamed ones. */
  readonly names: ReadonlyMap<string, readonly Declaration[]>;
  readonly isPending: boolean;
}

const EMPTY: ScopeTable = { names: new Map(), isPending: false };

const tableAt = levelQuery("scopeTable", (scope: Item, level: Level): ScopeTable => {
  const { items, isPending } = contents(scope, level);
  const names = new Map<string, Declaration[]>();
  const declare = (name: string, declaration: Declaration) => {
    const earlier = names.get(name);
    if (earlier) earlier.push(declaration);
    else names.set(name, [declaration]);
  };
  for (const item of items) {
    if (item.kind === "use") { for (const leaf of item.entry.imports) declare(leaf.name, { item, import: leaf }); }
    else if (item.kind !== "impl" && !item.has(Flag.MacroRules)) {
      declare(item.name, { item, import: undefined });
      const derive = procMacroName(item);
      if (derive && derive !== item.name) declare(derive, { item, import: undefined });
    }
  }
  return names.size === 0 && !isPending ? EMPTY : { names, isPending };
}, { cycle: () => EMPTY });

/** What a module or block declares and imports, by name, with nothing resolved. */
export function scopeTable(scope: Item, level: Level): ScopeTable {
  const written = tableAt(scope, WRITTEN);
  return level >= DERIVED || (written.isPending && level !== WRITTEN) ? tableAt(scope, level) : written;
}

/** Most blocks are scopes only because they call a macro, and declare nothing after all. */
export const declaresNothing: (block: Item) => boolean = query(
  "declaresNothing",
  (block: Item) => contents(block, EXPANDED).items.length === 0,
  { cycle: () => false },
);

function sameBinding(old: Binding | undefined, fresh: Binding | undefined): boolean {
  return old?.target === fresh?.target && old?.visibility === fresh?.visibility &&
    old?.via?.item === fresh?.via?.item && old?.via?.import === fresh?.via?.import;
}

const BINDING_OPTIONS = { cycle: () => undefined, equals: sameBinding };

function perNamespace<T>(make: (namespace: Namespace) => T): Record<Namespace, T> {
  return { type: make("type"), value: make("value"), macro: make("macro") };
}

const lookups = perNamespace((namespace) =>
  levelQueryBy(
    "lookup",
    (scope: Item, name: string, level: Level) =>
      declared(scope, name, namespace, level) ?? globbed(scope, name, namespace, level),
    BINDING_OPTIONS,
  )
);

/** What `name` means in a module, block or enum, without looking further out. It may be private. */
export function lookup(scope: Item, name: string, namespace: Namespace, level: Level): Binding | undefined {
  if (scope.kind === "module" || scope.kind === "block") return lookups[namespace](scope, name, level);
  const variant = scope.kind === "enum" ? member(scope, name)[0] : undefined;
  if (!variant || !declaresIn(variant, name, namespace)) return undefined;
  return { target: variant, visibility: visibilityOf(variant), via: undefined };
}

/** Levels order the work within one crate. Any other crate is finished, as far as that one can tell. */
export function levelIn(scope: Item, asker: Crate, level: Level): Level {
  return scope.crate === asker || level >= EXPANDED ? level : EXPANDED;
}

/** Like `lookup`, but without glob imports. What is written is tried first, so that most lookups expand nothing. */
export function declared(scope: Item, name: string, namespace: Namespace, level: Level): Binding | undefined {
  const written = tableAt(scope, WRITTEN);
  const found = firstBinding(written.names.get(name), name, namespace, level);
  if (found) return found;
  const table = scopeTable(scope, level);
  return table === written ? undefined : firstBinding(table.names.get(name), name, namespace, level);
}

function firstBinding(
  declarations: readonly Declaration[] | undefined,
  name: string,
  namespace: Namespace,
  level: Level,
): Binding | undefined {
  let hidden: Binding | undefined;
  for (const declaration of declarations ?? []) {
    const binding = bindingOf(declaration, name, namespace, level);
    if (binding && reaches(binding.visibility, declaration.item)) return binding;
    hidden ??= binding;
  }
  return hidden;
}

/** What one declaration makes `name` mean in a namespace. */
export function bindingOf(
  declaration: Declaration,
  name: string,
  namespace: Namespace,
  level: Level,
): Binding | undefined {
  const { item } = declaration;
  if (declaration.import) {
    const source = importedBindings[namespace](item, declaration.import, level);
    if (!source) return undefined;
    const hiddenField = namespace === "value" ? privateField(source.target, item) : undefined;
    if (hiddenField) return { target: source.target, visibility: visibilityOf(hiddenField), via: declaration };
    return { target: source.target, visibility: narrower(visibilityOf(item), source.visibility), via: declaration };
  }
  if (!declaresIn(item, name, namespace)) return undefined;
  if (item.kind !== "externCrate") return { target: item, visibility: visibilityOf(item), via: undefined };
  const crate = externCrateOf(item);
  return crate && { target: rootModule(crate), visibility: visibilityOf(item), via: declaration };
}

/** A field that `site` cannot see, and that so keeps it from naming a tuple struct's constructor. */
export function privateField(target: Item | BuiltinType, site: Item): Item | undefined {
  return target.kind === "struct" && target.has(Flag.Tuple)
    ? members(target).find((field) => !isVisibleFrom(field, site))
    : undefined;
}

const importedBindings = perNamespace((namespace) =>
  levelQueryBy(
    "resolveImport",
    (use: Item, leaf: Import, level: Level) =>
      leaf.typesOnly && namespace !== "type" ? undefined : resolveImportPath(use, leaf.path, namespace, level),
    BINDING_OPTIONS,
  )
);

/** The module or enum whose names a glob import brings in. */
export function globSource(glob: Declaration, level: Level): Item | undefined {
  const target = glob.import && importedBindings.type(glob.item, glob.import, level)?.target;
  return target?.kind === "module" || target?.kind === "enum" ? target : undefined;
}

function globbed(scope: Item, name: string, namespace: Namespace, level: Level): Binding | undefined {
  if (namespace === "macro" && !scope.parent) {
    const exported = exportedMacro(scope.crate, name, level);
    if (exported) return { target: exported, visibility: undefined, via: undefined };
  }
  let found: Binding | undefined;
  for (const glob of scopeTable(scope, level).names.get("*") ?? []) {
    // Two globs may bring the same item, and then the wider visibility holds.
    if (found && narrower(visibilityOf(glob.item), found.visibility) === visibilityOf(glob.item)) continue;
    const source = globSource(glob, level);
    const binding = source && lookup(source, name, namespace, levelIn(source, scope.crate, level));
    if (!binding || !reaches(binding.visibility, scope) || (found && found.target !== binding.target)) continue;
    const visibility = narrower(visibilityOf(glob.item), binding.visibility);
    if (!found || narrower(visibility, found.visibility) !== visibility) {
      found = { target: binding.target, visibility, via: glob };
    }
  }
  return found;
}

/** Whether an item that is no import gives `name` a meaning in `namespace`. */
export function declaresIn(item: Item, name: string, namespace: Namespace): boolean {
  switch (item.kind) {
    case "function":
      return namespace === "macro" ? procMacroName(item) === name : namespace === "value" && item.name === name;
    case "const":
    case "static":
      return namespace === "value";
    case "struct":
    case "variant":
      return namespace === "type" || (namespace === "value" && !item.has(Flag.Record));
    case "macro":
      return namespace === "macro";
    default:
      return namespace === "type";
  }
}

/** The crate that an `extern crate` names. */
export function externCrateOf(declaration: Item): Crate | undefined {
  const { crate } = declaration;
  const name = declaration.entry.path?.segments[0] ?? "";
  return name === "self" ? crate : crate.dependencies.get(name) ?? crate.database.sysrootCrate(name);
}

/** Whether glob imports bring different items by one name into a scope, so that using the name there is an error. */
export function isAmbiguous(scope: Item, name: string, namespace: Namespace): boolean {
  const targets = new Set<Binding["target"]>();
  const reached = new Set([scope]);
  for (const each of reached) {
    const own = each.kind === "enum"
      ? lookup(each, name, namespace, EXPANDED)
      : declared(each, name, namespace, EXPANDED);
    if (own && reaches(own.visibility, scope)) targets.add(own.target);
    for (const glob of own || each.kind === "enum" ? [] : scopeTable(each, EXPANDED).names.get("*") ?? []) {
      const source = reaches(visibilityOf(glob.item), scope) ? globSource(glob, EXPANDED) : undefined;
      if (source) reached.add(source);
    }
  }
  return targets.size > 1;
}
