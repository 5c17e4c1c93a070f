/** The next segment of an import, and the crate of an `extern crate`. */
import { type Definition, importTargets, segmentMeanings } from "@ochre/hir/internal";
import type { ast } from "@ochre/syntax";
import { offerWholePaths } from "./unimported.ts";
import type { Context } from "./context.ts";
import { nameOffer } from "./definitions.ts";
import { crateNames, isQualified, type Name, namesHere, namesInModule, offerAll, offerPathKeywords } from "./names.ts";

export function completeUse(context: Context, path: ast.Path, tree: ast.UseTree): void {
  const { semantics } = context;
  const qualifier = path.qualifier()?.segment();
  let outer = tree.parentUseTree();
  while (outer && !outer.path()) outer = outer.parentUseTree();
  const listed = new Set(
    qualifier ? [] : tree.parent?.children().filter((each) => !each.equals(tree)).map(({ text }) => text),
  );
  const present = ({ name, target }: Name) => listed.has(name) ? undefined : nameOffer(context, name, target);
  if (!qualifier && !outer) {
    if (isQualified(path)) return offerAll(context, crateNames(context), present);
    offerPathKeywords(context);
    offerWholePaths(context);
    return offerAll(context, namesHere(context).filter(({ target }) => holdsNames(target)), present);
  }
  const holder = (qualifier ? segmentMeanings(semantics, qualifier) : importTargets(semantics, outer!)).find(
    holdsNames,
  );
  if (holder?.kind !== "module" && holder?.kind !== "enum") return;
  offerAll(context, namesInModule(context, holder), present);
  if (!qualifier && !listed.has("self")) context.keyword("self");
  if (qualifier?.text === "super" && holder.parent) context.keyword("super::");
}

function holdsNames({ kind }: Definition): boolean {
  return kind === "module" || kind === "enum";
}

export function completeExternCrate(context: Context): void {
  offerAll(context, crateNames(context), ({ name, target }) => nameOffer(context, name, target));
  for (const label of ["alloc", "proc_macro"]) context.add({ label, kind: "module" });
}
