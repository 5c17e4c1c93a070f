/** Where a new `let` or `const` can stand so that an expression sees it. */
import type { Expr } from "@ochre/hir/internal";
import {
  ast,
  Kind,
  lineStartAt,
  make,
  needsParens,
  type SyntaxNode,
  type TextEdit,
  type TextRange,
} from "@ochre/syntax";
import { cfgAttributesOf, type Flow, isAssignee, isPlace, useOf, type WrittenExpr } from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code, type CodePart, joined } from "../../edit/code.ts";
import { rewritten } from "../../edit/rewrite.ts";

export interface Anchor {
  /** What is evaluated after the new statement, up to where its locals' use ends. */
  readonly root: Expr;
  /** `statement` and `tail` have a block already, and `node` is where to insert. A `wrap` puts one around `node`. */
  readonly kind: "statement" | "tail" | "wrap";
  readonly node: SyntaxNode;
  /** The range of `node` in the file. */
  readonly range: TextRange;
}

/**
 * The places for a statement ahead of an expression, the most natural first: its own statement, arm or closure body,
 * and then ever smaller blocks around it.
 */
export function anchorsOf({ flow, node: start }: WrittenExpr): Anchor[] {
  const { semantics } = flow;
  const anchors: Anchor[] = [];
  const add = (kind: Anchor["kind"], node: SyntaxNode, value: SyntaxNode | undefined) => {
    const range = semantics.writtenRange(node);
    const root = value && semantics.exprOf(value);
    if (range && root) anchors.unshift({ kind, node, root, range: { start: range.start, end: range.end } });
    return range !== undefined;
  };
  for (
    let node: SyntaxNode | undefined = start;
    node && !ast.Fn.is(node);
    node = node.parent ?? callAround(flow, node)
  ) {
    const { parent } = node;
    const isWritten = parent !== undefined && semantics.writtenRange(parent) !== undefined;
    if (isWritten && parent.kind === Kind.STMT_LIST) {
      const value = ast.LetStmt.is(node) ? node.initializer() : ast.ExprStmt.is(node) ? node.expr() : node;
      add(value === node ? "tail" : "statement", node, value);
      break;
    }
    const isInParens = node.kind === Kind.PAREN_EXPR && node !== start;
    if (ast.Expr.is(node) && !isInParens && canBeWrapped(flow, node)) add("wrap", node, node);
    const isBody = ast.MatchArm.is(parent) ? node.equals(parent.expr()) : ast.ClosureExpr.is(parent);
    if (isWritten && isBody) break;
  }
  return anchors;
}

function callAround(flow: Flow, root: SyntaxNode): SyntaxNode | undefined {
  const file = flow.semantics.fileOf(root);
  return file?.kind === "macro" && file.style === "bang" ? flow.semantics.nodeOfItem(file.site, true) : undefined;
}

function canBeWrapped(flow: Flow, node: ast.Expr): boolean {
  const expr = flow.semantics.exprOf(node);
  if (!expr || !isStandalone(flow, expr, node)) return false;
  const { mode, path } = useOf(flow, expr);
  return !isPlace(flow, expr) || (path.length === 0 && (mode === "copy" || mode === "move") &&
    flow.sitesMatching(expr).every(({ root }) => root.kind === "bind" || flow.isCopy(flow.typeOf(expr))));
}

/** Whether any other expression could stand where this one does, as far as syntax goes. */
export function isStandalone(flow: Flow, expr: Expr, node: SyntaxNode): boolean {
  const parent = flow.parent(expr);
  const isPart = node.kind === Kind.BLOCK_EXPR || node.kind === Kind.IF_EXPR
    ? ast.Fn.is(node.parent) || ast.LetElse.is(node.parent) ||
      (parent?.kind === "if" && parent.condition !== expr) ||
      ((parent?.kind === "loop" || parent?.kind === "while" || parent?.kind === "for") && parent.body === expr) ||
      (parent?.kind === "closure" && parent.result !== undefined)
    : false;
  const isTemplate = parent?.kind === "formatArgs" && parent.template === expr;
  const isPattern = isAssignee(flow, expr) && !isPlace(flow, expr);
  const isConstructor = parent?.kind === "call" && parent.callee === expr && expr.kind === "path";
  return !isPart && !isTemplate && !isPattern && !isConstructor && !hasLet(expr) && parent?.kind !== "asm" &&
    node.attrs().length === 0;
}

function hasLet(expr: Expr): boolean {
  return expr.kind === "let" ||
    (expr.kind === "binary" && expr.operator === "&&" && (hasLet(expr.left) || hasLet(expr.right)));
}

/** Puts a statement at an anchor, and makes an edit within the anchor's code. `isFenced` ends its scope there too. */
export function insertAt(
  cx: AssistContext,
  edit: EditBuilder,
  anchor: Anchor,
  statement: CodePart,
  change: TextEdit,
  isFenced = false,
): void {
  const { range, node, kind } = anchor;
  if (kind === "wrap" || isFenced) {
    const block = code`{\n    ${statement}\n    ${rewritten(cx.tree, range, [change])}\n}`;
    const empty = make.expr`{}`;
    const isGrouped = kind === "wrap" && empty !== undefined && needsParens(empty, node);
    return edit.replace(range, isGrouped ? code`(${block})` : block);
  }
  const isOwnLine = cx.tree.text.slice(lineStartAt(cx.tree.text, range.start), range.start).trim() === "";
  const attributes = [node, ...node.kind === Kind.EXPR_STMT ? node.children() : []].flatMap(cfgAttributesOf);
  const separator = isOwnLine ? "\n" : " ";
  edit.insert(range.start, joined([...attributes, statement, ""], separator));
  edit.replace(change, change.text);
}
