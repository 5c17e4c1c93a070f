import { childExprs, type Expr, signature, type Ty, types } from "@ochre/hir/internal";
import {
  ast,
  indentationAt,
  Kind,
  rangeContains,
  reindent,
  type TextEdit,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import {
  append,
  argumentRange,
  borrowsTemporary,
  calleeOf,
  callsOf,
  canReorder,
  capturingClosures,
  commentsIn,
  effectsOf,
  type Flow,
  flowOf,
  freeLocals,
  isFallback,
  isMutating,
  isPlace,
  isPure,
  isSettled,
  isTypeDemanded,
  paramsIn,
  regionsOf,
  replaceExpr,
  requireOwnSignature,
  rootOf,
  significantTemporaries,
  useOf,
  writtenTree,
  writtenUses,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { blockOf, rewritten } from "../../edit/rewrite.ts";
import { refuse } from "../../refusal.ts";

export const removeUnusedParam: Assist = {
  id: "remove_unused_param",
  summary: "Removes a parameter that the body does not use, and its argument in every call. An argument with effects " +
    "is still evaluated.",
  kind: "refactor",
  example: {
    before: 'fn area(side: u32, $0unit: &str) -> u32 {\n    side * side\n}\nfn main() {\n    area(3, "cm");\n}',
    after: "fn area(side: u32) -> u32 {\n    side * side\n}\nfn main() {\n    area(3);\n}",
  },
  offer(cx) {
    const param = cx.nodeAtCursor(ast.Param);
    const fn = ast.Fn.cast(param?.parent?.parent);
    const written = param?.pat();
    if (!param || !fn?.body() || !written || cx.hasErrors(fn)) return;
    const item = cx.semantics.itemOf(fn);
    const flow = item && flowOf(cx.semantics, item);
    const pat = cx.semantics.patOf(written);
    if (!item || !flow || (pat?.kind !== "bind" && pat?.kind !== "wildcard")) return;
    if (
      flow.bindingsIn(pat).some(({ local }) => flow.usesOf(local).length > 0 || writtenUses(flow, local).length > 0)
    ) return;
    const index = flow.body.params.indexOf(pat);
    requireFreeSignature(flow, fn, param, index);
    const type = flow.inference.typeOfPat(pat);

    const calls = callsOf(cx.semantics, item);
    const edits = new Map<string, TextEdit[]>([[cx.path, [removal(cx.tree, param)]]]);
    for (const { path, flow: caller, call } of calls) {
      for (const edit of argumentEdits(caller, call, index, type)) append(edits, path, edit);
    }
    cx.add("Remove unused parameter", (edit) => {
      for (const [path, all] of edits) {
        // A call within a removed argument goes with it.
        const outermost = all.filter((one, at) =>
          !all.some((other, otherAt) =>
            otherAt !== at && other.text === "" && rangeContains(other, one) &&
            (!rangeContains(one, other) || otherAt < at) && one.end > other.start && one.start < other.end
          )
        );
        for (const each of outermost) edit.inFile(path).replace(each, each.text);
      }
    }, { target: param });
  },
};

function requireFreeSignature(flow: Flow, fn: ast.Fn, param: ast.Param, index: number): void {
  const { owner } = flow;
  requireOwnSignature(owner, fn);
  const { inputs, type, hasSelf, params } = signature(owner);
  const [own, result] = [regionsOf(inputs[index].type), regionsOf(type)];
  const rest = inputs.filter((_, at) => at !== index).map((input) => regionsOf(input.type));
  const lendsSelf = hasSelf && rest[0].elided > 0;
  if (result.elided > 0 && own.elided + own.named.size > 0 && !lendsSelf) {
    refuse("the result has the lifetime of this parameter");
  }
  const isOnlyMention = (name: string) =>
    params.some((it) => it.name === name && it.origin === "declared") && !rest.some(({ generic }) => generic.has(name));
  const inputTypes = types.signatureOf(owner).params;
  const elsewhere = new Set(inputTypes.flatMap((each, at) => at === index ? [] : [...paramsIn(each, true)]));
  const declared = types.genericParams(owner);
  const lost = [...paramsIn(inputTypes[index])].map((at) => elsewhere.has(at) ? undefined : declared[at]).find((it) =>
    it && it.origin === "declared"
  );
  const name = lost?.name ?? [...own.generic].find(isOnlyMention);
  if (name) refuse(`only this parameter tells the callers' \`${name}\``);
  if (commentsIn(param).length > 0) refuse("a comment is in the way");
}

function argumentEdits(flow: Flow, call: Expr, index: number, parameter: Ty): TextEdit[] {
  const args = calleeOf(flow, call)?.args ?? refuse("a call is not understood");
  const arg = args[index] ?? refuse("a call has too few arguments");
  const tree = writtenTree(flow);
  const range = argumentRange({ flow, call }, index);
  const whole = flow.written(call) ?? range;
  flow.requireKnown(arg);
  const type = flow.inference.adjustedTypeOf(arg);
  if (flow.hasSignificantDrop(type) || significantTemporaries(flow, arg).length > 0) {
    refuse("the argument would be dropped at another time");
  }
  for (const local of freeLocals(flow, arg).keys()) {
    const use = flow.usesOf(local).find((each) => flow.contains(arg, each));
    const isTold = flow.usesOf(local).some((other) => !flow.contains(arg, other) && isTypeDemanded(flow, other));
    const isOpen = use && !isSettled(flow, use) && !isTold && !isFallback(flow.typeOf(use)) &&
      parameter.kind !== "param";
    if (isOpen) refuse(`the type of \`${local.name}\` may follow from this argument`);
    const closure = use &&
      capturingClosures(flow, use).find((each) => !flow.contains(arg, each) && "isMove" in each && each.isMove);
    if (closure && flow.hasSignificantDrop(flow.inference.typeOfLocal(local))) {
      refuse(`\`${local.name}\` would be dropped at another time`);
    }
  }
  const deletion = removal(tree, range);
  const { isOpaque, mayPanic, exits } = effectsOf(flow, arg);
  const place = arg.kind === "ref" ? arg.operand : arg;
  const writes = [...freeLocals(flow, arg).values()].flat().some(({ mode, expr }) =>
    isMutating(mode) && expr !== rootOf(place)
  );
  if ((!isOpaque && !mayPanic && exits.length === 0 && !writes) || arg.kind === "closure") return [deletion];

  if (
    !canReorder(
      flow,
      args.slice(0, index).filter((each) =>
        !(isPlace(flow, each) && useOf(flow, each).mode.startsWith("borrow") && isPure(flow, childExprs(each).slice(1)))
      ),
      arg,
    )
  ) {
    refuse("an argument has effects, and cannot be evaluated before the others");
  }
  if (
    !isSettled(flow, arg) || borrowsTemporary(flow, call) ||
    (flow.edition >= 2024 && significantTemporaries(flow, call).some((it) => it !== call))
  ) {
    refuse("an argument has effects, and cannot stand alone");
  }
  const statement = `let _ = ${rewritten(tree, range, [])};`;
  const holder = ast.ExprStmt.cast(flow.node(call).parent);
  if (holder?.tree === tree && holder.parent?.kind === Kind.STMT_LIST && holder.start === whole.start) {
    const indentation = indentationAt(tree.text, whole.start);
    return [
      { start: whole.start, end: whole.start, text: `${reindent(statement, "", indentation)}\n${indentation}` },
      deletion,
    ];
  }
  return [
    replaceExpr(
      flow,
      [call],
      blockOf(tree, [statement, rewritten(tree, whole, [deletion])]),
    ),
  ];
}

/** Deletes a member of a list with one of its commas. Comments stay. */
function removal({ text }: Tree, { start, end }: TextRange): TextEdit {
  const after = /\s*,\s*/y;
  after.lastIndex = end;
  const hasComma = after.test(text);
  const before = /(,?)\s*$/.exec(text.slice(Math.max(0, start - 200), start)) ?? ["", ""];
  const isBehindComment = /\/\/[^\n]*\n\s*$/.test(text.slice(Math.max(0, start - 200), start));
  if (hasComma && text[after.lastIndex] !== ")") return { start, end: after.lastIndex, text: "" };
  if (isBehindComment) return { start, end: hasComma ? after.lastIndex : end, text: "" };
  if (hasComma && before[1]) return { start: start - before[0].length, end, text: "" };
  return { start: start - before[0].length, end: hasComma ? after.lastIndex : end, text: "" };
}
