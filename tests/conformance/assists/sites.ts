/**
 * The cursors and selections at which assists are asked for. They are drawn in turn from each kind of place, so that
 * rare constructs are met as often as common ones. The draw depends on syntax and the seed, not on what is offered.
 */
import { type Database, isEnabled, Semantics } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxElement, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import type { Site } from "../../support/trials.ts";

const PartOfName = ast.union(ast.Name, ast.NameRef, ast.PathSegment, ast.Path);
const CLOSERS: Kind[] = [Kind.R_PAREN, Kind.R_BRACK, Kind.R_CURLY, Kind.R_ANGLE, Kind.SEMICOLON];
/** The names that are a construct of their own to some assist. */
const TELLING_NAMES = ["unwrap", "for_each", "dbg", "derive"];

/** A number that is spread evenly, and the same for the same text. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  value = Math.imul(value ^ value >>> 15, 0x85ebca6b);
  return (value ^ value >>> 13) >>> 0;
}

function kindOfPlace(token: SyntaxToken): string {
  let owner = token.parent;
  while (PartOfName.is(owner) && owner.parent) owner = owner.parent;
  const isName = !owner.equals(token.parent);
  const isControl = ast.MatchExpr.is(owner) || ast.IfExpr.is(owner) || ast.StmtList.is(owner);
  const around = isName && !ast.Expr.is(owner) || isControl ? owner.parent?.kind : "";
  return `${TELLING_NAMES.includes(token.text) ? token.text : token.kind} ${owner.kind} ${around}`;
}

/** Every site of the files, in the order of the draw. */
export function drawSites(database: Database, root: string, files: readonly string[], seed: number): Site[] {
  const kinds = new Map<string, (Site & { lot: number })[]>();
  for (const path of files) {
    const add = (kind: string, start: number, end: number) => {
      if (!kinds.has(kind)) kinds.set(kind, []);
      kinds.get(kind)?.push({ path, start, end, lot: hash(`${seed} ${start} ${end} ${path.slice(root.length)}`) });
    };
    database.run(() => {
      const { root } = new Semantics(database).tree(path);
      for (const token of root.tokens()) {
        const middle = (token.start + token.end) >> 1;
        if (!token.isTrivia && !CLOSERS.includes(token.kind)) add(kindOfPlace(token), middle, middle);
      }
      for (const node of root.descendants()) {
        if (ast.Expr.is(node) || ast.Type.is(node)) add(`selected ${node.kind}`, node.start, node.end);
        if (!ast.LetStmt.is(node) && !ast.ExprStmt.is(node) && !ast.Use.is(node)) continue;
        let last: SyntaxNode | undefined = node;
        for (let count = 1; last && count <= 3; count++, last = last.nextSibling()) {
          add(`${count} selected ${node.kind}`, node.start, last.end);
        }
      }
    });
  }
  return [...kinds.values()]
    .flatMap((sites) => sites.sort((a, b) => a.lot - b.lot).map((site, round) => ({ site, round })))
    .sort((a, b) => a.round - b.round || a.site.lot - b.site.lot)
    .map(({ site: { path, start, end } }) => ({ path, start, end }));
}

/** Whether `cargo check` compiles the code at a site. An edit of other code would pass whatever it did. */
export function isChecked(database: Database, site: Site): boolean {
  return database.run(() => {
    const semantics = new Semantics(database);
    const element: SyntaxElement = semantics.tree(site.path).covering(site);
    for (const node of [...element.isToken ? [] : [element], ...element.ancestors()]) {
      const attributes = node.attrs().map((attribute) => attribute.text).join();
      if (/\[test\]|cfg\((all\()?test\b/.test(attributes)) return false;
      if (!ast.Item.is(node) && attributes.includes("cfg(")) return false;
    }
    const item = semantics.siteOf(element);
    return item !== undefined && isEnabled(item);
  });
}
