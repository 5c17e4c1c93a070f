/**
 * The lints that a crate has made errors, which new code must then satisfy.
 *
 * @module
 */
import { type Item, moduleFile, rootModule } from "@ochre/hir/internal";
import type { AssistContext } from "../../context.ts";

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
