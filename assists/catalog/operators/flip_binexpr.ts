import { childExprs, type Expr, type ExprOf, type Ty, types } from "@ochre/hir/internal";
import { ast, indentationAt, Kind, reindent } from "@ochre/syntax";
import { comparesPlainly, implementsKnown, isStandard } from "../../analysis/comparisons.ts";
import {
  canReorder,
  type Flow,
  flowAt,
  isComparison,
  isConstruction,
  isPure,
  isSelfTyped,
  isSpeculable,
  shortText,
  significantTemporaries,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import { code } from "../../edit/code.ts";
import { fitted, replaceExpr, withoutParens } from "../../edit/fit.ts";
import { refuse } from "../../refusal.ts";
import { hasLet } from "../branches/arms.ts";
import { takesItsTypeFromAround } from "../../analysis/inference_order.ts";

const MIRRORS: Record<string, string | undefined> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=" };
const COMMUTATIVE = ["+", "*", "&", "|", "^"];

export const flipBinexpr: Assist = {
  id: "flip_binexpr",
  summary: "Swaps the operands of a comparison or of a commutative operator, when the order of their evaluation " +
    "cannot be seen.",
  worksInMacros: true,
  example: { before: "fn f(a: u8) -> bool { 90 $0< a }", after: "fn f(a: u8) -> bool { a > 90 }" },
  offer(cx) {
    const node = cx.parentOfToken(ast.BinExpr);
    const [operator, sign, right] = [node?.operator(), node?.operatorToken(), node?.rhs()];
    let left = node?.lhs();
    if (!node || !operator || !sign || !left || !right || cx.hasErrors(node)) return;
    const flow = flowAt(cx.semantics, node);
    const expr = flow.expr(node);
    if (expr.kind !== "binary") return;
    const isLazy = operator === "&&" || operator === "||";
    // The grouping of these does not matter, so in a chain only the two neighbours trade places.
    if (isLazy && left.kind === Kind.BIN_EXPR && left.operator() === operator) left = left.rhs() ?? left;
    const [first, second] = [flow.expr(left), flow.expr(right)];
    if (isLazy) requireIndependent(flow, first, second);
    else requireSymmetric(flow, expr);
    if (!canReorder(flow, first, second)) refuse("the operands would be evaluated in the other order");
    if ([first, second].every((side) => significantTemporaries(flow, side).length > 0)) {
      refuse("the temporaries would be dropped in the other order");
    }
    const mirrored = MIRRORS[operator] ?? operator;
    const [from, to] = [left, right];
    cx.add("Flip binary expression", (edit) => {
      const between = (start: number, end: number) => cx.tree.text.slice(start, end);
      const front = fitted(
        isLazy ? to : regrouped(to, operator),
        isLazy ? `x ${mirrored} $ ${mirrored} x` : `$ ${mirrored} x`,
      );
      const spaced = (gap: string) => gap === "" ? " " : gap;
      const middle = spaced(between(from.end, sign.start)) + mirrored + spaced(between(sign.end, to.start));
      const margin = (text: string) => reindent(text, indentationAt(cx.tree.text, node.start), "");
      const text = margin(between(node.start, from.start)) + front + margin(middle) + fitted(from, `x ${mirrored} $`);
      if (hasLet(node)) edit.replace(node, code`${text}`);
      else replaceExpr(edit, node, code`${text}`, text);
    });
  },
};

/** The parentheses of `a * (b * c)` are needless on the left. */
function regrouped(operand: ast.Expr, operator: string): ast.Expr {
  const inner = withoutParens(operand);
  return inner.kind === Kind.BIN_EXPR && inner.operator() === operator && !isComparison(operator) ? inner : operand;
}

/** The first operand may be what keeps the second from failing, and either may now be skipped. */
function requireIndependent(flow: Flow, first: Expr, second: Expr): void {
  if (first.kind === "let" || second.kind === "let") refuse("a `let` binds names for what follows it");
  const isUnchecked =
    flow.within(second).some((part) =>
      part.kind === "unary" && flow.typeOf(part.operand).kind === "pointer" ||
      part.kind === "block" && part.modifier === "unsafe"
    ) || types.unsafeOperations(flow.inference).some(({ expr }) => flow.contains(second, expr));
  if (isUnchecked || !isSpeculable(flow, second)) {
    refuse(`\`${shortText(flow.node(second))}\` would be evaluated where it was skipped`);
  }
  if (!isPure(flow, first)) refuse(`\`${shortText(flow.node(first))}\` would no longer always be evaluated`);
}

function requireSymmetric(flow: Flow, expr: ExprOf<"binary">): void {
  const { operator, left, right } = expr;
  const [leftType, rightType] = [flow.typeOf(left), flow.typeOf(right)];
  if (types.hasUnknown(leftType) || types.hasUnknown(rightType)) refuse("the type of an operand is not known");
  if (isComparison(operator)) requireMirrored(flow, operator, leftType, rightType, expr);
  else if (!COMMUTATIVE.includes(operator)) refuse(`\`${operator}\` gives another result with its operands swapped`);
  else if (!commutes(flow, leftType, rightType)) refuse(`this \`${operator}\` is overloaded, and may not commute`);
  if (!canLead(flow, right, left)) refuse(`\`${shortText(flow.node(right))}\` takes its type from the left operand`);
}

function commutes(flow: Flow, left: Ty, right: Ty): boolean {
  const [a, b] = [left, right].map((type) => type.kind === "ref" ? type.inner : type);
  if (a !== b) return false;
  return a.kind === "primitive" || left === right && a.kind === "adt" && isStandard(a.item) && flow.isCopy(a);
}

function requireMirrored(flow: Flow, operator: string, left: Ty, right: Ty, expr: Expr): void {
  const trait = operator === "==" || operator === "!=" ? "PartialEq" : "PartialOrd";
  // What is not written in the workspace is taken to keep the contract of its trait.
  const isTrusted = (type: Ty) =>
    comparesPlainly(flow, type, trait) ||
    !types.containsType(type, (part) => part.kind === "adt" && !part.item.crate.isLibrary || part.kind === "dyn");
  const [a, b] = [left, right].map(types.stripReferences);
  const isOwn = a !== b &&
    types.containsType(types.tupleType([a, b]), (it) => it.kind === "adt" && !it.item.crate.isLibrary) &&
    flow.inference.resolution(expr)?.impl?.crate.isLibrary !== true;
  if (isOwn || !isTrusted(left) || !isTrusted(right)) {
    refuse(`this \`${operator}\` is overloaded, and may not be symmetric`);
  }
  if (left !== right && !implementsKnown(flow, right, `core::cmp::${trait}`, [left])) {
    refuse(`\`${types.displayType(right)}\` cannot be compared with \`${types.displayType(left)}\``);
  }
}

/** Whether an operand's type can be inferred when it comes first. */
function canLead(flow: Flow, operand: Expr, other: Expr): boolean {
  if (isSelfTyped(flow, operand)) return true;
  const type = flow.typeOf(operand);
  const isNumber = (part: Expr): boolean =>
    part.kind === "literal" || part.kind === "local" ||
    (["unary", "binary", "ref", "array", "tuple"].includes(part.kind) && childExprs(part).length > 0 &&
      childExprs(part).every(isNumber));
  if (isNumber(operand)) return true;
  if (type.kind === "primitive") return !flow.within(operand).some((part) => takesItsTypeFromAround(flow, part));
  // These are compared only with themselves.
  const isClosed = ["core::option::Option", "core::result::Result"].some((name) => types.isKnownType(type, name));
  const isBuilt = operand.kind === "path" || isConstruction(flow, operand);
  return isBuilt && type === flow.typeOf(other) && (isClosed || type.kind === "adt" && !type.item.crate.isLibrary);
}
