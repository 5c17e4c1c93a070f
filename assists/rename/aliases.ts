/** Tells apart the imports that give one item the same other name. */
import {
  type Binding,
  EXPANDED,
  globSource,
  type Item,
  lexical,
  lookup,
  type Mention,
  NAMESPACES,
  readSimplePath,
  resolveImportPath,
  resolvePath,
  type Semantics,
  usePath,
} from "@ochre/hir/internal";
import { ast } from "@ochre/syntax";

/** The `use` or `extern crate` whose `as` gave the name that a mention goes by, if that can be traced. */
export function aliasOrigin(
  semantics: Semantics,
  { token, role, definition }: Mention,
  name: string,
): Item | undefined {
  const place = semantics.placeOf(token);
  if (!place || role === "alias") return place?.site;
  const { site, source } = place;
  const written = token.closest(ast.Path);
  const tree = role === "import" ? token.closest(ast.UseTree) : undefined;
  const path = tree ? usePath(source, tree, written) : readSimplePath(source, written);
  for (const namespace of NAMESPACES) {
    const first = !path
      ? lexical(site, name, namespace, EXPANDED)
      : tree
      ? resolveImportPath(site, path, namespace, EXPANDED)
      : resolvePath(site, path, namespace);
    let via: Binding["via"] = first?.target === definition ? first.via : undefined;
    for (const seen = new Set(); via && !seen.has(via);) {
      seen.add(via);
      const leaf = via.import;
      if (!leaf || (leaf.name !== "*" && leaf.path.segments.at(-1) !== name)) return via.item;
      const module = leaf.name === "*" ? globSource(via, EXPANDED) : undefined;
      via = (module
        ? lookup(module, name, namespace, EXPANDED)
        : resolveImportPath(via.item, leaf.path, namespace, EXPANDED))?.via;
    }
  }
}
