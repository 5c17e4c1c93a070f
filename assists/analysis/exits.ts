/** The ways in which control leaves a piece of code other than at its end, and the order in which its parts run. */
import { childExprs, type Expr, type JumpTarget, type Ty, types } from "@ochre/hir/internal";
import { type Code, type Flow, isDeferring, partsOf } from "./flow.ts";

export interface Exit {
  readonly kind: "return" | "try" | "break" | "continue" | "await" | "yield";
  readonly expr: Expr;
}

/** The jumps out of the code, and the points where it is suspended. Closures and `async` blocks keep theirs. */
export function exitsOf(_flow: Flow, code: Code): Exit[] {
  const exits: Exit[] = [];
  const inner = new Set<JumpTarget | undefined>();
  const visit = (expr: Expr, isInTry: boolean): void => {
    if (isDeferring(expr)) return;
    if ("target" in expr && expr.kind !== "break" && expr.kind !== "continue" && expr.target) inner.add(expr.target);
    const catches = isInTry || (expr.kind === "block" && expr.modifier === "try");
    for (const child of childExprs(expr)) visit(child, catches);
    if (expr.kind === "break" || expr.kind === "continue") {
      if (!inner.has(expr.target)) exits.push({ kind: expr.kind, expr });
    } else if (expr.kind === "try" || expr.kind === "yeet") {
      if (!isInTry) exits.push({ kind: "try", expr });
    } else if (expr.kind === "return" || expr.kind === "await" || expr.kind === "yield") {
      exits.push({ kind: expr.kind, expr });
    }
  };
  for (const expr of partsOf(code)) visit(expr, false);
  return exits;
}

/** Whether control certainly never gets to the end of an expression. */
export function diverges(flow: Flow, expr: Expr): boolean {
  if (isDeferring(expr)) return false;
  const ends = (part: Expr | undefined) => part !== undefined && diverges(flow, part);
  const isLeft = (target: JumpTarget | undefined) =>
    target !== undefined && flow.within(expr).some((each) => each.kind === "break" && each.target === target);
  switch (expr.kind) {
    case "return":
    case "break":
    case "continue":
    case "yeet":
      return true;
    case "loop":
      return !isLeft(expr.target);
    case "while":
      return ends(expr.condition) && !isLeft(expr.target);
    case "for":
      return ends(expr.value);
    case "if":
      return ends(expr.condition) || (ends(expr.then) && ends(expr.otherwise));
    case "match":
      return ends(expr.value) || expr.arms.every((arm) => ends(arm.body));
    case "block":
      return expr.modifier !== "try" && !isLeft(expr.target) &&
        (expr.statements.some((each) => ends(each.kind === "let" ? each.value : each.expr)) || ends(expr.tail));
    case "binary":
      return ends(expr.left) || (expr.operator !== "&&" && expr.operator !== "||" && ends(expr.right));
    case "call":
    case "methodCall":
      return flow.typeOf(expr).kind === "never" || childExprs(expr).some(ends);
    default:
      return childExprs(expr).some(ends);
  }
}

/** How control gets from the start of some code to one of its parts. */
export interface Approach {
  /** What is evaluated on the way, in order. */
  readonly earlier: readonly Expr[];
  /** Whether a branch may pass it by. Exits in `earlier` are not counted. */
  readonly isConditional: boolean;
  /** Whether a loop or closure may evaluate it again. */
  readonly isRepeated: boolean;
  /** Whether it is in a closure or `async` block. */
  readonly isDeferred: boolean;
}

export function evaluatedBefore(flow: Flow, expr: Expr, root: Expr): Approach {
  const earlier: Expr[] = [];
  let [isConditional, isRepeated, isDeferred] = [false, false, false];
  for (let child = expr, parent = flow.parent(expr); child !== root && parent; parent = flow.parent(child = parent)) {
    earlier.unshift(...earlierSiblings(parent, child));
    const repeats = parent.kind === "loop" || parent.kind === "while" || parent.kind === "closure" ||
      (parent.kind === "for" && parent.body === child);
    isRepeated ||= repeats;
    isDeferred ||= isDeferring(parent);
    isConditional ||= isBranch(parent, child);
  }
  return { earlier, isConditional, isRepeated, isDeferred };
}

function earlierSiblings(parent: Expr, child: Expr): Expr[] {
  if (parent.kind === "if") return child === parent.condition ? [] : [parent.condition];
  const children = childExprs(parent);
  const earlier = children.slice(0, children.indexOf(child));
  return parent.kind === "match" ? earlier.filter((each) => !parent.arms.some((arm) => arm.body === each)) : earlier;
}

/** Whether `parent` may be evaluated to its end without `child`. */
export function isBranch(parent: Expr, child: Expr): boolean {
  switch (parent.kind) {
    case "if":
    case "while":
      return child !== parent.condition;
    case "for":
    case "match":
      return child !== parent.value;
    case "binary":
      return child === parent.right && (parent.operator === "&&" || parent.operator === "||");
    case "block":
      return isDeferring(parent) || parent.statements.some((each) => each.kind === "let" && each.otherwise === child);
    default:
      return parent.kind === "closure";
  }
}

/** What a `return` at an expression takes: the result of the function, closure or `async` block that it is in. */
export function resultTypeAt(flow: Flow, expr: Expr): Ty {
  const around = flow.ancestors(expr).find(isDeferring);
  if (!around) return flow.inference.returnType;
  const type = flow.typeOf(around);
  const result = type.kind === "closure" ? type.args[type.args.length - 1] : type;
  const isAwaited = around.kind !== "closure" || around.isAsync;
  return !isAwaited ? result : result.kind === "future" ? result.inner : types.UNKNOWN;
}

/** Whether the value of an expression is at once that of the whole body. */
export function isResultOf(flow: Flow, expr: Expr, body: Expr | undefined): boolean {
  if (expr === body) return true;
  const parent = flow.parent(expr);
  if (parent?.kind === "return") return true;
  const isPassedOn = parent?.kind === "block"
    ? parent.tail === expr && (parent === body || !isDeferring(parent))
    : (parent?.kind === "if" && parent.condition !== expr) ||
      (parent?.kind === "match" && parent.arms.some((arm) => arm.body === expr));
  return parent !== undefined && isPassedOn && isResultOf(flow, parent, body);
}

/** Whether an expression is the `else` of a `let`, which is listed among a block's parts but may not run. */
export function isLetElse(flow: Flow, expr: Expr): boolean {
  const block = flow.parent(expr);
  return block?.kind === "block" && block.statements.some((each) => each.kind === "let" && each.otherwise === expr);
}
