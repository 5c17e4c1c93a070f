/**
 * The place that new code is written for, and what paths mean there.
 *
 * @module
 */
import { type Edition, make, type SyntaxElement } from "@ochre/syntax";
import {
  EXPANDED,
  findMacro,
  isHidden,
  Item,
  type Local,
  lookup,
  type Namespace,
  type PathTarget,
  probePath,
  reaches,
  resolveUsePath,
  type Semantics,
  type SimplePath,
  styleOf,
} from "@ochre/hir/internal";

/** Where code will be written. */
export interface Destination {
  /** The item or block from which names are looked up. */
  readonly site: Item;
  /** The innermost local in scope. */
  readonly locals?: Local;
  /** Names that the new code gives a meaning of its own. */
  readonly taken?: ReadonlySet<string>;
}

/** The place of an element, for code that replaces it or stands beside it. */
export function destinationAt(semantics: Semantics, element: SyntaxElement): Destination | undefined {
  const site = semantics.siteOf(element);
  return site && { site, locals: semantics.localsAt(element) };
}

/** A name as source, with `r#` if it is a keyword. */
export function escapeName(name: string, edition: Edition): string {
  return make.identifier(name, edition) ?? name;
}

export function simplePath(segments: readonly string[], isGlobal = false): SimplePath {
  return { segments, isGlobal, context: undefined };
}

/** The namespace in which an item is usually named. */
export function namespaceOf(item: Item): Namespace {
  if (item.kind === "macro" || (item.kind === "function" && item.crate.data.procMacro && isProcMacro(item))) {
    return "macro";
  }
  return item.kind === "function" || item.kind === "const" || item.kind === "static" ? "value" : "type";
}

function isProcMacro(item: Item): boolean {
  return item.entry.attributes.some(({ path }) => path.startsWith("proc_macro"));
}

export function isLocalAt(name: string, to: Destination): boolean {
  for (let local = to.locals; local; local = local.previous) {
    if (local.name === name && !local.context) return !isHidden(local, to.site);
  }
  return false;
}

/** Whether `path`, written at a destination, names `target` and passes through nothing private. */
export function leadsTo(
  path: SimplePath,
  target: PathTarget,
  namespace: Namespace,
  to: Destination,
  isImport = false,
): boolean {
  const { segments } = path;
  const { site } = to;
  const isLone = segments.length === 1 && !path.isGlobal;
  if (!path.isGlobal && !(isLone && namespace === "macro") && to.taken?.has(segments[0])) return false;
  if (isLone && namespace === "value" && !isImport && isLocalAt(segments[0], to)) return false;
  if (isLone && namespace === "macro") {
    return target instanceof Item && findMacro(site, path, styleOf(target)) === target;
  }
  const head = { ...path, segments: segments.slice(0, 1) };
  const first = (isImport ? resolveUsePath : probePath)(site, head, segments.length === 1 ? namespace : "type");
  let current = first && reaches(first.visibility, site) ? first.target : undefined;
  for (let index = 1; index < segments.length; index++) {
    if (current?.kind !== "module" && current?.kind !== "enum") break;
    const isLast = index === segments.length - 1;
    const binding = segments[index] === "super"
      ? { target: current.parent?.module, visibility: undefined }
      : lookup(current, segments[index], isLast ? namespace : "type", EXPANDED);
    current = binding && reaches(binding.visibility, site) ? binding.target : undefined;
    if (isLast) return current === target;
  }
  return segments.length === 1 && current === target;
}

/** Whether a name in a pattern would be a constant rather than a new binding, or an error. */
export function isConstantName(name: string, site: Item): boolean {
  const kind = probePath(site, simplePath([name]), "value")?.target.kind;
  return kind !== undefined && kind !== "function";
}
