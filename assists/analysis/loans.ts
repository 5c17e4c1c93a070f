/**
 * What values borrow from. Inference erases lifetimes, so this follows values instead: through the body without regard
 * to order, and through calls by their signatures. It may find a loan too many.
 */
import {
  type BindPat,
  childExprs,
  type Expr,
  type ExprOf,
  type Item,
  type Local,
  signature,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { type Code, type Flow, isDeferring, type PatternSite, sitesOf } from "./flow.ts";
import {
  baseOf,
  freeLocals,
  implicitSteps,
  isAssignee,
  isMutating,
  type Place,
  placeOf,
  rootOf,
  Step,
} from "./places.ts";
import { inputsFeedingResult, regionsOf } from "./regions.ts";

export interface Loan {
  readonly place: Place;
  readonly mutable: boolean;
  /** Set if only a closure that returns no reference, or a string pattern, holds it: what they yield does not. */
  readonly carrier?: "closure" | "pattern";
}

/** Whether values of a type may borrow from something. A type parameter cannot borrow from the body that has it. */
export function holdsReference(type: Ty): boolean {
  switch (type.kind) {
    case "ref":
    case "closure":
    case "future":
    case "opaque":
    case "dyn":
    case "unknown":
      return true;
    case "fnItem":
    case "fnPointer":
    case "pointer":
      return false;
    case "adt":
    case "projection":
      return types.lifetimeCount(type.item) > 0 || type.args.some(holdsReference);
    default:
      return type.args.some(holdsReference);
  }
}

/** What the value of an expression borrows from, before any implicit borrow of the expression itself. */
export function loansOf(flow: Flow, expr: Expr): Loan[] {
  return tableOf(flow).ofValue(expr);
}

export function loansOfLocal(flow: Flow, local: Local): readonly Loan[] {
  return tableOf(flow).ofLocal(local);
}

/** What the value borrows from once the compiler has adjusted it. */
export function loansOfAdjusted(flow: Flow, expr: Expr): Loan[] {
  return tableOf(flow).ofAdjusted(expr);
}

/** The function that a call or method call runs, as it is declared, and its arguments with the receiver first. */
export function calleeOf(flow: Flow, expr: Expr): { declaration: Item; item: Item; args: readonly Expr[] } | undefined {
  if (expr.kind !== "call" && expr.kind !== "methodCall") return undefined;
  const resolution = flow.inference.resolution(expr.kind === "call" ? expr.callee : expr);
  if (resolution?.declaration.kind !== "function") return undefined;
  const { declaration, item } = resolution;
  return { declaration, item, args: expr.kind === "call" ? expr.args : [expr.receiver, ...expr.args] };
}

/** Whether an expression builds a tuple struct or variant. */
export function isConstruction(flow: Flow, expr: Expr): expr is ExprOf<"call"> {
  const type = expr.kind === "call" ? flow.typeOf(expr.callee) : undefined;
  return type?.kind === "fnItem" && type.item.kind !== "function";
}

/** Whether a reference to the value lives for ever, because the compiler makes a constant of it. */
export function isPromotable(flow: Flow, expr: Expr): boolean {
  return flow.within(expr).every((part) => {
    if (flow.typeOf(part).kind === "adt" && part.kind !== "path" && flow.needsDrop(flow.typeOf(part))) return false;
    switch (part.kind) {
      case "path":
        return part.path.target?.kind !== "static" &&
          (flow.inference.resolution(part)?.item.kind !== "const" || !flow.needsDrop(flow.typeOf(part)));
      case "unary":
      case "binary":
        return childExprs(part).every((operand) => flow.typeOf(operand).kind === "primitive");
      case "ref":
        return !part.mutable;
      default:
        return PROMOTABLE.has(part.kind) || isConstruction(flow, part);
    }
  });
}

const PROMOTABLE = new Set(["literal", "tuple", "array", "repeat", "record", "cast", "range", "field"]);

const tables = new WeakMap<Flow, LoanTable>();

function tableOf(flow: Flow): LoanTable {
  let table = tables.get(flow);
  if (!table) tables.set(flow, table = new LoanTable(flow, flow.body.root ? flow.within(flow.body.root) : []));
  return table;
}

/** The path of a loan that stands for whatever a local from outside borrows: by its own `&`, or by what is inside. */
export const Origin = { Outer: "*outer", Inner: "*inner" } as const;

/** Follows values through a part of a body only. Each of `inputs` starts out with loans that say `Origin`. */
export function traceLoans(flow: Flow, code: Code, sites: readonly PatternSite[], inputs: readonly Local[]): LoanTable {
  return new LoanTable(flow, flow.within(code), sites, inputs);
}

export class LoanTable {
  readonly #locals = new Map<Local, Loan[]>();
  readonly #values = new Map<Expr, Loan[]>();

  constructor(
    readonly flow: Flow,
    exprs: readonly Expr[],
    sites: readonly PatternSite[] = [],
    inputs: readonly Local[] = [],
  ) {
    for (const root of inputs) {
      const type = flow.inference.typeOfLocal(root);
      const steps = type.kind === "ref" && !type.mutable ? [Origin.Outer, Origin.Inner] : [Origin.Inner];
      this.#locals.set(root, steps.map((step) => ({ place: { root, path: [step] }, mutable: false })));
    }
    // A later round carries on what an assignment gave to a local that had been read already.
    for (let round = 0, size = -1; round < 6 && size < (size = this.#size()); round++) {
      this.#values.clear();
      for (const site of sites) this.#noteSite(site);
      for (const expr of exprs) this.#note(expr);
    }
    this.#values.clear();
  }

  #size(): number {
    return [...this.#locals.values()].reduce((sum, loans) => sum + loans.length, 0);
  }

  #noteSite({ root, value, kind, holder }: PatternSite): void {
    for (const binding of this.flow.bindingsIn(root)) {
      if (value) this.#add(binding.local, () => this.#ofBinding(binding, value, kind === "for"));
      else if (kind === "closure" && holder) this.#add(binding.local, () => this.#ofSiblings(holder));
    }
  }

  #note(expr: Expr): void {
    const { flow } = this;
    for (const site of sitesOf(expr)) this.#noteSite(site);
    if (expr.kind === "assign") {
      const isDestructuring = rootOf(expr.left).kind !== "local";
      for (const target of isDestructuring ? flow.within(expr.left) : [expr.left]) {
        if (holdsReference(flow.typeOf(expr.left)) && !expr.operator) {
          this.#store(target, () => this.ofAdjusted(expr.right));
        }
      }
    }
    if (expr.kind === "call" || expr.kind === "methodCall") this.#noteStores(expr);
  }

  /** A call may store one argument in another, as `list.push(&item)` does. */
  #noteStores(call: Expr): void {
    const { flow } = this;
    const args = childExprs(call);
    const declaration = calleeOf(flow, call)?.declaration;
    for (const arg of args) {
      const type = flow.inference.adjustedTypeOf(arg);
      if (type.kind !== "ref" || !canTakeReferences(type) || storablePart(declaration, call, arg) === "none") continue;

      const kept = (other: Expr) => {
        const part = other === arg ? "none" : storablePart(declaration, call, other);
        return part === "none" ? [] : part === "inner" ? this.#ofReferent(other) : this.ofAdjusted(other);
      };
      this.#store(arg.kind === "ref" ? arg.operand : arg, () => args.flatMap(kept));
    }
  }

  /** What is put into a place is also put into whatever that place is reached through. */
  #store(place: Expr, loans: () => Loan[]): void {
    const root = rootOf(place);
    const isReplaced = root === place && isAssignee(this.flow, place);
    const lenders = isReplaced
      ? []
      : this.ofValue(root).filter(({ mutable }) => mutable).map((loan) => loan.place.root);
    for (const target of [root.kind === "local" ? root.local : undefined, ...lenders]) {
      if (target && "bindings" in target) this.#add(target, () => loans().filter((loan) => loan.place.root !== target));
    }
  }

  #add(local: Local, loans: () => Loan[]): void {
    if (!holdsReference(this.flow.inference.typeOfLocal(local))) return;
    const type = this.flow.inference.typeOfLocal(local);
    this.#locals.set(local, distinct([...this.ofLocal(local), ...loans().filter((loan) => mayCarry(type, loan))]));
    this.#values.clear();
  }

  #ofBinding(binding: BindPat, value: Expr, isIterated: boolean): Loan[] {
    const mode = this.flow.inference.bindingMode(binding);
    const isOfPlace = !isIterated && mode !== "move" &&
      (binding.byRef || !this.flow.inference.adjustments(value).length);
    if (!isOfPlace) return this.ofAdjusted(value);
    const type = this.flow.typeOf(value);
    if (type.kind === "ref") return this.#borrow(value, [type.mutable ? Step.Unique : Step.Shared], mode === "refMut");
    // Without `ref`, the binding lies behind a reference that is inside the value.
    return binding.byRef ? this.#borrow(value, [], mode === "refMut") : this.ofValue(value);
  }

  /** A closure's parameters may come from whatever it is passed along with. */
  #ofSiblings(closure: Expr): Loan[] {
    const call = this.flow.parent(closure);
    if (call?.kind !== "call" && call?.kind !== "methodCall") return [];
    return childExprs(call).flatMap((arg) => arg.kind === "closure" ? [] : this.ofAdjusted(arg));
  }

  ofLocal(local: Local): readonly Loan[] {
    return this.#locals.get(local) ?? [];
  }

  ofAdjusted(expr: Expr): Loan[] {
    const borrow = this.flow.inference.adjustments(expr).find(({ kind }) => kind === "borrow");
    return borrow ? this.#borrow(expr, implicitSteps(this.flow, expr), borrow.mutable) : this.ofValue(expr);
  }

  #borrow(expr: Expr, steps: readonly string[], mutable: boolean): Loan[] {
    const { root, path } = placeOf(this.flow, expr);
    const place = { root, path: [...path, ...steps] };
    const base = rootOf(expr);
    const inherited = this.ofValue(base);
    if (place.path.includes(Step.Raw)) return [];
    const isUnnamed = root === base;
    const isOutlived = place.path.includes(Step.Shared) && !place.path.includes(Step.Call) ||
      place.path[0] === Step.Shared || (isUnnamed && place.path[0] === Step.Unique);
    if (isOutlived || (isUnnamed && !mutable && isPromotable(this.flow, base))) return inherited;
    return [{ place, mutable }, ...inherited];
  }

  ofValue(expr: Expr): Loan[] {
    if (expr.kind === "local") return [...this.ofLocal(expr.local)];
    const type = this.flow.typeOf(expr);
    let loans = this.#values.get(expr);
    if (!loans) {
      this.#values.set(
        expr,
        loans = holdsReference(type) ? distinct(this.#of(expr)).filter((loan) => mayCarry(type, loan)) : [],
      );
    }
    return loans;
  }

  #of(expr: Expr): Loan[] {
    const { flow } = this;
    const all = (parts: readonly (Expr | undefined)[]) => parts.flatMap((part) => part ? this.ofAdjusted(part) : []);
    const breaks = () =>
      all(
        flow.within(expr).map((it) =>
          it.kind === "break" && "target" in expr && it.target === expr.target ? it.value : undefined
        ),
      );
    if (isDeferring(expr)) {
      const isSealed = expr.kind === "closure" && !holdsReference(flow.typeOf(expr).args.at(-1) ?? types.UNKNOWN);
      return this.#captures(expr).map((loan) => isSealed ? { ...loan, carrier: "closure" } : loan);
    }
    if (baseOf(expr)) return this.#ofContents(rootOf(expr));
    switch (expr.kind) {
      case "ref":
        return this.#borrow(expr.operand, [], expr.mutable);
      case "formatArgs":
        return childExprs(expr).flatMap((arg) => this.#borrow(arg, [], false));
      case "block":
        return [...all([expr.tail]), ...expr.target ? breaks() : []];
      case "loop":
        return breaks();
      case "if":
        return all([expr.then, expr.otherwise]);
      case "match":
        return all(expr.arms.map((arm) => arm.body));
      default: {
        const callee = calleeOf(flow, expr);
        if (!callee) return all(childExprs(expr));
        const feeding = inputsFeedingResult(callee.declaration);
        const isOfText = callee.declaration.parent?.kind === "impl" && callee.declaration.module.name === "str" &&
          callee.declaration.crate.data.origin === "sysroot";
        return callee.args.flatMap((arg, index) => {
          if (feeding[index] === "none") return [];
          const loans = feeding[index] === "inner" ? this.#ofReferent(arg) : this.ofAdjusted(arg);
          return isOfText && index > 0 ? loans.map((loan): Loan => ({ ...loan, carrier: "pattern" })) : loans;
        });
      }
    }
  }

  /** What the thing behind a reference borrows from, as against what the reference does. */
  #ofReferent(arg: Expr): Loan[] {
    const type = this.flow.inference.adjustedTypeOf(arg);
    if (type.kind === "ref" && !holdsReference(type.inner)) return [];
    return this.#ofContents(arg.kind === "ref" ? arg.operand : arg);
  }

  /** What is copied out from behind a reference does not depend on that reference. */
  #ofContents(holder: Expr): Loan[] {
    const own = holder.kind === "local" ? holder.local : undefined;
    return this.ofValue(holder).filter(({ place }) => place.root !== own || place.path[0] !== Origin.Outer);
  }

  #captures(closure: Expr): Loan[] {
    const isMove = "isMove" in closure && closure.isMove;
    return [...freeLocals(this.flow, closure)].flatMap(([local, uses]) => {
      const borrows = isMove
        ? []
        : uses.filter(({ mode, path }) => mode !== "move" && !(path[0] === Step.Shared && this.flow.edition >= 2021));
      const loans = borrows.map(({ mode, path }) => ({
        place: { root: local, path: this.flow.edition >= 2021 ? path : [] },
        mutable: isMutating(mode),
      }));
      return [...loans, ...this.ofLocal(local)];
    });
  }
}

/** How much of an argument a callee can keep. A lifetime of its own, as in `text.push_str(&other)`, ends with the call. */
function storablePart(declaration: Item | undefined, call: Expr, arg: Expr): "all" | "inner" | "none" {
  if (!declaration) return "all";
  const type = signature(declaration).inputs[childExprs(call).indexOf(arg) - (call.kind === "call" ? 1 : 0)]?.type;
  const { generic, named } = regionsOf(type);
  if (generic.size + named.size === 0) return "none";
  return type?.kind === "ref" && type.lifetime === undefined ? "inner" : "all";
}

/** Whether a callee could put a reference into what it is lent. A formatter or a `dyn` takes none from its callers. */
export function canTakeReferences(type: Ty): boolean {
  if (type.kind !== "ref" || !holdsReference(type.inner)) return false;
  const target = types.stripReferences(type);
  if (target.kind === "dyn") return target.bounds.some(({ args }) => args.some(holdsReference));
  if (target.kind === "adt" && target.item.crate.data.origin === "sysroot") {
    if (/^(?:Cell|RefCell|Mutex|RwLock|OnceCell|OnceLock|Sender|SyncSender)$/.test(target.item.name)) return true;
    if (/^(?:Formatter|Debug[A-Z]\w+|StdoutLock|StderrLock)$/.test(target.item.name)) return false;
  }
  return type.mutable;
}

function mayCarry(type: Ty, loan: Loan): boolean {
  if (!loan.carrier || ["closure", "dyn", "opaque", "future", "unknown"].includes(type.kind)) return true;
  const mayHide = type.kind === "adt" && types.lifetimeCount(type.item) > 0 &&
    (type.item.crate.data.origin !== "sysroot" ||
      (loan.carrier === "pattern" && type.args.length > 0 && type.item.name !== "Cow"));
  return mayHide || type.args.some((arg) => mayCarry(arg, loan));
}

function distinct(loans: readonly Loan[]): Loan[] {
  const seen = new Map<Place["root"], Set<string>>();
  return loans.filter(({ place: { root, path }, mutable, carrier }) => {
    const keys = seen.get(root) ?? new Set();
    const key = `${mutable} ${carrier}  ${path.slice(0, 6).join(" ")}`;
    return !keys.has(key) && seen.set(root, keys.add(key));
  });
}
