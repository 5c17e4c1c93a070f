import { childExprs, type Expr, Flag, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind, Precedence, precedence, rangeContains, type TextEdit } from "@ochre/syntax";
import {
  type Access,
  accessesOf,
  borrowedTemporaries,
  borrowsTemporary,
  boundLocals,
  callsAround,
  closureTypeEdits,
  commentsIn,
  commute,
  conflict,
  diverges,
  effectsAfter,
  effectsOf,
  endOfBorrow,
  evaluatedBefore,
  exprAt,
  extendedTemporaries,
  type Flow,
  freshNames,
  isCoerced,
  isConstContext,
  isIndirection,
  isInUnsafe,
  isMutating,
  isPacked,
  isPlace,
  isSettled,
  isSpeculable,
  isTemporary,
  loansOfAdjusted,
  meansSameAt,
  needsExpectedType,
  overlaps,
  placeOf,
  promotedAround,
  replaceExpr,
  type Rewrite,
  rootOf,
  significantTemporaries,
  staticOf,
  Step,
  suggestName,
  temporariesOf,
  temporaryScopeOf,
  throughReference,
  typeTextAt,
  type Use,
  useOf,
  type WrittenExpr,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code, cursor } from "../../edit/code.ts";
import { rewritten } from "../../edit/rewrite.ts";
import { refuse } from "../../refusal.ts";
import { type Anchor, anchorsOf, insertAt, isStandalone } from "./anchor.ts";

export const EXTRACT_GROUP = "Extract into...";

export const extractVariable: Assist = {
  id: "extract_variable",
  summary: "Gives an expression a name. A place that is borrowed or written to is bound by reference, and where the " +
    "expression cannot be evaluated sooner, the `let` goes into a block around it.",
  kind: "refactor.extract",
  example: {
    before: "fn f(width: u32) -> u32 {\n    ($0width + 2$0) * 4\n}",
    after: "fn f(width: u32) -> u32 {\n    let $0var_name = width + 2;\n    var_name * 4\n}",
  },
  offer(cx) {
    const target = exprAt(cx);
    if (!target || !isWorthNaming(cx, target)) return;
    const { flow, expr } = target;
    flow.requireKnown(expr);
    const binding = bindingOf(target);
    let reason: string | undefined;
    const found = anchorsOf(target).values().map((anchor) => {
      const verdict = judge(flow, expr, binding, anchor);
      if (typeof verdict !== "string") return { anchor, ...verdict };
      reason ??= verdict;
    }).find((each) => each !== undefined);
    if (!found) return cx.refuse(reason ?? "there is no place for a `let`");

    const { anchor, isFenced } = found;
    const at = cx.tree.tokenAt(anchor.range.start) ?? cx.tree.root;
    const name = freshNames(cx.semantics, at)(suggestName(flow, expr));
    const value = valueText(cx, target, binding);
    const statement = code`let ${binding.isMut ? "mut " : ""}${cursor()}${name}${binding.annotation} = ${value};`;
    const isWhole = anchor.kind === "statement" && anchor.root === expr && ast.ExprStmt.is(anchor.node);
    const rewrite: Rewrite = binding.reference && !binding.isReborrow
      ? throughReference(flow, expr, { name, mutable: binding.reference === "&mut ", isLastUse: true })
      : { outer: expr, text: name };
    const tidy = replaceExpr(flow, [rewrite.outer], rewrite.text, true);
    const change = rangeContains(anchor.range, tidy)
      ? tidy
      : { ...target.range, text: rewrite.outer === expr ? rewrite.text : `*${name}` };
    cx.add("Extract into variable", (edit) => {
      if (isWhole && !flow.needsDrop(flow.typeOf(expr))) edit.replace(anchor.range, statement);
      else insertAt(cx, edit, anchor, statement, change, isFenced);
    }, { group: EXTRACT_GROUP, target: target.range });
  },
};

function isWorthNaming(cx: AssistContext, { flow, expr, node }: WrittenExpr): boolean {
  const type = flow.typeOf(expr);
  if (type === types.UNIT || type.kind === "never" || expr.kind === "local" || expr.kind === "underscore") return false;
  if (!cx.hasSelection && expr.kind === "path") return false;
  return isStandalone(flow, expr, node) && !diverges(flow, expr);
}

/** How the new local holds the value. */
interface Binding {
  readonly reference?: "&" | "&mut ";
  /** The place holds a `&mut`, and the local gets a shorter one of the same type. */
  readonly isReborrow?: boolean;
  readonly isMut?: boolean;
  readonly annotation?: string;
  readonly edits?: readonly TextEdit[];
}

function bindingOf({ flow, expr }: WrittenExpr): Binding {
  const parent = flow.parent(expr);
  const type = flow.typeOf(expr);
  const use = useOf(flow, expr);
  if (parent?.kind === "repeat" && (parent.count === expr || !flow.isCopy(type))) refuse("a constant is needed here");
  const promoted = promotedAround(flow, expr);
  if (promoted && promoted !== expr) refuse("a reference to the constant value around it has to live on");
  if (isPlace(flow, expr)) return bindingOfPlace(flow, expr, use);
  const held = promoted ? { reference: "&" as const } : { isMut: use.needsMut };
  if (expr.kind === "closure") return { ...held, edits: closureTypeEdits(flow, expr) };
  const isHinted = flow.ancestors(expr).find(({ kind }) => kind !== "unary" && kind !== "ref")?.kind === "cast";
  if (!needsExpectedType(flow, expr) && (!isHinted || isSettled(flow, expr))) return held;
  const isUnsized = isCoerced(flow, expr) &&
    flow.inference.adjustments(expr).every(({ kind }) => kind !== "overloadedDeref");
  const wanted = isUnsized ? flow.inference.adjustedTypeOf(expr) : type;
  const text = typeTextAt(flow, wanted, expr);
  const hidesClosure = (each: Ty): boolean => each.kind === "closure" || each.args.some(hidesClosure);
  if (!text || hidesClosure(wanted)) {
    refuse("the expression gets its type from where it stands, and that cannot be written");
  }
  return { ...held, annotation: `: ${promoted ? "&" : ""}${text}` };
}

function bindingOfPlace(flow: Flow, expr: Expr, { mode, path, isBehindReference, outermost }: Use): Binding {
  const type = flow.typeOf(expr);
  const isPattern = flow.sitesMatching(outermost).some(({ root, kind }) => kind !== "for" && root.kind !== "bind");
  if (flow.isCopy(type)) {
    const isLookedAt = mode === "borrow" && type.kind === "primitive" && endOfBorrow(flow, expr) !== undefined &&
        flow.parent(expr)?.kind !== "ref" || (mode === "borrow" && flow.parent(expr)?.kind === "formatArgs");
    if (mode === "copy" || isLookedAt || (isBehindReference && isIndirection(path[0]))) return {};
  }
  if (mode === "move") {
    return path.length === 0 && !isPattern ? {} : refuse("only a part of the place is moved, and the rest has to stay");
  }
  const root = staticOf(rootOf(expr));
  if (
    isPacked(flow, expr) || root?.has(Flag.Mutable) || placeOf(flow, expr).path.includes(Step.Raw) ||
    flow.parent(outermost)?.kind === "ref" && flow.node(flow.parent(outermost)!).childToken(Kind.RAW_KW)
  ) {
    refuse("it may not be sound to borrow this place");
  }
  if (mode === "assign" && wasMoved(flow, expr)) refuse("the place may hold no value that could be borrowed");
  if (!isMutating(mode)) return { reference: "&" };
  return { reference: "&mut ", isReborrow: path[0] === Step.Unique };
}

function wasMoved(flow: Flow, place: Expr): boolean {
  const root = rootOf(place);
  return root.kind === "local" && flow.usesOf(root.local).some((other) => {
    const { mode, path } = useOf(flow, other);
    return mode === "move" && overlaps({ root: root.local, path }, placeOf(flow, place));
  });
}

function valueText(cx: AssistContext, { node, range }: WrittenExpr, binding: Binding): string {
  const text = rewritten(cx.tree, range, binding.edits ?? []);
  const bare = ast.ParenExpr.is(node) && commentsIn(node).length === 0 ? text.slice(1, -1).trim() : text;
  if (!binding.reference) return bare;
  const operand = precedence(node) < Precedence.Prefix ? `(${text})` : text;
  return `${binding.reference}${binding.isReborrow ? "*" : ""}${operand}`;
}

/** Why the `let` cannot stand at an anchor, or else whether it needs a block to end its scope. */
function judge(flow: Flow, expr: Expr, binding: Binding, anchor: Anchor): string | { isFenced: boolean } {
  const { root } = anchor;
  // A macro call that is a statement may expand to several, of which only the last stands for the call.
  if (!flow.contains(root, expr) || (anchor.kind !== "wrap" && hasSplicedStatements(flow, root))) {
    return "a macro decides when it is evaluated";
  }
  const obstacle = orderObstacle(flow, expr, binding, root) ?? temporaryObstacle(flow, expr, binding, anchor);
  if (obstacle) return obstacle;
  if (isPlace(flow, expr) || binding.reference || !isTemporary(flow, expr)) return { isFenced: false };

  const type = flow.typeOf(expr);
  const isExtended = ast.LetStmt.is(anchor.node) && extendedTemporaries(flow, root).includes(expr);
  if (anchor.kind !== "statement" && isLentOut(flow, expr, root)) {
    return "the value is borrowed for longer than a local would live";
  }
  if (isExtended || !flow.hasSignificantDrop(type)) return { isFenced: false };
  // The temporary was dropped at the end of its scope, and the local will be at the end of the anchor's block.
  const scope = temporaryScopeOf(flow, expr);
  const [inner, outer] = flow.contains(root, scope) ? [scope, root] : [root, scope];
  const between = effectsAfter(flow, inner, outer);
  if (
    ast.LetStmt.is(anchor.node) || between.isOpaque ||
    (inner === scope && inner !== outer && between.accesses.length > 0)
  ) {
    return "the value would be dropped at another time";
  }
  const isLast = anchor.kind !== "statement" || anchor.node.nextSibling() === undefined;
  const block = flow.parent(root);
  const locals = anchor.kind === "tail" && block && flow.edition < 2024 ? boundLocals(flow, block) : [];
  if (locals.some((local) => flow.hasSignificantDrop(flow.inference.typeOfLocal(local)))) {
    return "the value would be dropped before the block's locals instead of after them";
  }
  return { isFenced: !isLast };
}

function hasSplicedStatements(flow: Flow, last: Expr): boolean {
  const block = flow.parent(last);
  const call = callsAround(last.file).at(-1);
  if (!call || block?.kind !== "block" || callsAround(block.file).includes(call)) return false;
  return childExprs(block).some((other) => other !== last && callsAround(other.file).includes(call));
}

function orderObstacle(flow: Flow, expr: Expr, binding: Binding, root: Expr): string | undefined {
  const { earlier, isConditional, isRepeated, isDeferred } = evaluatedBefore(flow, expr, root);
  if (!meansSameAt(flow, expr, root)) return "a name in the expression is not in scope sooner";
  if (isConstContext(flow, expr) !== isConstContext(flow, root) || isInUnsafe(flow, expr) !== isInUnsafe(flow, root)) {
    return "the expression would leave its `const` or `unsafe` block";
  }
  const own = effectsOf(flow, expr);
  if (isDeferred || (isRepeated && (own.accesses.length > 0 || !flow.isCopy(flow.typeOf(expr))))) {
    return "the expression is evaluated each time round";
  }
  const mayBeSkipped = isConditional || isRepeated;
  const isDropSeen = !binding.reference && flow.hasSignificantDrop(flow.typeOf(expr));
  if (mayBeSkipped && (!isSpeculable(flow, expr) || isDropSeen)) return "the expression is not always evaluated";
  // A borrow that waits for its call does nothing yet, and the expression was already evaluated in its presence.
  const waiting = earlier.flatMap((each) => {
    const place = each.kind === "ref" ? each.operand : each;
    const isBorrow = isPlace(flow, place) && useOf(flow, place).mode.startsWith("borrow");
    return isBorrow && !flow.contains(each, expr) && isOperandAround(flow, each, expr) ? [rootOf(place)] : [];
  }).filter(({ kind }) => kind === "local");
  const before = effectsOf(flow, earlier, waiting);
  if (!commute(own, before) || (isDropSeen && before.exits.length > 0)) return "the order of evaluation would change";
  if (!binding.reference || !isPlace(flow, expr)) return undefined;

  const loan: Access = { place: placeOf(flow, expr), kind: binding.reference === "&" ? "read" : "write" };
  const { outermost } = useOf(flow, expr);
  const consumer = flow.parent(outermost);
  const isUsedLast = consumer && ["methodCall", "call", "assign"].includes(consumer.kind);
  const during = accessesOf(flow, [...earlier, isUsedLast ? consumer : outermost], [expr]);
  return conflict([loan], during) ? "the place is used again while it would be borrowed" : undefined;
}

function isOperandAround(flow: Flow, operand: Expr, expr: Expr): boolean {
  const parent = flow.parent(operand);
  return parent !== undefined && flow.contains(parent, expr) && !["block", "match", "if", "for"].includes(parent.kind);
}

/** The `let` ends the lives of the temporaries in the expression, and a new block may end those around it. */
function temporaryObstacle(flow: Flow, expr: Expr, binding: Binding, { kind, root }: Anchor): string | undefined {
  const base = rootOf(expr);
  const extended = binding.reference ? [base] : extendedTemporaries(flow, expr);
  const lent = [
    ...borrowedTemporaries(flow, expr),
    ...binding.reference && !isPlace(flow, base) ? [base, ...borrowedTemporaries(flow, base)] : [],
  ];
  if (lent.some((temporary) => !extended.includes(temporary))) {
    return "the value borrows from a temporary that would be dropped";
  }
  if (kind !== "statement" && lent.some((temporary) => isLentOut(flow, temporary, root))) {
    return "the value borrows from a temporary that would be dropped";
  }
  const significant = significantTemporaries(flow, expr).filter((temporary) => temporary !== expr);
  const isLonger = significant.some((temporary) => extended.includes(temporary));
  if (isLonger || (significant.length > 0 && effectsAfter(flow, expr, temporaryScopeOf(flow, expr)).isOpaque)) {
    return "a temporary would be dropped at another time";
  }
  if (kind !== "wrap") return undefined;
  if (promotedAround(flow, root)) return "a reference to the constant value has to live on";
  const others = significantTemporaries(flow, root).filter((each) => each !== root && !flow.contains(expr, each));
  const isShorter = flow.edition >= 2024 &&
    (borrowsTemporary(flow, root) ||
      (others.length > 0 && effectsAfter(flow, root, temporaryScopeOf(flow, root)).isOpaque));
  return isShorter ? "a block would drop temporaries sooner" : undefined;
}

/** Whether the value of a block's tail, or a temporary that outlives the block's locals, borrows from `temporary`. */
function isLentOut(flow: Flow, temporary: Expr, tail: Expr): boolean {
  const borrows = (value: Expr) =>
    value !== temporary && loansOfAdjusted(flow, value).some(({ place }) => place.root === temporary);
  const { mode, isBehindReference } = useOf(flow, tail);
  if (temporary === tail ? mode.startsWith("borrow") && !isBehindReference : borrows(tail)) return true;
  return flow.edition < 2024 &&
    temporariesOf(flow, tail).some((other) => flow.hasSignificantDrop(flow.typeOf(other)) && borrows(other));
}
