import type { Expr } from "@ochre/hir/internal";
import { ast, Kind, Precedence, precedence, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import {
  commentsIn,
  commentsOutside,
  type Flow,
  hasConditionalCode,
  isBareName,
  isCoerced,
  isFallback,
  isPlace,
  isReborrowed,
  isSelfTyped,
  isSettled,
  isTypedByDefault,
  isTypeDemanded,
  meansSameAt,
  needsExpectedType,
  needsKnownType,
  pinningEdits,
  type Replacement,
  replaceUses,
  temporaryScopeOf,
  tryFlowAt,
  typeTextAt,
  useOf,
  withoutReference,
  type WrittenUse,
  writtenUses,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { joined } from "../../edit/code.ts";
import { rewritten } from "../../edit/rewrite.ts";
import { refuse } from "../../refusal.ts";
import { type Inlining, requireSafeInlining } from "./local_safety.ts";

export const inlineLocalVariable: Assist = {
  id: "inline_local_variable",
  summary:
    "Puts a variable's value in the place of its uses, or of the one at the cursor. A type that the `let` gave " +
    "is written into the value.",
  kind: "refactor.inline",
  example: {
    before: "fn f(width: u32) -> u32 {\n    let $0padded = width + 2;\n    padded * 4\n}",
    after: "fn f(width: u32) -> u32 {\n    (width + 2) * 4\n}",
  },
  offer(cx) {
    const token = cx.tokenAtCursor(Kind.IDENT) ?? cx.tokenAtCursor(Kind.STRING);
    if (!token || (token.kind === Kind.IDENT && !isBareName(token))) return;
    const flow = cx.hasErrors(token.closest(ast.Fn) ?? token) ? undefined : tryFlowAt(cx.semantics, token);
    const name = token.text.replace("r#", "");
    if (!flow || (token.kind === Kind.IDENT && !flow.body.locals.some((local) => local.name === name))) return;
    const mention = cx.semantics.mentionsAt(token, cx.offset).find(({ definition }) => definition.kind === "local");
    const local = mention?.definition;
    if (local?.kind !== "local" || local.owner !== flow.owner) return;
    const [binding] = local.bindings;
    const { statement, value, root } = flow.siteOf(binding);
    const node = ast.LetStmt.cast(flow.node(binding).parent);
    const initializer = node?.initializer();
    if (!statement || !value || root !== binding || binding.inner || statement.otherwise) return;
    if (!node || !initializer || node.tree !== cx.tree || binding.byRef) return;
    if (hasConditionalCode(node)) refuse("the variable depends on `cfg`");

    const all = writtenUses(flow, local);
    const chosen = mention?.role === "declaration"
      ? all
      : all.filter(({ range }) => range.start <= cx.offset && cx.offset <= range.end);
    if (chosen.length === 0) return;
    flow.requireKnown(value);
    const inlining: Inlining = {
      flow,
      local,
      value,
      uses: chosen.flatMap(({ exprs }) => exprs),
      isKept: chosen.length < all.length,
    };
    requireSafeInlining(inlining);
    const edits = replaceUses(flow, chosen.map((use) => replacementOf(cx, inlining, node, use)));
    const annotation = inlining.isKept ? keptAnnotation(inlining, node) : [];
    cx.add("Inline variable", (edit) => {
      for (const each of [...edits, ...annotation]) edit.replace(each, each.text);
      if (inlining.isKept) return;
      const comments = commentsOutside(node, [initializer]);
      if (comments.length === 0) edit.deleteLines(node);
      else edit.replace(node, joined([...comments, ...cx.tree.text[node.end] === "\n" ? [] : [""]], "\n"));
    }, { target: token });
  },
};

function replacementOf(cx: AssistContext, inlining: Inlining, node: ast.LetStmt, use: WrittenUse): Replacement {
  const { flow, value } = inlining;
  let written: SyntaxNode = node.initializer() ?? node;
  while (ast.ParenExpr.is(written) && commentsIn(written).length === 0) {
    written = written.expr() ?? refuse("the value is missing");
  }
  const text = typedText(cx, inlining, node, written, use);
  const operand = ast.RefExpr.cast(written)?.expr();
  if (
    value.kind === "ref" && operand && isPlace(flow, value.operand) && text === cx.excerpt(written) &&
    use.exprs.length === 1
  ) {
    const direct = withoutReference(flow, use.exprs[0], cx.excerpt(operand));
    if (direct) return { use, ...direct };
  }
  if (
    value.kind === "ref" && value.mutable &&
    inlining.uses.some((other) => other !== use.exprs[0] && sharesStatement(flow, other, use.exprs[0]))
  ) {
    refuse("the place would be borrowed twice at once");
  }
  return { use, text };
}

function sharesStatement(flow: Flow, one: Expr, other: Expr): boolean {
  return flow.contains(temporaryScopeOf(flow, one), other);
}

/** The value as it has to be written at one use to keep the variable's type. */
function typedText(
  cx: AssistContext,
  inlining: Inlining,
  node: ast.LetStmt,
  written: SyntaxNode,
  use: WrittenUse,
): string {
  const { flow, value, local, uses, isKept } = inlining;
  const text = cx.excerpt(written);
  const annotation = node.type();
  const isDemanded = use.exprs.every((expr) => isTypeDemanded(flow, expr));
  const lost = `the type of \`${local.name}\` would be lost`;
  if (value.kind === "closure" && !annotation) return text;
  if (isCoerced(flow, value) || (annotation && needsExpectedType(flow, value))) {
    if (isDemanded) return text;
    if (!annotation || needsExpectedType(flow, value) || !meansSameAt(flow, value, use.exprs[0])) refuse(lost);
    const type = typeTextAt(flow, flow.inference.typeOfLocal(local), use.exprs[0]) ?? refuse(lost);
    return `${ast.Expr.is(written) && precedence(written) < Precedence.Cast ? `(${text})` : text} as ${type}`;
  }
  if (annotation && isReborrowed(flow, value) && use.exprs.some((expr) => useOf(flow, expr).mode === "move")) {
    return `&mut *${text}`;
  }
  if (isDemanded || (annotation ? isSettled(flow, value) : isSelfTyped(flow, value))) return text;

  // Without an annotation, one use tells inference all that the variable did.
  const isAlone = !annotation && !isKept && uses.length === 1;
  const isNumber = flow.typeOf(value).kind === "primitive" &&
    flow.within(value).every((part) => /^(?:literal|unary|binary)$/.test(part.kind));
  if (isAlone || (isNumber && isFallback(flow.typeOf(value)))) {
    const isHarmed = isAlone ? isCastOperand(flow, use.exprs[0]) : use.exprs.some((expr) => needsKnownType(flow, expr));
    if (!isHarmed) return text;
  }
  if (!annotation && flow.typeOf(value).kind === "adt" && isTypedByDefault(flow, value)) return text;
  const edits = pinningEdits(flow, value, (type) => typeTextAt(flow, type, use.exprs[0])) ?? refuse(lost);
  return rewritten(cx.tree, written, edits);
}

function isCastOperand(flow: Flow, expr: Expr): boolean {
  return flow.ancestors(expr).find(({ kind }) => kind !== "unary" && kind !== "block")?.kind === "cast";
}

/** The use that goes may have been the one that told the variable's type. */
function keptAnnotation({ flow, local, value, uses }: Inlining, node: ast.LetStmt): TextEdit[] {
  const others = flow.usesOf(local).filter((use) => !uses.includes(use));
  if (node.type() || isSelfTyped(flow, value) || others.some((use) => isTypeDemanded(flow, use))) return [];
  const type = flow.inference.typeOfLocal(local);
  if (isFallback(type) && !others.some((use) => needsKnownType(flow, use))) return [];
  const text = typeTextAt(flow, type, value) ?? refuse(`the type of \`${local.name}\` would be lost`);
  const { end } = node.pat() ?? node;
  return [{ start: end, end, text: `: ${text}` }];
}
