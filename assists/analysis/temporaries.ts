import { childExprs, type Expr, signature, type Ty, types } from "@ochre/hir/internal";
import { evaluatedBefore, exitsOf, isBranch, isLetElse } from "./exits.ts";
import { type Code, type Flow, isDeferring, type LetStatement, partsOf } from "./flow.ts";
import { calleeOf, canTakeReferences, holdsReference, isPromotable, loansOf } from "./loans.ts";
import { baseOf, freeLocals, isMutating, isPlace, rootOf, type Use, useOf } from "./places.ts";
import { demandsStatic, inputsFeedingResult } from "./regions.ts";

/** Values that no local holds, and that are dropped only at the end of the statement or condition that made them. */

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

/**
 * The expression with whose end a borrow of `borrowed` is certainly over, or `undefined` if the reference may be kept
 * beyond the temporaries around it.
 */
export function endOfBorrow(flow: Flow, borrowed: Expr): Expr | undefined {
  const { outermost } = useOf(flow, borrowed);
  for (let value = outermost;;) {
    const parent = flow.parent(value);
    if (!parent || ["return", "break", "yield"].includes(parent.kind)) return undefined;
    if (parent.kind === "assign") return parent.left === value || parent.operator ? parent : undefined;
    if (parent.kind === "for" && parent.value === value) return storesWithin(flow, parent) ? undefined : parent;
    const sites = flow.sitesMatching(value);
    const binds = sites.some(({ root }) =>
      flow.bindingsIn(root).some(({ local }) => holdsReference(flow.inference.typeOfLocal(local)))
    );
    if (sites.length > 0 && parent.kind === "block") return binds ? undefined : value;
    if (binds) {
      const holder = parent.kind === "let" ? flow.ancestors(parent).find(({ kind }) => kind !== "binary") : parent;
      if (!holder || storesWithin(flow, holder)) return undefined;
      if (!holdsReference(flow.typeOf(holder))) return holder;
      value = holder;
      continue;
    }
    if (parent.kind === "block" && parent.tail !== value) return value;
    if (endsTemporaries(flow, parent, value) && holdsReference(flow.inference.adjustedTypeOf(value))) return undefined;
    if (mayKeep(flow, parent, value)) return undefined;
    if (!holdsReference(flow.typeOf(parent)) && !baseOf(parent)) return parent;
    const callee = calleeOf(flow, parent);
    if (callee && inputsFeedingResult(callee.declaration)[callee.args.indexOf(value)] === "none") return parent;
    if (baseOf(parent) && !holdsReference(flow.typeOf(parent)) && useOf(flow, parent).mode === "copy") return parent;
    value = parent;
  }
}

/** Whether the code may put a reference into a local from around it, or leave with one. */
function storesWithin(flow: Flow, holder: Expr): boolean {
  const isStore = ({ mode, outermost }: Use) => {
    const type = flow.typeOf(outermost);
    return isMutating(mode) && holdsReference(mode === "assign" ? type : types.stripReferences(type)) &&
      !isWriter(type);
  };
  return [...freeLocals(flow, holder).values()].flat().some(isStore) ||
    exitsOf(flow, holder).some(({ expr }) => "value" in expr && expr.value && holdsReference(flow.typeOf(expr.value)));
}

function isWriter(type: Ty): boolean {
  const bare = types.stripReferences(type);
  return bare.kind === "adt" && bare.item.name === "Formatter" && bare.item.crate.data.origin === "sysroot";
}

/** Whether a call may keep one of its arguments for longer than its own result lives. */
function mayKeep(flow: Flow, call: Expr, arg: Expr): boolean {
  if (call.kind !== "call" && call.kind !== "methodCall") return false;
  const callee = calleeOf(flow, call);
  const index = callee?.args.indexOf(arg) ?? -1;
  if (callee && demandsStatic(callee.declaration, index)) return true;
  const input = callee && signature(callee.declaration).inputs[index]?.type;
  const type = flow.inference.adjustedTypeOf(arg);
  const isLent = input?.kind === "ref" && input.lifetime === undefined && type.kind === "ref";
  if (isLent && !holdsReference(type.inner)) return false;
  return childExprs(call).some((other) => {
    const target = flow.inference.adjustedTypeOf(other);
    return other !== arg && canTakeReferences(target);
  });
}

/**
 * Whether an expression is, or is a part of, a value that the compiler makes a constant of so that a reference to it
 * can outlive its statement. The result is that value.
 */
export function promotedAround(flow: Flow, expr: Expr): Expr | undefined {
  for (const outer of [expr, ...flow.ancestors(expr)]) {
    if (!isPromotable(flow, outer)) return undefined;
    const { mode, isBehindReference } = useOf(flow, outer);
    if (mode === "borrow" && !isBehindReference && !isPlace(flow, outer) && !endOfBorrow(flow, outer)) return outer;
  }
}

/** Whether the code after the binding certainly gives a value away by this use, so that it is not dropped there. */
export function isCertainMove(flow: Flow, use: Expr, scope: Code): boolean {
  const root = partsOf(scope).find((part) => flow.contains(part, use));
  if (!root || isLetElse(flow, root) || useOf(flow, use).mode !== "move") return false;
  const { earlier, isConditional, isDeferred } = evaluatedBefore(flow, use, root);
  const before = [...partsOf(scope).slice(0, partsOf(scope).indexOf(root)), ...earlier];
  return !isConditional && !isDeferred && exitsOf(flow, before).every(({ kind }) => kind === "await");
}
