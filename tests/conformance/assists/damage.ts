/**
 * Some assists mend code that does not compile, and some undo what finished code does not have, such as a `dbg!`. So
 * that these are tried too, the workspace is first given the fault that each is for.
 */
import { type Database, Semantics } from "@ochre/hir/internal";
import { applyEdits, ast, editBetween, Kind, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { editedTexts, regionsOf, type Site, type Trial, trialsAt } from "../../support/trials.ts";

interface Damage {
  readonly removed: TextRange;
  /** The file that it is in, if that is not the cursor's. */
  readonly path?: string;
  /** What is put in its place. */
  readonly text?: string;
  /** Where the assist is then asked for: in the text as it was, or with `text`, in the text as it becomes. */
  readonly cursor: number;
}

const DAMAGES: Record<string, (token: SyntaxToken, semantics: Semantics) => Damage | undefined> = {
  add_missing_match_arms(token) {
    const arms = token.kind === Kind.MATCH_KW && ast.MatchExpr.cast(token.parent)?.matchArmList()?.arms() || [];
    return arms.length > 1 ? { removed: arms[arms.length - 1], cursor: token.start } : undefined;
  },
  fill_missing_fields(token) {
    const record = token.kind === Kind.L_CURLY ? ast.RecordExprFieldList.cast(token.parent) : undefined;
    const last = record?.spread() ? undefined : record?.fields().at(-1);
    return record && last && { removed: { start: last.start, end: record.end - 1 }, cursor: token.start - 2 };
  },
  add_impl_missing_members(token) {
    const impl = token.kind === Kind.FOR_KW ? ast.Impl.cast(token.parent) : undefined;
    const member = impl?.assocItemList()?.items().findLast((item) => ast.Fn.is(item));
    return member && { removed: member, cursor: token.start };
  },
  remove_dbg(token) {
    const value = token.kind === Kind.L_PAREN ? ast.ArgList.cast(token.parent)?.args()[0] : undefined;
    const operand = value ?? (ast.BinExpr.cast(token.parent)?.rhs());
    return operand && { removed: operand, text: `dbg!(${withoutParens(operand)})`, cursor: operand.start };
  },
  merge_nested_if(token) {
    const chain = token.kind === Kind.AMP2 ? ast.BinExpr.cast(token.parent) : undefined;
    const node = ast.IfExpr.cast(chain?.parent);
    if (!chain || !node || node.elseToken()) return;
    return { removed: node, text: `if ${chain.lhs()} { if ${chain.rhs()} ${node.thenBranch()} }`, cursor: node.start };
  },
  convert_iter_for_each_to_for(token) {
    const node = token.kind === Kind.FOR_KW ? ast.ForExpr.cast(token.parent) : undefined;
    if (!node || node.label() || /\b(?:break|continue|return|await)\b|[?!]/.test(node.text)) return;
    const head = `IntoIterator::into_iter(${node.iterable()}).`;
    const call = `${head}for_each(|${node.pat()}| ${node.body()})`;
    return { removed: node, text: `{ ${call}; }`, cursor: node.start + head.length + "{ f".length };
  },
  merge_match_arms(token) {
    const pattern = token.kind === Kind.PIPE ? ast.OrPat.cast(token.parent) : undefined;
    const arm = ast.MatchArm.cast(pattern?.parent);
    if (!pattern || !arm || arm.guard() || arm.start !== pattern.start) return;
    return {
      removed: arm,
      text: pattern.pats().map((pat) => `${pat} => ${arm.expr()},`).join("\n"),
      cursor: arm.start + 1,
    };
  },
  remove_unused_imports: (token) =>
    beforeImport(token, "use core::{any::TypeId as Unused, borrow::BorrowMut as Idle};", 1),
  ssr: (token) => beforeImport(token, "// Some($a) ==>> core::convert::identity(Some($a))", 4),
  fix_visibility(token, semantics) {
    const isImported = token.kind === Kind.IDENT && token.ancestor(ast.Use) &&
      token.nextSignificantToken()?.text !== "::";
    const item = isImported ? semantics.mentionsAt(token)[0]?.definition : undefined;
    if (item?.kind !== "function" || item.crate.isLibrary) return;
    const visibility = semantics.nodeOfItem(item, true)?.child(ast.Visibility);
    const removed = visibility?.text === "pub(crate)" ? semantics.writtenRange(visibility) : undefined;
    return removed && { removed, path: removed.path, cursor: token.start };
  },
  auto_import: (token) => withoutImport(token),
  qualify_path: (token) => withoutImport(token, 1),
  generate_function(token) {
    const item = token.kind === Kind.FN_KW ? ast.Fn.cast(token.parent) : undefined;
    const uses = item && !item.visibility() && item.parent?.kind === Kind.SOURCE_FILE && usesOf(item.name());
    const isCalled = uses && uses.length === 1 && !item.contains(uses[0]) && uses[0].nextToken()?.text === "(";
    return isCalled ? { removed: item, cursor: uses[0].start } : undefined;
  },
  add_return_type(token) {
    const result = token.kind === Kind.THIN_ARROW ? token.parent : undefined;
    const item = ast.Fn.cast(result?.parent);
    const tail = item?.parent?.kind === Kind.SOURCE_FILE ? item.body()?.stmtList()?.tailExpr() : undefined;
    return result && tail && { removed: result, cursor: tail.start };
  },
};

/** Puts a line above an import of the file, with the cursor in its column `column`. */
function beforeImport(token: SyntaxToken, line: string, column: number): Damage | undefined {
  const item = token.kind === Kind.USE_KW ? ast.Use.cast(token.parent) : undefined;
  if (item?.parent?.kind !== Kind.SOURCE_FILE || item.start !== token.start) return;
  return { removed: { start: item.start, end: item.start }, text: `${line}\n`, cursor: item.start + column };
}

function withoutParens(expr: ast.Expr): ast.Expr {
  return ast.ParenExpr.cast(expr)?.expr() ?? expr;
}

function usesOf(name: ast.Name | ast.NameRef | undefined): SyntaxToken[] {
  if (!name) return [];
  return [...name.tree.root.tokens()].filter((token) => token.text === name.text && !name.contains(token));
}

/** With `count`, only an import that is used so many times. */
function withoutImport(token: SyntaxToken, count?: number): Damage | undefined {
  const item = token.kind === Kind.USE_KW ? ast.Use.cast(token.parent) : undefined;
  const tree = item?.useTree();
  if (!item || !tree || item.visibility() || item.parent?.kind !== Kind.SOURCE_FILE || !tree.path()) return;
  const uses = tree.text === tree.path()?.text ? usesOf(tree.path()?.segment()?.nameRef()) : [];
  return uses.length > 0 && uses.length === (count ?? uses.length)
    ? { removed: item, cursor: uses[0].start }
    : undefined;
}

export const MENDING_IDS: readonly string[] = Object.keys(DAMAGES);

/** The first action of `id` after the damage that belongs to the site, with the damage as part of its change. */
export function mendingAt(database: Database, site: Site, id: string): Trial | undefined {
  const found = site.start === site.end && database.run(() => {
    const semantics = new Semantics(database);
    const token = semantics.tree(site.path).tokenAt(site.start);
    const damage = token && DAMAGES[id](token, semantics);
    if (!damage) return;
    const { removed: { start, end }, text = "", path = site.path } = damage;
    const isAfter = path === site.path && text === "" && damage.cursor > start;
    return { path, edit: { start, end, text }, cursor: damage.cursor - (isAfter ? end - start : 0) };
  });
  if (!found) return;
  const { path, edit, cursor } = found;
  const text = Deno.readTextFileSync(path);
  const damaged = applyEdits(text, [edit]);
  database.setFileText(path, damaged);
  let offered: Trial[];
  try {
    offered = trialsAt(database, { path: site.path, start: cursor, end: cursor }, [id]);
  } finally {
    database.setFileText(path, undefined);
  }
  // Among several imports of one name, only the user knows which is meant.
  if (offered.length === 0 || (offered.length > 1 && id !== "ssr")) return;
  const [trial] = offered;
  const mended = editedTexts([trial], (file) => file === path ? damaged : Deno.readTextFileSync(file)).get(path);
  const own = { path, edits: [editBetween(text, mended ?? damaged)] };
  const change = { ...trial.change, edited: [own, ...trial.change.edited.filter((file) => file.path !== path)] };
  return { ...trial, site, change, regions: database.run(() => regionsOf(new Semantics(database), change)) };
}
