/**
 * The names that a crate offers for import, and the modules that offer them.
 *
 * A crate's table is one string, with a line for each name. That is small to keep and to cache, a regular expression
 * searches it quickly, and only the files on the way to a hit are ever parsed.
 */
import { checkCancelled, type Crate, isProvisional, query } from "../db/mod.ts";
import type { Item } from "./item.ts";
import { filesOf } from "./item_index.ts";
import { EXPANDED, WRITTEN } from "./level.ts";
import { exportedMacroNames } from "./macro_scope.ts";
import { childModules, members } from "./members.ts";
import { moduleAttribute, rootModule } from "./modules.ts";
import {
  type Binding,
  type Declaration,
  declaresIn,
  globSource,
  lookup,
  type Namespace,
  NAMESPACES,
  scopeTable,
} from "./scope.ts";

/** A name that a module or enum offers. */
export interface Export {
  readonly name: string;
  /** For the member of a trait, `member`. */
  readonly namespace: Namespace | "member";
  /** The module or enum, and what the name means there: for a member, its trait. This may parse files. */
  resolve(): { readonly scope: Item; readonly binding: Binding } | undefined;
}

const TAGS = { t: "type", v: "value", m: "macro", a: "member" } as const;
const TAG_OF = { type: "t", value: "v", macro: "m" } as const;

/** The names under which a crate's items can be imported. */
export class ExportTable {
  /**
   * A line is `name tag scope other`. `other` is the name of a member's trait, or the first name of a renamed item. A
   * scope is given as itself, or by its path from the root.
   */
  constructor(
    private readonly root: Item | undefined,
    readonly lines: string,
    readonly scopes: readonly (Item | string)[],
  ) {}

  /** The exports whose whole name matches `pattern`, a regular expression that must not match white space. */
  *matching(pattern: string, of: "items" | "members", flags = ""): Generator<Export, undefined> {
    const line = new RegExp(`\\n(${pattern}) (${of === "members" ? "a" : "[tvm]"}) (\\d+) (\\S*)`, `g${flags}`);
    for (const match of this.lines.matchAll(line)) yield this.entry(match);
  }

  /** The exports that may be of an item that was declared as `name`. */
  *ofItemsNamed(name: string): Generator<Export, undefined> {
    yield* this.matching(name, "items");
    const { lines } = this;
    for (let at = lines.indexOf(` ${name}\n`); at >= 0; at = lines.indexOf(` ${name}\n`, at + 1)) {
      const fields = lines.slice(lines.lastIndexOf("\n", at) + 1, at).split(" ");
      if (fields[1] !== "a") yield this.entry(["", ...fields]);
    }
  }

  private entry([, name, tag, number, other]: readonly string[]): Export {
    const namespace = TAGS[tag as keyof typeof TAGS];
    const resolve = () => {
      const scope = this.scope(this.scopes[Number(number)]);
      const binding = scope &&
        (namespace === "member" ? lookup(scope, other, "type", EXPANDED) : lookup(scope, name, namespace, EXPANDED));
      return binding && { scope, binding };
    };
    return { name, namespace, resolve };
  }

  private scope(place: Item | string): Item | undefined {
    if (typeof place !== "string") return place;
    let scope = this.root;
    for (const name of place.split(":").slice(1)) {
      const target = scope && lookup(scope, name, "type", EXPANDED)?.target;
      scope = target?.kind === "builtinType" ? undefined : target;
    }
    return scope;
  }
}

const EMPTY = new ExportTable(undefined, "", []);

/** Whether other crates are meant to leave an item or an import alone: it is unstable, or hidden from the docs. */
export function isConcealed(item: Item): boolean {
  const isModule = item.kind === "module";
  if (isModule ? item.parent && moduleAttribute(item, "unstable") : item.attribute("unstable")) return true;
  const inner = isModule ? moduleAttribute(item, "doc") : undefined;
  return [...item.entry.attributes, inner].some((attribute) =>
    attribute?.path === "doc" && attribute.list?.some(({ path }) => path === "hidden")
  );
}

/** A private import is the module's own affair, even though its submodules can see it. */
export function isReexport({ item }: Declaration): boolean {
  return item.entry.visibility !== undefined;
}

interface Offer {
  readonly name: string;
  readonly namespace: Namespace;
  readonly target: Item;
}

function offeredNames(scope: Item, isOutside: boolean): Set<string> {
  const names = new Set<string>();
  const sources = new Set([scope]);
  for (const source of sources) {
    if (source.kind === "enum") {
      for (const variant of members(source)) names.add(variant.name);
      continue;
    }
    for (const [name, declarations] of scopeTable(source, EXPANDED).names) {
      for (const declaration of name === "_" ? [] : declarations) {
        const { item } = declaration;
        if (isOutside ? item.entry.visibility !== "pub" : declaration.import && !isReexport(declaration)) continue;
        const next = name === "*" ? globSource(declaration, EXPANDED) : undefined;
        if (next) sources.add(next);
        else if (name !== "*") names.add(name);
      }
    }
    if (!source.parent) { for (const name of exportedMacroNames(source.crate)) names.add(name); }
  }
  return names;
}

function offersOf(scope: Item, isOutside: boolean): Offer[] {
  const offers: Offer[] = [];
  const table = scope.kind === "enum" ? undefined : scopeTable(scope, EXPANDED).names;
  for (const name of offeredNames(scope, isOutside)) {
    checkCancelled();
    // Asking in every namespace would search all globs for each plain item.
    const own = scope.parent ? table?.get(name) : undefined;
    for (const namespace of NAMESPACES) {
      if (own?.every((each) => !each.import && !declaresIn(each.item, name, namespace))) continue;
      const binding = lookup(scope, name, namespace, EXPANDED);
      if (!binding || binding.target.kind === "builtinType") continue;
      const { target, via, visibility } = binding;
      const isOffered = isOutside
        ? !visibility && !isConcealed(target) && !(via && isConcealed(via.item))
        : !via?.import || isReexport(via);
      if (isOffered) offers.push({ name, namespace, target });
    }
  }
  return offers;
}

function linesOf({ name, namespace, target }: Offer, scope: number): string {
  const line = `\n${name} ${TAG_OF[namespace]} ${scope} ${target.name === name ? "" : target.name}`;
  const inside = target.kind === "trait" ? members(target) : [];
  const isOffered = (member: Item) => !member.crate.isLibrary || !isConcealed(member);
  return line + inside.filter(isOffered).map((member) => `\n${member.name} a ${scope} ${name}`).join("");
}

/** `std::prelude` only repeats other modules, and `std::u8` and its like have been superseded. */
function isWorthEntering({ name, target }: Offer): boolean {
  if (target.kind !== "module") return target.kind === "enum";
  if (target.crate.data.origin !== "sysroot") return true;
  const isRepeat = name === "prelude" && !target.parent?.parent;
  return !isRepeat && name !== "arch" && !moduleAttribute(target, "deprecated");
}

/** What other crates can import from a crate. */
export const publicExports: (crate: Crate) => ExportTable = query("publicExports", (crate: Crate) => {
  const { host } = crate.database;
  const root = rootModule(crate);
  const isStandard = crate.data.origin === "sysroot";
  const cache = crate.isLibrary ? crate.database.cache : undefined;
  const topic = host.procMacros && !isStandard ? "exports-with-macros" : "exports";
  const stored = cache?.get(crate.data, topic);
  if (stored !== undefined) {
    const split = stored.indexOf("\n");
    return new ExportTable(root, stored.slice(split), stored.slice(0, split).split(" "));
  }
  const paths = new Map([[root, ""]]);
  const lines: string[] = [];
  let number = 0;
  for (const [scope, path] of paths) {
    for (const offer of offersOf(scope, true)) {
      const { target } = offer;
      lines.push(linesOf(offer, number));
      // A crate that re-exports `core` does so for its macros.
      const isForeignStandard = !isStandard && target.crate.data.origin === "sysroot";
      if (!paths.has(target) && !isForeignStandard && isWorthEntering(offer)) {
        paths.set(target, `${path}:${offer.name}`);
      }
    }
    number++;
  }
  const table = new ExportTable(root, `${lines.join("")}\n`, [...paths.values()]);
  if (cache && !isProvisional()) {
    cache.put(crate.data, topic, table.scopes.join(" ") + table.lines, filesOf(root, isStandard ? WRITTEN : EXPANDED));
  }
  return table;
}, { cycle: () => EMPTY });

/** A module's own part, so that an edit to one module resolves no import of another. */
const exportsOfModule = query("exportsOfModule", (module: Item): ExportTable => {
  const offers = offersOf(module, false);
  const enums = offers.map(({ target }) => target).filter((item) => item.kind === "enum" && item.parent === module);
  const scopes = [module, ...new Set(enums)];
  const lines = scopes.flatMap((scope, number) =>
    (number === 0 ? offers : offersOf(scope, false)).map((offer) => linesOf(offer, number))
  );
  return new ExportTable(undefined, `${lines.join("")}\n`, scopes);
}, { cycle: () => EMPTY });

/** What the modules of a crate offer to one another, whatever its visibility, and the blocks around `site` too. */
export function innerExports(site: Item): ExportTable[] {
  const modules = [rootModule(site.crate)];
  for (let outer: Item | undefined = site; outer; outer = outer.parent) if (outer.kind === "block") modules.push(outer);
  for (const module of modules) modules.push(...childModules(module, EXPANDED));
  return modules.map((module) => exportsOfModule(module));
}
