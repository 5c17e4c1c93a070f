/** Search for items by name across the workspace. */
import {
  checkCancelled,
  type Crate,
  type Item,
  members,
  modulesBelow,
  rootModule,
  type Semantics,
  workspaceCrates,
} from "@ochre/hir/internal";
import { distinctTargets, type Target, targetsAt, targetsOf } from "./target.ts";

/** What to search for. A `#` in the query also lifts `typesOnly`, and a `*` also sets `libraries`. */
export interface SymbolSearch {
  /** Leaves out functions, constants, macros and modules, unless no type matches. */
  readonly typesOnly?: boolean;
  /** Also searches the crates that the workspace depends on directly, and the standard library. */
  readonly libraries?: boolean;
  /** The most results to give. The default is 128. */
  readonly limit?: number;
}

const TYPES = new Set(["struct", "enum", "union", "trait", "typeAlias"]);
const UNNAMED = new Set(["use", "impl", "externCrate"]);

/** Lower is better. `undefined` if the query's letters are not all in the name, in order. */
function rank(name: string, query: string): number | undefined {
  if (name === query) return 0;
  const lower = name.toLowerCase();
  const wanted = query.toLowerCase();
  if (lower.includes(wanted)) return lower === wanted ? 1 : lower.startsWith(wanted) ? 2 : 3;
  let from = 0;
  for (const letter of wanted) if ((from = lower.indexOf(letter, from) + 1) === 0) return undefined;
  return 4;
}

function* itemsOf(crate: Crate): Generator<Item> {
  for (const module of modulesBelow(rootModule(crate))) {
    checkCancelled();
    for (const item of members(module)) {
      if (!UNNAMED.has(item.kind) && item.name !== "_") yield item;
      const hasMembers = item.kind === "trait" || item.kind === "enum" || (item.kind === "impl" && !crate.isLibrary);
      if (hasMembers) yield* members(item);
    }
  }
}

/** The items whose names match a query loosely, the best first. A query may be qualified: `io::Err`. */
export function workspaceSymbols(semantics: Semantics, query: string, search: SymbolSearch = {}): Target[] {
  const { database } = semantics;
  const [name, qualifier] = query.replace(/[#*\s]/g, "").split("::").reverse();
  const crates = new Set(workspaceCrates(database));
  if (search.libraries || query.includes("*")) {
    for (const crate of [...crates]) for (const dependency of crate.dependencies.values()) crates.add(dependency);
    for (const crate of database.crates) {
      if (crate.data.origin === "sysroot" && /^(core|alloc|std)$/.test(crate.data.name)) crates.add(crate);
    }
  }
  let hits: { item: Item; rank: number }[] = [];
  for (const crate of crates) {
    for (const item of itemsOf(crate)) {
      const found = qualifier && item.parent?.name !== qualifier ? undefined : rank(item.name, name);
      if (found !== undefined) hits.push({ item, rank: found });
    }
  }
  const types = search.typesOnly && !query.includes("#") ? hits.filter(({ item }) => TYPES.has(item.kind)) : [];
  if (types.length > 0) hits = types;
  hits.sort((a, b) => a.rank - b.rank || a.item.name.length - b.item.name.length);
  return distinctTargets(
    hits.slice(0, search.limit ?? 128).flatMap(({ item }) => {
      const source = item.kind === "module" ? semantics.sourceOf(item) : undefined;
      return (source ? targetsAt(semantics, item, source.node, source.name) : targetsOf(semantics, item)).slice(-1);
    }),
  );
}
