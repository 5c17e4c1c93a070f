import { type Expr, type Pat, types } from "@ochre/hir/internal";
import { type ast, Kind, type TextRange } from "@ochre/syntax";
import {
  accessesOf,
  commentsOutside,
  conflict,
  type Flow,
  flowAt,
  freeLocals,
  isPure,
  significantTemporaries,
} from "../../analysis/mod.ts";
import { droppedLocals, hasAlternatives, ignoresTemporaries, lingering, localsOf } from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { asArmBody, below, braced, matchOf, textOf } from "../../edit/blocks.ts";
import { code, type CodePart } from "../../edit/code.ts";
import { fitted, withoutParens } from "../../edit/fit.ts";
import { pathTo } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { endsOwnTemporaries, hasLet, ifAtHead, operandsOf } from "./arms.ts";

/** One `if` of a chain, as an arm. Without a `test` it matches anything. */
interface Branch {
  readonly test?: { readonly pat: ast.Pat; readonly value: ast.Expr };
  readonly guards: readonly ast.Expr[];
  readonly body: ast.BlockExpr;
  readonly next: ast.ElseBranch | undefined;
}

export const replaceIfLetWithMatch: Assist = {
  id: "replace_if_let_with_match",
  summary:
    "Turns an `if let`, with each `else if` that tests the same value, into a `match`. It takes a plain `if` too.",
  worksInMacros: true,
  example: {
    before: "fn f(size: Option<u8>) -> u8 {\n    $0if let Some(size) = size {\n        size\n    } else {\n" +
      "        1\n    }\n}",
    after:
      "fn f(size: Option<u8>) -> u8 {\n    match size {\n        Some(size) => size,\n        None => 1,\n    }\n}",
  },
  offer(cx) {
    const node = ifAtHead(cx);
    if (!node || cx.hasErrors(node)) return;
    const first = branchOf(node) ?? refuse("an arm can have only one pattern, and that before its guard");
    const flow = flowAt(cx.semantics, node);
    const value = first.test?.value ?? node.condition() ?? refuse("the condition is missing");
    const branches = [first];
    if (first.test) {
      requireSameDrops(flow, node, flow.expr(value), flow.pat(first.test.pat));
      const obstacle = guardObstacle(flow, first, flow.expr(value));
      if (obstacle) refuse(obstacle);
      for (let next = joining(flow, first, value); next; next = joining(flow, next, value)) branches.push(next);
    } else if (significantTemporaries(flow, flow.expr(value)).length > 0) {
      refuse("a temporary of the condition would live on in the arms");
    }

    cx.add(first.test ? "Replace if let with match" : "Replace if with match", (edit) => {
      const last = branches[branches.length - 1].next;
      const arms: CodePart[] = branches.map((branch) => {
        const head = first.test ? code`${branch.test?.pat ?? "_"}${guardOf(cx, branch)}` : "true";
        return code`${head} => ${asArmBody(flow, branch.body)}`;
      });
      const rest = first.test ? remainingPattern(flow, flow.expr(value), branches, last !== undefined) : "false";
      const otherwise = !last ? "()," : last.kind === Kind.IF_EXPR ? braced(textOf(last)) : asArmBody(flow, last);
      if (rest) arms.push(code`${rest} => ${otherwise}`);
      const kept = [withoutParens(value), last, ...branches.flatMap((it) => [it.test?.pat, it.body, guardRange(it)])]
        .filter((range) => range !== undefined);
      const match = below(commentsOutside(node, kept), matchOf(fitted(withoutParens(value), "match $ {}"), arms));
      edit.replace(
        node,
        node.parent?.kind === Kind.IF_EXPR && !node.equals(node.parent.firstChild()) ? braced(match) : match,
      );
    });
  },
};

function branchOf(node: ast.IfExpr): Branch | undefined {
  const [condition, body, next] = [node.condition(), node.thenBranch(), node.elseBranch()];
  if (!condition || !body) return;
  if (!hasLet(condition)) return { guards: [condition], body, next };
  const [first, ...guards] = operandsOf(condition, "&&");
  if (first.kind !== Kind.LET_EXPR || guards.some(({ kind }) => kind === Kind.LET_EXPR)) return;
  const [pat, value] = [first.pat(), first.expr()];
  return pat && value && { test: { pat, value }, guards, body, next };
}

function guardRange({ guards }: Branch): TextRange | undefined {
  return guards.length > 0 ? { start: guards[0].start, end: guards[guards.length - 1].end } : undefined;
}

function guardOf(cx: AssistContext, branch: Branch): CodePart {
  const range = guardRange(branch);
  return range && code` if ${cx.excerpt(range)}`;
}

/** The `else if` after a branch, if it can be another arm of the same `match`. */
function joining(flow: Flow, previous: Branch, scrutinee: ast.Expr): Branch | undefined {
  const branch = previous.next?.kind === Kind.IF_EXPR ? branchOf(previous.next) : undefined;
  const value = flow.expr(scrutinee);
  if (!branch || (branch.test && branch.test.value.text !== scrutinee.text)) return;
  const guards = [...previous.guards, ...branch.guards].map((guard) => flow.expr(guard));
  // A local is looked at where it is, so nothing is evaluated again.
  const isStable = value.kind === "local" || isPure(flow, value);
  return isStable && isPure(flow, guards) && !guardObstacle(flow, branch, value) ? branch : undefined;
}

/** Why the further conditions of a branch cannot be a guard. */
function guardObstacle(flow: Flow, { test, guards }: Branch, value: Expr): string | undefined {
  if (guards.length === 0) return;
  const conditions = guards.map((guard) => flow.expr(guard));
  const pat = test && flow.pat(test.pat);
  const locals = pat ? localsOf(flow, pat) : [];
  const isChanged = [...freeLocals(flow, conditions)].some(([local, uses]) =>
    locals.includes(local) && uses.some(({ mode }) => mode !== "copy" && mode !== "borrow")
  );
  if (
    isChanged || conflict(accessesOf(flow, conditions).filter(({ kind }) => kind !== "read"), accessesOf(flow, value))
  ) {
    return "a guard cannot change or move what is matched";
  }
  if (pat && droppedLocals(flow, pat).length > 0) return "a value would be dropped later when the guard fails";
  if (pat && hasAlternatives(pat) && (locals.length > 0 || !isPure(flow, conditions))) {
    return "a guard is tried for each alternative of the pattern";
  }
}

/** Since edition 2024, an `if let` drops the temporaries of its value before the `else`, and at its own end. */
function requireSameDrops(flow: Flow, node: ast.IfExpr, value: Expr, pat: Pat): void {
  const expr = flow.expr(node);
  if (flow.edition < 2024 || expr.kind !== "if") return;
  const { ifMatched, otherwise } = lingering(flow, value, pat);
  const reachesElse = otherwise || (ifMatched && expr.condition.kind !== "let");
  if (reachesElse && !ignoresTemporaries(flow, expr.otherwise)) refuse("a temporary would live on in the `else`");
  if ((ifMatched || otherwise) && !endsOwnTemporaries(flow, expr)) refuse("a temporary would be dropped later");
}

/** The pattern of the last arm, if one is needed. It names the other variant of an `Option` or a `Result`. */
function remainingPattern(flow: Flow, value: Expr, branches: readonly Branch[], hasElse: boolean): string | undefined {
  const pats = branches.flatMap(({ test, guards }) => test && guards.length === 0 ? flow.pat(test.pat) : []);
  const missing = types.missingPatterns(flow.inference, flow.typeOf(value), pats, value.scope, false);
  if (missing?.length === 0 && !hasElse) return undefined;
  let only = hasElse && missing?.length === 1 ? missing[0] : undefined;
  while (only?.kind === "ref") only = only.inner;
  if (only?.kind !== "constructor" || only.fields.some(({ kind }) => kind !== "wildcard")) return "_";
  const isPair = only.item.crate.data.origin === "sysroot" && /^(?:Option|Result)$/.test(only.item.parent?.name ?? "");
  const path = isPair ? pathTo(only.item, { site: value.scope }, { namespace: "value" }) : undefined;
  return path ? types.displayWitness(only, () => path) : "_";
}
