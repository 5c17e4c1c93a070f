/**
 * Decides whether two neighbours in a list can trade places, and what else has to move with them.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { AssistContext } from "../../context.ts";
import { mentionsOf } from "../mentions.ts";

export type Pair<T> = readonly [T, T];

/** The derives whose results do not show the order of fields or variants. */
const ORDER_BLIND_DERIVES = /^(?:Clone|Copy|Default|Eq|PartialEq)$/;
const NEUTRAL_ATTRIBUTES = new Set(["allow", "deprecated", "doc", "expect", "inline", "must_use", "non_exhaustive"]);
const PRIMITIVE = /^(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char)$/;
/** Library types whose drop only frees memory, as long as that holds for their arguments. */
const QUIET_TYPE = /^(?:str|String|PathBuf|Box|Option|Result|Vec)$/;

/** All the swaps that flipping a pair takes, or `undefined` when the program would break or behave differently. */
export function swapsFor(cx: AssistContext, pair: Pair<SyntaxNode>): Pair<SyntaxNode>[] | undefined {
  const list = ast.AnyNode.cast(pair[0].parent);
  if (list?.kind === Kind.PARAM_LIST) return parameterSwaps(cx, list, pair);
  return list && standsAlone(cx, list, pair) ? [pair] : undefined;
}

function standsAlone(cx: AssistContext, list: ast.AnyNode, pair: Pair<SyntaxNode>): boolean {
  const [left, right] = pair;
  const both = (kind: Kind) => left.kind === kind && right.kind === kind;
  switch (list.kind) {
    case Kind.USE_TREE_LIST:
    case Kind.WHERE_CLAUSE:
      return true;
    case Kind.ARRAY_EXPR:
      // Only the first element's type is one that the others coerce to.
      return areIndependent(pair) && (left.kind === right.kind || left.previousSibling() !== undefined);
    case Kind.TUPLE_EXPR:
    case Kind.ARG_LIST:
      return areIndependent(pair) && (list.parent?.kind === Kind.EXPR_STMT || haveOneType(left, right));
    case Kind.RECORD_EXPR_FIELD_LIST:
      return both(Kind.RECORD_EXPR_FIELD) && commute(left.child(ast.Expr), right.child(ast.Expr));
    case Kind.RECORD_PAT_FIELD_LIST:
      // Bindings are dropped in the reverse of their order.
      return both(Kind.RECORD_PAT_FIELD) &&
        pair.some((field) => [...field.descendants(ast.IdentPat)].every((binding) => binding.refToken()));
    case Kind.RECORD_FIELD_LIST: {
      const types = pair.map((field) => field.child(ast.Type));
      const adt = list.ancestor(ast.Adt);
      return !!adt && hidesOrder(adt, ORDER_BLIND_DERIVES) && types.some(dropsQuietly) &&
        (right.nextSibling() !== undefined || isSized(types[1], adt));
    }
    case Kind.VARIANT_LIST:
      return both(Kind.VARIANT) && hidesDiscriminants(cx, list);
    case Kind.GENERIC_PARAM_LIST:
      return (left.kind === Kind.LIFETIME_PARAM) === (right.kind === Kind.LIFETIME_PARAM) && takesNoArguments(cx, list);
    default:
      return false;
  }
}

/** A free function's parameters move together with the arguments of all its calls. */
function parameterSwaps(
  cx: AssistContext,
  list: ast.ParamList,
  pair: Pair<SyntaxNode>,
): Pair<SyntaxNode>[] | undefined {
  const fn = ast.Fn.cast(list.parent);
  const params = list.params();
  const index = params.findIndex((param) => param.equals(pair[0]));
  if (!fn?.body() || fn.abi() || index < 0 || !hasOnlyNeutralAttributes(fn)) return;
  if (params.some((param) => param.attrs().length > 0) || !pair.some((param) => dropsQuietly(param.child(ast.Type)))) {
    return;
  }
  const mentions = mentionsOf(cx, fn);
  if (!mentions) return;
  const swaps = [pair];
  for (const mention of mentions) {
    const call = ast.CallExpr.cast(mention.ancestor(ast.PathExpr)?.parent);
    const args = call?.argList()?.args() ?? [];
    if (args.length !== params.length || !commute(args[index], args[index + 1])) return;
    // A call inside a swapped argument would need two edits of one text.
    if (mentions.some((other) => args[index].contains(other) || args[index + 1].contains(other))) return;
    swaps.push([args[index], args[index + 1]]);
  }
  return swaps;
}

/** Whether the order in which two expressions are evaluated cannot matter. */
function commute(left: ast.Expr | undefined, right: ast.Expr | undefined): boolean {
  if (!left || !right) return false;
  return isConstant(left) || isConstant(right) || ([left, right].every(isInert) && areIndependent([left, right]));
}

function isConstant(expr: ast.Expr): boolean {
  return expr.kind === Kind.LITERAL || (expr.kind === Kind.PREFIX_EXPR && expr.expr()?.kind === Kind.LITERAL);
}

/** A name, or a reference to or field of one. */
function isInert(expr: ast.Expr): boolean {
  let inner: ast.Expr | undefined = expr;
  while (inner?.kind === Kind.REF_EXPR || inner?.kind === Kind.FIELD_EXPR) inner = inner.expr();
  return inner?.kind === Kind.PATH_EXPR;
}

/** Whether neither expression can move or borrow a variable that the other uses. */
function areIndependent(pair: Pair<SyntaxNode>): boolean {
  const [left, right] = pair.map((node) => {
    const opaque = [...node.descendants(ast.TokenTree)].flatMap((tree) => tree.text.match(/\p{XID_Continue}+/gu) ?? []);
    const names = [...node.descendants(ast.PathExpr)].filter((path) => path.parent?.kind !== Kind.CALL_EXPR);
    return new Set([...opaque, ...names.map((path) => path.text)]);
  });
  return left.isDisjointFrom(right);
}

/** Whether each expression plainly fits wherever the other does. */
function haveOneType(left: SyntaxNode, right: SyntaxNode): boolean {
  if (ast.TupleExpr.is(left) && ast.TupleExpr.is(right)) {
    const [lefts, rights] = [left.exprs(), right.exprs()];
    return lefts.length === rights.length && lefts.every((element, index) => haveOneType(element, rights[index]));
  }
  const [a, b] = [left, right].map((node) => ast.Literal.cast(node)?.value());
  if (!a || !b || a.kind !== b.kind || a.suffix !== b.suffix || a.kind === "byteString") return false;
  // Without a suffix, only what fits in the smallest integer type fits in any.
  return a.kind !== "int" || a.suffix !== "" || (a.value < 128n && Number(b.value) < 128);
}

function dropsQuietly(type: ast.Type | undefined): boolean {
  if (!type) return false;
  let quiet = true;
  type.walk((node) => {
    if (node.kind === Kind.REF_TYPE || node.kind === Kind.PTR_TYPE || node.kind === Kind.FN_PTR_TYPE) return false;
    if (node.kind === Kind.NAME_REF && !PRIMITIVE.test(node.text) && !QUIET_TYPE.test(node.text)) quiet = false;
  });
  return quiet;
}

/** Only a struct's last field may be unsized. */
function isSized(type: ast.Type | undefined, adt: ast.Adt): boolean {
  if (adt.kind !== Kind.STRUCT) return true;
  if (type?.kind === Kind.SLICE_TYPE || type?.kind === Kind.DYN_TRAIT_TYPE) return false;
  return !/(?:^|::)(?:str|Path|OsStr|CStr)$/.test(type?.text ?? "") && !/\?\s*Sized/.test(adt.text);
}

function hasOnlyNeutralAttributes(item: SyntaxNode): boolean {
  return item.attrs().every((attr) => NEUTRAL_ATTRIBUTES.has(attr.simpleName() ?? ""));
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
  const isConfined = mentionsOf(cx, adt) !== undefined && adt.parent?.kind !== Kind.ITEM_LIST;
  return isConfined && !/\bas\s+(?:[iu](?:\d|size)|_)|\btransmute\b/.test(cx.tree.text);
}

/** Whether nothing gives these generic parameters their arguments by position. */
function takesNoArguments(cx: AssistContext, list: ast.GenericParamList): boolean {
  const owner = ast.AnyNode.cast(list.parent);
  if (owner?.kind === Kind.IMPL || owner?.kind === Kind.FOR_BINDER) return true;
  const mentions = owner?.kind === Kind.FN ? mentionsOf(cx, owner) : undefined;
  return mentions?.every((mention) => !mention.parent?.child(ast.GenericArgList)) ?? false;
}
