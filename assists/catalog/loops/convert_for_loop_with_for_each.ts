import { type Expr, type ExprOf, knownItem, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind, type TextEdit } from "@ochre/syntax";
import { isStandard } from "../../analysis/comparisons.ts";
import {
  commentsIn,
  commentsOutside,
  exitsOf,
  type Flow,
  flowAt,
  freeLocals,
  hasConditionalCode,
  holdsReference,
  isConstContext,
  isMutating,
  loansOf,
  loansOfAdjusted,
  placeOf,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { below, braced, contentsOf, plainBlock } from "../../edit/blocks.ts";
import { code } from "../../edit/code.ts";
import { fitted, replaceExpr, withoutParens } from "../../edit/fit.ts";
import { statementOf } from "../../edit/splice.ts";
import { knownPath } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { isIteratorMethod, iteratorType, requirePlainIterator, writtenJump } from "./iteration.ts";

export const convertForLoopWithForEach: Assist = {
  id: "convert_for_loop_with_for_each",
  summary: "Turns a `for` loop that is never left early into a call of `for_each`. A `continue` becomes a `return`.",
  worksInMacros: true,
  example: {
    before: "fn f(sizes: Vec<u8>) {\n    $0for size in &sizes {\n        drop(*size);\n    }\n}",
    after: "fn f(sizes: Vec<u8>) {\n    sizes.iter().for_each(|size| {\n        drop(*size);\n    });\n}",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(ast.ForExpr);
    const [pat, iterable, list] = [node?.pat(), node?.iterable(), plainBlock(node?.body())];
    if (!node || !pat || !iterable || !list || !cx.isAtHead(node, list.start)) return;
    if (cx.hasErrors(node) || node.attrs().length > 0) return;
    const flow = flowAt(cx.semantics, node);
    const loop = flow.expr(node);
    if (loop.kind !== "for" || isConstContext(flow, loop)) return;
    if (hasConditionalCode(list)) refuse("some of the body is compiled only in other builds");
    flow.requireKnown(loop.value);
    if (flow.within(loop.body).some(({ kind }) => kind === "missing")) {
      refuse("a macro in the body could not be expanded");
    }
    const returns = exitsOf(flow, loop.body).map(({ kind, expr }): TextEdit => {
      if (expr.kind === "continue" && expr.target === loop.target) {
        return { ...writtenJump(flow, expr), text: "return" };
      }
      return refuse(`a closure cannot do what the \`${kind === "try" ? "?" : kind}\` in the body does`);
    });
    requireCapturable(flow, loop);
    const receiver = iteratorOf(flow, withoutParens(iterable), loop);

    cx.add("Replace this for loop with `Iterator::for_each`", (edit) => {
      const unique = [...new Map(returns.map((each) => [each.start, each])).values()];
      const closure = code`|${fitted(pat, "|$| x")}| ${braced(contentsOf(list, unique))}`;
      const call = code`${receiver}.for_each(${closure})`;
      const comments = commentsOutside(node, [pat, withoutParens(iterable), list]);
      const statement = statementOf(node);
      const isUnended = statement ? !statement.childToken(Kind.SEMICOLON) : false;
      const isBareArm = ast.MatchArm.is(node.parent) && !node.parent.commaToken();
      if (isUnended || isBareArm) edit.replace(node, below(comments, code`${call}${isUnended ? ";" : ","}`));
      else replaceExpr(edit, node, below(comments, call), "x.for_each(x)");
    });
  },
};

function iteratorOf(flow: Flow, node: ast.Expr, { value, scope }: ExprOf<"for">): string {
  const { owner } = flow;
  const type = flow.typeOf(value);
  const into = knownItem(owner.crate, "core::iter::IntoIterator") ?? refuse("`IntoIterator` is not known");
  const iterator = iteratorType(flow, type);
  const lookup = (receiver: Ty, name: string) => types.lookupMethod(receiver, name, owner, scope)?.resolution;
  const each = lookup(iterator, "for_each");
  if (!isIteratorMethod(flow, each?.declaration)) refuse("`for_each` would not be that of `Iterator`");
  requirePlainIterator(flow, iterator);
  const receiver = (part: ast.Expr) => fitted(part, "{ $.x(); }");
  if (iterator === type) return receiver(node);

  const isBorrow = node.kind === Kind.REF_EXPR && commentsIn(node).length === 0;
  const collection = types.stripReferences(type);
  const name = type.kind === "ref" && type.mutable ? "iter_mut" : "iter";
  const isCommon = collection.kind === "slice" || collection.kind === "array" ||
    collection.kind === "adt" && isStandard(collection.item);
  if (type.kind === "ref" && isCommon && lookup(type.inner, name)?.declaration.parent?.kind === "impl") {
    return `${receiver((isBorrow ? node.expr() : undefined) ?? node)}.${name}()`;
  }
  // Before edition 2021 for an array, and 2024 for a boxed slice, the method iterates over references.
  const found = lookup(type, "into_iter");
  if (found?.declaration.parent === into && found.args[0] === type) return `${receiver(node)}.into_iter()`;
  const path = knownPath("core::iter::IntoIterator", { site: scope }) ?? refuse("`IntoIterator` cannot be named here");
  return `${path}::into_iter(${fitted(node, "x($)")})`;
}

/** A closure borrows all that it uses for the whole of the call, and nothing that it borrows uniquely can leave it. */
function requireCapturable(flow: Flow, loop: ExprOf<"for">): void {
  const captured = freeLocals(flow, loop.body);
  for (const { local } of flow.bindingsIn(loop.pat)) captured.delete(local);
  const lent = loansOf(flow, loop.value);
  const changed = new Set(
    [...captured].flatMap(([local, uses]) => uses.some(({ mode }) => isMutating(mode)) ? local : []),
  );
  for (const [local, uses] of captured) {
    const { kind, value } = flow.siteOf(local.bindings[0]);
    if (kind === "let" && !value) refuse(`a closure cannot be what initializes \`${local.name}\``);
    if (uses.some(({ mode }) => mode === "move")) {
      refuse(`a closure that is called again cannot move \`${local.name}\``);
    }
    const isShared = lent.some(({ place, mutable }) => place.root === local && (mutable || changed.has(local)));
    if (isShared && (flow.edition < 2021 || uses.some(({ path }) => !path.some((step) => /^\w/.test(step))))) {
      refuse(`the closure and the iterator would both borrow \`${local.name}\``);
    }
  }
  const escapes = (stored: Expr) =>
    holdsReference(flow.inference.adjustedTypeOf(stored)) &&
    loansOfAdjusted(flow, stored).some(({ place: { root } }) => [...changed].some((local) => local === root));
  for (const expr of flow.within(loop.body)) {
    const [target, stored] = expr.kind === "assign"
      ? [expr.left, [expr.right]]
      : expr.kind === "methodCall"
      ? [expr.receiver, expr.args]
      : [undefined, []];
    const root = target && placeOf(flow, target).root;
    const canKeep = target && [...changed].some((local) => local === root) &&
      holdsReference(expr.kind === "assign" ? flow.typeOf(target) : types.stripReferences(flow.typeOf(target)));
    if (canKeep && stored.some(escapes)) refuse("a borrow of what the closure changes would have to outlive it");
  }
}
