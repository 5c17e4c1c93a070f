/** Finds the written syntax again where it has meaning: in the expansion of the macros around it. */
import { Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import { attributeCallAround, type Semantics } from "@ochre/hir/internal";

/** The first copy of a token that is parsed as something, or else the token itself. */
export function parsedCopy(semantics: Semantics, token: SyntaxToken): SyntaxToken {
  return semantics.descend(token).find((copy) => copy.parent.kind !== Kind.TOKEN_TREE) ?? token;
}

/** A node as the attribute macros around it hand it on: itself, if there are none. */
export function counterpart<T extends SyntaxNode>(semantics: Semantics, node: T): T | undefined {
  if (!attributeCallAround(semantics, node)) return node;
  const [first, last] = [node.firstToken(), node.lastToken()].map((token) => token && parsedCopy(semantics, token));
  if (!first || !last) return undefined;
  // A macro may keep the spans of delimiters or not, so either end will do.
  const [anchor, other] = first.tree === node.tree ? [last, first] : [first, last];
  for (const outer of anchor.ancestors()) {
    if (outer.kind === node.kind && (other.tree !== anchor.tree || outer.contains(other))) return outer as T;
  }
}
