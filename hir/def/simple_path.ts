/** Reads the paths of imports, visibilities and macro calls. */
import type { ast, Edition } from "@ochre/syntax";
import type { Crate } from "../db/mod.ts";
import { type Context, detach, type TokenSource } from "../expand/mod.ts";
import type { Import, Item, MacroCall, SimplePath } from "./item.ts";

/** The hygiene of the token at an offset. */
export function contextAt(source: TokenSource, offset: number): Context {
  return source.expansion?.contextAt(offset);
}

/** The macro whose body a token with this context was last copied from. */
export function macroOf(context: Context): Item | undefined {
  // Every mark is made by this folder, as a `MacroCall`.
  return (context?.mark as MacroCall | undefined)?.macro;
}

/** The edition of the crate in which a token was first written. */
export function editionOf(context: Context, crate: Crate): Edition {
  while (context?.parent) context = context.parent;
  return (macroOf(context)?.crate ?? crate).data.edition;
}

/** `undefined` for a path that has a `<T>` or a missing name. Generic arguments are dropped. */
export function readSimplePath(source: TokenSource, path: ast.Path | undefined): SimplePath | undefined {
  const written = path?.segments() ?? [];
  const segments: string[] = [];
  for (const segment of written) {
    const name = segment.nameRef();
    if (!name) return undefined;
    segments.push(detach(name.identifier()));
  }
  if (!path || segments.length === 0) return undefined;
  const start = written[0].nameRef()!.start;
  return { segments, isGlobal: start !== written[0].start, context: contextAt(source, start) };
}

/** The whole path of a tree in a `use`, up to and including `last`, which defaults to the tree's own path. */
export function usePath(
  source: TokenSource,
  tree: ast.UseTree,
  last: ast.Path | undefined = tree.path(),
): SimplePath | undefined {
  const outer = tree.parentUseTree();
  const prefix = outer && usePath(source, outer);
  if (outer && !prefix) return undefined;
  if (!last) return prefix ?? { segments: [], isGlobal: !!tree.colon2Token(), context: contextAt(source, tree.start) };
  const own = readSimplePath(source, last);
  if (!own || !prefix) return own;
  if (prefix.segments.length === 0) return { ...own, isGlobal: own.isGlobal || prefix.isGlobal };
  const isSelf = own.segments.length === 1 && own.segments[0] === "self";
  return isSelf ? prefix : { ...prefix, segments: [...prefix.segments, ...own.segments] };
}

/** What a tree without braces imports. */
export function readImport(source: TokenSource, leaf: ast.UseTree): Import | undefined {
  const path = usePath(source, leaf);
  if (!path) return undefined;
  if (leaf.starToken()) return { path, name: "*", typesOnly: false };
  const rename = leaf.rename();
  const name = rename ? rename.name()?.identifier() ?? "_" : path.segments.at(-1);
  if (name === undefined) return undefined;
  return { path, name: detach(name), typesOnly: leaf.path()?.text === "self" };
}
