/** How much of an expression's type comes from the code around it, and would be lost if it stood elsewhere. */
import {
  childExprs,
  type Expr,
  type Local,
  type Path,
  signature,
  type Ty,
  type TypeRef,
  types,
} from "@ochre/hir/internal";
import type { Flow } from "./flow.ts";
import { isComparison, isPlace } from "./places.ts";

/** Whether the compiler changes the type of a value to fit its place. A receiver's adjustments do not count. */
export function isCoerced(flow: Flow, expr: Expr): boolean {
  const type = flow.typeOf(expr);
  if (type.kind === "never" || type === flow.inference.adjustedTypeOf(expr)) return false;
  const parent = flow.parent(expr);
  switch (parent?.kind) {
    case "methodCall":
      return parent.receiver !== expr;
    case "call":
      return parent.callee !== expr;
    case "index":
      return parent.operand !== expr;
    case "field":
    case "unary":
      return false;
    case "binary":
    case "assign": {
      const adjustments = flow.inference.adjustments(expr);
      return adjustments.length > 1 || adjustments[0]?.kind !== "borrow";
    }
    default:
      return true;
  }
}

/** Whether a `&mut` in a place is lent out, where it would be moved if no type were expected of it. */
export function isReborrowed(flow: Flow, expr: Expr): boolean {
  const type = flow.typeOf(expr);
  return type.kind === "ref" && type.mutable && isPlace(flow, expr) && flow.inference.adjustments(expr).length > 0;
}

/** Whether `let x = expr;` would not compile, or would give its parts other types, unless it says the type. */
export function needsExpectedType(flow: Flow, expr: Expr): boolean {
  const some = (parts: readonly (Expr | undefined)[]) =>
    parts.some((part) =>
      part !== undefined && (isCoerced(flow, part) || isReborrowed(flow, part) || needsExpectedType(flow, part))
    );
  switch (expr.kind) {
    case "closure":
      return expr.params.some((param) => !param.type) || (!expr.result && some([expr.body]));
    case "block":
    case "loop":
      return some([expr.kind === "block" ? expr.tail : undefined, ...breakValues(flow, expr)]);
    case "if":
      return some([expr.then, expr.otherwise]);
    case "match":
      return some(expr.arms.map((arm) => arm.body));
    case "tuple":
    case "array":
    case "repeat":
    case "ref":
    case "try":
    case "await":
      return some(childExprs(expr));
    case "record":
      return flow.typeOf(expr).args.length > 0 && some(childExprs(expr));
    case "call":
    case "methodCall": {
      const resolution = flow.inference.resolution(expr.kind === "call" ? expr.callee : expr);
      if (!resolution || resolution.args.length === 0 || !isCallable(resolution.declaration.kind)) return false;
      const { params, result } = types.signatureOf(resolution.declaration);
      const open = paramsIn(result);
      const skipped = expr.kind === "methodCall" ? 1 : 0;
      if (expr.kind === "methodCall") { for (const index of paramsIn(params[0])) open.delete(index); }
      // A closure is typed by the bounds of the function, and only its result by what is expected of the call.
      return expr.args.some((arg, index) =>
        arg.kind === "closure"
          ? open.size > 0 && !arg.result && some([arg.body])
          : params[index + skipped] && !paramsIn(params[index + skipped]).isDisjointFrom(open) && some([arg])
      );
    }
    default:
      return false;
  }
}

function isCallable(kind: string): boolean {
  return kind === "function" || kind === "struct" || kind === "variant";
}

export function breakValues(flow: Flow, expr: Expr): Expr[] {
  if (!("target" in expr) || !expr.target) return [];
  return flow.within(expr).flatMap((it) => it.kind === "break" && it.target === expr.target && it.value || []);
}

/** The indexes of the generic parameters in a type. With `isDirect`, not those that only a projection mentions. */
export function paramsIn(type: Ty, isDirect = false, found = new Set<number>()): Set<number> {
  if (type.kind === "param") found.add(type.index);
  if (!isDirect || type.kind !== "projection") { for (const arg of type.args) paramsIn(arg, isDirect, found); }
  return found;
}

/** Whether a type is written without any `_` or left-out argument. */
export function isComplete(type: TypeRef): boolean {
  switch (type.kind) {
    case "infer":
    case "error":
      return false;
    case "path":
      return type.path.segments.every(({ args }) =>
        (args ?? []).every((it) => it.kind !== "type" || isComplete(it.type))
      );
    case "tuple":
      return type.elements.every(isComplete);
    case "ref":
    case "pointer":
      return isComplete(type.inner);
    case "slice":
    case "array":
      return isComplete(type.element);
    default:
      return true;
  }
}

/** Whether an expression has its type whatever surrounds it. The types of the locals in it are taken as given. */
export function isSelfTyped(flow: Flow, expr: Expr): boolean {
  return new SelfTyping(flow, () => true).holds(expr);
}

/** Like `isSelfTyped`, but a number may also have the type that it gets when nothing says otherwise. */
export function isTypedByDefault(flow: Flow, expr: Expr): boolean {
  return new SelfTyping(flow, () => true, true).holds(expr);
}

/** Whether a type is the one that a number gets when nothing says otherwise. */
export function isFallback(type: Ty): boolean {
  return type.kind === "primitive" && (type.name === "i32" || type.name === "f64");
}

/** Like `isSelfTyped`, but the locals in it must also have had their types by then, without help from later code. */
export function isSettled(flow: Flow, expr: Expr): boolean {
  const known = new Map<Local, boolean>();
  const typing: SelfTyping = new SelfTyping(flow, (local) => {
    if (!known.has(local) && known.size < 50) {
      known.set(local, false);
      const { kind, statement, value } = flow.siteOf(local.bindings[0]);
      const isDeclared = kind === "param" || kind === "closure" || (!!statement?.type && isComplete(statement.type));
      known.set(local, isDeclared || (value !== undefined && typing.holds(value)));
    }
    return known.get(local) ?? false;
  });
  return typing.holds(expr);
}

class SelfTyping {
  readonly #known = new Map<Expr, boolean>();

  constructor(readonly flow: Flow, readonly isLocalTyped: (local: Local) => boolean, readonly allowsFallback = false) {}

  readonly holds = (expr: Expr): boolean => {
    let verdict = this.#known.get(expr);
    if (verdict === undefined) this.#known.set(expr, verdict = this.#judge(expr));
    return verdict;
  };

  #judge(expr: Expr): boolean {
    const { flow, holds } = this;
    const type = flow.typeOf(expr);
    const oneOf = (parts: readonly (Expr | undefined)[]) =>
      parts.some((part) => part && flow.typeOf(part) === type && holds(part)) && !needsExpectedType(flow, expr);
    switch (expr.kind) {
      case "literal":
        return !("suffix" in expr.literal) || expr.literal.suffix !== undefined ||
          (this.allowsFallback && isFallback(type));
      case "local":
        return this.isLocalTyped(expr.local);
      case "path":
        return this.#fixesArguments(expr, expr.path, []);
      case "call":
        if (expr.callee.kind !== "path") return holds(expr.callee);
        return this.#fixesArguments(expr.callee, expr.callee.path, expr.args);
      case "methodCall":
        return holds(expr.receiver) && this.#fixesArguments(expr, undefined, [expr.receiver, ...expr.args]);
      case "record":
        return type.args.length === 0 || this.#fixesFields(expr);
      case "cast":
        return isComplete(expr.type);
      case "binary":
        if (isComparison(expr.operator) || expr.operator === "&&" || expr.operator === "||") return true;
        if (expr.operator === "<<" || expr.operator === ">>") return holds(expr.left);
        return type.kind === "primitive"
          ? holds(expr.left) || holds(expr.right)
          : holds(expr.left) && holds(expr.right);
      case "field":
      case "index":
      case "unary":
      case "try":
      case "await":
        return holds(expr.operand);
      case "ref":
        return holds(expr.operand) && !needsExpectedType(flow, expr);
      case "tuple":
        return expr.elements.every(holds) && !needsExpectedType(flow, expr);
      case "array":
      case "range":
        return (childExprs(expr).some(holds) || type.args.length === 0) && !needsExpectedType(flow, expr);
      case "repeat":
        return holds(expr.element) && !needsExpectedType(flow, expr);
      case "block":
      case "loop":
        if (type === types.UNIT) return true;
        if (type.kind === "future") return false;
        return oneOf([expr.kind === "block" ? expr.tail : undefined, ...breakValues(flow, expr)]);
      case "if":
        return type === types.UNIT || oneOf([expr.then, expr.otherwise]);
      case "match":
        return type === types.UNIT || oneOf(expr.arms.map((arm) => arm.body));
      case "closure":
        return expr.params.every((param) => param.type) && (expr.result !== undefined || holds(expr.body));
      default:
        return expr.kind !== "missing";
    }
  }

  #fixesFields(record: Expr & { kind: "record" }): boolean {
    const variant = this.flow.inference.resolution(record)?.declaration;
    if (!variant || needsExpectedType(this.flow, record)) return false;
    const own = types.typeOfItem(variant);
    const fixed = new Set<number>();
    for (const field of types.fieldsOf(own, variant, variant.kind === "variant" ? variant : undefined)) {
      const value = record.fields.find(({ name }) => name === field.name)?.value;
      if (value && this.holds(value)) paramsIn(field.type, true, fixed);
    }
    return isSpelledOut(record.path) || (!!record.base && this.holds(record.base)) || paramsIn(own).isSubsetOf(fixed);
  }

  /** Whether what is written fixes each generic argument of the function, constructor or constant that `user` names. */
  #fixesArguments(user: Expr, path: Path | undefined, args: readonly Expr[]): boolean {
    const { flow } = this;
    const resolution = flow.inference.resolution(user);
    if (!resolution) return path?.target?.kind === "constParam";
    const { declaration } = resolution;
    const params = types.genericParams(declaration);
    if (resolution.args.length === 0) return true;
    const call = user.kind === "path" && args.length > 0 ? flow.parent(user) : user;
    if (call && needsExpectedType(flow, call)) return false;

    const fixed = new Set<number>();
    const own = params.flatMap((param, index) => param.owner === declaration ? [index] : []);
    const written = user.kind === "methodCall" ? user.genericArgs : path?.segments.at(-1)?.args;
    written?.filter((arg) => arg.kind !== "lifetime").forEach((arg, index) => {
      if (arg.kind !== "type" || isComplete(arg.type)) fixed.add(own[index] ?? index);
    });
    const isTraitItem = declaration.parent?.kind === "trait";
    if (path && isQualifiedByWholeType(path, declaration.kind === "variant")) {
      params.forEach((_, index) => !own.includes(index) && (!isTraitItem || index === 0) && fixed.add(index));
    }
    const inputs = args.length > 0 && isCallable(declaration.kind) ? types.signatureOf(declaration).params : [];
    const closures: Expr[] = [];
    inputs.forEach((input, index) => {
      const arg = args[index];
      if (arg?.kind === "closure") closures.push(arg);
      if (arg && (arg.kind === "closure" || this.holds(arg))) paramsIn(input, true, fixed);
    });
    // What a callable argument returns fixes the parameters that only bounds mention, such as the `U` of `map`.
    const results = args.flatMap((arg) => {
      const isTyped = arg.kind === "closure" ? arg.result !== undefined || this.holds(arg.body) : this.holds(arg);
      const type = flow.typeOf(arg);
      const isFunction = type.kind === "closure" || type.kind === "fnItem";
      return isTyped && isFunction ? types.callableSignature(type, flow.owner)?.result ?? [] : [];
    });
    const isOutput = (index: number) =>
      own.includes(index) &&
      results.some((result) => result === resolution.args[index] || result.args.includes(resolution.args[index]));
    if (closures.length > results.length) return false;
    const open = params.flatMap((_, index) => fixed.has(index) || isOutput(index) ? [] : [index]);
    // An allocator or hasher has a default, or only one choice.
    return open.every((index) => /^(?:Global|RandomState)$/.test(nameOf(resolution.args[index])));
  }
}

function nameOf(type: Ty | undefined): string {
  return type?.kind === "adt" ? type.item.name : "";
}

function isSpelledOut({ segments, target }: Path): boolean {
  return target?.kind === "selfType" ||
    segments.some(({ args }) => args?.length && args.every((arg) => arg.kind !== "type" || isComplete(arg.type)));
}

/** Whether the path to an associated item or variant starts with a type that has all of its arguments. */
function isQualifiedByWholeType(path: Path, isVariant: boolean): boolean {
  const { anchor, target, segments } = path;
  if (anchor) return isComplete(anchor.type);
  if (!target || segments.length < 2 || target.kind === "trait") return false;
  if (isSpelledOut({ ...path, segments: segments.slice(0, -1) })) return true;
  return !isVariant && (!("entry" in target) || types.genericParams(target).length === 0);
}

/** Whether the place where an expression stands demands one particular type, whatever is put there. */
export function isTypeDemanded(flow: Flow, expr: Expr): boolean {
  const parent = flow.parent(expr);
  const type = flow.typeOf(expr);
  if (type !== flow.inference.adjustedTypeOf(expr)) return false;
  if (!parent) return !hasOpaqueResult(flow);
  const isLike = (other: Expr) => flow.typeOf(other) === type && isSettled(flow, other);
  switch (parent.kind) {
    case "block": {
      const annotation = flow.sitesMatching(expr)[0]?.statement?.type;
      return expr === parent.tail
        ? !parent.modifier && isTypeDemanded(flow, parent)
        : !!annotation && isComplete(annotation);
    }
    case "if":
      return expr === parent.condition || isTypeDemanded(flow, parent);
    case "match":
      return expr !== parent.value && isTypeDemanded(flow, parent);
    case "return":
      return !flow.ancestors(expr).some(({ kind }) => kind === "closure") &&
        isTypeDemanded(flow, flow.body.root ?? expr);
    case "assign":
    case "binary": {
      const isSymmetric = parent.operator === undefined ||
        (type.kind === "primitive" && !/<<|>>/.test(parent.operator));
      return isSymmetric && isLike(parent.left === expr ? parent.right : parent.left);
    }
    case "formatArgs":
      return parent.counts.includes(expr);
    case "index":
      return expr === parent.index && type.kind === "primitive" && type.name === "usize";
    case "record":
      return flow.typeOf(parent).args.length === 0;
    case "call":
    case "methodCall": {
      const resolution = flow.inference.resolution(parent.kind === "call" ? parent.callee : parent);
      const index = parent.args.indexOf(expr);
      if (!resolution || index < 0 || !isCallable(resolution.declaration.kind)) return false;
      const { params } = types.signatureOf(resolution.declaration);
      const input = params[index + (parent.kind === "methodCall" ? 1 : 0)];
      const isGiven = parent.kind === "methodCall" && isSettled(flow, parent.receiver);
      return input !== undefined && paramsIn(input).isSubsetOf(isGiven ? paramsIn(params[0], true) : new Set());
    }
    default:
      return false;
  }
}

function hasOpaqueResult(flow: Flow): boolean {
  return signature(flow.owner).opaques.length > 0;
}
