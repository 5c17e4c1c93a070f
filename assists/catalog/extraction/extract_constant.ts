import { childExprs, type Expr, Flag, type Item, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import {
  calleeOf,
  commentsIn,
  effectsOf,
  evaluatedBefore,
  exitsOf,
  exprAt,
  type Flow,
  freshItemName,
  isConstruction,
  isInert,
  isMutating,
  isPlace,
  meansSameAt,
  paramsIn,
  replaceExpr,
  suggestName,
  temporariesOf,
  useOf,
  type WrittenExpr,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code, cursor } from "../../edit/code.ts";
import { typeSource } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { type Anchor, anchorsOf, insertAt, isStandalone } from "./anchor.ts";
import { EXTRACT_GROUP } from "./extract_variable.ts";

export const extractConstant: Assist = {
  id: "extract_constant",
  summary: "Gives a name to an expression that the compiler can evaluate.",
  kind: "refactor.extract",
  example: {
    before: "fn seconds(hours: u32) -> u32 {\n    hours * ($060 * 60$0)\n}",
    after: "fn seconds(hours: u32) -> u32 {\n    const $0VAR_NAME: u32 = 60 * 60;\n    hours * VAR_NAME\n}",
  },
  offer(cx) {
    const target = exprAt(cx);
    if (!target) return;
    const { flow, expr, node, range } = target;
    const type = flow.typeOf(expr);
    if (type === types.UNIT || type.kind === "never" || expr.kind === "path" || !isStandalone(flow, expr, node)) return;
    if (!flow.within(expr).every((part) => isConstant(flow, part))) return;
    flow.requireKnown(expr);
    requireSameValue(target);

    const item = ast.Item.cast(cx.tree.covering(range).ancestor(Holder));
    const statement = cx.tree.covering(range).ancestors().find(({ parent }) => parent?.kind === Kind.STMT_LIST);
    const inBody = statement && item?.contains(statement) && !statement.equals(item) ? statement : undefined;
    const isFree = item && item.kind !== Kind.FN && item.parent?.kind !== Kind.ASSOC_ITEM_LIST;
    const before = inBody ?? (isFree ? item : undefined);
    const anchor: Anchor | undefined = before
      ? { kind: "statement", node: before, range: before.range, root: expr }
      : anchorsOf(target)[0];
    const site = cx.semantics.siteOf(before?.parent ?? node);
    if (!anchor || !site) return;
    if (cx.semantics.writtenRange(node) && !meansSameAt(flow, expr, { locals: undefined, scope: site })) {
      refuse("a name in the expression is not in scope further out");
    }
    const written = isGeneric(type) ? undefined : typeSource(type, { site }, { owner: site.module });
    if (!written || type.kind === "fnItem" || /\bSelf\b/.test(written)) {
      refuse("the type cannot be written in a constant");
    }
    const name = freshItemName(site, suggestName(flow, expr).toUpperCase(), "value", before?.parent ?? item);
    const change = replaceExpr(flow, [expr], name, true);
    const value = ast.ParenExpr.is(node) && commentsIn(node).length === 0
      ? cx.excerpt(range).slice(1, -1).trim()
      : cx.excerpt(range);
    cx.add("Extract into constant", (edit) => {
      insertAt(cx, edit, anchor, code`const ${cursor()}${name}: ${written} = ${value};`, change);
    }, { group: EXTRACT_GROUP, target: range });
  },
};

const Holder = ast.union(ast.Fn, ast.Const, ast.Static, ast.Enum);

function isGeneric(type: Ty): boolean {
  return paramsIn(type).size > 0;
}

/** Whether the compiler can evaluate this step in an item, which sees neither locals nor generic parameters. */
function isConstant(flow: Flow, expr: Expr): boolean {
  const resolution = flow.inference.resolution(expr);
  if (isGeneric(flow.typeOf(expr)) || resolution?.args.some(isGeneric)) return false;
  if (
    flow.inference.adjustments(expr).some((step) =>
      step.kind === "overloadedDeref" || (step.kind === "borrow" && step.mutable)
    )
  ) {
    return false;
  }
  const isPrimitive = (operand: Expr) => flow.typeOf(operand).kind === "primitive" && flow.isCopy(flow.typeOf(operand));
  switch (expr.kind) {
    case "literal":
    case "tuple":
    case "array":
    case "repeat":
    case "range":
    case "field":
    case "if":
      return true;
    case "block":
      return expr.statements.length === 0 && !expr.modifier;
    case "path":
    case "record":
      return !["static", "constParam", "typeParam", "selfType"].includes(expr.path.target?.kind ?? "");
    case "ref":
      return !expr.mutable && isInert(flow.typeOf(expr));
    case "cast":
      return isPrimitive(expr) && (isPrimitive(expr.operand) || flow.typeOf(expr.operand).kind === "adt");
    case "unary":
    case "binary":
      return childExprs(expr).every(isPrimitive);
    case "index":
      return flow.typeOf(expr.operand).kind === "array" && isPrimitive(expr.index);
    case "call":
    case "methodCall":
      return isConstruction(flow, expr) || isConstFunction(flow, calleeOf(flow, expr)?.declaration);
    default:
      return false;
  }
}

/** Some of the standard library's `const fn`s are so only on nightly. */
function isConstFunction(flow: Flow, fn: Item | undefined): boolean {
  if (!fn?.has(Flag.Const) || fn.has(Flag.Unsafe)) return false;
  const attributes = flow.semantics.nodeOfItem(fn)?.attrs() ?? [];
  return !attributes.some((attribute) => /^(?:rustc_const_unstable|cfg)$/.test(attribute.simpleName() ?? ""));
}

function requireSameValue({ flow, expr, node }: WrittenExpr): void {
  if (/\bSelf\b|\b(?:line|column)!/.test(node.text)) {
    refuse("the expression means something else in an item of its own");
  }
  const temporaries = temporariesOf(flow, expr).filter((each) => each !== expr);
  if (temporaries.some((each) => flow.needsDrop(flow.typeOf(each)))) refuse("a constant cannot drop a temporary");
  if (isPlace(flow, expr) && !flow.isCopy(flow.typeOf(expr))) refuse("a constant cannot move a part out of a value");
  if (isMutating(useOf(flow, expr).mode) && !useOf(flow, expr).isBehindReference) {
    refuse("the value is changed, and each use of a constant is a new copy");
  }
  // A panic that was never reached would become a compile error.
  const root = flow.body.root ?? expr;
  const { isConditional, earlier } = evaluatedBefore(flow, expr, root);
  const { mayPanic, mayOverflow, isOpaque } = effectsOf(flow, expr);
  const isNamed = flow.within(expr).some(({ kind }) => kind === "path" || kind === "methodCall");
  const mayFail = mayPanic || (mayOverflow && isNamed) ||
    (isOpaque && !flow.within(expr).every((part) => /^(?:new|from_\w+|)$/.test(calleeOf(flow, part)?.item.name ?? "")));
  if (mayFail && (isConditional || exitsOf(flow, earlier).length > 0)) {
    refuse("the expression may panic, and is not always evaluated");
  }
}
