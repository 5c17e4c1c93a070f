/** Ties a spot in a tree to the items around it, so that blocks and macro calls there can be given their identities. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { TokenSource } from "../expand/mod.ts";
import type { HirFile, Holder, Item } from "./item.ts";
import { anchoredItem, containerOf, type ItemSyntax, listedItem } from "./listing.ts";
import { itemKindOf, statementCall } from "./summary.ts";
import { syntaxOf } from "./trees.ts";

/** A spot in a file or an expansion. */
export interface Place {
  readonly file: HirFile;
  readonly source: TokenSource;
  /** The innermost item, block or file around the spot, and where it starts. */
  readonly holder: Holder;
  readonly base: number;
  /** The item from which names are looked up. */
  readonly site: Item;
}

/** The top of a file or an expansion. */
export function placeInFile(file: HirFile, source: TokenSource = syntaxOf(file)): Place {
  return { file, source, holder: file, base: 0, site: containerOf(file) };
}

/** The inside of an item. */
export function placeInItem(item: Item, { source, node }: ItemSyntax): Place {
  // An item that has syntax is in a file.
  return {
    file: item.file!,
    source,
    holder: item,
    base: node.start,
    site: item.kind === "externBlock" ? item.parent! : item,
  };
}

/** Whether a block may declare items, by itself or through a macro. */
function isScope(statements: SyntaxNode): boolean {
  const { green } = statements.tree;
  for (let index = statements.index + 1, end = green.after(statements.index); index < end; index = green.after(index)) {
    const kind = green.kind(index);
    if (kind === Kind.MACRO_EXPR || itemKindOf(kind)) return true;
    if (kind === Kind.EXPR_STMT && statementCall(statements.tree.nodeAt(index))) return true;
  }
  return false;
}

/** The inside of a block's braces. */
export function placeInBlock(place: Place, statements: SyntaxNode): Place {
  if (!isScope(statements)) return place;
  const { holder, base, source } = place;
  return placeInItem(anchoredItem(holder, base, source, statements), { source, node: statements });
}

/** The item for a macro call that stands at `place`. */
export function siteOfCall({ holder, base, source }: Place, call: ast.MacroCall): Item | undefined {
  return isListed(call) ? listedItem(holder, base, call) : anchoredItem(holder, base, source, call);
}

function isListed(call: ast.MacroCall): boolean {
  let outer = call.parent;
  if (outer?.kind === Kind.MACRO_PAT || outer?.kind === Kind.MACRO_TYPE) return false;
  if (outer?.kind !== Kind.MACRO_EXPR) return true;
  outer = outer.parent;
  if (outer?.kind === Kind.EXPR_STMT) outer = outer.parent;
  return outer?.kind === Kind.STMT_LIST || outer?.kind === Kind.MACRO_STMTS;
}

/** The inside of `node`, if it is an item, a block or a call that stands at `place`. Any other node changes nothing. */
export function placeInNode(place: Place, node: SyntaxNode): Place {
  if (node.kind === Kind.STMT_LIST) return placeInBlock(place, node);
  const item = ast.MacroCall.is(node) ? siteOfCall(place, node) : listedItem(place.holder, place.base, node);
  return item ? placeInItem(item, { source: place.source, node }) : place;
}
