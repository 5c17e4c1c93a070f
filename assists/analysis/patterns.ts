/** How the patterns of branches relate to one another, and what they leave of the value that they take apart. */
import {
  type BindPat,
  childPats,
  type Expr,
  type Item,
  type Local,
  members,
  type Pat,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { ast } from "@ochre/syntax";
import { effectsOf } from "./effects.ts";
import { type Flow, patsWithin, sitesOf } from "./flow.ts";
import { isPlace } from "./places.ts";
import { endsTemporaries, significantTemporaries } from "./temporaries.ts";

/** What a pattern tests, without the names and references around that. Nothing stands for "anything". */
function testOf(pat: Pat | undefined): Pat | undefined {
  if (pat?.kind === "bind" || pat?.kind === "ref" || pat?.kind === "box") return testOf(pat.inner);
  return pat?.kind === "wildcard" || pat?.kind === "rest" ? undefined : pat;
}

function constructorOf(flow: Flow, pat: Pat): Item | undefined {
  const item = "path" in pat ? flow.inference.resolution(pat)?.item : undefined;
  return item?.kind === "variant" || item?.kind === "struct" ? item : undefined;
}

function isRest(pat: Pat): boolean {
  return pat.kind === "rest" || (pat.kind === "bind" && pat.inner?.kind === "rest");
}

/** The patterns for the fields, by name. */
function fieldsOf(flow: Flow, pat: Pat): Map<string, Pat> {
  if (pat.kind === "record") return new Map(pat.fields.map((field) => [field.name, field.pat]));
  if (pat.kind !== "tuple" && pat.kind !== "tupleStruct") return new Map();
  const variant = constructorOf(flow, pat);
  const count = variant ? members(variant).length : matchedType(flow, pat).args.length;
  const rest = pat.elements.findIndex(isRest);
  const shift = (index: number) => rest >= 0 && index > rest ? count - pat.elements.length : 0;
  return new Map(pat.elements.flatMap((each, index) => index === rest ? [] : [[`${index + shift(index)}`, each]]));
}

function matchedType(flow: Flow, pat: Pat): Ty {
  return types.stripReferences(flow.inference.typeOfPat(pat));
}

function numberOf(value: Expr): bigint | undefined {
  if (value.kind === "unary") {
    const magnitude = numberOf(value.operand);
    return magnitude && -magnitude;
  }
  return value.kind === "literal" && "value" in value.literal ? BigInt(value.literal.value) : undefined;
}

/** The least and greatest number that a literal or range matches. */
function spanOf(pat: Pat): [bigint | number, bigint | number] | undefined {
  if (pat.kind === "literal") {
    const value = numberOf(pat.value);
    return value === undefined ? undefined : [value, value];
  }
  if (pat.kind !== "range") return;
  const low = pat.start ? spanOf(pat.start)?.[0] : -Infinity;
  const high = pat.end ? spanOf(pat.end)?.[0] : Infinity;
  if (low === undefined || high === undefined) return;
  return [low, typeof high === "bigint" && !pat.inclusive ? high - 1n : high];
}

function stringOf(flow: Flow, pat: Pat): string | undefined {
  const value = pat.kind === "literal" ? ast.Literal.cast(flow.node(pat.value))?.value() : undefined;
  return value?.kind === "string" || value?.kind === "byteString" ? String(value.value) : undefined;
}

/** Whether some value may match both patterns. */
export function mayOverlap(flow: Flow, one: Pat | undefined, other: Pat | undefined): boolean {
  const [a, b] = [testOf(one), testOf(other)];
  if (!a || !b) return true;
  if (a.kind === "or") return a.alternatives.some((each) => mayOverlap(flow, each, b));
  if (b.kind === "or") return mayOverlap(flow, b, a);
  const [spanA, spanB] = [spanOf(a), spanOf(b)];
  if (spanA && spanB) return spanA[0] <= spanB[1] && spanB[0] <= spanA[1];
  const [textA, textB] = [stringOf(flow, a), stringOf(flow, b)];
  if (textA !== undefined && textB !== undefined) return textA === textB;
  if (a.kind === "slice" && b.kind === "slice") {
    const [[leastA, mostA], [leastB, mostB]] = [a, b].map(({ elements }) =>
      elements.some(isRest) ? [elements.length - 1, Infinity] : [elements.length, elements.length]
    );
    return leastA <= mostB && leastB <= mostA;
  }
  const [itemA, itemB] = [constructorOf(flow, a), constructorOf(flow, b)];
  if (itemA && itemB && itemA !== itemB) return false;
  const fields = fieldsOf(flow, b);
  return [...fieldsOf(flow, a)].every(([name, field]) => mayOverlap(flow, field, fields.get(name)));
}

/** Whether every value that matches `inner` certainly matches `outer`. */
export function covers(flow: Flow, outer: Pat | undefined, inner: Pat | undefined): boolean {
  const [a, b] = [testOf(outer), testOf(inner)];
  if (!a) return true;
  if (b?.kind === "or") return b.alternatives.every((each) => covers(flow, a, each));
  if (a.kind === "or") return a.alternatives.some((each) => covers(flow, each, b));
  const [spanA, spanB] = [spanOf(a), b && spanOf(b)];
  if (spanA && spanB) return spanA[0] <= spanB[0] && spanB[1] <= spanA[1];
  const item = constructorOf(flow, a);
  if (!item && a.kind !== "tuple") return b !== undefined && flow.node(a).text === flow.node(b).text;
  if (item?.kind === "variant" && (!b || item !== constructorOf(flow, b))) return false;
  const fields = b && fieldsOf(flow, b);
  return [...fieldsOf(flow, a)].every(([name, field]) => covers(flow, field, fields?.get(name)));
}

/** The binding of `other` that names the same part of the value as `binding` does in `pat`. */
export function counterpart(flow: Flow, binding: BindPat, pat: Pat, other: Pat | undefined): BindPat | undefined {
  if (pat === binding) return other?.kind === "bind" ? other : undefined;
  if (!other || other.kind !== pat.kind || pat.kind === "or") return;
  const child = childPats(pat).find((each) => patsWithin(each).includes(binding));
  if (!child || childPats(pat).some(isRest) && pat.kind === "slice") return;
  const name = [...fieldsOf(flow, pat)].find(([, field]) => field === child)?.[0];
  const twin = name === undefined ? childPats(other)[childPats(pat).indexOf(child)] : fieldsOf(flow, other).get(name);
  return counterpart(flow, binding, child, twin);
}

export function localsOf(flow: Flow, pat: Pat): Local[] {
  return [...new Set(flow.bindingsIn(pat).map(({ local }) => local))];
}

/** The locals of a pattern that take something out of the value. */
export function movedLocals(flow: Flow, pat: Pat): Local[] {
  const { inference } = flow;
  return localsOf(flow, pat).filter((local) =>
    inference.bindingMode(local.bindings[0]) === "move" && !flow.isCopy(inference.typeOfLocal(local))
  );
}

/** The locals of a pattern whose drop can be seen. */
export function droppedLocals(flow: Flow, pat: Pat): Local[] {
  return movedLocals(flow, pat).filter((local) => flow.hasSignificantDrop(flow.inference.typeOfLocal(local)));
}

/** Whether a pattern's bindings matter: one is used, or its drop can be seen. */
export function bindsAnything(flow: Flow, pat: Pat): boolean {
  return localsOf(flow, pat).some((local) => flow.usesOf(local).length > 0) || droppedLocals(flow, pat).length > 0;
}

export function hasAlternatives(pat: Pat): boolean {
  return patsWithin(pat).some(({ kind }) => kind === "or");
}

function hasOwnDrop(flow: Flow, type: Ty): boolean {
  if (type.kind !== "adt" || type.item.crate.data.origin === "sysroot") return false;
  return types.implementsDrop(type, flow.owner) !== "no";
}

/** Whether the drop of what a pattern leaves in the value can be seen. */
function leavesSignificant(flow: Flow, pat: Pat): boolean {
  const type = flow.inference.typeOfPat(pat);
  if (!flow.hasSignificantDrop(type)) return false;
  if (pat.kind === "bind") return flow.inference.bindingMode(pat) !== "move";
  if (pat.kind === "or") return pat.alternatives.some((each) => leavesSignificant(flow, each));
  const variant = constructorOf(flow, pat);
  if (!variant && pat.kind !== "tuple" || hasOwnDrop(flow, type)) return true;
  const fields = fieldsOf(flow, pat);
  return types.fieldsOf(type, flow.owner, variant).some((field) => {
    const part = fields.get(field.name);
    return part ? leavesSignificant(flow, part) : flow.hasSignificantDrop(field.type);
  });
}

function holdsSignificant(flow: Flow, witness: types.Witness): boolean {
  if (witness.kind === "wildcard") return flow.hasSignificantDrop(witness.type);
  return "fields" in witness && witness.fields.some((field) => holdsSignificant(flow, field));
}

/** Whether a temporary whose drop can be seen is still there once a value has been tested against a pattern. */
export function lingering(flow: Flow, value: Expr, pat: Pat): { ifMatched: boolean; otherwise: boolean } {
  if (significantTemporaries(flow, value).some((each) => each !== value)) return { ifMatched: true, otherwise: true };
  const type = flow.typeOf(value);
  if (isPlace(flow, value) || !flow.hasSignificantDrop(type)) return { ifMatched: false, otherwise: false };
  const others = types.missingPatterns(flow.inference, type, [pat], value.scope);
  return {
    ifMatched: leavesSignificant(flow, pat),
    otherwise: !others || hasOwnDrop(flow, type) || others.some((witness) => holdsSignificant(flow, witness)),
  };
}

/** Whether it makes no difference to a branch, nor to the borrow check, if a temporary is dropped before or after it. */
export function ignoresTemporaries(flow: Flow, branch: Expr | undefined): boolean {
  if (!branch) return true;
  const { isOpaque, accesses } = effectsOf(flow, branch);
  return !isOpaque && accesses.every(({ kind }) => kind === "read");
}

/** Whether the pattern looks through a reference on its way to a binding, without an `&` that says so. */
export function isBelowReference(flow: Flow, binding: BindPat): boolean {
  for (let pat = flow.parentPat(binding); pat; pat = flow.parentPat(pat)) {
    if (flow.inference.skippedReferences(pat) > 0) return true;
  }
  return false;
}

/**
 * Whether nobody could tell if the temporaries of an expression were dropped as soon as it is done. Before edition
 * 2024, those of a block's last expression outlive its locals.
 */
export function canDropTemporariesAtOnce(flow: Flow, expr: Expr): boolean {
  const areQuiet = (pats: readonly Pat[]) => pats.every((pat) => droppedLocals(flow, pat).length === 0);
  const parent = flow.parent(expr);
  if (!parent) return areQuiet(flow.body.params);
  if (endsTemporaries(flow, parent, expr)) return true;
  return parent.kind === "block" && areQuiet(sitesOf(parent).map(({ root }) => root)) &&
    canDropTemporariesAtOnce(flow, parent);
}
