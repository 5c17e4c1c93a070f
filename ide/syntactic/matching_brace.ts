/**
 * Finds a delimiter's partner by the tree, so that `<`, `>` and `|` count only where they are delimiters.
 *
 * @module
 */
import { Kind, type SyntaxToken, type Tree } from "@ochre/syntax";

const PAIRS = [
  [Kind.L_CURLY, Kind.R_CURLY],
  [Kind.L_BRACK, Kind.R_BRACK],
  [Kind.L_PAREN, Kind.R_PAREN],
  [Kind.L_ANGLE, Kind.R_ANGLE],
  [Kind.PIPE, Kind.PIPE],
] as const;

/** Where the partner of the delimiter at an offset starts. The delimiter after the offset is tried first. */
export function matchingBrace(tree: Tree, offset: number): number | undefined {
  return tree.tokensAt(offset).reverse().map(partner).find((token) => token !== undefined)?.start;
}

function partner(token: SyntaxToken): SyntaxToken | undefined {
  const pair = PAIRS.find(([open, close]) => token.kind === open || token.kind === close);
  if (!pair || (token.kind === Kind.PIPE && token.parent.kind !== Kind.PARAM_LIST)) return;
  const [own, other] = token.kind === pair[0] ? pair : [pair[1], pair[0]];
  const forwards = token.kind === Kind.PIPE ? token.start === token.parent.start : own === pair[0];
  let depth = 0;
  for (let at = forwards ? token.nextSiblingOrToken() : token.previousSiblingOrToken(); at;) {
    if (at.isToken && at.kind === other && !isArrowHead(at) && depth-- === 0) {
      return isArrowHead(token) ? undefined : at;
    }
    if (at.isToken && at.kind === own && !isArrowHead(at)) depth++;
    at = forwards ? at.nextSiblingOrToken() : at.previousSiblingOrToken();
  }
}

/** In a macro's arguments, `->` and `=>` are two tokens each. */
function isArrowHead(token: SyntaxToken): boolean {
  return token.kind === Kind.R_ANGLE && "-=".includes(token.tree.text[token.start - 1]);
}
