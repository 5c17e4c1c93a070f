/** Hints that show a type: of a binding, a link in a chain, a closure's result, or a `_`. */
import { destinationAt, typeSource } from "@ochre/assists/internal";
import { ast, Kind, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import { members, type Ty, types } from "@ochre/hir/internal";
import { counterpart } from "../render/counterpart.ts";
import { inferredType } from "../render/placeholders.ts";
import type { HintSink } from "./hint.ts";

function knownType({ semantics }: HintSink, node: SyntaxNode): Ty | undefined {
  const expanded = counterpart(semantics, node);
  const type = expanded && semantics.typeOf(expanded);
  return type?.kind === "unknown" ? undefined : type;
}

export function bindingHint(sink: HintSink, node: ast.IdentPat): void {
  const { semantics, options } = sink;
  const { parent } = node;
  const name = node.name();
  const isWhole = ast.LetStmt.is(parent) || ast.Param.is(parent);
  if (!name || (isWhole && parent.type())) return;
  if (parent?.kind === Kind.PARAM && options.hideClosureParameters) return;
  const expanded = counterpart(semantics, node);
  const type = expanded && semantics.patOf(expanded)?.kind === "bind" ? semantics.typeOf(expanded) : undefined;
  if (!type || type.kind === "unknown") return;
  const value = ast.LetStmt.cast(parent)?.initializer();
  if (options.hideClosureInitialization && ast.ClosureExpr.cast(value)?.body()?.kind === Kind.BLOCK_EXPR) return;
  if (options.hideNamedConstructors && value && namesItsType(value, type)) return;
  const hasColon = options.colons !== false;
  const isWritable = options.details && isWhole && !node.refToken() && !node.pat() && !parent.childToken(Kind.COLON);
  sink.add({
    offset: name.end,
    kind: "type",
    parts: sink.typeParts(hasColon ? ": " : "", type, node),
    padding: hasColon ? undefined : "left",
    edit: isWritable ? annotation(sink, node, type) : undefined,
  });
}

function annotation({ semantics }: HintSink, node: SyntaxNode, type: Ty): TextEdit | undefined {
  const destination = destinationAt(semantics, node);
  const text = destination && typeSource(type, destination, { placeholders: true });
  return text === undefined ? undefined : { start: node.end, end: node.end, text: `: ${text}` };
}

/** Whether a value is made by `Type::new()`, `Type(..)` or `Type { .. }`, with any generic arguments in view. */
function namesItsType(value: ast.Expr, type: Ty): boolean {
  const inner = value.kind === Kind.TRY_EXPR ? value.expr() : value;
  const callee = inner?.kind === Kind.CALL_EXPR ? inner.expr() : inner;
  const path = callee?.kind === Kind.PATH_EXPR || callee?.kind === Kind.RECORD_EXPR ? callee.path() : undefined;
  const shown = types.displayType(type);
  return path?.segments().slice(-2).some((segment) => segment.text.replace("::<", "<") === shown) ?? false;
}

export function chainHint(sink: HintSink, node: ast.Expr): void {
  const gap = node.nextSiblingOrToken();
  if (!gap?.isToken || !gap.isTrivia || node.kind === Kind.RECORD_EXPR) return;
  const dot = node.nextSignificantToken();
  if (dot?.kind !== Kind.DOT || !node.tree.text.slice(node.end, dot.start).includes("\n")) return;
  const type = knownType(sink, node);
  const isUnitStruct = type?.kind === "adt" && type.item.kind === "struct" && members(type.item).length === 0;
  if (!type || (node.kind === Kind.PATH_EXPR && isUnitStruct)) return;
  sink.add({ offset: node.end, kind: "type", parts: sink.typeParts("", type, node), padding: "left" });
}

export function closureResultHint(sink: HintSink, node: ast.ClosureExpr): void {
  const params = node.paramList();
  if (!params || node.retType()) return;
  if (sink.options.closureResults === "withBlock" && node.body()?.kind !== Kind.BLOCK_EXPR) return;
  const result = knownType(sink, node)?.args.at(-1);
  if (!result || result === types.UNIT || result.kind === "unknown") return;
  sink.add({ offset: params.end, kind: "type", parts: sink.typeParts(" -> ", result, node) });
}

export function placeholderHint(sink: HintSink, node: ast.InferType): void {
  const expanded = counterpart(sink.semantics, node);
  const type = expanded && inferredType(sink.semantics, expanded);
  if (!type || type.kind === "unknown") return;
  sink.add({ offset: node.end, kind: "type", parts: sink.typeParts("= ", type, node), padding: "left" });
}
