/** The values of integer constants and of discriminants, as far as literals, other constants and arithmetic give them. */
import { body, type Expr, type Inference, type Item, members, types } from "@ochre/hir/internal";

const MAX_STEPS = 1_000;

const OPERATIONS: Record<string, (left: bigint, right: bigint) => bigint | undefined> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => right === 0n ? undefined : left / right,
  "%": (left, right) => right === 0n ? undefined : left % right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => right >= 0n && right < 128n ? left << right : undefined,
  ">>": (left, right) => right >= 0n && right < 128n ? left >> right : undefined,
};

/** The value of an integer `const` or `static`, or the written discriminant of a variant. */
export function integerValue(item: Item, budget = { steps: MAX_STEPS }): bigint | undefined {
  const { root } = body(item);
  return root && evaluate(root, types.infer(item), budget);
}

/** The discriminant of each variant of an enum, where it is known. */
export function discriminants(owner: Item): Map<Item, bigint | undefined> {
  const values = new Map<Item, bigint | undefined>();
  let value: bigint | undefined = -1n;
  for (const variant of members(owner)) {
    value = body(variant).root ? integerValue(variant) : value === undefined ? undefined : value + 1n;
    values.set(variant, value);
  }
  return values;
}

/** `7`, or from ten up `16 (0x10)`. */
export function integerText(value: bigint): string {
  return value < 10n ? String(value) : `${value} (0x${value.toString(16).toUpperCase()})`;
}

function evaluate(expr: Expr, inference: Inference, budget: { steps: number }): bigint | undefined {
  const type = inference.typeOf(expr);
  if (budget.steps-- <= 0 || type.kind !== "primitive" || !types.isInteger(type)) return undefined;
  const of = (operand: Expr) => evaluate(operand, inference, budget);
  const wrap = (value: bigint) =>
    BigInt[type.name[0] === "u" ? "asUintN" : "asIntN"](Number(type.name.slice(1)) || 64, value);
  switch (expr.kind) {
    case "literal":
      return expr.literal.kind === "int" || expr.literal.kind === "byte" ? BigInt(expr.literal.value) : undefined;
    case "block":
      return expr.statements.length === 0 && expr.tail ? of(expr.tail) : undefined;
    case "path": {
      const target = inference.resolution(expr)?.item ?? expr.path.target;
      // A trait's constant has another value in each impl.
      return target?.kind === "const" && target.parent?.kind !== "trait" ? integerValue(target, budget) : undefined;
    }
    case "cast":
    case "unary": {
      const value = of(expr.operand);
      if (value === undefined) return undefined;
      return wrap(expr.kind === "cast" ? value : expr.operator === "-" ? -value : ~value);
    }
    case "binary": {
      const [left, right] = [of(expr.left), of(expr.right)];
      const value = left === undefined || right === undefined ? undefined : OPERATIONS[expr.operator]?.(left, right);
      return value === undefined || (wrap(value) !== value && expr.operator !== "<<") ? undefined : wrap(value);
    }
    default:
      return undefined;
  }
}
