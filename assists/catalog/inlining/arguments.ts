/** How the arguments of an inlined call reach the body: in the places of the parameters, or through new bindings. */
import { childExprs, EXPANDED, type Expr, lexical, type Pat } from "@ochre/hir/internal";
import { ast, Kind, Precedence, precedence, type TextEdit, type TextRange } from "@ochre/syntax";
import {
  accessesOf,
  borrowsTemporary,
  callKind,
  cannotBeShadowed,
  capturingClosures,
  closureTypeEdits,
  conflict,
  endOfBorrow,
  evaluatedBefore,
  extendedTemporaries,
  type Flow,
  freeLocals,
  implicitSteps,
  isCoerced,
  isFallback,
  isPacked,
  isPlace,
  isPure,
  isReborrowed,
  isSettled,
  isTypeDemanded,
  loansOf,
  loansOfAdjusted,
  namesSpelledIn,
  needsExpectedType,
  needsKnownType,
  numbered,
  outermostCall,
  pinningEdits,
  placeOf,
  promotedAround,
  type Replacement,
  replaceUses,
  rootOf,
  staticOf,
  Step,
  temporariesOf,
  typeTextAt,
  useOf,
  withoutReference,
  writtenTree,
  writtenUses,
} from "../../analysis/mod.ts";
import { rewritten } from "../../edit/rewrite.ts";
import { escapeName, respell } from "../../imports/mod.ts";
import { refuse, unlessRefused } from "../../refusal.ts";
import type { Call } from "./callee.ts";

/** A parameter that stays a variable. */
export interface Binding {
  readonly pattern: string;
  readonly type: string | undefined;
  readonly value: string;
  readonly arg: Expr;
}

export interface Passing {
  readonly bindings: readonly Binding[];
  /** Edits within the body. */
  readonly edits: readonly TextEdit[];
  /** Whether the temporaries of the arguments have to live on, as they do for the value of a `match`. */
  readonly keepsTemporaries: boolean;
  /** The names that the bindings give. */
  readonly names: ReadonlySet<string>;
}

export function passArguments(call: Call): Passing {
  const { flow, callee, args, block } = call;
  const { params } = callee.body;
  requireNoKnownPanic(call);
  const substitutions = args.map((arg, index) => unlessRefused(() => substitute(call, params[index], arg)));
  const own = callee.body.locals.filter((local) => callee.siteOf(local.bindings[0]).kind !== "param").map(({ name }) =>
    name
  );
  const items = [...block.descendants(ast.Item)].flatMap((item) =>
    [...namesSpelledIn(item)].filter(() => item.kind !== Kind.MACRO_CALL)
  );
  const namesOf = (index: number) =>
    callee.bindingsIn(params[index]).map(({ local }) => local.name).filter((name) => name !== "self");
  // Each parameter that has to be bound may hide a name in another argument, which then has to be bound too.
  for (let isStable = false; !isStable;) {
    const hiding = new Set([
      ...own,
      ...items,
      ...params.flatMap((_, index) => substitutions[index] ? [] : namesOf(index)),
    ]);
    const captured = args.findIndex((arg, index) =>
      substitutions[index]?.length && !spelledIn(flow, arg).isDisjointFrom(hiding)
    );
    if (captured >= 0) substitutions[captured] = undefined;
    isStable = captured < 0;
  }

  const taken = new Set([...namesSpelledIn(call.fn), ...args.flatMap((arg) => [...spelledIn(flow, arg)])]);
  const fresh = (base: string) => {
    const name = numbered(
      base,
      (each) => !taken.has(each) && !cannotBeShadowed(lexical(call.to.site, each, "value", EXPANDED)?.target),
    );
    taken.add(name);
    return name;
  };
  const edits = replaceUses(callee, substitutions.flatMap((each) => each ?? []));
  const bound = args.flatMap((arg, index) => substitutions[index] ? [] : [{ arg, pat: params[index] }]);
  // An implicit borrow of a place takes hold only once the other arguments are there.
  const isReserved = ({ arg }: { arg: Expr }) => isSimplePlace(flow, arg) && useOf(flow, arg).mode === "borrowMut";
  const bindings = [...bound.filter((each) => !isReserved(each)), ...bound.filter(isReserved)].map(({ arg, pat }) =>
    bind(call, pat, arg, fresh, edits)
  );
  const keepsTemporaries = bound.some(({ arg }) => needsTemporaries(call, arg));
  return {
    bindings,
    edits,
    keepsTemporaries,
    names: new Set(bindings.flatMap(({ pattern }) => pattern.match(/\p{XID_Continue}+/gu) ?? [])),
  };
}

/** An argument as it is written, which may be a macro call or have parentheses around it. */
function writtenArgument(flow: Flow, arg: Expr): { node: ast.Expr; range: TextRange } {
  const node = ast.Expr.cast(outermostCall(flow, flow.node(arg)));
  const range = node && flow.semantics.writtenRange(node);
  return node && range ? { node, range } : refuse("an argument is made by a macro");
}

function spelledIn(flow: Flow, arg: Expr): Set<string> {
  return namesSpelledIn(writtenTree(flow).root, writtenArgument(flow, arg).range);
}

function textOf(
  flow: Flow,
  arg: Expr,
  edits: readonly TextEdit[] = [],
  tightness: Precedence = Precedence.Jump,
): string {
  const { node, range } = writtenArgument(flow, arg);
  const text = rewritten(writtenTree(flow), range, edits);
  return precedence(node) < tightness ? `(${text})` : text;
}

function isSimplePlace(flow: Flow, expr: Expr): boolean {
  const steps = [...placeOf(flow, expr).path, ...implicitSteps(flow, expr)];
  return rootOf(expr).kind === "local" &&
    !steps.some((step) => step === Step.Call || step === Step.Index || step === Step.Raw);
}

/** The argument with the `*`s and `&` that the compiler adds to a receiver written out. */
function adjustedText(flow: Flow, arg: Expr): string {
  const borrow = flow.inference.adjustments(arg).find(({ kind }) => kind === "borrow");
  const stars = "*".repeat(implicitSteps(flow, arg).length);
  const type = flow.typeOf(arg);
  if (!borrow && !stars) return textOf(flow, arg);
  if (type === borrow?.type && !borrow.mutable) return textOf(flow, arg);
  return `${borrow ? (borrow.mutable ? "&mut " : "&") : ""}${stars}${textOf(flow, arg, [], Precedence.Prefix)}`;
}

/** The replacements that put an argument in the places of its parameter, if nothing can tell the difference. */
function substitute(call: Call, pat: Pat, arg: Expr): Replacement[] | undefined {
  const { flow, callee } = call;
  const type = flow.inference.adjustedTypeOf(arg);
  const isPlain = pat.kind === "wildcard" || (pat.kind === "bind" && !pat.byRef && !pat.mutable && !pat.inner);
  if (!isPlain || flow.inference.adjustments(arg).some(({ kind }) => kind !== "deref" && kind !== "borrow")) {
    return undefined;
  }
  const uses = pat.kind === "bind" ? writtenUses(callee, pat.local) : [];
  const exprs = uses.flatMap((use) => use.exprs);
  const others = call.args.filter((other) => other !== arg);
  const isCaptured = exprs.some((use) => capturingClosures(callee, use).length > 0);
  const isConstant = freeLocals(flow, arg).size === 0;
  if (isCaptured && !isConstant) return undefined;

  const place = arg.kind === "ref" && !arg.raw ? arg.operand : arg;
  const isLent = type.kind === "ref" && isSimplePlace(flow, place) && flow.typeOf(place) === type.inner;
  const isPassedOn = type.kind === "ref" && type.mutable && flow.typeOf(arg) === type && isSimplePlace(flow, arg);
  if (isLent || isPassedOn) {
    if (!isSettled(flow, place) && !isFullyKnown(flow, place)) return undefined;
    const isDisturbed = conflict(
      accessesOf(flow, arg).map((it) => ({ ...it, kind: "read" })),
      accessesOf(flow, others),
    );
    const text = textOf(flow, place);
    const replacements = uses.map((use) => {
      const [first] = use.exprs;
      const isReborrow = use.exprs.every((expr) => useOf(callee, expr).isBehindReference);
      if (isPassedOn) return isReborrow ? { use, text } : undefined;
      const direct = use.exprs.length === 1 ? withoutReference(callee, first, text) : undefined;
      return direct ? { use, ...direct } : type.mutable ? undefined : { use, text: `&${text}` };
    });
    if (isDisturbed || !replacements.every((each) => each !== undefined)) return undefined;
    replaceUses(callee, replacements);
    return replacements;
  }

  if (flow.typeOf(arg) !== type || !flow.isCopy(type) || !isPure(flow, arg) || arg.kind === "closure") return undefined;
  if (
    needsExpectedType(flow, arg) || borrowsTemporary(flow, arg) ||
    temporariesOf(flow, arg).some((it) => flow.needsDrop(flow.typeOf(it)))
  ) return undefined;
  if (conflict(accessesOf(flow, arg), accessesOf(flow, others))) return undefined;
  const isSmall = isSimplePlace(flow, arg) || arg.kind === "literal" || arg.kind === "path";
  if (!isSmall && (exprs.length > 1 || exprs.some((use) => evaluatedBefore(callee, use, call.root).isRepeated))) {
    return undefined;
  }
  if (
    staticOf(rootOf(arg)) ||
    (!isPlace(flow, arg) && exprs.some((use) => useOf(callee, use).mode === "borrow" && !endOfBorrow(callee, use)))
  ) return undefined;
  if (isPacked(flow, arg)) return undefined;
  const isLoose = !isSettled(flow, arg);
  const isHarmless = isFallback(type) && !needsKnownType(flow, call.expr) &&
    exprs.every((use) => !needsKnownType(callee, use)) &&
    [...freeLocals(flow, arg).keys()].every((local) => flow.usesOf(local).every((use) => !needsKnownType(flow, use)));
  const isTold = exprs.length > 0 &&
    exprs.every((use) =>
      ["call", "methodCall", "record"].includes(callee.parent(use)?.kind ?? "") && isTypeDemanded(callee, use)
    );
  const pins = isLoose && !isHarmless && !isTold ? pinningEdits(flow, arg, (each) => typeTextAt(flow, each, arg)) : [];
  if (!pins) return undefined;
  const replacements = uses.map((use) => ({ use, text: textOf(flow, arg, pins) }));
  replaceUses(callee, replacements);
  return replacements;
}

/** A type without arguments or numbers leaves inference nothing to learn from the call. */
function isFullyKnown(flow: Flow, place: Expr): boolean {
  const type = flow.typeOf(place);
  return type.kind === "adt" && type.args.length === 0;
}

function bind(call: Call, pat: Pat, arg: Expr, fresh: (base: string) => string, edits: TextEdit[]): Binding {
  const { flow, callee, expr } = call;
  const type = flow.inference.adjustedTypeOf(arg);
  const node = callee.node(pat);
  let pattern: string;
  if (pat.kind === "wildcard") pattern = fresh("_argument");
  else if (pat.kind === "bind" && !pat.inner && !pat.byRef) {
    const isTaken = pat.local.name === "self" ||
      cannotBeShadowed(lexical(call.to.site, pat.local.name, "value", EXPANDED)?.target);
    const name = isTaken
      ? fresh(pat.local.name === "self" ? "this" : pat.local.name)
      : escapeName(pat.local.name, flow.edition);
    if (isTaken) edits.push(...replaceUses(callee, writtenUses(callee, pat.local).map((use) => ({ use, text: name }))));
    // A bound may have allowed calls that a closure of its own needs `mut` for.
    const isMut = pat.mutable || (type.kind === "closure" && callKind(flow, type) === "FnMut");
    pattern = `${isMut ? "mut " : ""}${name}`;
  } else {
    if (flow.hasSignificantDrop(type) || (isPlace(flow, arg) && callee.bindingsIn(pat).some(({ byRef }) => byRef))) {
      refuse("a parameter's pattern would not hold all of its argument");
    }
    pattern = respell(flow.semantics, node, call.to) ?? refuse("a parameter's pattern cannot be written here");
  }
  if (arg.kind === "closure") {
    if (flow.hasSignificantDrop(type) && flow.inference.closure(arg)?.kind !== "FnOnce") {
      refuse("the closure would be dropped at another time");
    }
    if (!isCoerced(flow, arg)) {
      return { pattern, type: undefined, value: textOf(flow, arg, closureTypeEdits(flow, arg)), arg };
    }
  }
  if (type.kind === "fnItem" && !isSettled(flow, arg)) refuse("a generic function gets its arguments from a bound");
  const isReceiver = expr.kind === "methodCall" && expr.receiver === arg;
  const isUnsized = flow.inference.adjustments(arg).some(({ kind }) => kind === "unsize");
  const isAdjusted = isReceiver || (isReborrowed(flow, arg) && !isCoerced(flow, arg));
  const isTyped = isSettled(flow, arg) && !needsExpectedType(flow, arg) && !isCoerced(flow, arg) && !isUnsized;
  const isObvious = isTyped ||
    (isFallback(type) && pat.kind === "bind" && callee.usesOf(pat.local).every((use) => !needsKnownType(callee, use)) &&
      !needsKnownType(flow, expr));
  const written = isObvious || type.kind === "fnItem" || type.kind === "closure"
    ? undefined
    : typeTextAt(flow, type, expr) ?? refuse("the type of a parameter cannot be written here");
  if (promotedAround(flow, arg) === arg && !isReceiver) refuse("a reference to the argument has to live on");
  return { pattern, type: written, value: isAdjusted ? adjustedText(flow, arg) : textOf(flow, arg), arg };
}

/** A `let` drops most temporaries at once, and the others at the end of the new block. */
function needsTemporaries({ flow, expr }: Call, arg: Expr): boolean {
  const temporaries = temporariesOf(flow, arg);
  if (temporaries.some((temporary) => flow.hasSignificantDrop(flow.typeOf(temporary)))) return true;
  if (loansOf(flow, expr).some(({ place: { root } }) => "locals" in root && flow.contains(arg, root))) return true;
  const isBorrowed = flow.inference.adjustments(arg).some(({ kind }) => kind === "borrow") &&
    flow.typeOf(arg).kind !== "ref";
  const extended = [...extendedTemporaries(flow, arg), ...isBorrowed ? [rootOf(arg)] : []];
  return loansOfAdjusted(flow, arg).some(({ place: { root } }) =>
    "locals" in root && flow.contains(arg, root) && !extended.includes(root)
  );
}

/** The compiler rejects a division by a known zero and its like, even in a branch that is never taken. */
function requireNoKnownPanic({ flow, callee, args, root }: Call): void {
  const known = (within: Flow, expr: Expr | undefined): bigint | undefined => {
    if (expr?.kind === "literal") return expr.literal.kind === "int" ? expr.literal.value : undefined;
    const binding = expr?.kind === "local" ? expr.local.bindings[0] : undefined;
    if (!binding || binding.mutable) return undefined;
    const { kind, root, value } = within.siteOf(binding);
    if (kind === "param") return within === callee ? known(flow, args[callee.body.params.indexOf(binding)]) : undefined;
    return kind === "let" && root === binding && value?.kind === "literal" ? known(within, value) : undefined;
  };
  const fails = (expr: Expr) => {
    const [left, right] = childExprs(expr).map((operand) =>
      expr.kind === "binary" || expr.kind === "index" ? known(callee, operand) : undefined
    );
    if (right === undefined) return false;
    const type = callee.typeOf(childExprs(expr)[0]);
    if (expr.kind !== "binary") {
      return type.kind === "array" && type.length.kind === "const" && right >= type.length.value;
    }
    if (expr.operator === "/" || expr.operator === "%") return right === 0n;
    const bits = type.kind === "primitive" ? Number(/\d+$/.exec(type.name)?.[0] ?? 64) : 0;
    if (expr.operator === "<<" || expr.operator === ">>") return bits > 0 && right >= bits;
    if (left === undefined || type.kind !== "primitive" || !"+-*".includes(expr.operator)) return false;
    const value = expr.operator === "+" ? left + right : expr.operator === "-" ? left - right : left * right;
    return value !== (type.name.startsWith("u") ? BigInt.asUintN : BigInt.asIntN)(bits, value);
  };
  if (callee.within(root).some(fails)) {
    refuse("with these arguments, the compiler would reject an operation that may never run");
  }
}
