/** What a closure or `async` block takes from around it, and so which of the `Fn` traits a closure implements. */
import {
  childExprs,
  childPats,
  type Expr,
  type Item,
  knownItem,
  type Local,
  members,
  type Pat,
} from "../../def/mod.ts";
import { assignedPlaces, isComparison } from "../infer/operators.ts";
import { alignElements, isRestPat } from "../infer/pat.ts";
import type { BindingMode, Capture, ClosureInfo, Inference } from "../inference.ts";
import { isBox } from "../known.ts";
import { isCopy, solverFor } from "../questions.ts";
import { Outcome } from "../solve/outcome.ts";
import { traitRef, type Ty } from "../ty.ts";
import { implementsDrop } from "./drop.ts";

/** A local, and the steps from it. `types` has the type before each step, and after the last. */
interface Place {
  readonly root: Expr;
  readonly local: Local;
  readonly path: readonly string[];
  readonly types: readonly Ty[];
}

interface PlaceUse {
  readonly place: Place;
  readonly mode: BindingMode;
}

/** `inspect` uses a place only as far as the patterns that it is matched against do. */
type Usage = "consume" | "ref" | "refMut" | readonly Pat[];

const STRENGTH: readonly BindingMode[] = ["ref", "refMut", "move"];

const known = new WeakMap<Inference, Map<Expr, ClosureInfo>>();

export function closureInfo(inference: Inference, expr: Expr): ClosureInfo | undefined {
  if (expr.kind !== "closure" && !(expr.kind === "block" && expr.modifier === "async")) return undefined;
  let infos = known.get(inference);
  if (!infos) known.set(inference, infos = new Map());
  if (!infos.has(expr)) {
    // A closure that calls itself does not compile, and must not send us round for ever.
    infos.set(expr, { kind: "Fn", captures: [] });
    const { kind, captures } = summarize(new UseFinder(inference, expr).find(), expr.isMove, inference.body.owner);
    const fixed = inference.typeOf(expr).head.name;
    infos.set(expr, { kind: fixed === "Fn" || fixed === "FnMut" || fixed === "FnOnce" ? fixed : kind, captures });
  }
  return infos.get(expr);
}

function extend(place: Place, step: string, type: Ty): Place {
  return { ...place, path: [...place.path, step], types: [...place.types, type] };
}

class UseFinder {
  private readonly uses: PlaceUse[] = [];
  private readonly outer = new Set<Local>();
  private readonly pending: [Expr, Usage][] = [];
  private readonly owner: Item;

  constructor(private readonly inference: Inference, closure: Expr) {
    this.owner = inference.body.owner;
    for (let local = closure.locals; local; local = local.previous) this.outer.add(local);
    this.operands(closure, true);
  }

  find(): PlaceUse[] {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.visit(...next);
    return this.uses.sort((a, b) => a.place.root.id - b.place.root.id);
  }

  private visit(expr: Expr, usage: Usage): void {
    const { inference } = this;
    // The steps from the place that is written to the one that is used, last first.
    let steps: [string, Ty][] = [];
    for (;;) {
      for (const { kind, mutable, type } of inference.adjustments(expr).toReversed()) {
        if (kind === "deref") steps.push(["*", type]);
        else if (kind === "overloadedDeref" || kind === "borrow" || kind === "rawBorrow") {
          steps = [];
          usage = mutable ? "refMut" : "ref";
        }
      }
      if (expr.kind === "field") steps.push([expr.name, inference.typeOf(expr)]);
      else if (expr.kind === "unary" && expr.operator === "*") steps.push(["*", inference.typeOf(expr)]);
      else if (expr.kind === "index") {
        this.pending.push([expr.index, "consume"]);
        steps = [];
        if (usage !== "refMut") usage = "ref";
      } else break;
      expr = expr.operand;
    }
    if (expr.kind !== "local") return this.operands(expr, false);
    if (!this.outer.has(expr.local)) return;
    const base: Place = { root: expr, local: expr.local, path: [], types: [inference.typeOf(expr)] };
    this.use(steps.reduceRight((place, [step, type]) => extend(place, step, type), base), usage);
  }

  private use(place: Place, usage: Usage): void {
    if (typeof usage !== "string") return usage.forEach((pat) => this.match(place, pat));
    const isMoved = usage === "consume" && isCopy(place.types[place.path.length], this.owner) !== "yes";
    this.uses.push({ place, mode: isMoved ? "move" : usage === "refMut" ? "refMut" : "ref" });
  }

  private match(place: Place, pat: Pat): void {
    const { inference } = this;
    for (let count = inference.skippedReferences(pat); count > 0; count--) {
      place = extend(place, "*", place.types[place.path.length].args[0] ?? inference.typeOfPat(pat));
    }
    const into = (name: string | undefined, part: Pat) =>
      name !== undefined && this.match(extend(place, name, inference.typeOfPat(part)), part);
    const variant = inference.resolution(pat)?.declaration;
    const type = place.types[place.path.length];
    if (pat.kind === "bind") {
      const mode = inference.bindingMode(pat);
      this.use(place, mode === "move" ? "consume" : mode);
    } else if (pat.kind === "literal" || pat.kind === "range" || pat.kind === "path") this.use(place, "ref");
    else if (variant?.kind === "variant" && members(variant.parent!).length > 1) this.use(place, "ref");
    if (pat.kind === "tuple" || pat.kind === "tupleStruct") {
      const names = (variant ? members(variant) : type.args).map((_, index) => String(index));
      alignElements(pat.elements, names, isRestPat).forEach((name, index) => into(name, pat.elements[index]));
    } else if (pat.kind === "record") pat.fields.forEach((field) => into(field.name, field.pat));
    else if (pat.kind === "ref" || pat.kind === "box") into("*", pat.inner);
    else if (pat.kind === "slice") {
      this.use(place, "ref");
      pat.elements.forEach((element) => into("[]", element));
    } else if (pat.kind !== "range") childPats(pat).forEach((child) => this.match(place, child));
  }

  private operands(expr: Expr, isTop: boolean): void {
    const { inference, pending } = this;
    const special = new Map<Expr | undefined, Usage>();
    const nested = isTop ? undefined : closureInfo(inference, expr);
    if (nested) return nested.captures.forEach((capture) => this.recapture(capture));
    switch (expr.kind) {
      case "ref":
        special.set(expr.operand, expr.mutable ? "refMut" : "ref");
        break;
      case "assign":
        for (const target of expr.operator ? [expr.left] : assignedPlaces(expr.left)) pending.push([target, "refMut"]);
        return void pending.push([expr.right, "consume"]);
      case "binary":
        if (isComparison(expr.operator)) special.set(expr.left, "ref").set(expr.right, "ref");
        break;
      case "formatArgs":
        return childExprs(expr).forEach((child) => pending.push([child, "ref"]));
      case "call":
        special.set(expr.callee, this.usageOfCallee(inference.adjustedTypeOf(expr.callee)));
        break;
      case "let":
        special.set(expr.value, [expr.pat]);
        break;
      case "match":
        special.set(expr.value, expr.arms.map(({ pat }) => pat));
        break;
      case "block":
        for (const each of expr.statements) if (each.kind === "let") special.set(each.value, [each.pat]);
        break;
    }
    for (const child of childExprs(expr)) pending.push([child, special.get(child) ?? "consume"]);
  }

  private recapture({ local, path, mode, type, uses }: Capture): void {
    if (!this.outer.has(local)) return;
    for (const root of uses) {
      const types = capturedTypes.get(path) ?? [type];
      this.use({ root, local, path, types }, mode === "move" ? "consume" : mode);
    }
  }

  private usageOfCallee(ty: Ty): Usage {
    if (ty.kind === "closure") {
      const kind = ty.item === this.owner ? closureInfo(this.inference, ty.expr)?.kind : undefined;
      return kind === "Fn" ? "ref" : kind === "FnMut" ? "refMut" : "consume";
    }
    const solver = solverFor(this.owner);
    const holds = (name: string) =>
      [name, `Async${name}`].some((each) => {
        const trait = knownItem(this.owner.crate, `core::ops::${each}`);
        return trait && solver.evaluate(traitRef(trait, solver.freshArguments(trait, [ty]))) <= Outcome.Maybe;
      });
    return holds("Fn") ? "ref" : holds("FnMut") ? "refMut" : "consume";
  }
}

/** The types along each capture's path, for the closure around it. */
const capturedTypes = new WeakMap<readonly string[], readonly Ty[]>();

/** How many steps of a place can be captured. */
function capturedLength({ place: { path, types }, mode }: PlaceUse, isMove: boolean, owner: Item): number {
  if (owner.crate.data.edition < 2021) return 0;
  const byValue = isMove || mode === "move";
  let length = path.findIndex((step, index) => {
    const from = types[index];
    if (step === "[]" || from.kind === "pointer") return true;
    if (step === "*") return byValue;
    if (from.kind !== "adt") return false;
    const isPacked = from.item.attribute("repr")?.list?.some(({ path }) => path === "packed") ?? false;
    const cannotSplit = byValue && implementsDrop(from, owner) === "yes" && isCopy(types[path.length], owner) !== "yes";
    return from.item.kind === "union" || (isPacked && !byValue) || cannotSplit;
  });
  if (length < 0) length = path.length;
  // Past a shared reference, nothing is gained by capturing less.
  const last = path.slice(0, length).findLastIndex((step, index) => step === "*" && !isBox(types[index]));
  const through = types[last];
  return through?.kind === "ref" && !through.mutable ? last + 1 : length;
}

function summarize(uses: readonly PlaceUse[], isMove: boolean, owner: Item): ClosureInfo {
  const strongest = (modes: readonly BindingMode[]) => STRENGTH.findLast((mode) => modes.includes(mode)) ?? "ref";
  // Writing through a raw pointer only reads the pointer.
  const modeOf = ({ place, mode }: PlaceUse) =>
    place.types.slice(0, -1).some((ty) => ty.kind === "pointer") ? "ref" : mode;
  const cut = uses.map((use) => ({ ...use, path: use.place.path.slice(0, capturedLength(use, isMove, owner)) }));
  const groups = Map.groupBy(cut, (use) =>
    cut.reduce((shortest, other) => {
      const covers = other.place.local === use.place.local && other.path.every((step, at) => step === use.path[at]);
      return covers && (!shortest || other.path.length < shortest.path.length) ? other : shortest;
    }, undefined as typeof use | undefined) ?? use);
  const captures = [...groups].map(([{ place, path }, within]): Capture => {
    capturedTypes.set(path, place.types.slice(0, path.length + 1));
    return {
      local: place.local,
      path,
      mode: isMove ? "move" : strongest(within.map(modeOf)),
      type: place.types[path.length],
      uses: [...new Set(within.map((use) => use.place.root))],
    };
  });
  const mode = strongest(uses.map(modeOf));
  return { kind: mode === "move" ? "FnOnce" : mode === "refMut" ? "FnMut" : "Fn", captures };
}
