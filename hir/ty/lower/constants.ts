/** Evaluates the integer constants that array lengths and patterns need. Anything harder has no value. */
import { query } from "../../db/mod.ts";
import { body, type ConstRef, type Expr, type Item, members, type Path } from "../../def/mod.ts";
import { isStandard, standardName } from "../known.ts";
import { inherentMembers } from "../lookup/inherent.ts";
import { integerRange, isInteger, type Ty } from "../ty.ts";
import { declaredType } from "./items.ts";
import { Lowering } from "./lowering.ts";

const MAX_DEPTH = 64;
/** Larger than any integer type holds. */
const LIMIT = 1n << 128n;

export function evaluateConstRef(value: ConstRef, owner: Item): bigint | undefined {
  switch (value.kind) {
    case "literal":
      return value.value;
    case "path":
      return evaluatePath(value.path, owner);
    case "binary":
      return operate(value.operator, evaluateConstRef(value.left, owner), evaluateConstRef(value.right, owner));
    default:
      return undefined;
  }
}

/** The value of a `const` of an integer type, `bool` or `char`. */
export const constantValue: (item: Item) => bigint | undefined = query("constantValue", (item: Item) => {
  const type = declaredType(item);
  if (type.kind !== "primitive" || item.parent?.kind === "trait") return undefined;
  if (isInteger(type) && isStandard(item.crate) && (item.name === "MIN" || item.name === "MAX")) {
    return integerRange(type.name)[item.name === "MIN" ? 0 : 1];
  }
  if (item.name === "BITS" && item.parent?.kind === "impl" && isStandard(item.crate)) {
    const size = sizeOf(declaredType(item.parent));
    if (size) return size * 8n;
  }
  const { root } = body(item);
  return root && within(evaluateExpr(root, item), type);
}, { cycle: () => undefined });

/** The size of a type whose layout is fixed. That of `usize` depends on the target. */
function sizeOf(type: Ty): bigint | undefined {
  if (type.kind !== "primitive") return undefined;
  if (type.name === "bool" || type.name === "char") return type.name === "bool" ? 1n : 4n;
  return /\d$/.test(type.name) ? BigInt(type.name.slice(1)) / 8n : undefined;
}

function evaluateCall(callee: Expr, owner: Item): bigint | undefined {
  if (callee.kind !== "path" || callee.path.target?.kind !== "function") return undefined;
  const argument = callee.path.segments.at(-1)?.args?.[0];
  const isSizeOf = standardName(callee.path.target) === "size_of";
  return isSizeOf && argument ? sizeOf(new Lowering(owner).argument(argument)) : undefined;
}

const discriminant: (variant: Item) => bigint | undefined = query("discriminant", (variant: Item) => {
  const variants = members(variant.parent!), index = variants.indexOf(variant);
  const start = variants.findLastIndex((each, at) => at <= index && body(each).root !== undefined);
  const { root } = start < 0 ? { root: undefined } : body(variants[start]);
  return root ? operate("+", evaluateExpr(root, variant), BigInt(index - start)) : BigInt(index);
}, { cycle: () => undefined });

function within(value: bigint | undefined, type: Ty): bigint | undefined {
  if (value === undefined || type.kind !== "primitive" || type.name[0] === "f") return undefined;
  if (!isInteger(type)) return value;
  const [least, greatest] = integerRange(type.name);
  return value >= least && value <= greatest ? value : undefined;
}

function evaluatePath(path: Path, owner: Item): bigint | undefined {
  const { target, segments } = path;
  if (!path.anchor && path.resolved === segments.length) {
    return target?.kind === "const"
      ? constantValue(target)
      : target?.kind === "variant"
      ? discriminant(target)
      : undefined;
  }
  if (path.anchor?.trait || segments.length === 0) return undefined;
  const type = new Lowering(owner).pathType(path, segments.length - 1, false);
  const found = inherentMembers(type, segments[segments.length - 1].name, owner.crate, []);
  return found.length === 1 && found[0].kind === "const" ? constantValue(found[0]) : undefined;
}

export function evaluateExpr(expr: Expr, owner: Item, depth = 0): bigint | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const evaluate = (inner: Expr) => evaluateExpr(inner, owner, depth + 1);
  switch (expr.kind) {
    case "literal":
      return "value" in expr.literal ? BigInt(expr.literal.value) : undefined;
    case "path":
      return evaluatePath(expr.path, owner);
    case "call":
      return evaluateCall(expr.callee, owner);
    case "block":
      return expr.statements.length === 0 && expr.tail ? evaluate(expr.tail) : undefined;
    case "unary":
      return expr.operator === "-" ? operate("-", 0n, evaluate(expr.operand)) : undefined;
    case "cast":
      return within(evaluate(expr.operand), new Lowering(owner).type(expr.type));
    case "binary":
      return operate(expr.operator, evaluate(expr.left), evaluate(expr.right));
    default:
      return undefined;
  }
}

function operate(operator: string, left: bigint | undefined, right: bigint | undefined): bigint | undefined {
  if (left === undefined || right === undefined || left > LIMIT || left < -LIMIT) return undefined;
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return right < 0n || right > 127n ? undefined : left << right;
    case ">>":
      return right < 0n || right > 127n ? undefined : left >> right;
    default:
      return undefined;
  }
}
