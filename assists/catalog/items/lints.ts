/**
 * The lints that a crate has made errors, which new code must then satisfy.
 *
 * @module
 */
import { EXPANDED, type Item, lexical, moduleFile, rootModule } from "@ochre/hir/internal";
import type { AssistContext } from "../../context.ts";
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import { moduleListAround } from "../../imports/insert.ts";
import { isLookedUp, tokensSpelling } from "../../imports/reach.ts";
import { refuse } from "../../refusal.ts";

/** Whether the root of an item's crate, or the file at the cursor, turns one of these lints into an error. */
export function denies(cx: AssistContext, item: Item, ...lints: string[]): boolean {
  const files = [moduleFile(rootModule(item.crate))?.source.path ?? cx.path, cx.path];
  const attributes = files.flatMap((path) => cx.semantics.tree(path).root.attrs().map((attr) => attr.text));
  const sets = (levels: string, names: string) =>
    attributes.some((text) => new RegExp(`\\b(?:${levels})\\s*\\([^)]*\\b(?:${names})\\b`).test(text));
  if (sets("deny|forbid", lints.join("|"))) return true;
  const isAlways = attributes.some((text) => /^#!\[deny\([^)]*\bwarnings\b/.test(text));
  return isAlways && (lints.includes("unused") || sets("warn", lints.join("|")));
}

/** Refuses where unused imports are errors, and the paths that `isDropped` picks are the last to use one. */
export function requireImportStillUsed(
  cx: AssistContext,
  path: ast.Path,
  isDropped: (first: SyntaxToken) => boolean,
): void {
  const site = cx.semantics.siteOf(path);
  const name = path.firstToken()?.text ?? "";
  if (!site || !denies(cx, site, "unused_imports", "unused")) return;
  const via = lexical(site, name, "type", EXPANDED)?.via;
  if (!via?.import || via.import.name === "*" || via.item.entry.visibility === "pub") return;
  const isUse = (token: SyntaxToken) => token.kind === Kind.IDENT && isLookedUp(token) && !token.closest(ast.Use);
  if (tokensSpelling(moduleListAround(path), name).filter(isUse).every(isDropped)) {
    refuse(`the import of \`${name}\` would be unused, which the crate denies`);
  }
}
