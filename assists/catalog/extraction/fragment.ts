/** The code that is to become a function, and the values that it leaves behind for the code after it. */
import type { Expr, ExprOf, Local, Located, Statement } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import {
  borrowsTemporary,
  boundLocals,
  effectsAfter,
  endOfBorrow,
  exprAt,
  exprsOfStatement,
  extendedTemporaries,
  type Flow,
  hasConditionalCode,
  isCertainMove,
  isMovedIntoClosure,
  isPlace,
  isPromotable,
  namesSpelledIn,
  type PatternSite,
  promotedAround,
  significantTemporaries,
  sitesOf,
  temporaryScopeOf,
  tryFlowAt,
  useOf,
  type WrittenExpr,
  writtenUses,
} from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { refuse } from "../../refusal.ts";
import { isStandalone } from "./anchor.ts";

export interface Fragment {
  readonly flow: Flow;
  readonly range: TextRange;
  /** The statements, or the one expression. */
  readonly nodes: readonly SyntaxNode[];
  readonly code: readonly Expr[];
  /** The patterns of the `let`s among the statements. */
  readonly sites: readonly PatternSite[];
  /** What those bind. */
  readonly bound: readonly Local[];
  /** The expression, or the block's tail if that is selected. */
  readonly value: Expr | undefined;
  readonly isExpression: boolean;
  /** The rest of the block. */
  readonly after: readonly Expr[];
}

export function fragmentAt(cx: AssistContext): Fragment | undefined {
  if (!cx.hasSelection) return undefined;
  const covering = cx.tree.covering(cx.range);
  if (covering.kind === Kind.COMMENT || cx.hasErrors(covering.closest(ast.Item) ?? covering)) return undefined;
  const list = ast.StmtList.cast(covering);
  const isWholeBlock = list?.start === cx.range.start && list.end === cx.range.end;
  if (list && !isWholeBlock) return statementsOf(cx, list, cx.range);
  const target = isWholeBlock && list.parent?.start === list.start ? undefined : exprAt(cx);
  if (target) return expressionOf(target);
  const statement = list ? undefined : covering.closest(ast.Stmt);
  const holder = list ?? ast.StmtList.cast(statement?.parent);
  return holder && !ast.Item.is(statement) ? statementsOf(cx, holder, statement ?? holder) : undefined;
}

function expressionOf({ flow, expr, node, range }: WrittenExpr): Fragment | undefined {
  if (!isStandalone(flow, expr, node) || expr.kind === "local" || expr.kind === "underscore") return undefined;
  const { mode, path, isBehindReference } = useOf(flow, expr);
  const isCopy = flow.isCopy(flow.typeOf(expr));
  if (isPlace(flow, expr)) {
    const isRead = isCopy &&
      (mode === "copy" || isBehindReference ||
        (mode === "borrow" && endOfBorrow(flow, expr) && flow.parent(expr)?.kind === "formatArgs"));
    const isMoved = mode === "move" && path.length === 0 &&
      flow.sitesMatching(expr).every(({ root }) => root.kind === "bind");
    if (!isRead && !isMoved) refuse("the selection is a place, and a function can only give a value");
  }
  // An empty array is the one value that lives for ever even behind `&mut`.
  const isEmpty = expr.kind === "array" && expr.elements.length === 0 && mode === "borrowMut";
  if (promotedAround(flow, expr) || (isEmpty && !endOfBorrow(flow, expr))) {
    refuse("a reference to the constant value has to live on");
  }
  const parent = flow.parent(expr);
  if (parent?.kind === "repeat" && (parent.count === expr || !isCopy)) refuse("a constant is needed here");
  return { flow, range, nodes: [node], code: [expr], sites: [], bound: [], value: expr, isExpression: true, after: [] };
}

function statementsOf(cx: AssistContext, list: ast.StmtList, selected: TextRange): Fragment | undefined {
  const touched = list.childrenWithTokens().filter(({ start, end, kind, isToken }) =>
    start < selected.end && end > selected.start && (!isToken || kind === Kind.COMMENT)
  );
  const nodes = touched.filter((element): element is SyntaxNode => !element.isToken);
  const flow = nodes.length > 0 ? tryFlowAt(cx.semantics, list) : undefined;
  const block = flow && list.parent && cx.semantics.exprOf(list.parent);
  if (!flow || block?.kind !== "block" || nodes.some((node) => node.kind === Kind.ATTR)) return undefined;
  const range = { start: touched[0].start, end: touched[touched.length - 1].end };
  const offsetOf = (part: Located) => cx.semantics.shownRange(flow.node(part))?.start ?? -1;
  const all: Statement[] = [
    ...block.statements,
    ...block.tail ? [{ kind: "expr" as const, expr: block.tail, hasSemicolon: false }] : [],
  ];
  const placed = all.map((statement) => ({
    statement,
    at: offsetOf(statement.kind === "let" ? statement.pat : statement.expr),
  }));
  const statements = placed.filter(({ at }) => range.start <= at && at < range.end).map(({ statement }) => statement);
  const code = statements.flatMap(exprsOfStatement);
  if (code.length === 0) return undefined;
  const sites = sitesOf(block).filter(({ statement }) => statement && statements.includes(statement));
  return {
    flow,
    range,
    nodes,
    code,
    sites,
    bound: [...new Set(sites.flatMap(({ root }) => flow.bindingsIn(root)).map(({ local }) => local))],
    value: block.tail && code.includes(block.tail) ? block.tail : undefined,
    isExpression: false,
    after: placed.filter(({ at }) => at >= range.end).flatMap(({ statement }) => exprsOfStatement(statement)),
  };
}

/** Refuses code that would not mean the same in a function of its own, whatever goes in and out. */
export function requireMovable(cx: AssistContext, { flow, code, nodes, range, value }: Fragment): void {
  flow.requireKnown(...code);
  const text = cx.tree.text.slice(range.start, range.end);
  if (hasConditionalCode(cx.tree.root.coveringNode(range), range)) refuse("some of the selection depends on `cfg`");
  if (/\b(?:line|column)!/.test(text)) refuse("the selection depends on where it is written");
  if (/\bcaller\(\)/.test(text)) refuse("the selection asks where it is called from");
  for (const item of nodes.filter((node) => ast.Item.is(node) && node.kind !== Kind.MACRO_CALL)) {
    const list = item.parent ?? item;
    const name = item.child(ast.Name)?.identifier();
    const outside = [{ start: list.start, end: range.start }, { start: range.end, end: list.end }];
    const isNeeded = outside.some((part) =>
      name ? namesSpelledIn(list, part).has(name) : namesSpelledIn(list, part).size > 0
    );
    if (isNeeded) refuse("the selection declares an item that the code around it may need");
  }
  const isLent = (expr: Expr) =>
    expr.kind === "ref" && !isPlace(flow, expr.operand) && !isPromotable(flow, expr.operand);
  if (flow.owner.kind !== "function" && flow.within(code).some(isLent)) {
    refuse("only a constant keeps its temporaries for ever");
  }
  if (!value) return;
  if (borrowsTemporary(flow, value)) refuse("the value borrows from a temporary that would be dropped");
  const isLeftOver = significantTemporaries(flow, value).some((temporary) => temporary !== value);
  const block = flow.parent(value);
  const outlivesLocals = block?.kind === "block" && block.tail === value && flow.edition < 2024 &&
    boundLocals(flow, block).some((local) => flow.hasSignificantDrop(flow.inference.typeOfLocal(local)));
  if (isLeftOver && (outlivesLocals || effectsAfter(flow, value, temporaryScopeOf(flow, value)).isOpaque)) {
    refuse("a temporary would be dropped at another time");
  }
}

/** The fragment's own locals that the code after it uses, or whose drop has to wait for that code. */
export function outputsOf({ flow, bound, code, sites, after }: Fragment): Local[] {
  const outputs = bound.filter((local) => {
    const [inside, outside] = [true, false].map((wanted) =>
      flow.usesOf(local).filter((use) => flow.contains(code, use) === wanted)
    );
    writtenUses(flow, local);
    const isGone = inside.some((use) => useOf(flow, use).path.length === 0 && isCertainMove(flow, use, code));
    const isKept = outside.length > 0 ||
      (after.length > 0 && !isGone && flow.hasSignificantDrop(flow.inference.typeOfLocal(local)));
    if (!isKept) return false;
    const isTaken = inside.some((use) =>
      useOf(flow, use).mode === "move" || (isMovedIntoClosure(flow, use) && !flow.isCopy(flow.typeOf(use)))
    );
    const isRefilled = inside.some((use) => useOf(flow, use).mode === "assign") &&
      !outside.some((use) => useOf(flow, use).mode === "assign");
    if ((isTaken || !flow.siteOf(local.bindings[0]).value) && !isRefilled) {
      refuse(`\`${local.name}\` may hold no value at the end of the selection`);
    }
    if (!flow.written(local.bindings[0])) refuse("a macro in the selection binds a value that has to live on");
    return true;
  });
  if (new Set(outputs.map(({ name }) => name)).size < outputs.length) refuse("a hidden variable has to live on");
  const extended = sites.flatMap(({ value }) => value ? extendedTemporaries(flow, value) : []);
  if (after.length > 0 && extended.some((temporary) => flow.hasSignificantDrop(flow.typeOf(temporary)))) {
    refuse("a temporary that a `let` keeps alive would be dropped sooner");
  }
  return outputs;
}

/** The loops and closures around the fragment that may run it again with the same local. */
export function repetitionsAround({ flow, code }: Fragment, local: Local): Expr[] {
  const { holder } = flow.siteOf(local.bindings[0]);
  return flow.ancestors(code[0]).filter((outer) =>
    (outer.kind === "loop" || outer.kind === "while" || outer.kind === "closure" ||
      (outer.kind === "for" && flow.contains(outer.body, code[0]))) && !(holder && flow.contains(outer, holder))
  );
}

/** The uses of a local outside the fragment that may run after it. */
export function usesAfter(fragment: Fragment, local: Local): ExprOf<"local">[] {
  const { flow, code } = fragment;
  const loops = repetitionsAround(fragment, local);
  const isAlternative = (use: Expr) => {
    const fork = flow.ancestors(use).find((outer) => flow.contains(outer, code[0]));
    const branches = fork?.kind === "if"
      ? [fork.then, fork.otherwise]
      : fork?.kind === "match"
      ? fork.arms.map(({ body }) => body)
      : [];
    return branches.some((branch) => branch && flow.contains(branch, code[0]));
  };
  return flow.usesOf(local).filter((use) =>
    !flow.contains(code, use) && (flow.contains(loops, use) || (flow.isBefore(code[0], use) && !isAlternative(use)))
  );
}
