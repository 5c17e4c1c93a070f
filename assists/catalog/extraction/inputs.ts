/** What a new function takes from around its code, and how: by value or by reference, whole or field by field. */
import { childExprs, type Expr, type ExprOf, type Local, type Ty, types } from "@ochre/hir/internal";
import type { TextEdit } from "@ochre/syntax";
import {
  type Access,
  callsSameMethod,
  capturingClosures,
  type Code,
  conflict,
  diverges,
  evaluatedBefore,
  exitsOf,
  type Flow,
  implicitSteps,
  isAssignee,
  isCertainMove,
  isDeferring,
  isIndirection,
  isLetElse,
  isMutating,
  isPacked,
  isPlace,
  type Loan,
  loansOfAdjusted,
  loansOfLocal,
  Origin,
  overlaps,
  placeOf,
  type Replacement,
  replaceUses,
  type Rewrite,
  rootOf,
  Step,
  takesAddress,
  throughReference,
  useOf,
  writtenUses,
} from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";
import { type Fragment, repetitionsAround, usesAfter } from "./fragment.ts";

export interface Input {
  readonly local: Local;
  /** Set when only a field is passed, because the rest is borrowed or moved meanwhile. */
  readonly field?: string;
  /** The expressions in the fragment that name it. */
  readonly uses: readonly Expr[];
  readonly type: Ty;
  /** `shared` passes a `&mut` as a `&`. An input that is `unset` gets its first value in the fragment. */
  readonly passing: "value" | "shared" | "&" | "&mut " | "unset";
  readonly isMut: boolean;
  /** Whether the function gives it back, having moved its old value or found none. */
  readonly isReturned: boolean;
}

/** `escaping` are the loans that outlast the fragment, in its results and in what it stores. */
export function inputsOf(fragment: Fragment, locals: readonly Local[], escaping: readonly Loan[]): Input[] {
  const { flow, code } = fragment;
  return locals.flatMap((local): Input[] => {
    const uses = flow.usesOf(local).filter((use) => flow.contains(code, use));
    const whole = inputOf(fragment, local, uses, escaping);
    if (typeof whole !== "string") return [whole];
    const accesses = uses.map((use) => fieldAround(flow, use) ?? refuse(whole));
    return [...Map.groupBy(accesses, ({ name }) => name)].map(([field, fieldUses]) => {
      const input = inputOf(fragment, local, fieldUses, escaping);
      return typeof input === "string" ? refuse(input) : { ...input, field };
    });
  });
}

function fieldAround(flow: Flow, use: Expr): ExprOf<"field"> | undefined {
  const parent = flow.parent(use);
  return parent?.kind === "field" && !implicitSteps(flow, use).includes(Step.Call) && !isPacked(flow, parent)
    ? parent
    : undefined;
}

/** The way to pass one place, or why there is none. */
function inputOf(fragment: Fragment, local: Local, uses: readonly Expr[], escaping: readonly Loan[]): Input | string {
  const { flow, code } = fragment;
  const name = `\`${local.name}\``;
  const type = flow.typeOf(uses[0]);
  const place = placeOf(flow, uses[0]);
  const isCopy = flow.isCopy(type);
  const all = uses.map((expr) => ({ expr, ...useOf(flow, expr), isTaken: isTakenByClosure(fragment, expr) }));
  const isMut = all.some(({ needsMut }) => needsMut);
  const input = { local, uses, type, isMut, isReturned: false };
  const others = flow.usesOf(local).filter((use) => !flow.contains(code, use));
  const outside = (among: readonly Expr[]) =>
    among.map((use) => ({ ...useOf(flow, use) })).filter(({ path }) => overlaps({ root: local, path }, place));
  const later = outside(usesAfter(fragment, local));
  const earlier = outside(others.filter((use) => flow.isBefore(use, code[0])));
  const assignments = all.filter(({ mode, path }) => mode === "assign" && path.length === 0);

  const site = flow.siteOf(local.bindings[0]);
  const isLate = site.kind === "let" && !site.value;
  if (assignments.length > 0 && (isLate || earlier.some(({ mode }) => mode === "move"))) {
    const isFirst = all[0] === assignments[0] &&
      !flow.ancestors(all[0].expr).some((outer) => flow.contains(code, outer) && outer.kind === "closure");
    const isOnlyHere = isLate && !outside(others).some(({ mode }) => mode === "assign");
    const root = code.find((part) => flow.contains(part, all[0].expr)) ?? code[0];
    const isSure = isFirst &&
      (isOnlyHere || (!evaluatedBefore(flow, all[0].expr, root).isConditional && !flow.hasSignificantDrop(type)));
    return isSure && place.path.length === 0
      ? { ...input, passing: "unset", isReturned: true }
      : `${name} may hold no value before the selection`;
  }
  if (earlier.some(({ mode, path }) => mode === "move" && path.length > place.path.length)) {
    return `a part of ${name} has been moved`;
  }

  const isLent = escaping.some((loan) =>
    overlaps(loan.place, place) && !Object.values<string>(Origin).includes(loan.place.path[0]) &&
    !loan.place.path.slice(place.path.length).some(isIndirection)
  );
  const isUnique = type.kind === "ref" && type.mutable;
  const isMoved = !isCopy && all.some(({ mode, isTaken }) => mode === "move" || isTaken);
  const isChanged = all.some(({ needsMut, isTaken }) => needsMut && !isTaken);
  let passing: Input["passing"];
  if (isUnique && !isChanged && !isLent) {
    const isRead = all.every(({ mode, isBehindReference, isTaken, expr }) =>
      !isMutating(mode) && !isTaken && isBehindReference && readsAlike(flow, expr, type.inner)
    );
    passing = isRead ? "shared" : "value";
  } else if (isUnique && assignments.length > 0 && place.path.length === 0 && all.length > assignments.length) {
    // Behind another `&mut`, a reference cannot be moved on to what it refers to.
    if (later.length > 0 || repetitionsAround(fragment, local).length > 0) {
      return `${name} is both followed and pointed elsewhere`;
    }
    passing = "value";
  } else if (isMoved) {
    const isRepeated = repetitionsAround(fragment, local).some(({ kind }) => kind !== "closure");
    const holder = fragment.value && flow.parent(fragment.value);
    const isRefilled = holder?.kind === "assign" && !holder.operator && holder.right === fragment.value &&
      isPlace(flow, holder.left) &&
      overlaps(placeOf(flow, holder.left), place) && placeOf(flow, holder.left).path.length <= place.path.length;
    const isNeeded = (later.length > 0 || isRepeated) && !isRefilled;
    if (isLent) return `${name} is both moved and borrowed by the result`;
    if (isNeeded && assignments.length > 0 && place.path.length === 0) {
      return { ...input, passing: "value", isReturned: true };
    }
    if (isNeeded && !(later.every(({ mode }) => mode === "assign") && later.length > 0) && !leavesForGood(fragment)) {
      return `${name} is moved in the selection, and may be needed after it`;
    }
    const isGone = all.some(({ expr, path, isTaken }) =>
      (isTaken && isAlwaysReached(fragment, expr)) || (path.length === 0 && isCertainMove(flow, expr, code))
    );
    if (!isGone && flow.hasSignificantDrop(type)) return `${name} would be dropped sooner`;
    passing = "value";
  } else if (isChanged) {
    if (all.some(({ isTaken }) => isTaken)) return `${name} is changed, and also copied into a closure`;
    passing = "&mut ";
  } else if (all.some(({ mode }) => isMutating(mode)) && !isCopy) {
    // What is changed lies behind a `&mut` in it, which a `&` would not give access to.
    if (!local.bindings[0].mutable && !place.path.includes(Step.Unique)) return `${name} is not declared \`mut\``;
    passing = "&mut ";
  } else {
    const isAddressed = all.some(({ outermost, mode }) => mode === "borrow" && takesAddress(flow, outermost));
    const isCalled = type.kind === "closure" && all.every(({ mode }) => mode === "borrow");
    passing = isCopy && !isLent && !isAddressed && !isCalled ? "value" : "&";
    if (passing === "&" && all.some(({ isTaken }) => isTaken)) {
      return `${name} is borrowed, and also copied into a closure`;
    }
  }
  const kind = passing === "&mut " || (passing === "value" && !isCopy) ? "write" : "read";
  return borrowObstacle(fragment, local, { place, kind }, uses, escaping) ??
    { ...input, passing, isMut: isMut && passing === "value" };
}

/** Whether a use of a `&mut` does the same with a `&`. */
function readsAlike(flow: Flow, use: Expr, inner: Ty): boolean {
  const parent = flow.parent(use);
  if (parent?.kind === "methodCall" && parent.receiver === use) {
    return callsSameMethod(flow, parent, types.refType(inner, false));
  }
  return flow.sitesMatching(use).length === 0;
}

function isTakenByClosure({ flow, code }: Fragment, use: Expr): boolean {
  const root = rootOf(use);
  return root.kind === "local" &&
    capturingClosures(flow, root).some((closure) =>
      flow.contains(code, closure) && "isMove" in closure && closure.isMove
    );
}

function isAlwaysReached({ flow, code }: Fragment, use: Expr): boolean {
  const closure = flow.ancestors(use).findLast((outer) => flow.contains(code, outer) && isDeferring(outer)) ?? use;
  const root = code.find((part) => flow.contains(part, closure)) ?? closure;
  return !evaluatedBefore(flow, closure, root).isConditional && exitsOf(flow, code).length === 0;
}

/** Whether the function is left after the fragment, so that nothing later can need what it moved. */
function leavesForGood({ flow, code }: Fragment): boolean {
  return [...code, ...flow.ancestors(code[0])].some((outer) =>
    !isLetElse(flow, outer) && diverges(flow, outer) && exitsOf(flow, outer).every(({ kind }) =>
      kind !== "break" && kind !== "continue"
    ) &&
    flow.within(outer).every((part) =>
      part.kind !== "local" || flow.contains(code, part) || flow.isBefore(part, code[0]) ||
      !isUsedIn(flow, code, part.local)
    ) &&
    !flow.ancestors(code[0]).some((loop) => flow.contains(outer, loop) && ["loop", "while", "for"].includes(loop.kind))
  );
}

function isUsedIn(flow: Flow, code: Code, local: Local): boolean {
  return flow.usesOf(local).some((use) => flow.contains(code, use) && useOf(flow, use).mode === "move");
}

/** A call borrows all of what it is passed, where the code itself may have touched only parts that were free. */
function borrowObstacle(
  fragment: Fragment,
  local: Local,
  passed: Access,
  uses: readonly Expr[],
  escaping: readonly Loan[],
): string | undefined {
  const { flow, code } = fragment;
  const asAccess = ({ place, mutable }: Loan): Access => ({ place, kind: mutable ? "write" : "read" });
  const accessOf = (use: Expr): Access => {
    const { mode, path } = useOf(flow, use);
    return {
      place: { root: local, path: [...placeOf(flow, use).path, ...path] },
      kind: isMutating(mode) || mode === "move" ? "write" : "read",
    };
  };
  const actual = uses.map(accessOf);
  const holders: Local[] = [];
  for (let other = code[0].locals; other; other = other.previous) {
    const isLive = flow.usesOf(other).some((use) => flow.contains(code, use)) ||
      usesAfter(fragment, other).length > 0 ||
      flow.hasSignificantDrop(flow.inference.typeOfLocal(other));
    if (other !== local && loansOfLocal(flow, other).length > 0 && isLive) holders.push(other);
  }
  const pending = flow.ancestors(code[0]).flatMap((outer) =>
    outer.kind === "block" || outer.kind === "if" || outer.kind === "match"
      ? []
      : childExprs(outer).filter((part) => flow.isBefore(part, code[0]))
  );
  const live = [
    ...holders.flatMap((other) => loansOfLocal(flow, other)).map(asAccess),
    ...pending.flatMap((part) => loansOfAdjusted(flow, part)).map(asAccess),
  ];
  // A loan that the code itself would have clashed with must be over, since the program compiles.
  if (conflict([passed], live.filter((loan) => !conflict([loan], actual)))) {
    return `a part of \`${local.name}\` is borrowed meanwhile`;
  }

  const alongside = holders.filter((other) => flow.usesOf(other).some((use) => flow.contains(code, use)));
  const isPointedAnew = (other: Local) =>
    flow.usesOf(other).some((use) => flow.contains(code, use) && isAssignee(flow, use));
  const holder = alongside.find((other) =>
    !isPointedAnew(other) && conflict([passed], loansOfLocal(flow, other).map(asAccess))
  );
  if (holder) return `\`${holder.name}\` borrows from \`${local.name}\`, so they cannot be passed together`;

  const root = rootOf(uses[0]);
  const closures = root.kind === "local"
    ? capturingClosures(flow, root).filter((closure) => !flow.contains(code, closure))
    : [];
  const isPartial = actual.every(({ place }) =>
    place.path.slice(passed.place.path.length).some((step) => !/^[*[]/.test(step))
  );
  const elsewhere = flow.usesOf(local).filter((use) => !flow.contains(closures, use)).map(accessOf);
  const isMove = closures.some((closure) => "isMove" in closure && closure.isMove);
  const isWider = closures.length > 0 && flow.edition >= 2021 && isPartial && passed.place.path.length === 0;
  if (isWider && (isMove ? flow.typeOf(uses[0]).kind !== "ref" : conflict([passed], elsewhere))) {
    return `the closure would capture all of \`${local.name}\``;
  }

  const lent = escaping.filter(({ place }) =>
    overlaps(place, passed.place) && !Object.values<string>(Origin).includes(place.path[0])
  ).map(asAccess);
  const repeated = repetitionsAround(fragment, local).length > 0 ? uses : [];
  const later = [...usesAfter(fragment, local), ...repeated].map(accessOf).filter((access) =>
    !conflict([access], lent)
  );
  return lent.length > 0 && conflict([passed], later)
    ? `the result would keep all of \`${local.name}\` borrowed`
    : undefined;
}

/** The edits that make the fragment's uses name the parameter. */
export function parameterEdits({ flow }: Fragment, input: Input, name: string): TextEdit[] {
  const { local, passing } = input;
  const isReference = passing === "&" || passing === "&mut ";
  const isRenamed = input.field !== undefined || name.replace("r#", "") !== local.name;
  if (!isReference && !isRenamed) return [];
  const replacements = writtenUses(flow, local).flatMap((use): Replacement[] => {
    const places = input.uses.filter((each) => use.exprs.some((expr) => rootOf(each) === expr));
    const rewrites = places.map((place): Rewrite => {
      const format = flow.parent(place);
      const isShown = format?.kind === "formatArgs" && !format.counts.includes(place) &&
        !/:[^}]*p\}/.test(flow.node(format.template).text);
      const isCalled = format?.kind === "call" && format.callee === place &&
        useOf(flow, place).mode.startsWith("borrow");
      if (!isReference || isShown || isCalled) return { outer: place, text: name };
      return throughReference(flow, place, { name, mutable: passing === "&mut " });
    });
    if (rewrites.length === 0) return [];
    const [first] = rewrites;
    const rewrite = rewrites.every(({ text }) => text === first.text) ? first : { outer: places[0], text: `*${name}` };
    return !isRenamed && rewrite.text === name && rewrite.outer === places[0] ? [] : [{ use, ...rewrite }];
  });
  return replaceUses(flow, replacements);
}
