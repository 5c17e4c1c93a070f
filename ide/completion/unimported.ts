/** Offers what is not in scope yet, together with the import that brings it in. */
import { importables, importScope, type NameMatch, pathTo, traitMembers } from "@ochre/assists/internal";
import {
  type Crate,
  EXPANDED,
  isVisibleFrom,
  type Item,
  lexical,
  members,
  modulesBelow,
  type Namespace,
  nearbyImpls,
  procMacroName,
  query,
  queryBy,
  rootModule,
  traitOfImpl,
  traitsInScope,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { isOffered } from "./availability.ts";
import type { Context, Offer } from "./context.ts";
import { nameOffer } from "./definitions.ts";
import type { Presenter } from "./names.ts";
import { Score } from "./ranking.ts";

const MAX_NAMES = 60;
const MAX_MEMBERS = 200;
/** Importing these changes what `x.borrow()` means on a `RefCell`. */
const UNHELPFUL_TRAITS = /^(?:Borrow|BorrowMut)$/;

/** The same few dozen paths are wanted after each letter typed. */
const usualPath = queryBy(
  "usualImportPath",
  (site: Item, item: Item) => pathTo(item, { site }, { forImport: true, name: procMacroName(item) ?? item.name }),
  { cycle: () => undefined },
);

function importPath(context: Context, item: Item, name?: string, namespace?: Namespace): string | undefined {
  const destination = importScope(context.semantics, context.written);
  if (!destination) return undefined;
  const usual = name === undefined || name === item.name ? usualPath(destination.site, item) : undefined;
  return usual ?? pathTo(item, destination, { forImport: true, namespace, name });
}

function importing(offer: Offer, path: string): Offer {
  const suffix = `${offer.suffix?.replace(/ \(as .*/, "") ?? ""} (use ${path})`;
  return { ...offer, suffix, import: path, score: (offer.score ?? 0) + Score.Import };
}

function isTaken({ site }: Context, name: string, namespace: Namespace): boolean {
  return lexical(site, name, namespace, EXPANDED) !== undefined;
}

export function offerUnimportedNames(context: Context, present: Presenter): void {
  const { site, word: { prefix } } = context;
  if (context.options.imports === false || !prefix) return;
  const seen = new Set<Item>();
  for (
    const { item, name, namespace } of importables(site, prefix, matchFor(prefix), MAX_NAMES)
  ) {
    if (seen.has(item) || !isOffered(item, site) || isTaken(context, name, namespace)) continue;
    const offer = present({ name, namespace, target: item });
    const path = offer && importPath(context, item, name, namespace);
    if (!offer || !path) continue;
    seen.add(item);
    context.add(importing(offer, path));
  }
}

/** At the start of a `use`, a name stands for its whole path. */
export function offerWholePaths(context: Context): void {
  const { site, word: { prefix } } = context;
  if (context.options.imports === false || !prefix) return;
  for (const { item, name, namespace } of importables(site, prefix, matchFor(prefix), MAX_NAMES)) {
    const path = isOffered(item, site) ? importPath(context, item, name, namespace) : undefined;
    if (path) {
      context.add({ ...nameOffer(context, name, item), suffix: ` (${path})`, plain: path, score: Score.Import });
    }
  }
}

/** One or two letters in order are in nearly every name. */
function matchFor(prefix: string): NameMatch {
  return prefix.length < 3 ? "prefix" : "fuzzy";
}

/** `find` gives the members that some traits have for the type, and `present` makes the offer for one. */
export function offerUnimportedMembers(
  context: Context,
  self: Ty,
  find: (traits: Item[]) => readonly Item[],
  present: (member: Item) => Offer | undefined,
): void {
  const { site, word: { prefix } } = context;
  if (context.options.imports === false || self.kind === "unknown") return;
  const matching = prefix ? new Set(traitMembers(site, prefix, matchFor(prefix), MAX_MEMBERS)) : undefined;
  const traits = new Set(matching ? [...matching].map((member) => member.parent!) : likelyTraits(context, self));
  const known = new Set(context.offers.filter(({ kind }) => kind !== "field").map(({ label }) => label));
  for (const trait of traits) {
    if (!isOffered(trait, site) || (trait.crate.data.origin === "sysroot" && UNHELPFUL_TRAITS.test(trait.name))) {
      continue;
    }
    const found = find([trait]).filter((member) =>
      member.parent === trait && (matching?.has(member) ?? true) && !known.has(member.name) && isOffered(member, site)
    );
    const path = found.length > 0 ? importPath(context, trait) : undefined;
    if (!path) continue;
    const imported = isTaken(context, path.slice(path.lastIndexOf(":") + 1), "type") ? `${path} as _` : path;
    for (const offer of found.map(present)) if (offer) context.add(importing(offer, imported));
  }
}

/**
 * Before a letter is typed, trying every trait of every dependency would mean reading them all. These are the crate's
 * own traits, and those implemented beside the type.
 */
function likelyTraits({ site, owner }: Context, self: Ty): Item[] {
  const own = traitsDeclaredIn(site.crate).filter((trait) => isVisibleFrom(trait, site));
  const beside = types.autoderef(self, owner).flatMap((type) => type.kind === "adt" ? nearbyImpls(type.item) : [])
    .flatMap((impl) => traitOfImpl(impl) ?? [])
    .filter((trait) => trait.crate.data.origin !== "sysroot" || trait.module.parent?.name !== "ops");
  const inScope = new Set(traitsInScope(site));
  return [...own, ...beside].filter((trait) => !inScope.has(trait));
}

const traitsDeclaredIn = query(
  "traitsDeclaredIn",
  (crate: Crate): Item[] =>
    [...modulesBelow(rootModule(crate))].flatMap((module) => members(module).filter(({ kind }) => kind === "trait")),
  { cycle: () => [] },
);
