/** Hints for what the compiler does without being told. All are off unless asked for. */
import { ast, Kind, Precedence, precedence, type SyntaxNode } from "@ochre/syntax";
import { Flag, members, type types } from "@ochre/hir/internal";
import { discriminants, integerText } from "../render/constant.ts";
import { counterpart } from "../render/counterpart.ts";
import type { HintSink } from "./hint.ts";

const BORROWS = { move: "", ref: "&", refMut: "&mut " };

export function bindingModeHint(sink: HintSink, written: ast.Pat): void {
  const node = written.kind === Kind.PAREN_PAT ? undefined : counterpart(sink.semantics, written);
  const pat = node && sink.semantics.patOf(node);
  const inference = node && sink.semantics.inferenceAt(node);
  if (!pat || !inference) return;
  let text = "";
  let type = inference.typeOfPat(pat);
  for (let left = inference.skippedReferences(pat); left > 0 && type.kind === "ref"; left--, type = type.inner) {
    text += type.mutable ? "&mut " : "&";
  }
  if (text) sink.note(written.start, text);
  const mode = pat.kind === "bind" && !pat.byRef ? inference.bindingMode(pat) : "move";
  if (mode !== "move") sink.note(written.start, mode === "ref" ? "ref" : "ref mut", "right");
}

export function captureHint(sink: HintSink, written: ast.ClosureExpr): void {
  const node = counterpart(sink.semantics, written);
  const expr = node && sink.semantics.exprOf(node);
  const captures = expr && sink.semantics.inferenceAt(node)?.closure(expr)?.captures;
  const params = written.paramList();
  if (!captures?.length || !params) return;
  const places = captures.map(({ local, path, mode }) =>
    BORROWS[mode] + [local.name, ...path.filter((step) => step !== "*")].join(".")
  );
  const keyword = written.moveToken();
  if (keyword) sink.note(keyword.end, `(${places.join(", ")})`);
  else sink.note(params.start, `move(${places.join(", ")})`, "right");
}

export function discriminantHints(sink: HintSink, node: ast.Enum): void {
  const item = sink.semantics.itemOf(node);
  if (!item) return;
  // With fields, the discriminants are defined only under a `repr`.
  const hasFields = members(item).some((variant) => variant.has(Flag.Tuple | Flag.Record));
  if (hasFields && (sink.options.discriminants === "fieldless" || !item.attribute("repr"))) return;
  const values = discriminants(item);
  for (const written of node.variantList()?.variants() ?? []) {
    const variant = sink.semantics.itemOf(written);
    const value = variant && values.get(variant);
    if (value !== undefined && !written.eqToken()) sink.note(written.end, `= ${integerText(value)}`, "left");
  }
}

export function rangeHint(sink: HintSink, node: SyntaxNode): void {
  if (!ast.RangeExpr.is(node) && !ast.RangePat.is(node)) return;
  const operator = node.operatorToken();
  if (operator?.kind === Kind.DOT2 && node.rhs()) sink.note(operator.end, "<");
}

export function adjustmentHint(sink: HintSink, written: ast.Expr): void {
  // These hand on the value of a part, which has its own hint.
  const isTransparent = [Kind.PAREN_EXPR, Kind.BLOCK_EXPR, Kind.IF_EXPR, Kind.MATCH_EXPR].some((kind) =>
    kind === written.kind
  );
  const node = isTransparent ? undefined : counterpart(sink.semantics, written);
  const expr = node && sink.semantics.exprOf(node);
  const inference = expr && sink.semantics.inferenceAt(node);
  if (!expr || !inference) return;
  const steps = inference.adjustments(expr);
  // A reborrow changes nothing that a reader needs to know.
  if (steps.length === 0 || inference.adjustedTypeOf(expr) === inference.typeOf(expr)) return;
  const outer = written.parent;
  const isReceiver = outer?.start === written.start && ast.Expr.is(outer) && precedence(outer) > Precedence.Prefix;
  const isLoose = precedence(written) < Precedence.Prefix;
  sink.note(written.start, `${isReceiver ? "(" : ""}${steps.map(stepText).reverse().join("")}${isLoose ? "(" : ""}`);
  if (isReceiver || isLoose) sink.note(written.end, isReceiver && isLoose ? "))" : ")");
}

function stepText({ kind, mutable }: types.Adjustment): string {
  switch (kind) {
    case "never":
      return "<never-to-any>";
    case "deref":
    case "overloadedDeref":
      return "*";
    case "borrow":
      return mutable ? "&mut " : "&";
    case "rawBorrow":
      return mutable ? "&raw mut " : "&raw const ";
    case "unsize":
      return "<unsize>";
    case "toFnPointer":
      return "<to-fn-pointer>";
  }
}
