/**
 * The opposite of a condition, in its simplest spelling that is known to be right.
 *
 * @module
 */
import { type Expr, types } from "@ochre/hir/internal";
import { type ast, Kind, type TextEdit } from "@ochre/syntax";
import { comparesPlainly, isTotallyOrdered } from "../analysis/comparisons.ts";
import { type Flow, shortText } from "../analysis/flow.ts";
import { takesItsTypeFromAround } from "../analysis/inference_order.ts";
import { editedText } from "../imports/mod.ts";
import { refuse } from "../refusal.ts";
import { excerpt } from "./code.ts";
import { fitted, needsParensIn, withoutParens } from "./fit.ts";

const OPPOSITES: Record<string, string | undefined> = Object.fromEntries(
  [["==", "!="], ["<", ">="], [">", "<="], ["true", "false"], ["is_some", "is_none"], ["is_ok", "is_err"]]
    .flatMap(([one, other]) => [[one, other], [other, one]]),
);

/** The text of the negation, at the margin. */
export function negation(flow: Flow, condition: ast.Expr): string {
  const node = withoutParens(condition);
  const expr = flow.expr(node);
  const operand = node.kind === Kind.PREFIX_EXPR && node.operator() === "!" ? node.expr() : undefined;
  if (operand && !node.childToken(Kind.COMMENT) && flow.typeOf(flow.expr(operand)) === types.BOOL) {
    return excerpt(node.tree, withoutParens(operand));
  }
  const edits = opposite(flow, node, expr);
  if (edits) return editedText(node, edits);
  if (takesItsTypeFromAround(flow, expr)) refuse(`\`${shortText(node)}\` is a \`bool\` only because it is a condition`);
  return `!${fitted(node, "!$")}`;
}

function opposite(flow: Flow, node: ast.Expr, expr: Expr): TextEdit[] | undefined {
  const swapped = (token: { start: number; end: number; text: string } | undefined) => {
    const text = token && Object.hasOwn(OPPOSITES, token.text) ? OPPOSITES[token.text] : undefined;
    return token && text ? [{ start: token.start, end: token.end, text }] : undefined;
  };
  if (node.kind === Kind.LITERAL) return swapped(node);
  if (node.kind === Kind.METHOD_CALL_EXPR && expr.kind === "methodCall") {
    const receiver = types.stripReferences(flow.typeOf(expr.receiver));
    const isStandard = ["core::option::Option", "core::result::Result"].some((it) => types.isKnownType(receiver, it));
    const isInherent = flow.inference.resolution(expr)?.declaration.parent?.kind === "impl";
    return isStandard && isInherent ? swapped(node.nameRef()) : undefined;
  }
  if (node.kind !== Kind.BIN_EXPR || expr.kind !== "binary") return;
  const edits = swapped(node.operatorToken());
  const isEquality = expr.operator === "==" || expr.operator === "!=";
  const isLawful = (side: Expr) =>
    isEquality ? comparesPlainly(flow, flow.typeOf(side), "PartialEq") : isTotallyOrdered(flow, flow.typeOf(side));
  const left = node.lhs();
  if (!edits || !left || !isLawful(expr.left) || !isLawful(expr.right)) return;
  if (!isEquality && flow.typeOf(expr.left) !== flow.typeOf(expr.right)) return;
  // Two types that are not the same may be compared by an impl of the user's.
  if (flow.inference.resolution(expr)?.impl?.crate.isLibrary === false) {
    if (types.stripReferences(flow.typeOf(expr.left)) !== types.stripReferences(flow.typeOf(expr.right))) return;
  }
  if (edits[0].text !== "<" || !needsParensIn(left, "$ < x")) return edits;
  return [{ start: left.start, end: left.start, text: "(" }, { start: left.end, end: left.end, text: ")" }, ...edits];
}
