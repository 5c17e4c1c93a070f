/**
 * Finds the shortest path by which a place can name an item.
 *
 * The search goes backwards: from the item to the modules that offer it, and from those to the modules that offer
 * them, until it meets something that the place can name directly.
 *
 * @module
 */
import {
  type Crate,
  EXPANDED,
  findMacro,
  implHead,
  implicitCrates,
  innerExports,
  isConcealed,
  isReexport,
  Item,
  knownItem,
  lexical,
  lookup,
  moduleAttribute,
  type Namespace,
  procMacroName,
  publicExports,
  reaches,
  rootModule,
  scopesAround,
  scopeTable,
  type SimplePath,
  standardCrate,
  type Ty,
  types,
  usesPrelude,
} from "@ochre/hir/internal";
import { type Destination, escapeName, leadsTo, namespaceOf, simplePath } from "./destination.ts";

/** What a path is wanted for. */
export interface PathOptions {
  /** The default is the item's own. A unit or tuple struct is also a value. */
  readonly namespace?: Namespace;
  /** Asks for the text that follows `use`. */
  readonly forImport?: boolean;
  /** The name that the path must end in, where an item is exported under several. */
  readonly name?: string;
}

/** Something to reach, and the segments that lead on from it to the target. */
interface Step {
  readonly item: Item;
  readonly namespace: Namespace;
  readonly rest: readonly string[];
}

/** A module or enum that offers an item under a name. */
interface Holder {
  readonly scope: Item;
  readonly name: string;
}

/** The shortest accessible path to an item, or `undefined` if there is none. */
export function pathTo(target: Item, to: Destination, options: PathOptions = {}): string | undefined {
  const { edition } = to.site.crate.data;
  const { parent } = target;
  if (parent?.kind === "trait" || parent?.kind === "impl") {
    const owner = parent.kind === "trait" ? parent : parent.entry.path ? undefined : implHead(parent);
    const prefix = owner instanceof Item && !options.forImport ? pathTo(owner, to) : undefined;
    return prefix && `${prefix}::${escapeName(target.name, edition)}`;
  }
  const path = new PathSearch(target, to, options).run();
  return path && (path.isGlobal ? "::" : "") + path.segments.map((name) => escapeName(name, edition)).join("::");
}

/** The path to an item of the standard library, which is given by a public path such as `core::fmt::Debug`. */
export function knownPath(path: string, to: Destination, namespace?: Namespace): string | undefined {
  const { crate } = to.site;
  const item = namespace === "macro" ? knownMacro(crate, path) : knownItem(crate, path);
  return item && pathTo(item, to, { namespace });
}

function knownMacro(from: Crate, path: string): Item | undefined {
  const [first, ...rest] = path.split("::");
  // `std` has a `panic!` of its own, which is the one in its prelude.
  const crate = (first === "core" ? standardCrate(from) : undefined) ?? from.database.sysrootCrate(first);
  return crate && findMacro(rootModule(crate), simplePath(["crate", ...rest]), "bang");
}

/** How a type may be written. */
export interface TypeOptions {
  /** Lets `impl Trait` stand for what has no name. */
  readonly allowImpl?: boolean;
  /** Lets `_` stand for what cannot be written. */
  readonly placeholders?: boolean;
  /** The item whose generic parameters are in scope. The default is the one around the destination. */
  readonly owner?: Item;
}

/** A type as source that compiles at a destination, or `undefined` if it cannot be written there. */
export function typeSource(ty: Ty, to: Destination, options: TypeOptions = {}): string | undefined {
  return types.sourceType(ty, options.owner ?? ownerAt(to.site), (item: Item) => pathTo(item, to), options);
}

/** The item whose generics and where-clauses hold at a site. */
export function ownerAt(site: Item): Item {
  while (site.parent && ["block", "macroCall", "use", "field"].includes(site.kind)) site = site.parent;
  return site;
}

class PathSearch {
  private readonly crate: Crate;
  private readonly namespace: Namespace;
  private best: { path: SimplePath; cost: number } | undefined = undefined;

  constructor(private readonly target: Item, private readonly to: Destination, private readonly options: PathOptions) {
    this.crate = to.site.crate;
    this.namespace = options.namespace ?? namespaceOf(target);
  }

  /** Each kind of holder costs more to find than the one before, so it is tried only if it could do better. */
  run(): SimplePath | undefined {
    const { crate, target } = this;
    const isOwn = target.crate === crate;
    this.search((step) => this.likelyHolders(step));
    const { best } = this;
    if (best && (best.cost < 3 || target.crate.data.origin === "sysroot")) return best.path;
    this.search((step) => [...this.likelyHolders(step), ...this.listedHolders(step, isOwn)]);
    if (!this.best && !isOwn) this.search((step) => [...this.likelyHolders(step), ...this.listedHolders(step, true)]);
    return this.best?.path;
  }

  private search(holdersOf: (step: Step) => Holder[]): void {
    const seen = new Map<Item, number>();
    const steps: Step[] = [{ item: this.target, namespace: this.namespace, rest: [] }];
    for (const step of steps) {
      const { item, namespace, rest } = step;
      if (this.best && this.best.cost <= rest.length + 1) return;
      for (const start of this.starts(step)) this.consider({ ...start, segments: [...start.segments, ...rest] });
      if (this.best && this.best.cost <= rest.length + 2) continue;
      for (const { scope, name } of holdersOf(step)) {
        const isWanted = rest.length > 0 || name === (this.options.name ?? name);
        if (!isWanted || (seen.get(scope) ?? Infinity) < rest.length || !this.offers(scope, name, namespace, item)) {
          continue;
        }
        if (steps.some((other) => other.item === scope && other.rest[0] === name)) continue;
        seen.set(scope, rest.length);
        steps.push({ item: scope, namespace: "type", rest: [name, ...rest] });
      }
    }
  }

  private offers(scope: Item, name: string, namespace: Namespace, item: Item): boolean {
    const binding = lookup(scope, name, namespace, EXPANDED);
    if (binding?.target !== item || !reaches(binding.visibility, this.to.site)) return false;
    const { via } = binding;
    if (scope.crate === this.crate) return !via?.import || isReexport(via);
    if (scope.crate.data.origin === "sysroot" && scope.kind === "module" && moduleAttribute(scope, "deprecated")) {
      return item.parent === scope;
    }
    return !isConcealed(item) && !(via && isConcealed(via.item));
  }

  private consider(path: SimplePath): void {
    const { segments } = path;
    let cost = segments.length + (path.isGlobal ? 0.5 : 0);
    if (segments[0] === "self" || segments[0] === "super") cost += 0.1;
    if (segments.includes("prelude")) cost += 0.3;
    if (segments.at(-1) !== this.target.name) cost += 0.2;
    if ((segments[0] === "core" || segments[0] === "alloc") && standardCrate(this.crate)?.data.name === "std") {
      cost += 2;
    }
    if (this.best && this.best.cost <= cost) return;
    if (leadsTo(path, this.target, this.namespace, this.to, this.options.forImport)) this.best = { path, cost };
  }

  /** The ways in which a path may begin with this item. Each is checked later. */
  private starts({ item, namespace, rest }: Step): SimplePath[] {
    const { site } = this.to;
    const starts: SimplePath[] = [];
    const names = new Set([procMacroName(item) ?? item.name]);
    for (const scope of this.options.forImport ? [] : scopesAround(site)) {
      for (const [name, declarations] of scopeTable(scope, EXPANDED).names) {
        if (name === "_" || name === "*") continue;
        if (declarations.some((each) => each.import?.path.segments.at(-1) === item.name)) names.add(name);
      }
    }
    if (!item.parent && item.crate !== this.crate) {
      for (const [name, crate] of crateNames(this.crate)) {
        if (crate !== item.crate) continue;
        if (usesPrelude(site.module)) starts.push(simplePath([name]));
        starts.push(simplePath([name], true));
      }
    }
    for (const name of names) {
      // An import that starts with another import is hard to follow, and one that starts with a glob's may be ambiguous.
      const isFit = !this.options.forImport ||
        (rest.length > 0 && item.parent && !lexical(site, name, namespace, EXPANDED)?.via &&
          item.crate === this.crate);
      if (isFit && (item.parent || usesPrelude(site.module))) starts.push(simplePath([name]));
    }
    if (item.kind !== "module" || item.crate !== this.crate) return starts;
    if (!item.parent) starts.push(simplePath(["crate"]));
    const up: string[] = [];
    for (let module: Item | undefined = site.module; module; module = module.parent?.module, up.push("super")) {
      if (module === item) starts.push(simplePath(up.length === 0 ? ["self"] : [...up]));
    }
    return starts;
  }

  /** Most items are offered by a module around them, and in the standard library by that module's twin in `std`. */
  private likelyHolders({ item, namespace }: Step): Holder[] {
    const name = namespace === "macro" ? procMacroName(item) ?? item.name : item.name;
    const around: Item[] = [];
    for (let outer = item.parent; outer; outer = outer.parent) {
      if (outer.kind === "module" || outer.kind === "enum") around.unshift(outer);
    }
    const standard = item.crate.data.origin === "sysroot" ? standardCrate(this.crate) : undefined;
    const twins = standard && around.length > 0 ? [rootModule(standard)] : [];
    for (const { name } of twins.length > 0 ? around.slice(1) : []) {
      const twin = lookup(twins[twins.length - 1], name, "type", EXPANDED)?.target;
      if (twin?.kind === "module") twins.push(twin);
    }
    return [...new Set([...twins, ...around])].map((scope) => ({ scope, name }));
  }

  private listedHolders({ item, namespace }: Step, isOwnCrateSearched: boolean): Holder[] {
    const sources = item.crate === this.crate
      ? []
      : importableCrates(this.crate).filter((crate) => mayOffer(crate, item.crate));
    const tables = [...sources.map(publicExports), ...isOwnCrateSearched ? innerExports(this.to.site) : []];
    return tables.flatMap((table) => [...table.ofItemsNamed(item.name)]).flatMap((entry) => {
      const scope = entry.namespace === namespace ? entry.resolve()?.scope : undefined;
      return scope && scope.kind !== "block" ? [{ scope, name: entry.name }] : [];
    });
  }
}

/** The other crates that a crate can name, by those names. */
function crateNames(crate: Crate): Map<string, Crate> {
  const names = new Map(implicitCrates(crate));
  const root = rootModule(crate);
  for (const [name, declarations] of scopeTable(root, EXPANDED).names) {
    if (name === "_" || !declarations.some(({ item }) => item.kind === "externCrate")) continue;
    const target = lookup(root, name, "type", EXPANDED)?.target;
    if (target?.kind === "module" && target.crate !== crate) names.set(name, target.crate);
  }
  return names;
}

/** The crates that imports may come from. `std` has all that `core` and `alloc` have. */
export function importableCrates(crate: Crate): Crate[] {
  const hasStd = standardCrate(crate)?.data.name === "std";
  const isCovered = ({ data }: Crate) => data.origin === "sysroot" && (data.name === "core" || data.name === "alloc");
  return [...new Set(crateNames(crate).values())].filter((each) => each !== crate && !(hasStd && isCovered(each)));
}

function mayOffer(crate: Crate, origin: Crate): boolean {
  if (crate.data.origin === "sysroot" || origin.data.origin === "sysroot") {
    return crate.data.origin === origin.data.origin;
  }
  const reached = new Set([crate]);
  for (const each of reached) for (const dependency of each.dependencies.values()) reached.add(dependency);
  return reached.has(origin);
}
