/** Decides whether a variable's value may be evaluated at its uses instead of at its `let`. */
import { type Expr, type ExprOf, Flag, type Local, types } from "@ochre/hir/internal";
import {
  type Access,
  accessesOf,
  type Approach,
  borrowsTemporary,
  commute,
  conflict,
  type Effects,
  effectsAfter,
  effectsOf,
  endOfBorrow,
  evaluatedBefore,
  type Flow,
  freeLocals,
  holdsReference,
  isBranch,
  isConstContext,
  isInert,
  isMovedIntoClosure,
  isMutating,
  isPacked,
  isPlace,
  isPromotable,
  meansSameAt,
  placeOf,
  rootOf,
  scopeOfPattern,
  significantTemporaries,
  staticOf,
  Step,
  takesAddress,
  temporaryScopeOf,
  useOf,
} from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";

export interface Inlining {
  readonly flow: Flow;
  readonly local: Local;
  readonly value: Expr;
  /** Those that are replaced, in order. */
  readonly uses: readonly ExprOf<"local">[];
  /** Whether the `let` stays, for other uses. */
  readonly isKept: boolean;
}

/** How control gets from the `let` to a use. */
interface Journey extends Approach {
  readonly use: ExprOf<"local">;
  /** All that may run between the two, on any round of a loop. */
  readonly passed: Effects;
}

export function requireSafeInlining(inlining: Inlining): void {
  const { flow, local, value, uses, isKept } = inlining;
  const name = `\`${local.name}\``;
  const scope = scopeOfPattern(flow, local.bindings[0]);
  const journeys = uses.map((use) => journeyTo(inlining, scope, use));
  const [first] = journeys;
  const isCertain = !first.isConditional && !first.isRepeated && !first.isDeferred && first.passed.exits.length === 0;
  const isOnce = uses.length === 1 && !isKept && !first.isRepeated && !first.isDeferred;
  const own = effectsOf(flow, value);

  const changes = flow.usesOf(local).map((use) => useOf(flow, use)).filter(({ needsMut }) => needsMut);
  if (changes.length > 0 && (!isOnce || isPlace(flow, value) || changes[0].mode !== "borrowMut")) {
    refuse(`${name} is changed`);
  }
  for (const { use } of journeys) {
    if (!meansSameAt(flow, value, use)) refuse(`a name in the value of ${name} means something else where it is used`);
    if (isConstContext(flow, use) !== isConstContext(flow, value)) {
      refuse(`${name} is used in another \`const\` context`);
    }
  }
  if (/\b(?:line|column)!/.test(flow.node(value).text)) refuse("the value depends on where it is written");

  if (isOnce && isCertain) {
    if (!commute(own, first.passed)) refuse("the order of evaluation would change");
  } else {
    requireRepeatable(inlining, own, isOnce);
    const isFirstKept = isKept || (isCertain && !first.passed.isOpaque);
    if (own.mayPanic && !isFirstKept) refuse(`the value of ${name} may panic, and would do so later or not at all`);
  }
  for (const journey of journeys) {
    if (conflict(own.accesses, journey.passed.accesses)) {
      refuse(`what the value of ${name} reads is changed before its use`);
    }
    if (journey.isDeferred) requireCapturable(inlining, journey.use);
    requireSameLifetimes(inlining, scope, journey.use, isOnce && isCertain);
  }
}

function journeyTo({ flow, local, value }: Inlining, scope: readonly Expr[], use: ExprOf<"local">): Journey {
  const index = scope.findIndex((expr) => flow.contains(expr, use));
  if (index < 0) refuse("a macro decides where the variable is seen");
  const approach = evaluatedBefore(flow, use, scope[index]);
  const block = flow.parent(scope[index]);
  const isConditional = approach.isConditional || (block !== undefined && isBranch(block, scope[index]));
  const loop = flow.ancestors(use).findLast((outer) =>
    flow.contains(scope[index], outer) &&
    (outer.kind === "loop" || outer.kind === "while" || (outer.kind === "for" && !flow.contains(outer.value, use)))
  );
  const code = approach.isDeferred ? scope : [...scope.slice(0, index), ...approach.earlier, ...loop ? [loop] : []];

  const lends = holdsReference(flow.typeOf(value)) || (isPlace(flow, value) && useOf(flow, use).mode !== "copy");
  // The `&mut` of a receiver counts only as a shared borrow until the call begins.
  const reserved = lends ? [] : approach.earlier.filter((each) => isReserved(flow, each, use)).map(rootOf);
  const passed = effectsOf(flow, code, [...flow.usesOf(local), ...reserved]);
  const reads = reserved.map((root): Access => ({ place: placeOf(flow, useOf(flow, root).outermost), kind: "read" }));
  return { ...approach, isConditional, use, passed: { ...passed, accesses: [...passed.accesses, ...reads] } };
}

function isReserved(flow: Flow, receiver: Expr, use: Expr): boolean {
  const call = flow.parent(receiver);
  const root = rootOf(receiver);
  return call?.kind === "methodCall" && call.receiver === receiver && flow.contains(call, use) &&
    root.kind === "local" &&
    useOf(flow, root).mode === "borrowMut" &&
    !useOf(flow, root).path.some((step) => step === Step.Call || step === Step.Index);
}

/** The value will be evaluated more or less often than once. */
function requireRepeatable({ flow, local, value, uses, isKept }: Inlining, own: Effects, isAtMostOnce: boolean): void {
  const name = `\`${local.name}\``;
  const reason = `the value of ${name} has effects, and would not be evaluated exactly once`;
  if (own.isOpaque || own.exits.length > 0) refuse(reason);
  const place = value.kind === "ref" ? value.operand : value;
  const alias = isPlace(flow, place) ? rootOf(place) : undefined;
  for (const { expr, mode } of [...freeLocals(flow, value).values()].flat()) {
    if (mode === "copy" || mode === "borrow") continue;
    if (isKept && mode === "move") refuse(`the value of ${name} can be moved only once`);
    const isDropUnseen = mode === "move" && !flow.hasSignificantDrop(flow.typeOf(expr));
    if (isDropUnseen && (isAtMostOnce || expr === alias)) continue;
    // A `&mut` to a place can be taken afresh, as long as writing through it does not lead to another place.
    const others = accessesOf(flow, value, [expr]);
    if (expr !== alias || mode === "move" || isKept || conflict(accessesOf(flow, expr), others)) refuse(reason);
  }
  const type = flow.typeOf(value);
  const isFresh = !isPlace(flow, place) || (value.kind === "ref" && !isPlace(flow, rootOf(place)));
  if (isAtMostOnce || !isFresh) return;
  const isChanged = uses.some((use) => isMutating(useOf(flow, use).mode)) || (type.kind === "ref" && type.mutable);
  // Two hash tables with the same contents list them in different orders.
  const isSeeded = types.containsType(type, (part) => part.kind === "adt" && part.item.name === "RandomState");
  const isAddressed = uses.some((use) => takesAddress(flow, useOf(flow, use).outermost));
  if (
    isChanged || isSeeded || isAddressed ||
    !(isInert(type) || (flow.isCopy(type) && value.kind !== "ref") || isFixedClosure(flow, value))
  ) {
    refuse(`each use would get a value of its own, where all share ${name}`);
  }
  if (value.kind === "closure" && uses.some((use) => flow.parent(use)?.kind !== "call")) {
    refuse("each copy of a closure has another type");
  }
}

function isFixedClosure(flow: Flow, value: Expr): boolean {
  return value.kind === "closure" && !value.isMove && flow.inference.closure(value)?.kind === "Fn";
}

/** A closure that used the variable will use what its value does. */
function requireCapturable({ flow, local, value }: Inlining, use: ExprOf<"local">): void {
  const isMove = isMovedIntoClosure(flow, use);
  const isTaken = isMove || useOf(flow, use).mode === "move";
  const isFine = [...freeLocals(flow, value)].every(([other, uses]) => {
    const type = flow.inference.typeOfLocal(other);
    const isPlain = flow.isCopy(type) && !holdsReference(type);
    return uses.every(({ mode }) => mode === "copy" || mode === "borrow") &&
      (isMove ? isPlain : !isTaken && isInert(type));
  });
  if (!isFine || (isMove && holdsReference(flow.typeOf(value)) && freeLocals(flow, value).size > 0)) {
    refuse(`a closure would capture other variables than \`${local.name}\``);
  }
}

/** The value, and the temporaries in it, will live as long as those at the use do. */
function requireSameLifetimes(
  { flow, local, value }: Inlining,
  scope: readonly Expr[],
  use: Expr,
  isCertain: boolean,
): void {
  const name = `\`${local.name}\``;
  const { mode, path, isBehindReference } = useOf(flow, use);
  const isWhole = mode === "move" && path.length === 0 &&
    flow.sitesMatching(use).every(({ root, kind }) => kind === "for" || root.kind === "bind");
  if (flow.hasSignificantDrop(flow.typeOf(value)) && !(isWhole && isCertain)) {
    refuse(`${name} would be dropped at another time`);
  }
  const isBorrowed = mode.startsWith("borrow") && !isBehindReference;
  const end = isBorrowed || borrowsTemporary(flow, value) ? endOfBorrow(flow, use) : use;
  if (isBorrowed && isPlace(flow, value)) {
    const during = accessesOf(flow, end ?? scope, flow.usesOf(local));
    const isOutlived = !end && !isPlace(flow, rootOf(value));
    if (
      isOutlived || conflict(accessesOf(flow, value).map((it) => ({ ...it, kind: "read" })), during) ||
      isPacked(flow, value) ||
      staticOf(rootOf(value))?.has(Flag.Mutable)
    ) {
      refuse(`the place that ${name} is a copy of would be borrowed while it changes`);
    }
  } else if (!end && !(mode === "borrow" && isPromotable(flow, value))) {
    const statement = temporaryScopeOf(flow, use);
    const isExtended = flow.sitesMatching(statement)[0]?.kind === "let" && flow.parent(use)?.kind === "ref" &&
      flow.parent(use) === statement && scope.includes(statement) && !borrowsTemporary(flow, value);
    if (!isExtended) refuse(`${name} is borrowed for longer than a temporary would live`);
  }
  const significant = significantTemporaries(flow, value).filter((temporary) => temporary !== value);
  const statement = temporaryScopeOf(flow, use);

  if (significant.length === 0) return;
  const after = effectsAfter(flow, use, statement);
  const outlivesLocals = flow.edition < 2024 &&
    flow.ancestors(use).some((outer) => outer.kind === "block" && flow.contains(statement, outer));
  if (
    after.isOpaque || outlivesLocals || borrowsTemporary(flow, value) ||
    conflict(accessesOf(flow, value), after.accesses)
  ) {
    refuse(`a temporary in the value of ${name} would be dropped at another time`);
  }
}
