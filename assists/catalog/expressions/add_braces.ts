import { ast, Kind, make } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code } from "../../edit/code.ts";

const ArmOrClosure = ast.union(ast.MatchArm, ast.ClosureExpr);
const Assignment = ast.union(ast.LetStmt, ast.BinExpr);
const MayBorrowTemporary = ast.union(
  ast.RefExpr,
  ast.MethodCallExpr,
  ast.MacroExpr,
  ast.IndexExpr,
  ast.PrefixExpr,
  ast.AwaitExpr,
);

export const addBraces: Assist = {
  id: "add_braces",
  summary: "Puts a block around the body of a match arm or a closure, or around an assigned value.",
  example: {
    before: "fn f() {\n    let double = |n: u8| $0n * 2;\n}",
    after: "fn f() {\n    let double = |n: u8| {\n        n * 2\n    };\n}",
  },
  offer(cx) {
    const [value, what] = assignedValue(cx) ?? body(cx) ?? [];
    if (!value || (value.kind === Kind.BLOCK_EXPR && value.firstChild()?.start === value.start && !value.label())) {
      return;
    }
    // What starts with a block needs parentheses once it starts a statement.
    const tail = ast.BlockExpr.cast(make.expr`{ ${value} }`)?.stmtList()?.tailExpr();
    if (!tail) return;
    cx.add(`Add braces to this ${what}`, (edit) => edit.replace(value, code`{\n    ${tail}\n}`), { target: value });
  },
};

function body(cx: AssistContext): [ast.Expr | undefined, string] | undefined {
  const owner = cx.nodeAtCursor(ArmOrClosure);
  if (owner) {
    return owner.kind === Kind.MATCH_ARM ? [owner.expr(), "match arm expression"] : [owner.body(), "closure body"];
  }
}

function assignedValue(cx: AssistContext): [ast.Expr | undefined, string] | undefined {
  const owner = Assignment.cast(cx.tokenAtCursor(Kind.EQ)?.parent);
  if (!owner) return;
  const value = owner.kind === Kind.LET_STMT ? owner.initializer() : owner.rhs();
  // A block moves out of a place that a pattern would only look at.
  const target = owner.kind === Kind.LET_STMT ? ast.IdentPat.cast(owner.pat()) : ast.PathExpr.cast(owner.lhs());
  if (!value || !target || target.childToken(Kind.REF_KW) || target.child(ast.Pat) || owner.child(ast.LetElse)) return;
  // Since edition 2024 a block drops its temporaries at its own end, not at the statement's.
  if (cx.edition >= 2024 && !value.descendants(MayBorrowTemporary).next().done) return;
  return [value, "assignment expression"];
}
