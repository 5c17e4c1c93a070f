/** The syntax of each kind of file. */
import { type ast, editBetween, type Edition, parse, parseFragment, reparse, type Tree } from "@ochre/syntax";
import { query, queryBy, type SourceFile } from "../db/mod.ts";
import type { TokenSource } from "../expand/mod.ts";
import { expansion, wholeExpansion } from "./expansion.ts";
import type { HirFile, ModuleFile } from "./item.ts";

const noTree = () => parse("");
const textLength = (tree: Tree) => tree.text.length + 200;

/** A file's tree. A file that does not exist is empty. */
export const fileTree: (file: SourceFile, edition: Edition) => Tree<ast.SourceFile> = queryBy(
  "fileTree",
  (file: SourceFile, edition: Edition, previous: Tree<ast.SourceFile> | undefined) => {
    const text = file.text() ?? "";
    if (!previous) return parse(text, { edition });
    return previous.text === text ? previous : reparse(previous, editBetween(previous.text, text));
  },
  { cycle: noTree, store: (file) => file.database.stores.trees, weight: textLength },
);

const fileOutline = queryBy(
  "fileOutline",
  (file: SourceFile, edition: Edition) => parse(file.text() ?? "", { edition, skipBodies: true }),
  { cycle: noTree, store: (file) => file.database.stores.outlines, weight: textLength },
);

const includedExpression = query(
  "includedExpression",
  (file: ModuleFile) => parseFragment(file.source.text() ?? "", "expr", { edition: file.site.crate.data.edition }),
  { cycle: noTree, store: (file) => file.source.database.stores.trees, weight: textLength },
);

/** A file's whole tree, and for an expansion its tokens. */
export function syntaxOf(file: HirFile): TokenSource {
  if (file.kind === "macro") return wholeExpansion(file);
  if (file.fragment !== "items") return { tree: includedExpression(file) };
  file.source.database.stores.latestTree = file.source;
  return { tree: fileTree(file.source, file.site.crate.data.edition) };
}

/** Like `syntaxOf`, but in a library the bodies of functions may be left unparsed. */
export function outlineOf(file: HirFile): TokenSource {
  if (file.kind === "macro") return expansion(file);
  if (file.fragment !== "items" || !file.source.isLibrary) return syntaxOf(file);
  return { tree: fileOutline(file.source, file.site.crate.data.edition) };
}
