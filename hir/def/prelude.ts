/** The names that are in scope everywhere in a crate: other crates, the standard prelude, and primitive types. */
import { type Crate, query, queryBy } from "../db/mod.ts";
import type { Item } from "./item.ts";
import { EXPANDED, type Level, levelQueryBy, WRITTEN } from "./level.ts";
import { moduleAttribute, rootModule } from "./modules.ts";
import { externCrateOf, lookup, type Namespace, scopeTable } from "./scope.ts";
import type { BuiltinType } from "./type_ref.ts";

/** The primitive types, by name. */
export const BUILTIN_TYPES: ReadonlyMap<string, BuiltinType> = new Map(
  "bool char str f16 f32 f64 f128 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize".split(" ")
    .map((name) => [name, { kind: "builtinType", name }]),
);

/** `std`, or `core` for a `#![no_std]` crate. */
export const standardCrate: (crate: Crate) => Crate | undefined = query("standardCrate", (crate: Crate) => {
  const { origin, name } = crate.data;
  if (origin === "sysroot" && (name === "std" || name === "core")) return crate;
  const root = rootModule(crate);
  const isBare = moduleAttribute(root, "no_std") ?? moduleAttribute(root, "no_core");
  return crate.database.sysrootCrate(isBare ? "core" : "std");
}, { cycle: () => undefined });

/** The crates that a crate can name without an `extern crate`. */
export const implicitCrates: (crate: Crate) => ReadonlyMap<string, Crate> = query("implicitCrates", (crate: Crate) => {
  const names = ["core", standardCrate(crate)?.data.name, crate.data.procMacro && "proc_macro"];
  const crates = new Map(crate.dependencies);
  for (const name of names) {
    const found = name && crate.database.sysrootCrate(name);
    if (found && !crates.has(name)) crates.set(name, found);
  }
  return crates;
}, { cycle: () => new Map() });

/** The `extern crate` of the crate's root that binds `name`. */
export function rootExternCrate(crate: Crate, name: string, level: Level): Item | undefined {
  return scopeTable(rootModule(crate), level).names.get(name)?.find(({ item }) => item.kind === "externCrate")?.item;
}

/** The root of the crate that `name` means in the extern prelude. */
export const externPrelude: (crate: Crate, name: string, level: Level) => Item | undefined = levelQueryBy(
  "externPrelude",
  (crate: Crate, name: string, level: Level) => {
    const implicit = implicitCrates(crate).get(name);
    const declaration = rootExternCrate(crate, name, implicit ? WRITTEN : level);
    const found = (declaration && externCrateOf(declaration)) ?? implicit;
    return found && rootModule(found);
  },
  { cycle: () => undefined },
);

/** The module of `std` or `core` whose names are in scope throughout a crate. */
export function preludeModule(crate: Crate): Item | undefined {
  const standard = standardCrate(crate);
  return standard && preludeOfEdition(standard, crate.data.edition);
}

const preludeOfEdition = queryBy(
  "preludeOfEdition",
  (standard: Crate, edition: number) => followPath(standard, ["prelude", `rust_${edition}`], "type", WRITTEN),
  { cycle: () => undefined },
);

function followPath(crate: Crate, segments: readonly string[], last: Namespace, level: Level): Item | undefined {
  let item = rootModule(crate);
  for (const [index, name] of segments.entries()) {
    const target = lookup(item, name, index === segments.length - 1 ? last : "type", level)?.target;
    if (!target || target.kind === "builtinType") return undefined;
    item = target;
  }
  return item;
}

const knownItems = queryBy("knownItem", (crate: Crate, path: string) => {
  const segments = path.split("::").slice(1);
  return followPath(crate, segments, "type", EXPANDED) ?? followPath(crate, segments, "value", EXPANDED);
}, { cycle: () => undefined });

/**
 * An item of the standard library by its public path, such as `core::ops::Deref`. Lang items are found this way, since
 * looking for their `#[lang]` would mean reading the whole library.
 */
export function knownItem(from: Crate, path: string): Item | undefined {
  const crate = from.database.sysrootCrate(path.slice(0, path.indexOf(":")));
  return crate && knownItems(crate, path);
}
