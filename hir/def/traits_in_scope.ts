/** The traits whose methods can be called at a place. */
import { query, queryBy, sameElements } from "../db/mod.ts";
import { scopesAround } from "./completeness.ts";
import { traitOfImpl } from "./impls.ts";
import type { Item } from "./item.ts";
import { EXPANDED } from "./level.ts";
import { member } from "./members.ts";
import { preludeModule } from "./prelude.ts";
import { usesPrelude } from "./resolve.ts";
import { bindingOf, declaresNothing, globSource, lookup, scopeTable } from "./scope.ts";
import { reaches, type Visibility, visibilityOf } from "./visibility.ts";

const NONE: readonly Item[] = [];
const LIST = { cycle: () => NONE, equals: sameElements<Item> };

interface NamedTrait {
  readonly name: string;
  readonly trait: Item;
  readonly visibility: Visibility;
}

function ownTraits(scope: Item, importer: Item): NamedTrait[] {
  const traits: NamedTrait[] = [];
  for (const [name, declarations] of scopeTable(scope, EXPANDED).names) {
    for (const declaration of name === "*" ? [] : declarations) {
      // What the importer may not see is not resolved, which would mean reading more files.
      if (!reaches(visibilityOf(declaration.item), importer)) continue;
      const binding = bindingOf(declaration, name, "type", EXPANDED);
      if (binding?.target.kind === "trait") {
        traits.push({ name, trait: binding.target, visibility: binding.visibility });
      }
    }
  }
  return traits;
}

/** The traits that one module or block declares or imports. */
const traitsOf = query("traitsOf", (scope: Item): readonly Item[] => {
  const traits = new Set<Item>();
  const importers = new Map([[scope, scope]]);
  for (const [source, importer] of importers) {
    for (const { name, trait, visibility } of ownTraits(source, importer)) {
      if (!reaches(visibility, scope)) continue;
      if (source === scope || name === "_" || lookup(scope, name, "type", EXPANDED)?.target === trait) {
        traits.add(trait);
      }
    }
    for (const glob of scopeTable(source, EXPANDED).names.get("*") ?? []) {
      const next = reaches(visibilityOf(glob.item), importer) ? globSource(glob, EXPANDED) : undefined;
      if (next?.kind === "module" && !importers.has(next)) importers.set(next, source);
    }
  }
  return [...traits];
}, LIST);

const withMember = queryBy(
  "traitsWithMember",
  (scope: Item, name: string): readonly Item[] => {
    const traits = traitsOf(scope).filter((trait) => member(trait, name).length > 0);
    return traits.length === 0 ? NONE : traits;
  },
  LIST,
);

function gather(site: Item, from: (scope: Item) => readonly Item[], admits: (trait: Item) => boolean): readonly Item[] {
  let traits = NONE;
  const add = (more: readonly Item[]) => {
    if (more.length > 0) traits = traits.length === 0 ? more : [...new Set([...traits, ...more])];
  };
  for (let outer = site; outer.kind !== "module"; outer = outer.parent!) {
    const trait = outer.kind === "impl" ? traitOfImpl(outer) : outer.kind === "trait" ? outer : undefined;
    if (trait && admits(trait)) add([trait]);
  }
  for (const scope of scopesAround(site)) if (scope.kind === "module" || !declaresNothing(scope)) add(from(scope));
  const prelude = usesPrelude(site.module) ? preludeModule(site.crate) : undefined;
  if (prelude) add(from(prelude));
  return traits;
}

/** The traits in scope inside `site`, with that of an impl around it. */
export function traitsInScope(site: Item): readonly Item[] {
  return gather(site, traitsOf, () => true);
}

/** Those of `traitsInScope` that have a member called `name`. */
export function traitsWithMember(site: Item, name: string): readonly Item[] {
  return gather(site, (scope) => withMember(scope, name), (trait) => member(trait, name).length > 0);
}
