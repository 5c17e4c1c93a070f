import { type Expr, type ExprOf, types } from "@ochre/hir/internal";
import { ast, isBlockLike, Kind, type TextEdit } from "@ochre/syntax";
import {
  commentsOutside,
  exitsOf,
  type Flow,
  flowAt,
  freeLocals,
  freshLabel,
  freshNames,
  hasConditionalCode,
  isMutating,
  isPlace,
  isSettled,
  significantTemporaries,
} from "../../analysis/mod.ts";
import { canDropTemporariesAtOnce } from "../../analysis/patterns.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { below, braced, contentsOf, plainBlock } from "../../edit/blocks.ts";
import { code, type CodePart } from "../../edit/code.ts";
import { fitted, replaceExpr, withoutParens } from "../../edit/fit.ts";
import { statementOf } from "../../edit/splice.ts";
import { editedText } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { isIteratorMethod, requirePlainIterator, writtenJump } from "./iteration.ts";

interface Turn {
  readonly label?: string;
  readonly pattern: CodePart;
  readonly body: CodePart;
  readonly kept: readonly (ast.Expr | ast.Pat)[];
}

export const convertIterForEachToFor: Assist = {
  id: "convert_iter_for_each_to_for",
  summary: "Turns a call of `for_each` into a `for` loop. A `return` becomes a `continue`.",
  worksInMacros: true,
  example: {
    before: "fn f(sizes: &[u8]) {\n    sizes.iter().$0for_each(|size| drop(*size));\n}",
    after: "fn f(sizes: &[u8]) {\n    for size in sizes.iter() {\n        drop(*size);\n    }\n}",
  },
  offer(cx) {
    const name = cx.tokens.find((token) => token.text === "for_each")?.parent;
    const node = ast.MethodCallExpr.cast(name?.parent);
    const [receiver, args] = [node?.receiver(), node?.argList()?.args()];
    if (!node || !receiver || args?.length !== 1 || cx.hasErrors(node) || node.attrs().length > 0) return;
    const flow = flowAt(cx.semantics, node);
    const call = flow.expr(node);
    if (call.kind !== "methodCall" || !isIteratorMethod(flow, flow.inference.resolution(call)?.declaration)) return;
    requirePlainIterator(flow, flow.typeOf(call.receiver));
    // A `for` drops the temporaries of its head at its own end.
    if (significantTemporaries(flow, call.receiver).length > 0 && !canDropTemporariesAtOnce(flow, call)) {
      refuse("a temporary would be dropped sooner");
    }
    const [argument] = args;
    const turn = argument.kind === Kind.CLOSURE_EXPR
      ? closureTurn(cx, flow, argument, call)
      : callTurn(cx, flow, argument);
    const iterable = iterableOf(flow, withoutParens(receiver), call.receiver);

    cx.add("Replace this `Iterator::for_each` with a for loop", (edit) => {
      const loop = code`${turn.label && `${turn.label}: `}for ${turn.pattern} in ${iterable} ${turn.body}`;
      const whole = below(commentsOutside(node, [withoutParens(receiver), ...turn.kept]), loop);
      const semicolon = statementOf(node)?.childToken(Kind.SEMICOLON);
      if (semicolon?.start === node.end) edit.replace({ start: node.start, end: semicolon.end }, whole);
      else replaceExpr(edit, node, whole, "for x in x {}");
    }, { target: node });
  },
};

/** A method call borrows its receiver again, where a `for` would take it. */
function iterableOf(flow: Flow, node: ast.Expr, receiver: Expr): string {
  const steps = flow.inference.adjustments(receiver);
  const derefs = steps.filter(({ kind }) => kind === "deref" || kind === "overloadedDeref").length;
  const isBorrowed = steps.some(({ kind }) => kind === "borrow");
  const type = flow.typeOf(receiver);
  const isUnique = type.kind === "ref" && type.mutable;
  if (isUnique && derefs <= 1) {
    return isPlace(flow, receiver) ? `&mut *${fitted(node, "for x in *$ {}")}` : fitted(node, "for x in $ {}");
  }
  if (derefs === 0 && !isBorrowed) return fitted(node, "for x in $ {}");
  return `${isBorrowed ? "&mut " : ""}${"*".repeat(derefs)}${fitted(node, "for x in *$ {}")}`;
}

function closureTurn(cx: AssistContext, flow: Flow, node: ast.ClosureExpr, call: ExprOf<"methodCall">): Turn {
  const closure = flow.expr(node);
  const [param] = node.paramList()?.params() ?? [];
  const [pat, body] = [param?.pat(), node.body()];
  if (closure.kind !== "closure" || !pat || !body || param.attrs().length > 0) {
    return refuse("the closure is not understood");
  }
  if (hasConditionalCode(body) || flow.within(closure).some(({ kind }) => kind === "missing")) {
    refuse("some of the closure's body cannot be analysed");
  }
  for (const [local, uses] of closure.isMove ? freeLocals(flow, closure) : []) {
    const type = flow.inference.typeOfLocal(local);
    if (flow.hasSignificantDrop(type)) refuse(`the closure drops \`${local.name}\` when it is done`);
    const mayBeCopy = flow.isCopy(type) || uses.some(({ outermost }) => flow.isCopy(flow.typeOf(outermost)));
    if (mayBeCopy && uses.some((use) => isMutating(use.mode) && !use.isBehindReference)) {
      refuse(`the closure changes its own copy of \`${local.name}\``);
    }
  }
  const returns = exitsOf(flow, closure.body).map(({ expr }) => expr);
  const isNested = (jump: Expr) =>
    flow.ancestors(jump).some((outer) => flow.contains(closure.body, outer) && "target" in outer && outer.target);
  const label = returns.some(isNested) ? freshLabel(cx.semantics, node, "'each") : undefined;
  const edits = new Map(returns.map((jump): [number, TextEdit] => {
    if (jump.kind !== "return" || jump.value) refuse("the closure returns a value");
    const range = writtenJump(flow, jump);
    return [range.start, { ...range, text: isNested(jump) ? `continue ${label}` : "continue" }];
  }));
  const list = plainBlock(body);
  const end = isBlockLike(body) ? "" : ";";
  const statements = list ? contentsOf(list, [...edits.values()]) : editedText(body, [...edits.values()]) + end;
  const type = param.type();
  if (!type || isSettled(flow, call.receiver)) {
    return { label, pattern: pat, body: braced(statements), kept: [pat, body] };
  }
  // The type may be what the iterator's is inferred from.
  const item = freshNames(cx.semantics, node, node)("item");
  return { label, pattern: item, body: braced(code`let ${pat}: ${type} = ${item};`, statements), kept: [pat, body] };
}

function callTurn(cx: AssistContext, flow: Flow, node: ast.Expr): Turn {
  const type = flow.typeOf(flow.expr(node));
  if (node.kind !== Kind.PATH_EXPR || type.kind !== "fnItem" || types.hasUnknown(type)) {
    refuse("the argument is neither a closure nor a function");
  }
  const item = freshNames(cx.semantics, node, node)("item");
  return { pattern: item, body: braced(code`${node}(${item});`), kept: [node] };
}
