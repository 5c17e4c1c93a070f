/**
 * How tightly expressions bind, and where one needs parentheses to keep its meaning.
 *
 * @module
 */
import { Kind } from "@ochre/lexer";
import type { BinaryOperator } from "./ast/extensions.ts";
import * as ast from "./ast/mod.ts";
import type { SyntaxNode } from "./elements.ts";

/** The levels of binding, loosest first. `Jump` is a closure, `return` or `break`, which take all that follows. */
export const Precedence = {
  Jump: 0,
  Assign: 1,
  Range: 2,
  Or: 3,
  And: 4,
  Compare: 5,
  BitOr: 6,
  BitXor: 7,
  BitAnd: 8,
  Shift: 9,
  Sum: 10,
  Product: 11,
  Cast: 12,
  Prefix: 13,
  Postfix: 14,
} as const;

/** A level of binding. A greater one binds tighter. */
export type Precedence = (typeof Precedence)[keyof typeof Precedence];

// deno-fmt-ignore
const OPERATORS: Partial<Record<BinaryOperator, Precedence>> = {
  "||": Precedence.Or, "&&": Precedence.And,
  "==": Precedence.Compare, "!=": Precedence.Compare, "<": Precedence.Compare, "<=": Precedence.Compare,
  ">": Precedence.Compare, ">=": Precedence.Compare,
  "|": Precedence.BitOr, "^": Precedence.BitXor, "&": Precedence.BitAnd, "<<": Precedence.Shift, ">>": Precedence.Shift,
  "+": Precedence.Sum, "-": Precedence.Sum, "*": Precedence.Product, "/": Precedence.Product, "%": Precedence.Product,
};

const Jump = ast.union(ast.ClosureExpr, ast.ReturnExpr, ast.BreakExpr, ast.BecomeExpr, ast.YieldExpr, ast.YeetExpr);
const Postfix = ast.union(ast.CallExpr, ast.MethodCallExpr, ast.FieldExpr, ast.IndexExpr, ast.TryExpr, ast.AwaitExpr);
/** The expressions whose operands are not fenced in by delimiters of their own. */
const Open = ast.union(
  Jump,
  Postfix,
  ast.BinExpr,
  ast.RangeExpr,
  ast.CastExpr,
  ast.PrefixExpr,
  ast.RefExpr,
  ast.LetExpr,
);
const BlockLike = ast.union(ast.BlockExpr, ast.IfExpr, ast.MatchExpr, ast.AnyLoop);
const Headed = ast.union(ast.IfExpr, ast.WhileExpr, ast.ForExpr, ast.MatchExpr);

/** How tightly an expression or an operator binds. What has no operator at its top counts as `Postfix`. */
export function precedence(expr: ast.Expr | BinaryOperator): Precedence {
  if (typeof expr === "string") return OPERATORS[expr] ?? Precedence.Assign;
  switch (expr.kind) {
    case Kind.BIN_EXPR:
      return precedence(expr.operator() ?? "=");
    case Kind.RANGE_EXPR:
      return Precedence.Range;
    case Kind.LET_EXPR:
      return Precedence.Compare;
    case Kind.CAST_EXPR:
      return Precedence.Cast;
    case Kind.PREFIX_EXPR:
    case Kind.REF_EXPR:
      return Precedence.Prefix;
    default:
      return Jump.has(expr.kind) ? Precedence.Jump : Precedence.Postfix;
  }
}

/** Whether an expression ends in a block of its own, and so is a whole statement without a `;`. */
export function isBlockLike(expr: ast.Expr): boolean {
  if (expr.kind === Kind.MACRO_EXPR) return expr.macroCall()?.tokenTree()?.openToken()?.kind === Kind.L_CURLY;
  return BlockLike.has(expr.kind);
}

/**
 * Whether an expression, pattern or type would need parentheses if it were written instead of `place`. The two may
 * be from different trees. Besides precedence it knows the rules about what starts a statement, struct literals in
 * conditions, `as` before `<`, calling a field, and `let ... else`.
 */
export function needsParens(node: ast.Expr | ast.Pat | ast.Type, place: SyntaxNode): boolean {
  if (ast.Pat.is(node)) return patNeedsParens(node, place);
  if (ast.Type.is(node)) return typeNeedsParens(node, place);
  return bindsTooLoosely(node, place) || swallowsWhatFollows(node, place) || startsWrongly(node, place) ||
    confusesCondition(node, place);
}

function bindsTooLoosely(expr: ast.Expr, place: SyntaxNode): boolean {
  const { parent } = place;
  if (!Open.is(parent) || Jump.is(parent)) return false;
  const own = precedence(expr);
  const isLast = place.end === parent.end;
  // `a || return` is fine, as long as nothing follows.
  if (own === Precedence.Jump && isLast) return false;
  switch (parent.kind) {
    case Kind.BIN_EXPR: {
      const outer = precedence(parent);
      if (own !== outer) return own < outer;
      return outer === Precedence.Compare || isLast !== (outer === Precedence.Assign);
    }
    case Kind.RANGE_EXPR:
      return own <= Precedence.Range;
    case Kind.LET_EXPR:
      return own <= Precedence.And;
    case Kind.INDEX_EXPR:
      return place.equals(parent.base()) && own < Precedence.Postfix;
    case Kind.CALL_EXPR:
      return own < Precedence.Postfix || expr.kind === Kind.FIELD_EXPR;
    default:
      return own < precedence(parent);
  }
}

/** The expression and its operands that share its start or its end, outermost first. */
function edge(expr: ast.Expr, side: "start" | "end"): ast.Expr[] {
  const chain = [expr];
  for (let node = expr; Open.is(node);) {
    const operand: ast.Expr | undefined = ast.Expr.cast(
      side === "start" ? node.firstChildOrToken() : node.lastChildOrToken(),
    );
    if (!operand) break;
    chain.push(node = operand);
  }
  return chain;
}

function swallowsWhatFollows(expr: ast.Expr, place: SyntaxNode): boolean {
  const next = place.nextSignificantToken();
  if (!next) return false;
  if (next.parent.kind === Kind.LET_ELSE) {
    const own = precedence(expr);
    return expr.lastToken()?.kind === Kind.R_CURLY || own === Precedence.Or || own === Precedence.And;
  }
  const continues = next.parent.kind === Kind.ARG_LIST
    ? next.kind === Kind.L_PAREN
    : Open.is(next.parent) && next.kind !== Kind.R_BRACK;
  if (!continues) return false;
  if (expr.text.endsWith(".") && next.text.startsWith(".")) return true;
  const opensGenerics = next.kind === Kind.L_ANGLE || next.kind === Kind.SHL;
  return edge(expr, "end").some((node) => Jump.has(node.kind) || (opensGenerics && node.kind === Kind.CAST_EXPR));
}

function startsWrongly(expr: ast.Expr, place: SyntaxNode): boolean {
  const chain = edge(expr, "start");
  const first = chain[chain.length - 1];
  if (!isBlockLike(first)) return false;
  let whole = place;
  while (Open.is(whole.parent) && whole.parent.start === place.start) whole = whole.parent;
  switch (whole.parent?.kind) {
    case Kind.EXPR_STMT:
    case Kind.STMT_LIST:
    case Kind.MACRO_STMTS:
    case Kind.MATCH_ARM:
      return chain.length > 1 || !whole.equals(place);
    case Kind.BREAK_EXPR:
      return first.child(ast.Label) !== undefined;
    default:
      return false;
  }
}

/** In the head of an `if`, `while`, `for` or `match`, the first `{` that could start the body does. */
function confusesCondition(expr: ast.Expr, place: SyntaxNode): boolean {
  let head = place;
  while (Open.is(head.parent) && !isFenced(head)) head = head.parent;
  if (!Headed.is(head.parent) || !head.equals(head.parent.child(ast.Expr))) return false;
  const pending = [expr];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === Kind.RECORD_EXPR || Jump.has(node.kind)) return true;
    const before = (node === expr ? place : node).previousSignificantToken();
    if (before?.parent.kind === Kind.RANGE_EXPR && node.firstToken()?.kind === Kind.L_CURLY) return true;
    if (Open.is(node)) pending.push(...node.children(ast.Expr).filter((operand) => !isFenced(operand)));
  }
  return false;
}

function isFenced(operand: SyntaxNode): boolean {
  return ast.IndexExpr.is(operand.parent) && !operand.equals(operand.parent.base());
}

function patNeedsParens(pat: ast.Pat, place: SyntaxNode): boolean {
  const parent = place.parent?.kind;
  if (parent === Kind.REF_PAT || parent === Kind.BOX_PAT) {
    return pat.kind === Kind.OR_PAT || pat.kind === Kind.RANGE_PAT || pat.firstToken()?.kind === Kind.MUT_KW;
  }
  if (pat.kind === Kind.RANGE_PAT) return parent === Kind.SLICE_PAT && !pat.rhs();
  return pat.kind === Kind.OR_PAT && (parent === Kind.IDENT_PAT || parent === Kind.LET_STMT || parent === Kind.PARAM);
}

function typeNeedsParens(type: ast.Type, place: SyntaxNode): boolean {
  if ((type.child(ast.TypeBoundList)?.bounds().length ?? 0) < 2) return false;
  const { parent } = place;
  if (parent?.kind === Kind.RET_TYPE) return parent.parent?.kind !== Kind.FN;
  return parent?.kind === Kind.REF_TYPE || parent?.kind === Kind.PTR_TYPE || parent?.kind === Kind.CAST_EXPR;
}
