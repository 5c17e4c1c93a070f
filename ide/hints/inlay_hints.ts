/** Walks part of a file, and asks each sort of hint about the nodes that it is for. */
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { checkCancelled, Flag, isCompiled, isDetached, type Semantics } from "@ochre/hir/internal";
import { closingBraceHint } from "./closing_braces.ts";
import { type HintOptions, HintSink, type InlayHint } from "./hint.ts";
import { adjustmentHint, bindingModeHint, captureHint, discriminantHints, rangeHint } from "./implicit.ts";
import { elidedLifetimeHints } from "./lifetimes.ts";
import { genericParameterHints, parameterHints } from "./parameters.ts";
import { bindingHint, chainHint, closureResultHint, placeholderHint } from "./types.ts";

/** The hints within a range of a file, or all of it, in order. */
export function inlayHints(
  semantics: Semantics,
  path: string,
  range?: TextRange,
  options: HintOptions = {},
): InlayHint[] {
  const { root } = semantics.tree(path);
  const { start, end } = range ?? root;
  const view = semantics.view(path);
  const sink = new HintSink(semantics, options);
  // In code that `cfg` turns off, the names and types would be those of another configuration.
  let inactiveUntil = view && !isCompiled(view) && !isDetached(view) ? root.end : 0;
  root.walk((node) => {
    if (node.end < start || node.start > end || node.kind === Kind.ATTR) return false;
    checkCancelled();
    closingBraceHint(sink, node);
    if (node.start >= inactiveUntil) {
      if (ast.Item.has(node.kind) && semantics.itemOf(node)?.has(Flag.Inactive)) inactiveUntil = node.end;
      else visit(sink, node);
    }
    return node.kind !== Kind.TOKEN_TREE;
  });
  return sink.hints.filter(({ offset }) => start <= offset && offset <= end).sort((a, b) => a.offset - b.offset);
}

function visit(sink: HintSink, node: SyntaxNode): void {
  const { options } = sink;
  if (options.exclusiveRanges) rangeHint(sink, node);
  if (ast.Expr.is(node)) {
    if (options.chains !== false) chainHint(sink, node);
    if (options.adjustments) adjustmentHint(sink, node);
    if (node.kind === Kind.CALL_EXPR || node.kind === Kind.METHOD_CALL_EXPR) {
      if (options.parameters !== false) parameterHints(sink, node);
    } else if (node.kind === Kind.CLOSURE_EXPR) {
      if (options.closureCaptures) captureHint(sink, node);
      if (options.closureResults) closureResultHint(sink, node);
    }
  } else if (ast.Pat.is(node)) {
    if (options.bindingModes) bindingModeHint(sink, node);
    if (node.kind === Kind.IDENT_PAT && options.types !== false) bindingHint(sink, node);
  } else if (ast.InferType.is(node)) {
    if (options.types !== false && !options.hideInferredTypes) placeholderHint(sink, node);
  } else if (ast.GenericArgList.is(node)) genericParameterHints(sink, node);
  else if (options.discriminants && ast.Enum.is(node)) discriminantHints(sink, node);
  else if (options.elidedLifetimes && ast.Fn.is(node)) elidedLifetimeHints(sink, node);
}
