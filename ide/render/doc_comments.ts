/** The links to items in one doc comment, at their places in the file. */
import { docCommentText, type SyntaxToken, type TextRange } from "@ochre/syntax";
import type { Definition, Semantics } from "@ochre/hir/internal";
import { linksIn, linkTarget } from "./doc_links.ts";

const NO_LABELS: ReadonlySet<string> = new Set();

export function docLinksOf(semantics: Semantics, comment: SyntaxToken): (TextRange & { definition: Definition })[] {
  const { text } = comment;
  const site = text.includes("[") && docCommentText(comment) !== undefined ? semantics.siteOf(comment) : undefined;
  if (!site) return [];
  // Without its marker, the definition of a label starts its line.
  const start = comment.start + "///".length;
  return linksIn(text.slice("///".length), NO_LABELS).flatMap((link) => {
    const definition = linkTarget(site, link.target);
    return definition ? [{ start: start + link.start, end: start + link.end, definition }] : [];
  });
}
