/** Inference variables, and unification. A variable holds its own binding, and a trail records how to undo it. */
import { apply, Has, Head, isFloat, isInteger, mapArgs, MAX_TYPE_SIZE, type Term, type Ty, UNKNOWN } from "../ty.ts";

/** What a variable may stand for. Of two that are unified, the later kind is kept. */
export const Sort = { Any: 0, Sized: 1, Integer: 2, Float: 3 } as const;
export type Sort = typeof Sort[keyof typeof Sort];

interface Cell {
  readonly id: number;
  link: Ty | undefined;
}

const HEADS = Object.values(Sort).map((sort) => new Head("variable", undefined, "", sort));

/** Bindings hide the size of a type from `apply`, so each walk through them counts its own steps. */
const MAX_WALK = 2 * MAX_TYPE_SIZE;
let steps = 0;

export function newVariable(sort: Sort = Sort.Any): Ty {
  return apply(HEADS[sort]);
}

function cell(variable: Ty): Cell {
  return variable as unknown as Cell;
}

export function sortOf(variable: Ty): Sort {
  return variable.head.index as Sort;
}

/** Whether `ty`, already resolved, is a variable that could be any type. */
export function isOpen(ty: Ty): boolean {
  return ty.kind === "variable" && isOpenSort(ty);
}

/** Whether a variable or placeholder is not limited to numbers. */
export function isOpenSort(variable: Ty): boolean {
  return variable.head.index < Sort.Integer;
}

export function isIntegral(ty: Ty): boolean {
  return ty.kind === "variable" ? ty.head.index === Sort.Integer : isInteger(ty);
}

export function isFloating(ty: Ty): boolean {
  return ty.kind === "variable" ? ty.head.index === Sort.Float : isFloat(ty);
}

/** `ty`, or what it is bound to. */
export function shallow(ty: Ty): Ty {
  while (ty.kind === "variable") {
    const { link } = cell(ty);
    if (!link) break;
    ty = link;
  }
  return ty;
}

/** `term` with each bound variable replaced by its value, and each free one by what `replace` gives. */
export function resolve<T extends Term>(term: T, replace?: (variable: Ty) => Ty): T {
  if (!(term.flags & Has.Variable)) return term;
  steps = 0;
  return resolveWithin(term as Ty, replace) as T;
}

function resolveWithin(ty: Ty, replace: ((variable: Ty) => Ty) | undefined): Ty {
  if (!(ty.flags & Has.Variable)) return ty;
  ty = shallow(ty);
  if (ty.kind === "variable") return replace ? replace(ty) : ty;
  return ++steps > MAX_WALK ? UNKNOWN : ty.flags & Has.Variable ? mapArgs(ty, resolveWithin, replace) : ty;
}

/** The variables in `term` that are not bound, perhaps with repeats. */
export function freeVariables(term: Term): Ty[] {
  const found: Ty[] = [];
  steps = 0;
  collect(term as Ty, found);
  return found;
}

function collect(ty: Ty, found: Ty[]): void {
  if (!(ty.flags & Has.Variable) || ++steps > MAX_WALK) return;
  ty = shallow(ty);
  if (ty.kind === "variable") found.push(ty);
  else for (const arg of ty.args) collect(arg, found);
}

function occurs(variable: Ty, ty: Ty): boolean {
  if (!(ty.flags & Has.Variable)) return false;
  ty = shallow(ty);
  if (ty === variable || ++steps > MAX_WALK) return true;
  for (const arg of ty.args) if (occurs(variable, arg)) return true;
  return false;
}

/** The variables that have been bound, in order. */
export class Trail {
  readonly bound: Ty[] = [];

  /** Makes the terms equal. If they cannot be, nothing changes. */
  unify(left: Term, right: Term): boolean {
    if (left === right) return true;
    const mark = this.bound.length;
    steps = 0;
    if (this.equate(left as Ty, right as Ty)) return true;
    this.undo(mark);
    return false;
  }

  undo(mark: number): void {
    while (this.bound.length > mark) cell(this.bound.pop()!).link = undefined;
  }

  /** Makes the open variables in `term` unknown: something that could have settled them is. */
  forget(term: Term): void {
    for (const variable of freeVariables(term)) if (isOpen(shallow(variable))) this.link(variable, UNKNOWN);
  }

  private equate(left: Ty, right: Ty): boolean {
    left = shallow(left);
    right = shallow(right);
    if (left === right) return true;
    if (left.kind === "variable") return this.bind(left, right);
    if (right.kind === "variable") return this.bind(right, left);
    if (left === UNKNOWN || right === UNKNOWN) {
      this.forget(left === UNKNOWN ? right : left);
      return true;
    }
    if (left.head !== right.head || left.args.length !== right.args.length) return false;
    if (!((left.flags | right.flags) & (Has.Variable | Has.Unknown))) return false;
    if (++steps > MAX_WALK) return true;
    for (let index = 0; index < left.args.length; index++) {
      if (!this.equate(left.args[index], right.args[index])) return false;
    }
    return true;
  }

  private bind(variable: Ty, value: Ty): boolean {
    const sort = sortOf(variable);
    if (value.kind === "variable") {
      const other = sortOf(value);
      if (sort !== other && sort >= Sort.Integer && other >= Sort.Integer) return false;
      // Keeping the older of two equals keeps chains short when many are unified with one.
      const keepsValue = sort === other ? cell(value).id < cell(variable).id : other > sort;
      return keepsValue ? this.link(variable, value) : this.link(value, variable);
    }
    if (sort >= Sort.Integer) {
      return value === UNKNOWN || ((sort === Sort.Integer ? isInteger : isFloat)(value) && this.link(variable, value));
    }
    return occurs(variable, value) ? steps > MAX_WALK && this.link(variable, UNKNOWN) : this.link(variable, value);
  }

  private link(variable: Ty, value: Ty): true {
    cell(variable).link = value;
    this.bound.push(variable);
    return true;
  }
}

/**
 * A quick test that never wrongly says no: whether `pattern`, whose parameters and projections may become anything,
 * could be unified with `ty`.
 */
export function mayMatch(pattern: Term, ty: Term): boolean {
  ty = shallow(ty as Ty);
  if (pattern === ty || pattern.kind === "param" || pattern.kind === "projection") return true;
  if (pattern === UNKNOWN || ty === UNKNOWN) return true;
  if (ty.kind === "variable" || ty.kind === "placeholder") {
    const sort = sortOf(ty);
    return sort < Sort.Integer || (sort === Sort.Integer ? isInteger : isFloat)(pattern as Ty);
  }
  if (pattern.head !== ty.head || pattern.args.length !== ty.args.length) return false;
  for (let index = 0; index < pattern.args.length; index++) {
    if (!mayMatch(pattern.args[index], ty.args[index])) return false;
  }
  return true;
}
