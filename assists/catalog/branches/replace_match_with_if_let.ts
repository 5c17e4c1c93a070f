import { types } from "@ochre/hir/internal";
import { ast, Kind, make, type SyntaxToken } from "@ochre/syntax";
import { learnsTypesFrom } from "../../analysis/inference_order.ts";
import { capturedBy, type Flow, isPlace, isPure, significantTemporaries } from "../../analysis/mod.ts";
import {
  bindsAnything,
  droppedLocals,
  hasAlternatives,
  ignoresTemporaries,
  lingering,
  localsOf,
  mayOverlap,
  movedLocals,
} from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { asStatements, below, braced, commentLines, isEmpty, plainBlock, textOf } from "../../edit/blocks.ts";
import { code, type CodePart } from "../../edit/code.ts";
import { fitted, withoutParens } from "../../edit/fit.ts";
import { negation } from "../../edit/negation.ts";
import { refuse } from "../../refusal.ts";
import {
  endsOwnTemporaries,
  hasLet,
  isRepeatable,
  lostComments,
  readMatch,
  type WrittenArm,
  type WrittenMatch,
} from "./arms.ts";

export const replaceMatchWithIfLet: Assist = {
  id: "replace_match_with_if_let",
  summary:
    "Turns a `match` with two arms into an `if let`, or into an `if` when it matches a `bool`. An empty arm is " +
    "left out, and the arm that binds names becomes the condition.",
  worksInMacros: true,
  example: {
    before: "fn f(size: Result<u8, char>) {\n    $0match size {\n        Ok(_) => {}\n" +
      "        Err(digit) => drop(digit),\n    }\n}",
    after: "fn f(size: Result<u8, char>) {\n    if let Err(digit) = size {\n        drop(digit)\n    }\n}",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(ast.MatchExpr);
    const list = node?.matchArmList();
    if (!node || !list || !cx.isAtHead(node, list.start) || list.arms().length !== 2 || node.attrs().length > 0) return;
    const match = readMatch(cx, node);
    const { flow, scrutinee } = match;
    const [taken, other] = chooseCondition(match);
    const plain = plainCondition(match, taken);
    if (!plain) requireSameDrops(match, taken, other);
    const rebinding = bindsAnything(flow, other.pat) ? rebind(match, other) : undefined;
    const isNested = taken.guardNode !== undefined && cx.edition < 2024;
    if (taken.guardNode) requireSameGuard(match, taken, other, isNested);

    cx.add(plain ? "Replace match with if" : "Replace match with if let", (edit) => {
      const kept = [withoutParens(scrutinee), taken.patNode, taken.guardNode, taken.bodyNode, other.bodyNode];
      const comments = lostComments(match, kept);
      const commentsOf = (arm: WrittenArm) => comments[match.arms.indexOf(arm)];
      const test = plain ?? code`let ${taken.patNode} = ${fitted(withoutParens(scrutinee), "if let _ = $ {}")}`;
      const then = branch(taken.bodyNode, commentsOf(taken));
      const guard = taken.guardNode;
      const repeated = isEmpty(other.bodyNode) ? undefined : code` else ${branch(other.bodyNode, [])}`;
      const head = !guard
        ? code`if ${test} ${then}`
        : isNested
        ? code`if ${test} ${braced(code`if ${fitted(guard, "if $ {}")} ${then}${repeated}`)}`
        : code`if ${test} && ${hasLet(guard) ? guard : fitted(guard, "if x && $ && x {}")} ${then}`;
      if (isEmpty(other.bodyNode) && !rebinding) {
        return edit.replace(node, below([...comments[2], ...commentsOf(other)], head));
      }
      const isChained = other.bodyNode.kind === Kind.IF_EXPR && commentsOf(other).length === 0 && !rebinding &&
        other.bodyNode.attrs().length === 0;
      const otherwise = isChained ? textOf(other.bodyNode) : branch(other.bodyNode, commentsOf(other), rebinding);
      edit.replace(node, below(comments[2], code`${head} else ${otherwise}`));
    });
  },
};

function branch(body: ast.Expr, comments: readonly SyntaxToken[], first?: string): CodePart {
  if (plainBlock(body) && comments.length === 0 && !first) return textOf(body);
  return braced(...commentLines(comments), first, asStatements(body));
}

/** The arm that becomes the condition, and the other. */
function chooseCondition({ flow, arms }: WrittenMatch): [WrittenArm, WrittenArm] {
  const [first, second] = arms;
  if (second.guard) refuse("the last arm has a guard");
  const canSwap = !first.guard && !bindsAnything(flow, first.pat) && !mayOverlap(flow, first.pat, second.pat) &&
    !learnsTypesFrom(flow, second.body, first.body);
  const wantsSwap = bindsAnything(flow, second.pat) ||
    !isEmpty(second.bodyNode) && (isEmpty(first.bodyNode) || isFailure(flow, first));
  return canSwap && wantsSwap ? [second, first] : [first, second];
}

function isFailure(flow: Flow, { pat, patNode }: WrittenArm): boolean {
  const item = flow.inference.resolution(pat)?.item;
  return patNode.text === "false" || item?.crate.data.origin === "sysroot" && ["None", "Err"].includes(item.name);
}

/** The condition of a plain `if`, which drops its temporaries before either branch. */
function plainCondition({ flow, expr, scrutinee }: WrittenMatch, taken: WrittenArm): string | undefined {
  const { text } = taken.patNode;
  if (taken.guard || (text !== "true" && text !== "false") || flow.typeOf(expr.value) !== types.BOOL) return;
  if (significantTemporaries(flow, expr.value).length > 0) return;
  return fitted(text === "true" ? withoutParens(scrutinee) : negation(flow, scrutinee), "if $ {}");
}

/** Since edition 2024, an `if let` drops the temporaries of its value before the `else`, and at its own end. */
function requireSameDrops({ flow, expr }: WrittenMatch, taken: WrittenArm, other: WrittenArm): void {
  if (flow.edition < 2024) return;
  const { ifMatched, otherwise } = lingering(flow, expr.value, taken.pat);
  if (otherwise && !ignoresTemporaries(flow, other.body)) refuse("a temporary would be dropped before the `else`");
  if ((ifMatched || otherwise) && !endsOwnTemporaries(flow, expr)) refuse("a temporary would be dropped sooner");
}

/** An arm takes its values out only once its guard holds, and tries the guard for each alternative. */
function requireSameGuard(match: WrittenMatch, taken: WrittenArm, other: WrittenArm, isNested: boolean): void {
  const { flow, expr } = match;
  // The guard then gets an `if` of its own, which needs the other arm as its `else` too.
  const canRepeat = isEmpty(other.bodyNode) || isRepeatable(other.bodyNode) && !bindsAnything(flow, other.pat) &&
      !capturedBy(flow, other.body, localsOf(flow, taken.pat)) && movedLocals(flow, taken.pat).length === 0;
  if (isNested && (!canRepeat || taken.guardNode && hasLet(taken.guardNode))) {
    refuse("an `if let` can have a further condition only since edition 2024");
  }
  const isMoved = isPlace(flow, expr.value) && movedLocals(flow, taken.pat).length > 0;
  if (isMoved || droppedLocals(flow, taken.pat).length > 0) refuse("a value would be moved even when the guard fails");
  if (
    hasAlternatives(taken.pat) && taken.guard && (localsOf(flow, taken.pat).length > 0 || !isPure(flow, taken.guard))
  ) {
    refuse("the guard is tried for each alternative of the pattern");
  }
}

/** The `let` that gives the `else` the name which a last arm gave to the whole value. */
function rebind({ flow, expr, scrutinee }: WrittenMatch, arm: WrittenArm): string {
  const isWhole = arm.pat.kind === "bind" && !arm.pat.inner;
  const isStable = isPure(flow, expr.value) && !expr.arms[0].guard || expr.value.kind === "local";
  const statement = isWhole && isStable ? make.stmt`let ${arm.patNode} = ${withoutParens(scrutinee)};` : undefined;
  return statement?.text ?? refuse("an `else` cannot bind the names that the other arm needs");
}
