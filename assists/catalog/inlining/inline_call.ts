import { EXPANDED, lexical, signature, types } from "@ochre/hir/internal";
import { ast, Kind, make, rangeContains, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import {
  cannotBeShadowed,
  commentsIn,
  diverges,
  type Exit,
  exitsOf,
  freshLabel,
  holdsReference,
  isCoerced,
  isConstContext,
  isDeferring,
  isFallback,
  isPlace,
  isQuoted,
  isResultOf,
  isSelfTyped,
  isSettled,
  isTypeDemanded,
  needsExpectedType,
  needsKnownType,
  numbered,
  outermostCall,
  pinningEdits,
  replaceExpr,
  significantTemporaries,
  tryFlowAt,
  typeTextAt,
  useOf,
  writtenTree,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { blockOf, rewritten } from "../../edit/rewrite.ts";
import { pathTo } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { type Binding, passArguments, type Passing } from "./arguments.ts";
import { type Call, callOf, pathEdits, traitsToImport } from "./callee.ts";

export const inlineCall: Assist = {
  id: "inline_call",
  summary: "Puts the body of a function in the place of a call. Arguments are still evaluated once and in order, " +
    "and an early `return` becomes a `break`.",
  kind: "refactor.inline",
  example: {
    before:
      "fn area(width: u32, height: u32) -> u32 {\n    width * height\n}\nfn f(side: u32) -> u32 {\n    $0area(side, side + 1)\n}",
    after:
      "fn area(width: u32, height: u32) -> u32 {\n    width * height\n}\nfn f(side: u32) -> u32 {\n    side * (side + 1)\n}",
  },
  offer(cx) {
    const token = cx.tokenAtCursor(Kind.IDENT);
    const next = token?.nextSignificantToken()?.text;
    if (!token || (next !== "(" && next !== "::" && next !== ":") || cx.hasErrors(token.closest(ast.Fn) ?? token)) {
      return;
    }
    const copies = cx.semantics.descend(token).filter((copy) => copy.parent.kind === Kind.NAME_REF);
    const named = copies.length === 1 ? callNamedBy(copies[0].parent) : undefined;
    const flow = named && tryFlowAt(cx.semantics, named.node);
    const expr = named && cx.semantics.exprOf(named.node);
    const call = flow && expr && callOf(cx, flow, flow.expr(named.node));
    if (!call) return;
    if (isQuoted(flow, token)) refuse("a macro turns the call into a string");
    const range = flow.written(expr) ?? refuse("the call is put together by a macro");
    const kept = call.args.flatMap((arg) => cx.semantics.writtenRange(outermostCall(flow, flow.node(arg))) ?? []);
    const comments = commentsIn(cx.tree.root.coveringNode(range), range).filter((comment) =>
      !kept.some((it) => rangeContains(it, comment))
    );

    const passing = passArguments(call);
    const text = inlinedText(call, passing, comments.map((comment) => comment.text));
    const change = replaceExpr(flow, [expr], text);
    const statement = ast.ExprStmt.cast(named.node.parent);
    const isWhole = statement?.tree === cx.tree && flow.typeOf(expr) === types.UNIT &&
      make.expr`${text}`?.kind === Kind.BLOCK_EXPR;
    const end = isWhole && cx.tree.text[change.end] === ";" ? change.end + 1 : change.end;
    cx.add(`Inline \`${named.label}\``, (edit) => edit.replace({ start: change.start, end }, change.text), {
      target: token,
    });
  },
};

function callNamedBy(name: SyntaxNode): { node: SyntaxNode; label: string } | undefined {
  if (ast.MethodCallExpr.is(name.parent)) return { node: name.parent, label: name.text };
  const path = ast.Path.cast(name.parent?.parent)?.topPath();
  const node = ast.PathExpr.is(path?.parent) ? ast.CallExpr.cast(path.parent.parent) : undefined;
  return node && path && { node, label: path.text.replace(/\s*::\s*/g, "::").replace(/\s+/g, " ") };
}

function inlinedText(call: Call, passing: Passing, comments: readonly string[]): string {
  const { flow, callee, expr, root, block, to } = call;
  const imports = traitsToImport(call).map((trait) =>
    `use ${pathTo(trait, to, { forImport: true }) ?? refuse(`\`${trait.name}\` cannot be named here`)} as _;`
  );
  const braced = (lines: readonly string[]) => blockOf(writtenTree(flow), lines);
  const exits = exitsOf(callee, root);
  const escape = escapeOf(call, exits, passing);
  const result = flow.typeOf(expr);
  const typeOfResult = () => typeTextAt(flow, result, expr) ?? refuse("the type of the result cannot be written here");

  const isLeftOpen = escape.kind !== "closure" && needsResultType(call, exits);
  const pins = isLeftOpen && root.tail && exits.length === 0 && !isCoerced(callee, root.tail) &&
      call.instantiate(callee.inference.returnType) === callee.typeOf(root.tail)
    ? pinningEdits(callee, root.tail, (type) => typeTextAt(flow, call.instantiate(type), expr))
    : undefined;
  const paths = pathEdits(call, passing.names);
  const isPinned = pins?.every((pin) =>
    pin.start === pin.end && !paths.some((path) => path.start <= pin.start && pin.start < path.end)
  );
  const edits = [...paths, ...passing.edits, ...escape.edits, ...isPinned && pins ? pins : []];
  const list = block.stmtList() ?? block;
  const inside = list.childrenWithTokens().slice(1, -1).filter(({ kind }) => kind !== Kind.WHITESPACE);
  const body = inside.length === 0
    ? ""
    : rewritten(block.tree, { start: inside[0].start, end: inside[inside.length - 1].end }, edits);
  const isExpression = inside.length === 1 && ast.Expr.is(inside[0]) && escape.kind !== "label" &&
    escape.kind !== "closure";

  let value = isExpression ? body : braced([body]);
  if (escape.kind === "label") value = `${escape.label}: ${value}`;
  if (escape.kind === "closure") value = `(|| -> ${typeOfResult()} ${value})()`;
  // Before edition 2024, the temporaries of a block's tail outlive the block, as those of a function's do not.
  const hasTemporaries = root.tail !== undefined && result !== types.UNIT &&
    significantTemporaries(callee, root.tail).length > 0 && escape.kind !== "closure";
  const isUnitWithTemporaries = root.tail !== undefined && result === types.UNIT &&
    significantTemporaries(callee, root.tail).length > 0;
  const annotation = isLeftOpen && !isPinned ? `: ${typeOfResult()}` : "";
  const name = numbered("result", (each) => !cannotBeShadowed(lexical(to.site, each, "value", EXPANDED)?.target));
  let statements = [escape.kind === "label" || escape.kind === "closure" ? value : body];
  if (annotation || hasTemporaries) statements = [`let ${name}${annotation} = ${value};`, name];
  else if (isUnitWithTemporaries) statements = [`${value};`];
  const isBare = statements.length === 1 && !isUnitWithTemporaries && imports.length === 0 && comments.length === 0;
  const { mode, path } = useOf(flow, expr);
  const wouldBePlace = root.tail !== undefined &&
    (isPlace(callee, root.tail) && (path.length > 0 && mode !== "copy" || !(mode === "copy" || mode === "move") ||
      flow.sitesMatching(expr).some((site) => site.root.kind !== "bind")));
  const inner = isBare && !wouldBePlace ? value : braced([...comments, ...imports, ...statements]);

  const { bindings } = passing;
  // An item is seen in all of its block, and so must not be in the one that has the arguments.
  const hasItems = list.children(ast.Item).some(({ kind }) => kind !== Kind.MACRO_CALL);
  if (bindings.length === 0) return inner;
  if (passing.keepsTemporaries) {
    const values = bindings.map(({ value, type, arg }) => {
      if (type && needsExpectedType(flow, arg)) {
        refuse("an argument needs both its temporaries and the type of its parameter");
      }
      return type ? make.expr`${make.expr`${value}`} as ${type}`?.text ?? value : value;
    });
    // A tuple moves its elements, where a `match` on a place would only look at it.
    const isAlone = bindings.length === 1 && !isPlace(flow, bindings[0].arg);
    const tuple = (parts: readonly string[]) =>
      isAlone ? parts[0] : `(${parts.join(", ")}${parts.length === 1 ? "," : ""})`;
    const scrutinee = make.expr`match ${make.expr`${tuple(values)}`} {}`?.child(ast.Expr)?.text ??
      refuse("the arguments could not be parsed");
    const arm = `${tuple(bindings.map(({ pattern }) => pattern))} => ${inner}${inner.endsWith("}") ? "" : ","}`;
    return `match ${scrutinee} ${braced([arm])}`;
  }
  return braced([
    ...comments,
    ...lets(call, bindings),
    ...imports.length > 0 || hasItems ? [braced([...imports, ...statements])] : statements,
  ]);
}

/** One `let` each, unless an earlier one would hide a name in a later argument. */
function lets({ flow }: Call, bindings: readonly Binding[]): string[] {
  const words = (text: string) =>
    new Set(text.match(/(?<![.\p{XID_Continue}])\p{XID_Continue}+|(?<=\.\.)\p{XID_Continue}+/gu));
  const isHiding = bindings.some(({ pattern }, index) =>
    bindings.slice(index + 1).some(({ value }) => !words(pattern.replace(/^mut /, "")).isDisjointFrom(words(value)))
  );
  if (!isHiding) {
    return bindings.map(({ pattern, type, value }) => `let ${pattern}${type ? `: ${type}` : ""} = ${value};`);
  }
  if (bindings.some(({ arg }) => arg.kind === "closure" && isCoerced(flow, arg))) {
    refuse("a closure needs the type of its parameter");
  }
  const tuple = (part: (binding: Binding) => string) => `(${bindings.map(part).join(", ")})`;
  const annotation = bindings.some(({ type }) => type) ? `: ${tuple(({ type }) => type ?? "_")}` : "";
  return [`let ${tuple(({ pattern }) => pattern)}${annotation} = ${tuple(({ value }) => value)};`];
}

/** Whether the body's value had its type from the signature, and the place of the call does not give it one. */
function needsResultType({ flow, callee, expr, root, instantiate }: Call, exits: readonly Exit[]): boolean {
  const result = flow.typeOf(expr);
  const values = [root.tail, ...exits.flatMap(({ expr }) => expr.kind === "return" ? expr.value : [])].filter((it) =>
    it !== undefined
  );
  if (result === types.UNIT) return values.some((value) => !diverges(callee, value) && !isSelfTyped(callee, value));
  if (result.kind === "never" || signature(callee.owner).opaques.length > 0) return false;
  if (isTypeDemanded(flow, expr)) return false;
  if (
    values.some((value) => isCoerced(callee, value) || needsExpectedType(callee, value)) ||
    diverges(callee, root) && exits.length === 0
  ) return true;
  if (values.some((value) => isSettled(callee, value) && instantiate(callee.typeOf(value)) === result)) return false;
  return !(isFallback(result) && !needsKnownType(flow, expr) &&
    values.every((value) => isSelfTyped(callee, value) || value.kind === "literal"));
}

type Escape =
  | { readonly kind: "none" | "closure"; readonly edits: readonly TextEdit[] }
  | { readonly kind: "label"; readonly label: string; readonly edits: readonly TextEdit[] };

/** What takes over the early exits of the body. */
function escapeOf({ flow, callee, expr, block, args }: Call, exits: readonly Exit[], passing: Passing): Escape {
  const result = flow.typeOf(expr);
  const isInClosure = flow.ancestors(expr).some(isDeferring);
  const isSameResult = !isInClosure && result === flow.inference.returnType &&
    signature(flow.owner).opaques.length === 0;
  if (exits.length === 0 || (isSameResult && isResultOf(flow, expr, flow.body.root))) {
    return { kind: "none", edits: [] };
  }

  const isWritten = exits.every(({ kind, expr }) => kind === "return" && callee.written(expr));
  if (isWritten) {
    const taken = new Set([...block.text.match(/'\w+/g) ?? []]);
    const label = numbered(
      "'inlined",
      (name) => !taken.has(name) && freshLabel(flow.semantics, flow.node(expr), name) === name,
    );
    const edits = exits.flatMap(({ expr }) => callee.written(expr) ?? []).map(({ start }) => ({
      start,
      end: start + "return".length,
      text: `break ${label}`,
    }));
    return { kind: "label", label, edits };
  }
  // A closure has a `return` of its own, but cannot give out what it borrows for writing, and takes what it moves.
  const lendsOut = holdsReference(result) && args.some((arg) => {
    const type = flow.inference.adjustedTypeOf(arg);
    return type.kind === "ref" && (type.mutable || flow.edition < 2021);
  });
  const isDropMoved = passing.bindings.some(({ arg }) => flow.hasSignificantDrop(flow.inference.adjustedTypeOf(arg))) &&
    callee.body.params.flatMap((pat) => callee.bindingsIn(pat)).filter(({ local }) =>
        callee.hasSignificantDrop(callee.inference.typeOfLocal(local))
      ).length > 1;
  if (lendsOut || isDropMoved || isConstContext(flow, expr)) {
    refuse("the body has `?`, which would leave the caller instead");
  }
  return { kind: "closure", edits: [] };
}
