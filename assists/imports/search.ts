/**
 * Finds what a place could import, by name.
 *
 * @module
 */
import {
  checkCancelled,
  type Export,
  innerExports,
  type Item,
  member,
  type Namespace,
  publicExports,
  reaches,
  traitsInScope,
} from "@ochre/hir/internal";
import { importableCrates } from "./paths.ts";

/** `prefix` and `fuzzy` ignore case. With `fuzzy`, the letters must come in order, the first at the start of a word. */
export type NameMatch = "exact" | "prefix" | "fuzzy";

/** An item that can be imported. */
export interface Importable {
  /** The item itself. */
  readonly item: Item;
  /** The name under which it is exported. */
  readonly name: string;
  /** A unit or tuple struct is listed as a type and as a value. */
  readonly namespace: Namespace;
}

/** Items of the crate itself, of its dependencies and of the standard library, the best matches first. */
export function importables(site: Item, query: string, match: NameMatch, limit = 100): Importable[] {
  const found = new Map<string, Importable>();
  for (const { name, namespace, resolve } of candidates(site, query, match, "items")) {
    if (found.size >= limit) break;
    const binding = resolve()?.binding;
    if (!binding || binding.target.kind === "builtinType" || namespace === "member") continue;
    const item = binding.target;
    if (reaches(binding.visibility, site)) found.set(`${item.id} ${name} ${namespace}`, { item, name, namespace });
  }
  return [...found.values()];
}

/** Members of the traits that are not in scope, but could be imported. */
export function traitMembers(site: Item, query: string, match: NameMatch, limit = 100): Item[] {
  const inScope = new Set(traitsInScope(site));
  const found = new Set<Item>();
  for (const { name, resolve } of candidates(site, query, match, "members")) {
    if (found.size >= limit) break;
    const binding = resolve()?.binding;
    if (binding?.target.kind !== "trait" || inScope.has(binding.target) || !reaches(binding.visibility, site)) continue;
    for (const each of member(binding.target, name)) found.add(each);
  }
  return [...found];
}

/** Sorted by name alone, since resolving an export may parse its file. */
function candidates(site: Item, query: string, match: NameMatch, of: "items" | "members"): Export[] {
  if (!/^\p{XID_Continue}*$/u.test(query)) return [];
  const letters = [...query];
  const loose = letters.map((letter, index) => index === 0 ? `\\S*?${letter}` : `[^\\s${letter}]*${letter}`).join("");
  const pattern = match === "exact" ? query : match === "prefix" ? `${query}\\S*` : `(?=${loose})\\S+`;
  const ranked: { entry: Export; rank: number }[] = [];
  for (const table of [...innerExports(site), ...importableCrates(site.crate).map(publicExports)]) {
    checkCancelled();
    for (const entry of table.matching(pattern, of, match === "exact" ? "" : "i")) {
      const rank = rankOf(entry.name, query);
      if (rank !== undefined) ranked.push({ entry, rank: rank * 1000 + entry.name.length });
    }
  }
  return ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
}

function rankOf(name: string, query: string): number | undefined {
  if (name.startsWith(query)) return 0;
  const [lowerName, lowerQuery] = [name.toLowerCase(), query.toLowerCase()];
  if (lowerName.startsWith(lowerQuery)) return 1;
  for (let at = lowerName.indexOf(lowerQuery[0]); at >= 0; at = lowerName.indexOf(lowerQuery[0], at + 1)) {
    const startsWord = at === 0 || name[at - 1] === "_" ||
      (name[at] !== lowerName[at] && name[at - 1] === lowerName[at - 1]);
    if (!startsWord) continue;
    if (lowerName.startsWith(lowerQuery, at)) return 2;
    let next = at;
    if ([...lowerQuery].every((letter) => (next = lowerName.indexOf(letter, next) + 1) > 0)) return at === 0 ? 3 : 4;
  }
}
