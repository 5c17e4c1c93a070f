import { type Expr, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { learnsTypesFrom } from "../../analysis/inference_order.ts";
import {
  borrowedTemporaries,
  commentsOutside,
  diverges,
  extendedBy,
  type Flow,
  flowAt,
  isPromotable,
  loansOfLocal,
  resultTypeAt,
  significantTemporaries,
  temporariesOf,
} from "../../analysis/mod.ts";
import { canDropTemporariesAtOnce, ignoresTemporaries, lingering, localsOf } from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { below, braced, contentsOf, isSingleExpression, lines, plainBlock, textOf } from "../../edit/blocks.ts";
import { code, type CodePart } from "../../edit/code.ts";
import { fitted, withoutParens } from "../../edit/fit.ts";
import { negation } from "../../edit/negation.ts";
import { asPlainStatements, planSplice, statementOf } from "../../edit/splice.ts";
import { refuse } from "../../refusal.ts";
import { hasLet, ifAtHead, operandsOf } from "./arms.ts";

export const convertToGuardedReturn: Assist = {
  id: "convert_to_guarded_return",
  summary: "Turns an `if` that ends a function, a closure or a turn of a loop into an early `return` or `continue`.",
  worksInMacros: true,
  example: {
    before: "fn f(a: u8) {\n    $0if a > 0 {\n        f(a - 1);\n    }\n}",
    after: "fn f(a: u8) {\n    if a <= 0 {\n        return;\n    }\n    f(a - 1);\n}",
  },
  offer(cx) {
    const node = ifAtHead(cx);
    const [condition, body] = [node?.condition(), plainBlock(node?.thenBranch())];
    const statement = node && statementOf(node);
    if (!node || !condition || !body || !statement || statement.nextSibling() || cx.hasErrors(node)) return;
    const otherwise = node.elseBranch();
    if (otherwise?.kind === Kind.IF_EXPR || statement.attrs().length > 0) return;
    const flow = flowAt(cx.semantics, node);
    const expr = flow.expr(node);
    if (expr.kind !== "if") return;
    const hasValue = statement.equals(node) && flow.typeOf(expr) !== types.UNIT && flow.typeOf(expr).kind !== "never";
    const exit = exitOf(flow, expr, otherwise, hasValue);
    if (!exit) return;
    if (expr.otherwise && learnsTypesFrom(flow, expr.otherwise, expr.then)) {
      refuse("the `else` needs a type that is inferred from the first branch");
    }
    planSplice(flow, body, statement);
    const tests = hasLet(condition) ? operandsOf(condition, "&&") : [condition];
    if (tests.length > 1 && otherwise) refuse("the `else` would have to be repeated for each condition");
    const guards = tests.map((test) => guardOf(flow, test, expr, exit));
    const tail = body.tailExpr();
    if (hasValue && tail && cx.edition < 2024 && significantTemporaries(flow, flow.expr(tail)).length > 0) {
      refuse("a temporary of the last expression would outlive the locals");
    }
    cx.add("Convert to guarded return", (edit) => {
      const rest = hasValue ? contentsOf(body) : asPlainStatements(flow, body);
      const kept = [...tests.flatMap(keptParts), body, otherwise ?? body];
      edit.replace(statement, below(commentsOutside(statement, kept), lines([...guards, rest])));
    });
  },
};

function keptParts(test: ast.Expr): (ast.Expr | ast.Pat)[] {
  return test.kind === Kind.LET_EXPR ? [...test.children(ast.Pat), ...test.children(ast.Expr)] : [test];
}

/** The jump that leads where the end of an expression does, if nothing more is evaluated on the way. */
function jumpAfter(flow: Flow, expr: Expr, hasValue: boolean): "return" | "continue" | undefined {
  const parent = flow.parent(expr);
  if (!parent) return flow.owner.kind === "function" ? "return" : undefined;
  switch (parent.kind) {
    case "block": {
      const last = parent.statements.at(-1);
      const isLast = parent.tail ? parent.tail === expr : last?.kind === "expr" && last.expr === expr && !hasValue;
      // Code that `cfg` turns off may follow, and a labelled block admits no plain `continue`.
      if (!isLast || parent.target || hasFollowers(flow, expr)) return;
      if (parent.modifier === "async") return "return";
      return !parent.modifier || parent.modifier === "unsafe" ? jumpAfter(flow, parent, hasValue) : undefined;
    }
    case "if":
      return expr === parent.condition ? undefined : jumpAfter(flow, parent, hasValue);
    case "match":
      return parent.arms.some((arm) => arm.body === expr) ? jumpAfter(flow, parent, hasValue) : undefined;
    case "closure":
      return "return";
    case "loop":
    case "while":
    case "for":
      return expr === parent.body ? "continue" : undefined;
  }
}

function hasFollowers(flow: Flow, expr: Expr): boolean {
  const node = flow.node(expr);
  const statement = ast.ExprStmt.cast(node.parent) ?? node;
  return statement.nextSibling() !== undefined && !ast.Item.is(statement.nextSibling());
}

/** The block that leaves when the condition fails. */
function exitOf(flow: Flow, expr: Expr, otherwise: ast.BlockExpr | undefined, hasValue: boolean): Exit | undefined {
  if (otherwise && diverges(flow, flow.expr(otherwise))) return { block: textOf(otherwise) };
  const jump = jumpAfter(flow, expr, hasValue);
  const list = plainBlock(otherwise);
  if (!jump || (otherwise && !list)) return;
  if (!hasValue && jump === "return" && !returnsUnit(flow, expr)) return;
  if (!otherwise || !list) return { block: braced(`${jump};`), short: `{ ${jump} }` };
  if (!hasValue) return { block: braced(asPlainStatements(flow, list), `${jump};`) };
  const tail = list.tailExpr();
  if (!tail || tail.text.startsWith("#") || !isSingleExpression(flow, tail)) return;
  const edits = [{ start: tail.start, end: tail.start, text: "return " }, {
    start: tail.end,
    end: tail.end,
    text: ";",
  }];
  return { block: braced(contentsOf(list, edits)) };
}

interface Exit {
  readonly block: CodePart;
  /** For the `else` of a `let`. */
  readonly short?: string;
}

function returnsUnit(flow: Flow, expr: Expr): boolean {
  return resultTypeAt(flow, expr) === types.UNIT;
}

function guardOf(flow: Flow, test: ast.Expr, branching: Expr & { kind: "if" }, exit: Exit): CodePart {
  const expr = flow.expr(test);
  if (test.kind !== Kind.LET_EXPR || expr.kind !== "let") {
    return code`if ${fitted(negation(flow, test), "if $ {}")} ${exit.block}`;
  }
  const [pat, value] = [test.pat(), test.expr()];
  if (!pat || !value) return refuse("the condition has a syntax error");
  const { ifMatched, otherwise } = lingering(flow, expr.value, expr.pat);
  if (ifMatched && !ignoresTemporaries(flow, branching.then)) refuse("a temporary would be dropped before the body");
  if (otherwise && flow.edition < 2024 && !ignoresTemporaries(flow, branching.otherwise)) {
    refuse("a temporary would be dropped before the `else`");
  }
  if ((ifMatched || otherwise) && !canDropTemporariesAtOnce(flow, branching)) {
    refuse("a temporary would be dropped before the locals");
  }
  const extended = extendedBy(flow, expr);
  const lent = localsOf(flow, expr.pat).flatMap((local) => loansOfLocal(flow, local)).map(({ place }) => place.root);
  const borrowed = [
    ...borrowedTemporaries(flow, expr.value),
    ...temporariesOf(flow, expr.value).filter((it) => lent.includes(it)),
  ];
  if (lent.length > 0 && borrowed.some((it) => !extended.includes(it) && !isPromotable(flow, it))) {
    refuse("a binding borrows from a temporary, which a `let` would drop");
  }
  const initializer = fitted(withoutParens(value), "let _ = $ else {};");
  return code`let ${fitted(pat, "let $ = x;")} = ${initializer} else ${exit.short ?? exit.block};`;
}
