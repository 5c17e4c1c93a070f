/** Values that no local holds, and that are dropped only at the end of the statement or condition that made them. */
import { childExprs, type Expr } from "@ochre/hir/internal";
import { isBranch } from "./exits.ts";
import { type Flow, isDeferring, type LetStatement } from "./flow.ts";
import { loansOf } from "./loans.ts";
import { isPlace, rootOf, useOf } from "./places.ts";

/** Whether the temporaries of `child` are dropped when it is done, rather than with those of `parent`. */
export function endsTemporaries(flow: Flow, parent: Expr, child: Expr): boolean {
  switch (parent.kind) {
    case "block":
      return child !== parent.tail || isDeferring(parent) || editionOfBlock(flow, parent) >= 2024;
    case "if":
      return child !== parent.condition || child.kind !== "let" || flow.edition >= 2024;
    case "binary":
      return parent.operator === "&&" || parent.operator === "||";
    case "loop":
    case "while":
    case "for":
      return true;
    default:
      return isBranch(parent, child);
  }
}

function editionOfBlock(flow: Flow, block: Expr): number {
  return block.file.kind === "macro" && block.file.style === "bang"
    ? block.file.macro.crate.data.edition
    : flow.edition;
}

/** Whether an expression makes a value that its surroundings do not take over whole. */
export function isTemporary(flow: Flow, expr: Expr): boolean {
  if (isPlace(flow, expr) || flow.isCopy(flow.typeOf(expr)) && useOf(flow, expr).mode === "copy") return false;
  const { mode, path } = useOf(flow, expr);
  const sites = flow.parent(expr)?.kind === "for" ? [] : flow.sitesMatching(expr);
  return mode !== "move" || path.length > 0 || sites.some(({ root }) => root.kind !== "bind");
}

/** The temporaries that are still alive when an expression is done, oldest first. It may be one itself. */
export function temporariesOf(flow: Flow, expr: Expr): Expr[] {
  const inner = childExprs(expr).filter((child) => !endsTemporaries(flow, expr, child));
  return [...inner.flatMap((child) => temporariesOf(flow, child)), ...isTemporary(flow, expr) ? [expr] : []];
}

/** Those whose drop does more than free memory. */
export function significantTemporaries(flow: Flow, expr: Expr): Expr[] {
  return temporariesOf(flow, expr).filter((temporary) => flow.hasSignificantDrop(flow.typeOf(temporary)));
}

/** The temporaries within an expression that its value refers to. */
export function borrowedTemporaries(flow: Flow, expr: Expr): Expr[] {
  return loansOf(flow, expr).flatMap(({ place: { root } }) =>
    "locals" in root && flow.contains(expr, root) ? root : []
  );
}

export function borrowsTemporary(flow: Flow, expr: Expr): boolean {
  return borrowedTemporaries(flow, expr).length > 0;
}

/** The temporaries that would live to the end of the block if the expression were the value of a `let`. */
export function extendedTemporaries(flow: Flow, expr: Expr): Expr[] {
  const all = (parts: readonly (Expr | undefined)[]) => parts.flatMap((it) => it ? extendedTemporaries(flow, it) : []);
  switch (expr.kind) {
    case "ref": {
      let operand = expr.operand;
      while (
        operand.kind === "field" || operand.kind === "index" || (operand.kind === "unary" && operand.operator === "*")
      ) {
        operand = operand.operand;
      }
      return [...isPlace(flow, operand) ? [] : [operand], ...all([operand])];
    }
    case "tuple":
    case "array":
    case "cast":
    case "record":
      return all(childExprs(expr));
    case "block":
      return isDeferring(expr) ? [] : all([expr.tail]);
    case "if":
      return all([expr.then, expr.otherwise]);
    case "match":
      return all(expr.arms.map((arm) => arm.body));
    default:
      return [];
  }
}

/** The outermost expression with whose end the temporaries of `expr` are dropped. */
export function temporaryScopeOf(flow: Flow, expr: Expr): Expr {
  for (let parent = flow.parent(expr); parent && !endsTemporaries(flow, parent, expr); parent = flow.parent(expr)) {
    expr = parent;
  }
  return expr;
}

/** The temporaries that a `let` keeps to the end of its block, by its value or by a `ref` in its pattern. */
export function extendedBy(flow: Flow, { pat, value }: Pick<LetStatement, "pat" | "value">): Expr[] {
  if (!value) return [];
  const root = rootOf(value);
  const isHeld = !isPlace(flow, root) && flow.bindingsIn(pat).some(({ byRef }) => byRef);
  return [...isHeld ? [root] : [], ...extendedTemporaries(flow, root)];
}
