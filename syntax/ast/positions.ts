/**
 * The accessors that a kind alone cannot answer, because the node has two children of one type: those marked `@` in
 * the grammar.
 *
 * @module
 */
import { Kind } from "@ochre/lexer";
import type { SyntaxElement, SyntaxNode } from "../elements.ts";
import { type AstType, defineMethods, union } from "./ast_type.ts";
import * as ast from "./generated.ts";

const Operand = union(ast.Expr, ast.Pat);

function nextOfType<T extends SyntaxNode>(element: SyntaxElement | undefined, type: AstType<T>): T | undefined {
  let sibling = element?.nextSibling();
  while (sibling && !type.is(sibling)) sibling = sibling.nextSibling();
  return sibling;
}

/** `builtin # global_asm` is an item, though it has the kind of an expression. */
function isTail(node: SyntaxNode | undefined): node is ast.Expr {
  return ast.Expr.is(node) && !(node.kind === Kind.ASM_EXPR && node.childToken(Kind.GLOBAL_ASM_KW));
}

defineMethods({
  lhs(this: ast.BinExpr | ast.RangeExpr | ast.RangePat) {
    const first = this.child(Operand);
    if (!first || this.kind === Kind.BIN_EXPR) return first;
    return first.index < (this.operatorToken()?.index ?? Infinity) ? first : undefined;
  },
  rhs(this: ast.BinExpr | ast.RangeExpr | ast.RangePat) {
    return nextOfType(this.operatorToken(), Operand);
  },
  body(this: SyntaxNode) {
    const first = this.child(ast.Expr);
    const hasHead = this.kind === Kind.FOR_EXPR || this.kind === Kind.WHILE_EXPR;
    return hasHead ? nextOfType(first, ast.BlockExpr) : first;
  },
  thenBranch(this: ast.IfExpr) {
    const block = nextOfType(this.condition(), ast.BlockExpr);
    return block && block.index < (this.elseToken()?.index ?? Infinity) ? block : undefined;
  },
  elseBranch(this: ast.IfExpr) {
    return nextOfType(this.elseToken(), ast.ElseBranch);
  },
  indexExpr(this: ast.IndexExpr) {
    return nextOfType(this.lBrackToken(), ast.Expr);
  },
  traitType(this: ast.Impl | ast.TypeAnchor) {
    if (this.kind === Kind.TYPE_ANCHOR) return nextOfType(this.asToken(), ast.PathType);
    const first = this.child(ast.Type);
    return first && first.index < (this.forToken()?.index ?? -1) ? first : undefined;
  },
  selfType(this: ast.Impl) {
    const forToken = this.forToken();
    return forToken ? nextOfType(forToken, ast.Type) : this.child(ast.Type);
  },
  statements(this: ast.StmtList | ast.MacroStmts) {
    const statements = this.children(ast.Stmt);
    if (isTail(statements.at(-1))) statements.pop();
    return statements;
  },
  tailExpr(this: ast.StmtList | ast.MacroStmts) {
    let last = this.lastChild();
    while (last?.kind === Kind.ERROR) last = last.previousSibling();
    return isTail(last) ? last : undefined;
  },
  argTree(this: ast.MacroDef) {
    const trees = this.children(ast.TokenTree);
    return trees.length > 1 ? trees[0] : undefined;
  },
  bodyTree(this: ast.MacroDef) {
    return this.children(ast.TokenTree).at(-1);
  },
});
