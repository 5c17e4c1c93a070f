/** The state of inference for one body. */
import {
  blockImpls,
  type Body,
  type Expr,
  type Item,
  type JumpTarget,
  type Local,
  type Pat,
  type TypeRef,
} from "../../def/mod.ts";
import type { Adjustment, BindingMode, TypeDiagnostic } from "../inference.ts";
import { standardName } from "../known.ts";
import { ownTraitRef, requirements } from "../lower/clauses.ts";
import { Lowering } from "../lower/lowering.ts";
import { isCertainlyUnsized } from "../solve/builtin.ts";
import { environmentOf } from "../solve/environment.ts";
import { overflowCount } from "../solve/goals.ts";
import { Outcome } from "../solve/outcome.ts";
import { Solver } from "../solve/solver.ts";
import { isOpen, newVariable, resolve, shallow } from "../solve/variables.ts";
import { type Clause, Has, substitute, type TraitRef, type Ty, UNKNOWN } from "../ty.ts";
import type { Merge } from "./merge.ts";

/** Whether control can get past the code so far. Code that is unknown may or may not return. */
export const Diverges = { No: 0, Perhaps: 1, Always: 2 } as const;

/** Bounds that are implemented too widely to settle a type, and so are not worth solving. */
// deno-fmt-ignore
const UNINFORMATIVE = new Set([
  "Sized", "Copy", "Clone", "Debug", "Display", "Eq", "Ord", "Hash", "Any", "Allocator", "BuildHasher",
]);

export interface Use {
  readonly declaration: Item;
  readonly args: readonly Ty[];
}

export type Mismatch = Extract<TypeDiagnostic, { kind: "mismatch" }>;

export class Context {
  readonly owner: Item;
  readonly solver: Solver;
  readonly lowering: Lowering;

  readonly exprTypes: (Ty | undefined)[];
  readonly expectations: (Ty | undefined)[];
  readonly adjustments: (readonly Adjustment[] | undefined)[];
  readonly patTypes: (Ty | undefined)[];
  readonly localTypes: (Ty | undefined)[];
  readonly uses = new Map<Expr | Pat, Use>();
  readonly fields = new Map<Expr, Item>();
  readonly bindingModes = new Map<Pat, BindingMode>();
  readonly skippedReferences = new Map<Pat, number>();
  readonly diagnostics: TypeDiagnostic[] = [];

  /** Of the function, closure or `async` block being inferred. */
  returnType: Ty = UNKNOWN;
  /** What `?` converts to: the return type, except in a `try` block. */
  tryType: Ty = UNKNOWN;
  diverges: number = Diverges.No;
  yields = 0;
  readonly breaks = new Map<JumpTarget, Merge>();

  /** The literals whose types are variables. In the end, only those that nothing settled. */
  defaulted: Expr[] = [];
  /** The variables that `!` was coerced to. They too get a default. */
  readonly diverging: Ty[] = [];
  /** Casts to a type with holes, which are filled last. */
  readonly casts: { readonly operand: Expr; readonly from: Ty; readonly to: Ty }[] = [];
  /**
   * Goals such as `Time: From<?>`, whose one impl that we see may not be the only one, since any crate can add another.
   * They are only hints until the arguments of the call are known.
   */
  readonly held: TraitRef[] = [];
  /** For a call whose result will not fit, the argument that is the cause. */
  readonly culprits = new Map<Expr, Mismatch>();

  /** Set once a choice was made that code we cannot see could overturn. Nothing after it is reported. */
  isDoubtful = false;
  sawUnknown = false;
  private overflows: number;

  /** A glance replaces it, in order to infer a binding only when it is used. */
  typeOfLocal = (local: Local): Ty => this.localTypes[local.id] ?? UNKNOWN;

  constructor(readonly body: Body) {
    this.owner = body.owner;
    this.solver = new Solver(environmentOf(body.owner, false, blocksWithImpls(body)));
    this.overflows = overflowCount();
    this.lowering = new Lowering(body.owner, newVariable);
    this.exprTypes = new Array(body.exprs.length).fill(undefined);
    this.expectations = new Array(body.exprs.length).fill(undefined);
    this.adjustments = new Array(body.exprs.length).fill(undefined);
    this.patTypes = new Array(body.pats.length).fill(undefined);
    this.localTypes = new Array(body.locals.length).fill(undefined);
  }

  unify(left: Ty, right: Ty): boolean {
    return this.solver.unify(left, right);
  }

  /** `ty` with as much of its outermost constructor as can be known by now. */
  structural(ty: Ty): Ty {
    if (ty.kind !== "variable") return ty;
    ty = shallow(ty);
    if (ty.kind === "variable") this.solver.progress();
    return shallow(ty);
  }

  /**
   * The expectation, if a value can be coerced to it. One without a size comes from behind a pointer, as in
   * `Box::new(..)` for a `Box<dyn Fn()>`, and is only a hint.
   */
  firm(expected: Ty | undefined): Ty | undefined {
    if (!expected) return undefined;
    const ty = this.structural(expected);
    return isOpen(ty) || ty === UNKNOWN || isCertainlyUnsized(ty) ? undefined : ty;
  }

  lower(type: TypeRef): Ty {
    return this.solver.normalize(this.lowering.type(type));
  }

  /** A declared type, for these generic arguments. */
  instantiate(declared: Ty, args: readonly Ty[]): Ty {
    return this.solver.normalize(substitute(declared, args));
  }

  /** Bounds are not checked for their own sake, so only one that could settle a variable is kept. */
  require(clause: Clause): void {
    if (clause.kind === "trait" && UNINFORMATIVE.has(standardName(clause.item))) return;
    const resolved = resolve(clause);
    if (resolved.flags & Has.Variable) this.solver.require(resolved);
  }

  /** Records that `node` names `declaration`, and requires its bounds. */
  use(node: Expr | Pat, declaration: Item, args: readonly Ty[]): void {
    this.uses.set(node, { declaration, args });
    if (!args.some((arg) => arg.flags & Has.Variable)) return;
    const trait = declaration.parent?.kind === "trait" ? ownTraitRef(declaration.parent) : undefined;
    for (const clause of requirements(declaration)) {
      if (clause === trait && trait.args.length > 1) this.held.push(substitute(trait, args));
      else this.require(substitute(clause, args));
    }
  }

  /** Requires the goals that are `held` from number `first` on. */
  release(first: number): void {
    if (this.held.length <= first) return;
    this.solver.progress();
    for (const goal of this.held.splice(first)) this.require(goal);
  }

  record(expr: Expr, ty: Ty): Ty {
    this.exprTypes[expr.id] = ty;
    this.noteOverflow(expr);
    const known = shallow(ty);
    if (known.kind === "never") this.diverges = Diverges.Always;
    else if (known === UNKNOWN) {
      // After an error, what is unknown is most likely so because of it, and hides nothing.
      if (this.diagnostics.length === 0) this.sawUnknown = true;
      const mayDiverge = expr.kind === "missing" || expr.kind === "call" || expr.kind === "methodCall";
      if (mayDiverge && this.diverges === Diverges.No) this.diverges = Diverges.Perhaps;
    }
    return ty;
  }

  /** Reports the first goal of the body that ran out of budget, if that has happened by `expr`. */
  noteOverflow(expr: Expr): void {
    if (overflowCount() <= this.overflows) return;
    this.overflows = Infinity;
    this.diagnostics.push({ kind: "limit", expr, budget: "traits" });
  }

  adjust(expr: Expr, adjustments: readonly Adjustment[]): void {
    if (adjustments.length > 0) this.adjustments[expr.id] = adjustments;
  }

  report(diagnostic: TypeDiagnostic): void {
    const { worst } = this.solver;
    if (!this.isDoubtful && (worst === Outcome.Yes || worst === Outcome.Maybe || diagnostic.kind !== "mismatch")) {
      this.diagnostics.push(diagnostic);
    } else this.sawUnknown = true;
  }

  mismatch(node: Expr | Pat, expected: Ty, found: Ty): void {
    this.report(this.culprits.get(node as Expr) ?? { kind: "mismatch", node, expected, found });
  }
}

function blocksWithImpls(body: Body): Item[] {
  const scopes = new Set([body.owner]);
  for (const expr of body.exprs) if (expr.scope !== body.owner) scopes.add(expr.scope);
  return [...new Set([...scopes].map((site) => site.scope))].filter((scope) =>
    scope.kind === "block" && blockImpls(scope).length > 0
  );
}
