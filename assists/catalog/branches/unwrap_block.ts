import { type Expr, types } from "@ochre/hir/internal";
import { ast, Kind, needsParens, type SyntaxNode } from "@ochre/syntax";
import {
  commentsOutside,
  type Flow,
  flowAt,
  freeLocals,
  isPlace,
  isSettled,
  isTypeDemanded,
  significantTemporaries,
  useOf,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { below, contentsOf, isSingleExpression, lines, soleExpression } from "../../edit/blocks.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code } from "../../edit/code.ts";
import { withoutParens } from "../../edit/fit.ts";
import { asPlainStatements, planSplice, statementOf } from "../../edit/splice.ts";
import { refuse } from "../../refusal.ts";
import { endsOwnTemporaries } from "./arms.ts";

type Build = (edit: EditBuilder) => void;

const Holder = ast.union(ast.Expr, ast.MatchArm, ast.ArgList, ast.LetStmt, ast.RecordExprField);

export const unwrapBlock: Assist = {
  id: "unwrap_block",
  summary: "Takes the braces off a block, and renames a local that would then hide another. The body of an `if` is " +
    "unwrapped only when a literal condition makes it the branch that is always taken.",
  worksInMacros: true,
  example: {
    before: "fn f(a: u8) {\n    $0{\n        let a = 1;\n        f(a);\n    }\n    f(a);\n}",
    after: "fn f(a: u8) {\n    let a_1 = 1;\n    f(a_1);\n    f(a);\n}",
  },
  offer(cx) {
    const list = ast.StmtList.cast(cx.tokenAtCursor(Kind.L_CURLY)?.parent) ??
      cx.selectedNode(ast.BlockExpr)?.stmtList();
    const block = ast.BlockExpr.cast(list?.parent);
    if (!list || !block || !block.parent || block.parent.kind === Kind.FN) return;
    if (cx.hasErrors(block.parent) || block.attrs().length > 0 || list.attrs().length > 0) return;
    const flow = flowAt(cx.semantics, block);
    const expr = flow.expr(block);
    if (expr.kind !== "block") return;
    requireIdleModifiers(flow, expr);
    const build = unwrapping(cx, flow, block, list);
    if (build) cx.add("Unwrap block", build, { target: block });
  },
};

function requireIdleModifiers(flow: Flow, block: Expr & { kind: "block" }): void {
  const parts = flow.within(block);
  if (block.target && parts.some((part) => part.kind === "break" && part.target === block.target)) {
    refuse("a `break` leaves the block");
  }
  if (!block.modifier) return;
  if (block.modifier !== "unsafe") refuse(`the block is \`${block.modifier}\``);
  if (flow.ancestors(block).some((outer) => outer.kind === "block" && outer.modifier === "unsafe")) return;
  const isNeeded = !flow.inference.isCertain || flow.node(block).text.includes("cfg") ||
    types.unsafeOperations(flow.inference).some(({ expr }) => flow.contains(block, expr));
  if (isNeeded) refuse("the block holds an unsafe operation");
}

function unwrapping(cx: AssistContext, flow: Flow, block: ast.BlockExpr, list: ast.StmtList): Build | undefined {
  const parent = ast.AnyNode.cast(block.parent);
  let whole: ast.Expr = block;
  if (parent?.kind === Kind.IF_EXPR && !block.equals(parent.condition())) {
    const condition = withoutParens(parent.condition() ?? block).text;
    const isElse = block.equals(parent.elseBranch());
    const sole = isElse ? soleExpression(flow, block) : undefined;
    if (condition !== (isElse ? "false" : "true")) {
      return sole?.kind === Kind.IF_EXPR ? (edit) => edit.replace(block, sole) : refuse("the block is not always run");
    }
    if (parent.parent?.kind === Kind.IF_EXPR || parent.attrs().length > 0) return;
    requireIdleBranch(flow, parent, block);
    whole = parent;
  } else if (ast.AnyLoop.is(parent) && block.equals(parent.body()) || parent?.kind === Kind.LET_ELSE) {
    refuse("the block is not run exactly once");
  }
  const statement = statementOf(whole);
  if (statement) return statement.attrs().length > 0 ? undefined : asStatement(flow, list, whole, statement);
  const declaration = ast.LetStmt.cast(whole.parent);
  if (declaration && list.children().length > 1) return beforeLet(cx, flow, list, whole, declaration);
  return asValue(flow, list, whole);
}

/** Even a branch that is never taken may be what gives a local its type. */
function requireIdleBranch(flow: Flow, node: ast.IfExpr, kept: ast.BlockExpr): void {
  const other = kept.equals(node.thenBranch()) ? node.elseBranch() : node.thenBranch();
  if (!other) return;
  const [taken, dropped] = [flow.expr(kept), flow.expr(other)];
  const isUnit = flow.typeOf(flow.expr(node)) === types.UNIT;
  const uses = [...freeLocals(flow, dropped).values()].map(([use]) => use.expr);
  const keepsType = isUnit || isTypeDemanded(flow, flow.expr(node)) ||
    isSettled(flow, taken) && flow.typeOf(taken) === flow.typeOf(flow.expr(node)) ||
    isSameKindOfLiteral(taken, dropped);
  if (!keepsType || !uses.every((use) => isSettled(flow, use))) refuse("a type is inferred from the other branch");
}

function isSameKindOfLiteral(one: Expr, other: Expr): boolean {
  return [one, other].every((block) => {
    const tail = block.kind === "block" ? block.tail : undefined;
    return tail?.kind === "literal" && !("suffix" in tail.literal && tail.literal.suffix);
  });
}

function asStatement(flow: Flow, list: ast.StmtList, whole: ast.Expr, statement: SyntaxNode): Build {
  const { renames, drops } = planSplice(flow, list, statement);
  const tail = list.tailExpr();
  const isValue = statement.equals(whole);
  const lingers = tail && flow.edition < 2024 && significantTemporaries(flow, flow.expr(tail)).length > 0;
  if (lingers && (isValue ? whole.kind === Kind.IF_EXPR : drops)) {
    refuse("a temporary would be dropped at another time");
  }
  return (edit) => {
    const contents = isValue ? contentsOf(list, renames) : asPlainStatements(flow, list, renames);
    const comments = commentsOutside(statement, [list]).filter((comment) => !isInOtherBranch(comment, whole));
    if (contents === "" && comments.length === 0) edit.deleteLines(statement);
    else edit.replace(statement, below(comments, code`${contents}`));
  };
}

function isInOtherBranch(comment: { parent: SyntaxNode }, whole: ast.Expr): boolean {
  return whole.contains(comment.parent) && !comment.parent.equals(whole);
}

/** `let a = { b; c };` becomes `b; let a = c;`. */
function beforeLet(
  cx: AssistContext,
  flow: Flow,
  list: ast.StmtList,
  whole: ast.Expr,
  statement: ast.LetStmt,
): Build | undefined {
  const tail = list.tailExpr();
  if (!tail || statement.attrs().length > 0 || statement.letElse() || tail.text.startsWith("#")) return;
  requireSameValue(flow, tail, whole);
  const { renames, drops } = planSplice(flow, list, statement);
  if (drops) refuse("a value of the block would be dropped later");
  return (edit) => {
    const head = cx.excerpt({ start: statement.start, end: whole.start });
    const around = [{ start: tail.start, end: tail.start, text: head }, { start: tail.end, end: tail.end, text: ";" }];
    const after = commentsOutside(statement, [{ start: statement.start, end: whole.end }]);
    edit.replace(statement, lines([contentsOf(list, [around[0], ...renames, around[1]]), below(after, undefined)]));
  };
}

function asValue(flow: Flow, list: ast.StmtList, whole: ast.Expr): Build | undefined {
  const parent = whole.parent;
  const [tail, ...others] = list.children();
  if (!ast.Expr.is(tail) || others.length > 0 || tail.text.startsWith("#")) return;
  if (!Holder.is(parent) && parent?.kind !== Kind.CONST && parent?.kind !== Kind.STATIC) return;
  if (ast.ClosureExpr.is(parent) && parent.retType()) refuse("a closure with a return type needs a block");
  requireSameValue(flow, tail, whole);
  const comments = commentsOutside(list, [tail]);
  return (edit) => {
    const value = needsParens(tail, whole) ? code`(${tail})` : tail;
    const isBare = ast.MatchArm.is(parent) && !parent.commaToken() && whole.equals(parent.expr());
    const arm = ast.MatchArm.cast(parent);
    if (arm && comments.length > 0) edit.insert(arm.start, code`${below(comments, undefined)}\n`);
    edit.replaceSpaced(whole, code`${below(arm ? [] : comments, value)}${isBare ? "," : ""}`);
  };
}

/** A block moves or copies out of a place, and may end the life of temporaries. */
function requireSameValue(flow: Flow, tail: ast.Expr, whole: ast.Expr): void {
  const [value, outer] = [flow.expr(tail), flow.expr(whole)];
  if (!isSingleExpression(flow, tail)) refuse("the macro expands to statements");
  const { mode, path } = useOf(flow, outer);
  const isTakenWhole = (mode === "move" || mode === "copy") && path.length === 0 &&
    flow.sitesMatching(outer).every(({ root, kind }) => kind === "for" || root.kind === "bind" && !root.byRef);
  if (isPlace(flow, value) && !isTakenWhole && !endsAsValue(flow, outer)) refuse("the block moves or copies its value");
  const endsThem = flow.edition >= 2024 || whole.kind === Kind.IF_EXPR;
  if (endsThem && significantTemporaries(flow, value).length > 0 && !endsOwnTemporaries(flow, outer)) {
    refuse("a temporary would be dropped later");
  }
}

function endsAsValue(flow: Flow, expr: Expr): boolean {
  const parent = flow.parent(expr);
  return parent?.kind === "closure" || parent?.kind === "match" && parent.value !== expr;
}
