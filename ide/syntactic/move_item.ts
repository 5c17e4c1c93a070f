/**
 * Moves an item, a statement or a member of a list past its neighbour.
 *
 * @module
 */
import { ast, isBlockLike, type SyntaxNode, type TextEdit, type TextRange, type Tree } from "@ochre/syntax";

/** The text for two neighbours in their new order. */
export interface ItemMove extends TextEdit {
  /** Where the cursor belongs in `text`: at the same spot of what has moved. */
  readonly cursor: number;
}

/** Nodes change places only within one of these. */
// deno-fmt-ignore
const FAMILIES = [
  ast.union(ast.Item, ast.Stmt), ast.MatchArm, ast.Variant, ast.RecordField, ast.TupleField, ast.RecordExprField,
  ast.RecordPatField, ast.Param, ast.GenericParam, ast.GenericArg, ast.TypeBound, ast.WherePred, ast.UseTree, ast.Attr,
];
const ExpressionList = ast.union(ast.ArgList, ast.TupleExpr, ast.ArrayExpr);

/**
 * Swaps the smallest movable thing around a range with the one before or after it. Like cutting and pasting, it may
 * change what the code means. At the end of its list, nothing moves.
 */
export function moveItem(tree: Tree, range: TextRange, direction: "up" | "down"): ItemMove | undefined {
  const tokens = range.start === range.end ? tree.tokensAt(range.start) : [];
  const start = tokens.findLast((token) => !token.isTrivia)?.parent ?? tree.root.coveringNode(range);
  for (let node: SyntaxNode | undefined = start; node; node = node.parent) {
    const here = node;
    const family = ExpressionList.is(here.parent) ? ast.Expr : FAMILIES.find((type) => type.is(here));
    const [before, after] = [here.previousSibling(), here.nextSibling()].map((other) => family?.cast(other));
    if (!before && !after) continue;
    const neighbour = direction === "up" ? before : after;
    return neighbour && swap(here, neighbour, range.start - here.start);
  }
}

function swap(moved: SyntaxNode, neighbour: SyntaxNode, cursor: number): ItemMove {
  const [first, second] = moved.start < neighbour.start ? [moved, neighbour] : [neighbour, moved];
  const lead = second.text + missingComma(second) + moved.tree.text.slice(first.end, second.start);
  return {
    start: first.start,
    end: second.end,
    text: lead + first.text,
    cursor: (moved === first ? lead.length : 0) + Math.max(0, cursor),
  };
}

/** An arm holds its own comma, which the last one may lack. */
function missingComma(node: SyntaxNode): string {
  const body = ast.MatchArm.cast(node)?.expr();
  return body?.end === node.end && !isBlockLike(body) ? "," : "";
}
