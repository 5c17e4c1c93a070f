import type { Expr } from "@ochre/hir/internal";
import { ast, type TextEdit } from "@ochre/syntax";
import {
  capturedBy,
  commentsOutside,
  type Flow,
  isPlace,
  isPure,
  namesSpelledIn,
  placeOf,
  replaceUses,
  significantTemporaries,
  writtenUses,
} from "../../analysis/mod.ts";
import {
  counterpart,
  covers,
  droppedLocals,
  hasAlternatives,
  localsOf,
  mayOverlap,
  movedLocals,
} from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import { asStatements, below, braced, contentsOf, extentOf, isEmpty, plainBlock } from "../../edit/blocks.ts";
import { code, type CodePart, joined } from "../../edit/code.ts";
import { fitted } from "../../edit/fit.ts";
import { editedText, escapeName } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { hasLet, isBoundToItsPlace, readMatch, type WrittenArm, type WrittenMatch } from "./arms.ts";

/** An arm that is tried when the guard fails. `renames` give its names those of the guarded arm. */
interface Fallback {
  readonly arm: WrittenArm;
  readonly renames: readonly TextEdit[];
  readonly isAbsorbed: boolean;
}

export const moveGuardToArmBody: Assist = {
  id: "move_guard_to_arm_body",
  summary: "Turns the guard of an arm into an `if` in its body. The arm that was taken when the guard failed becomes " +
    "the `else`.",
  worksInMacros: true,
  example: {
    before: "fn f(a: Option<u8>) -> u8 {\n    match a {\n        Some(n) $0if n > 9 => 9,\n        Some(n) => n,\n" +
      "        None => 0,\n    }\n}",
    after: "fn f(a: Option<u8>) -> u8 {\n    match a {\n        Some(n) => {\n            if n > 9 {\n" +
      "                9\n            } else {\n                n\n            }\n        }\n        None => 0,\n    }\n}",
  },
  offer(cx) {
    const written = cx.nodeAtCursor(ast.MatchArm);
    const node = ast.MatchExpr.cast(written?.parent?.parent);
    if (!written || !node || cx.range.end > (written.guard()?.end ?? -1)) return;
    const match = readMatch(cx, node);
    const { flow, arms } = match;
    const arm = arms.find((each) => each.node.equals(written)) ?? refuse("the arm is not known");
    const chain = [{ arm, renames: [], isAbsorbed: false }, ...fallbacksOf(match, arm)];
    for (const link of chain) requirePlainGuard(flow, link.arm);
    requireSameMoves(match, chain);

    cx.add("Move guard to arm body", (edit) => {
      const branches = chain.flatMap(({ arm: { guardNode, bodyNode }, renames }): CodePart[] => {
        const inside = (part: ast.Expr) => renames.filter(({ start }) => part.start <= start && start <= part.end);
        const list = plainBlock(bodyNode);
        const isRenamed = inside(bodyNode).length > 0;
        const block = braced(
          !isRenamed
            ? asStatements(bodyNode)
            : list
            ? contentsOf(list, inside(bodyNode))
            : editedText(bodyNode, inside(bodyNode)),
        );
        if (!guardNode) return isEmpty(bodyNode) ? [] : [block];
        const condition = editedText(guardNode, inside(guardNode));
        return [code`if ${hasLet(guardNode) ? condition : fitted(condition, "if $ {}")} ${block}`];
      });
      const removed = chain.filter(({ isAbsorbed }) => isAbsorbed).map((link) => extentOf(link.arm.node));
      const kept = [arm.patNode, ...chain.flatMap((link) => [link.arm.bodyNode, link.arm.guardNode ?? []].flat())];
      const comments = commentsOutside(node, kept).filter((comment) =>
        [written, ...removed].some(({ start, end }) => start <= comment.start && comment.start < end)
      );
      edit.replace(written, code`${arm.patNode} => ${braced(below(comments, joined(branches, " else ")))}`);
      for (const range of removed) {
        edit.delete({ start: cx.tree.text.slice(0, range.start).trimEnd().length, end: range.end });
      }
    });
  },
};

/** The later arms that the values of `arm` can reach, down to the first without a guard. */
function fallbacksOf({ flow, arms }: WrittenMatch, arm: WrittenArm): Fallback[] {
  const fallbacks: Fallback[] = [];
  for (const later of arms.slice(arms.indexOf(arm) + 1)) {
    if (!mayOverlap(flow, arm.pat, later.pat)) continue;
    if (!covers(flow, later.pat, arm.pat)) break;
    if (!covers(flow, arm.pat, later.pat) && isBoundToItsPlace(later.bodyNode)) {
      refuse("a later arm cannot be written twice");
    }
    fallbacks.push({ arm: later, renames: renamesFor(flow, later, arm), isAbsorbed: covers(flow, arm.pat, later.pat) });
    if (!later.guard) return fallbacks;
  }
  return refuse("when the guard fails, which arm is taken depends on the value");
}

function renamesFor(flow: Flow, later: WrittenArm, arm: WrittenArm): TextEdit[] {
  const { inference } = flow;
  const parts = [later.guard, later.body].filter((part) => part !== undefined);
  const twins = new Map(
    localsOf(flow, later.pat).flatMap((local) => {
      const [binding] = local.bindings;
      const twin = later.patNode.text === arm.patNode.text
        ? flow.bindingsIn(arm.pat).find((each) => each.local.name === local.name)
        : counterpart(flow, binding, later.pat, arm.pat);
      const isAlike = twin && inference.typeOfLocal(twin.local) === inference.typeOfLocal(local) &&
        inference.bindingMode(twin) === inference.bindingMode(binding) && (twin.mutable || !binding.mutable);
      if (isAlike) return [[local, twin.local] as const];
      return flow.usesOf(local).length === 0 ? [] : refuse(`the guarded arm does not bind \`${local.name}\``);
    }),
  );
  const order = (locals: readonly unknown[]) =>
    locals.map((local) => localsOf(flow, arm.pat).findIndex((it) => it === local));
  const theirs = droppedLocals(flow, later.pat).map((local) => twins.get(local));
  if (`${order(theirs)}` !== `${order(droppedLocals(flow, arm.pat))}`) {
    refuse("a value would be dropped at another time when the guard fails");
  }
  const isSame = (name: string) => [...twins].some(([local, twin]) => local.name === name && twin.name === name);
  const hidden = capturedBy(flow, parts, localsOf(flow, arm.pat).filter(({ name }) => !isSame(name)));
  if (hidden) refuse(`\`${hidden}\` would mean the guarded arm's binding`);
  const renamed = [...twins].filter(([local, twin]) => local.name !== twin.name && flow.usesOf(local).length > 0);
  return replaceUses(
    flow,
    renamed.flatMap(([local, twin]) => {
      if (namesSpelledIn(later.node).has(twin.name)) refuse(`\`${twin.name}\` has another meaning in a later arm`);
      return writtenUses(flow, local).map((use) => ({ use, text: escapeName(twin.name, flow.edition) }));
    }),
  );
}

function requirePlainGuard(flow: Flow, { pat, guard, guardNode }: WrittenArm): void {
  if (!guard || !guardNode) return;
  if (hasAlternatives(pat) && (isOrderSensitive(flow, pat) || !isPure(flow, guard))) {
    refuse("the guard is tried for each alternative of the pattern");
  }
  const isOld = flow.edition < 2024 && hasLet(guardNode);
  if (isOld && (guard.kind !== "let" || significantTemporaries(flow, guard).length > 0)) {
    refuse("before edition 2024 an `if` does not treat a `let` as a guard does");
  }
}

/** Whether a value may match two alternatives, and get other bindings from each. */
function isOrderSensitive(flow: Flow, pat: WrittenArm["pat"]): boolean {
  if (localsOf(flow, pat).length === 0) return false;
  if (pat.kind !== "or" || pat.alternatives.some(hasAlternatives)) return true;
  return pat.alternatives.some((one, index) =>
    pat.alternatives.slice(0, index).some((it) => mayOverlap(flow, one, it))
  );
}

/** With the guard in the body, the arm takes its values out, or borrows them, also for the arms that it stands in for. */
function requireSameMoves({ flow, expr }: WrittenMatch, [{ arm }, ...fallbacks]: readonly Fallback[]): void {
  const moved = movedLocals(flow, arm.pat).length;
  if (!isPlace(flow, expr.value) && expr.value.kind !== "tuple") return;
  const values = expr.value.kind === "tuple" ? expr.value.elements : [expr.value];
  const roots = values.map((value) => placeOf(flow, value).root);
  const isUsedLater = (root: typeof roots[number]) =>
    root.kind === "local" && "bindings" in root &&
      flow.usesOf(root).some((use: Expr) => !flow.isBefore(use, expr) && !flow.contains(expr.value, use)) ||
    flow.ancestors(expr).some(({ kind }) => kind === "loop" || kind === "while" || kind === "for");
  if (fallbacks.some((link) => movedLocals(flow, link.arm.pat).length < moved) && roots.some(isUsedLater)) {
    refuse("a value would be moved even when the guard fails");
  }
}
