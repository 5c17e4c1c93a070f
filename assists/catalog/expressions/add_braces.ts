import { ast, Kind, make } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code } from "../../edit/code.ts";
import {
  borrowedTemporaries,
  extendedTemporaries,
  flowAt,
  isPlace,
  isPromotable,
  significantTemporaries,
} from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";

const ArmOrClosure = ast.union(ast.MatchArm, ast.ClosureExpr);
const Assignment = ast.union(ast.LetStmt, ast.BinExpr, ast.Const, ast.Static);

export const addBraces: Assist = {
  id: "add_braces",
  summary: "Puts a block around the body of a match arm or a closure, or around an assigned value.",
  worksInMacros: true,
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
  if (owner.kind === Kind.CONST || owner.kind === Kind.STATIC) return [owner.body(), "assignment expression"];
  const value = owner.kind === Kind.LET_STMT ? owner.initializer() : owner.rhs();
  if (!value || owner.child(ast.LetElse)) return;
  const target = owner.kind === Kind.LET_STMT ? ast.IdentPat.cast(owner.pat()) : undefined;
  const flow = flowAt(cx.semantics, owner);
  const expr = flow.expr(value);
  // A block moves out of a place that a pattern would only look at.
  const takesAll = owner.kind === Kind.LET_STMT
    ? target && !target.refToken() && !target.pat()
    : !["tuple", "array", "record", "call", "underscore"].includes(flow.expr(owner.lhs() ?? owner).kind);
  if (!takesAll && isPlace(flow, expr)) refuse("a block would move the whole value");
  // Since edition 2024 a block drops its temporaries at its own end, not at the statement's.
  const extended = owner.kind === Kind.LET_STMT ? extendedTemporaries(flow, expr) : [];
  const needed = cx.edition < 2024 ? [] : [...significantTemporaries(flow, expr), ...borrowedTemporaries(flow, expr)];
  if (needed.some((each) => each !== expr && !extended.includes(each) && !isPromotable(flow, each))) {
    refuse("a temporary would be dropped sooner");
  }
  return [value, "assignment expression"];
}
