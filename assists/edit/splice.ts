/**
 * Moves the statements of a block into the block around it.
 *
 * @module
 */
import type { Local } from "@ochre/hir/internal";
import { ast, isBlockLike, Kind, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import { type Flow, freshNames, isPromotable, namesSpelledIn, replaceUses, writtenUses } from "../analysis/mod.ts";
import { droppedLocals, localsOf } from "../analysis/patterns.ts";
import { extendedBy, significantTemporaries } from "../analysis/temporaries.ts";
import { refuse } from "../refusal.ts";
import { contentsOf } from "./blocks.ts";

/** The statement, or the last expression of a block, that is nothing but `expr`. */
export function statementOf(expr: ast.Expr): SyntaxNode | undefined {
  const statement = ast.ExprStmt.cast(expr.parent) ?? expr;
  return statement.parent?.kind === Kind.STMT_LIST ? statement : undefined;
}

/** The edits that give a local another name. */
export function renaming(flow: Flow, local: Local, name: string): TextEdit[] {
  const declarations = local.bindings.flatMap((binding) => {
    const pat = ast.IdentPat.cast(flow.node(binding));
    const old = pat?.name();
    if (!pat || !old || binding.file !== flow.owner.file) return refuse(`\`${local.name}\` is declared by a macro`);
    const isShorthand = ast.RecordPatField.is(pat.parent) && !pat.parent.nameRef();
    const field = isShorthand ? [{ start: pat.start, end: pat.start, text: `${old.text}: ` }] : [];
    return [...field, { ...old.range, text: name }];
  });
  return [...declarations, ...replaceUses(flow, writtenUses(flow, local).map((use) => ({ use, text: name })))];
}

/** Refuses if the items of a block would mean something to the code around `statement` once they are beside it. */
function requireHarmlessItems(list: ast.StmtList, statement: SyntaxNode): void {
  const outer = statement.parent ?? statement;
  const items = list.children(ast.Item).filter((item) => item.kind !== Kind.IMPL);
  if (items.length === 0) return;
  const others = namesSpelledIn(outer, { start: outer.start, end: list.start })
    .union(namesSpelledIn(outer, { start: list.end, end: outer.end }));
  for (const item of items) {
    // A glob or a trait has effects that its own name does not show.
    const isOpen = item.kind === Kind.USE || item.kind === Kind.TRAIT || !item.child(ast.Name);
    const name = item.child(ast.Name)?.identifier() ?? "";
    if (isOpen ? others.size > 0 : others.has(name)) refuse("an item of the block would be seen by the code around it");
  }
}

export interface Splice {
  /** Edits within the block that keep its locals from hiding those that later code means. */
  readonly renames: readonly TextEdit[];
  /** Whether it declares something whose drop can be seen. */
  readonly drops: boolean;
}

/** Refuses unless the statements of `list` can take the place of `statement`, or go before it. */
export function planSplice(flow: Flow, list: ast.StmtList, statement: SyntaxNode): Splice {
  const block = flow.expr(list.parent ?? list);
  const outer = statement.parent ?? statement;
  if (block.kind !== "block") return refuse("the block is not understood");
  requireHarmlessItems(list, statement);
  const lets = block.statements.filter((each) => each.kind === "let");
  const drops = lets.some((each) =>
    droppedLocals(flow, each.pat).length > 0 ||
    extendedBy(flow, each).some((it) => flow.hasSignificantDrop(flow.typeOf(it)) && !isPromotable(flow, it))
  );
  if (!statement.nextSibling()) return { renames: [], drops };
  if (drops) refuse("a value of the block would be dropped later");
  if (list.children(ast.LetStmt).some((each) => each.attrs().length > 0)) refuse("a `let` of the block has attributes");
  const later = namesSpelledIn(outer, { start: statement.end, end: outer.end });
  const fresh = freshNames(flow.semantics, list, outer);
  const hiding = lets.flatMap(({ pat }) => localsOf(flow, pat))
    .filter((local) => later.has(local.name) && flow.written(local.bindings[0]))
    .filter((local) => isMeantLater(flow, local.name, statement));
  return { renames: hiding.flatMap((local) => renaming(flow, local, fresh(local.name))), drops };
}

/** Whether code after a statement may use a name in the meaning that it has before it. */
function isMeantLater(flow: Flow, name: string, statement: SyntaxNode): boolean {
  for (let next = statement.nextSibling(); next; next = next.nextSibling()) {
    const pat = ast.LetStmt.cast(next)?.attrs().length === 0 ? next.child(ast.Pat) : undefined;
    if (namesSpelledIn(next, { start: pat?.end ?? next.start, end: next.end }).has(name)) return true;
    if (pat && namesSpelledIn(pat).has(name)) return !localsOf(flow, flow.pat(pat)).some((it) => it.name === name);
  }
  return false;
}

/** The contents of a block whose value is not wanted, with a `;` after the last expression unless that needs none. */
export function asPlainStatements(flow: Flow, list: ast.StmtList, edits: readonly TextEdit[] = []): string {
  const tail = list.tailExpr();
  if (!tail) return contentsOf(list, edits);
  const value = flow.expr(tail);
  const type = flow.typeOf(value);
  const isComplete = isBlockLike(tail) && (type.kind === "never" || type.kind === "tuple" && type.args.length === 0) &&
    significantTemporaries(flow, value).length === 0;
  return contentsOf(list, isComplete ? edits : [...edits, { start: tail.end, end: tail.end, text: ";" }]);
}
