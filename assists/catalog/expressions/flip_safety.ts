/** Decides whether two neighbours in a list can trade places, and what else has to move with them. */
import { type Expr, occurrencesOf, searchRegions, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type TextRange } from "@ochre/syntax";
import {
  argumentRange,
  calleeOf,
  callsOf,
  canReorder,
  demandsStatic,
  type Flow,
  flowAt,
  holdsReference,
  isCoerced,
  isSettled,
  learnsTypesFrom,
  paramsIn,
  requireOwnSignature,
} from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { refuse } from "../../refusal.ts";

export type Pair<T> = readonly [T, T];

/** The derives whose results do not show the order of fields or variants. */
const ORDER_BLIND_DERIVES = /^(?:Clone|Copy|Default|Eq|PartialEq)$/;
const NEUTRAL_ATTRIBUTES = new Set(["allow", "deprecated", "doc", "expect", "inline", "must_use", "non_exhaustive"]);

export interface Swap {
  readonly path: string;
  readonly pair: Pair<TextRange>;
}

/** All the swaps that flipping a pair takes, or `undefined` when the program would break or behave differently. */
export function swapsFor(cx: AssistContext, pair: Pair<SyntaxNode>): Swap[] | undefined {
  const list = ast.AnyNode.cast(pair[0].parent);
  if (list?.kind === Kind.PARAM_LIST) return parameterSwaps(cx, list, pair);
  return list && standsAlone(cx, list, pair) ? [{ path: cx.path, pair }] : undefined;
}

function standsAlone(cx: AssistContext, list: ast.AnyNode, pair: Pair<SyntaxNode>): boolean {
  const [left, right] = pair;
  const both = (kind: Kind) => left.kind === kind && right.kind === kind;
  switch (list.kind) {
    case Kind.USE_TREE_LIST:
    case Kind.WHERE_CLAUSE:
      return true;
    case Kind.ARRAY_EXPR:
    case Kind.TUPLE_EXPR:
    case Kind.ARG_LIST:
      return haveOneType(cx, list, pair) && areIndependent(cx, pair);
    case Kind.RECORD_EXPR_FIELD_LIST: {
      const [first, second] = pair.map((field) => field.child(ast.Expr));
      return both(Kind.RECORD_EXPR_FIELD) && !!first && !!second && areIndependent(cx, [first, second]);
    }
    case Kind.RECORD_PAT_FIELD_LIST: {
      // Bindings are dropped in the reverse of their order.
      const flow = flowAt(cx.semantics, list);
      return both(Kind.RECORD_PAT_FIELD) &&
        pair.some((field) =>
          flow.bindingsIn(flow.pat(field.child(ast.Pat) ?? field)).every(({ local }) =>
            !flow.hasSignificantDrop(flow.inference.typeOfLocal(local))
          )
        );
    }
    case Kind.RECORD_FIELD_LIST: {
      const adt = list.ancestor(ast.Adt);
      const [owner, ...fields] = [adt, ...pair].map((node) => node && cx.semantics.itemOf(node));
      if (!adt || !owner || !fields.every((field) => field !== undefined)) return false;
      const fieldTypes = fields.map(types.typeOfItem);
      // Only a struct's last field may be unsized.
      return hidesOrder(adt, ORDER_BLIND_DERIVES) &&
        fieldTypes.some((type) => types.hasSignificantDrop(type, owner) === "no") &&
        (right.nextSibling() !== undefined || types.isSized(fieldTypes[1], owner) === "yes");
    }
    case Kind.VARIANT_LIST:
      return both(Kind.VARIANT) && hidesDiscriminants(cx, list);
    case Kind.GENERIC_PARAM_LIST:
      return (left.kind === Kind.LIFETIME_PARAM) === (right.kind === Kind.LIFETIME_PARAM) && takesNoArguments(cx, list);
    default:
      return false;
  }
}

/** A function's parameters move together with the arguments of all its calls. */
function parameterSwaps(cx: AssistContext, list: ast.ParamList, pair: Pair<SyntaxNode>): Swap[] | undefined {
  const fn = ast.Fn.cast(list.parent);
  const item = fn?.body() && cx.semantics.itemOf(fn);
  const position = list.params().findIndex((param) => param.equals(pair[0]));
  if (!fn || !item || position < 0) return;
  requireOwnSignature(item, fn);
  const index = position + (list.selfParam() ? 1 : 0);
  if (
    types.signatureOf(item).params.slice(index, index + 2).every((type) =>
      types.hasSignificantDrop(type, item) !== "no"
    )
  ) {
    refuse("the parameters would be dropped in another order");
  }
  const swaps: Swap[] = [{ path: cx.path, pair }];
  for (const site of callsOf(cx.semantics, item)) {
    const ranges: Pair<TextRange> = [argumentRange(site, index), argumentRange(site, index + 1)];
    const [first, second] = calleeOf(site.flow, site.call)?.args.slice(index) ?? [];
    if (!second || !canTrade(site.flow, first, second)) refuse("a call would evaluate its arguments in another order");
    const isNested = swaps.some(({ path, pair }) =>
      path === site.path && pair.some((one) => ranges.some((other) => one.start < other.end && other.start < one.end))
    );
    if (isNested) refuse("one call is an argument of another");
    swaps.push({ path: site.path, pair: ranges });
  }
  return swaps;
}

function canTrade(flow: Flow, first: Expr, second: Expr): boolean {
  flow.requireKnown(first, second);
  return canReorder(flow, first, second) && !learnsTypesFrom(flow, second, first);
}

function areIndependent(cx: AssistContext, [left, right]: Pair<SyntaxNode>): boolean {
  const flow = flowAt(cx.semantics, left);
  return canTrade(flow, flow.expr(left), flow.expr(right));
}

/** Whether each expression fits where the other does. The first in an array says what the others are coerced to. */
function haveOneType(cx: AssistContext, list: SyntaxNode, pair: Pair<SyntaxNode>): boolean {
  const flow = flowAt(cx.semantics, list);
  const [left, right] = pair.map((node) => flow.expr(node));
  const { inference } = flow;
  const isPlain = list.kind === Kind.ARG_LIST || (!isCoerced(flow, left) && !isCoerced(flow, right));
  const isGeneric = (type: Ty | undefined) => type !== undefined && paramsIn(type).size > 0;
  const call = flow.parent(left);
  const callee = call && calleeOf(flow, call);
  const [one, other] = callee ? types.signatureOf(callee.declaration).params.slice(callee.args.indexOf(left)) : [];
  // Types do not show that two parameters ask for different lifetimes.
  const isAlike = !holdsReference(flow.typeOf(left)) || list.kind === Kind.ARRAY_EXPR ||
    (!!callee && !demandsStatic(callee.declaration) && (call === undefined || !holdsReference(flow.typeOf(call))));
  return isPlain && isAlike && inference.adjustedTypeOf(left) === inference.adjustedTypeOf(right) &&
    (isGeneric(one) === isGeneric(other) ||
      [left, right].every((expr) => isSettled(flow, expr) && !isCoerced(flow, expr)));
}

function hidesOrder(adt: ast.Adt, derives: RegExp): boolean {
  return adt.attrs().every((attr) => {
    if (attr.simpleName() !== "derive") return NEUTRAL_ATTRIBUTES.has(attr.simpleName() ?? "");
    return attr.meta()?.tokenTree()?.text.match(/\w+/g)?.every((name) => derives.test(name)) ?? true;
  });
}

function hidesDiscriminants(cx: AssistContext, list: ast.VariantList): boolean {
  const adt = list.ancestor(ast.Enum);
  const variants = list.variants();
  if (!adt || !hidesOrder(adt, new RegExp(`${ORDER_BLIND_DERIVES.source}|^Debug$`))) return false;
  const numbered = variants.filter((variant) => variant.constArg()).length;
  if (numbered > 0) return numbered === variants.length;
  if (variants.some((variant) => variant.fieldList()?.firstChild())) return true;
  // An enum without fields can be cast to its discriminant, by whoever can get hold of a value.
  const item = cx.semantics.itemOf(adt);
  const isConfined = item !== undefined && !adt.visibility() && searchRegions(cx.semantics, item).length === 1;
  return isConfined && !/\bas\s+(?:[iu](?:\d|size)|_)|\btransmute\b/.test(cx.tree.text);
}

/** Whether nothing gives these generic parameters their arguments by position. */
function takesNoArguments(cx: AssistContext, list: ast.GenericParamList): boolean {
  const owner = ast.AnyNode.cast(list.parent);
  if (owner?.kind === Kind.IMPL || owner?.kind === Kind.FOR_BINDER) return true;
  const item = owner?.kind === Kind.FN && owner.parent?.kind !== Kind.ASSOC_ITEM_LIST && !owner.visibility()
    ? cx.semantics.itemOf(owner)
    : undefined;
  return item !== undefined && occurrencesOf(cx.semantics, item.name, searchRegions(cx.semantics, item))
    .every(({ token }) =>
      !token.nextSignificantToken()?.text.startsWith(":") && token.nextSignificantToken()?.text !== "as"
    );
}
