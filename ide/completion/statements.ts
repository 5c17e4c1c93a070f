/** Where an expression stands in its statement. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Context } from "./context.ts";

/** Whether an expression is where a statement starts. What follows it may be the next line, read as part of it. */
export function startsStatement(node: SyntaxNode): boolean {
  let outer = node;
  while (outer.parent?.start === node.start && ast.Expr.has(outer.parent.kind)) outer = outer.parent;
  const kind = outer.parent?.kind;
  return kind === Kind.EXPR_STMT || kind === Kind.STMT_LIST;
}

/** Whether the expression that ends with the word is a whole statement, apart from its `;`. */
export function lacksSemicolon({ written, token, following }: Context, node: SyntaxNode): boolean {
  const isOpen = following === "" || following.startsWith("}") || following.startsWith("//");
  return written.parent.kind !== Kind.TOKEN_TREE && isOpen && startsStatement(node) &&
    !/^[.?;]$/.test(token.nextSignificantToken()?.text ?? "");
}

/** Whether an expression is a whole statement, whose value goes nowhere. */
export function isDiscarded(node: SyntaxNode): boolean {
  return node.parent?.kind === Kind.EXPR_STMT;
}
