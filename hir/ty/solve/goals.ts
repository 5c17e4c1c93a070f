/**
 * Solves one goal: whether a trait holds, or what a projection is.
 *
 * Goals are canonical and memoized. Each way of showing one is tried with a solver of its own. What the environment
 * or the type's own bounds say is preferred to an impl, as the compiler prefers it.
 */
import { query, sameElements } from "../../db/mod.ts";
import { Flag, type Item, member } from "../../def/mod.ts";
import { standardName } from "../known.ts";
import { aliasBounds, ownClauses } from "../lower/clauses.ts";
import { generics } from "../lower/generics.ts";
import { declaredType, implTrait } from "../lower/items.ts";
import {
  apply,
  type Clause,
  containsType,
  type Group,
  group,
  Has,
  hasUnknown,
  Head,
  mapArgs,
  NO_ARGS,
  substitute,
  type Term,
  type TraitRef,
  traitRef,
  type Ty,
  type TyOf,
  UNKNOWN,
} from "../ty.ts";
import { builtinProjection, builtinTrait, isCertainlyUnsized } from "./builtin.ts";
import { canonicalize, instantiate, isIdentity } from "./canonical.ts";
import { clausesIn, type Environment, NO_CLAUSES, placeOf } from "./environment.ts";
import { candidateImpls, mayMissImpls } from "./impls.ts";
import { Outcome } from "./outcome.ts";
import { Solver } from "./solver.ts";
import { isOpenSort, mayMatch } from "./variables.ts";

export interface Solution {
  readonly outcome: Outcome;
  readonly impl: Item | undefined;
  /** What each of the goal's placeholders must be, and then the `values` of an `Answer`. */
  readonly values: Group | undefined;
}

/** How deep goals may nest, and how many new ones a single question may raise. */
const MAX_GOAL_DEPTH = 128, MAX_GOALS = 20_000;

const BARE: readonly Solution[] = Object.values(Outcome).map((outcome) => ({
  outcome,
  impl: undefined,
  values: undefined,
}));

const QUESTION = new Head("group"), EXACT_QUESTION = new Head("group");
const OVERFLOW = new Error("the trait solver ran out of budget");
const OVERFLOWED: Solution = { ...BARE[Outcome.Unknown] };
let depth = 0, goalsLeft = 0, overflows = 0;

/** How many times a question has been answered with "out of budget". */
export function overflowCount(): number {
  return overflows;
}

export function solveGoal(goal: TraitRef | Ty, environment: Environment): Solution {
  if (goal.args[0] === UNKNOWN) return BARE[Outcome.Unknown];
  // The less of the environment that is in the key, the more bodies share the answer.
  const isOpenEnded = goal.args.some(isUndecided);
  const clauses = goal.flags & Has.Param || isOpenEnded ? environment.clauses : NO_CLAUSES;
  const parts: Term[] = [goal, clauses];
  if (isOpenEnded || environment.blocks.length > 0) parts.push(placeOf(environment));
  const found = solution(apply<Group>(environment.isExact ? EXACT_QUESTION : QUESTION, parts));
  if (found !== OVERFLOWED) return found;
  if (depth > 0) throw OVERFLOW;
  overflows++;
  return found;
}

/** Whether an argument could still turn out to be a type of any crate. */
export function isUndecided(ty: Ty): boolean {
  while (ty.kind === "ref") ty = ty.inner;
  return ty.kind === "placeholder" && isOpenSort(ty);
}

const solution = query("solve", (question: Group): Solution => {
  const [goal, clauses, place] = question.args as readonly Term[] as [TraitRef | TyOf<"projection">, Group, Group?];
  const environment: Environment = {
    crate: (place?.item ?? goal.item).crate,
    clauses,
    blocks: place?.args.map((block) => block.head.item!) ?? [],
    isExact: question.head === EXACT_QUESTION,
  };
  if (depth === 0) goalsLeft = MAX_GOALS;
  if (depth >= MAX_GOAL_DEPTH || --goalsLeft < 0) throw OVERFLOW;
  depth++;
  try {
    return goal.kind === "trait" ? solveTrait(goal, environment) : solveProjection(goal, environment);
  } catch (error) {
    if (error !== OVERFLOW || depth > 1) throw error;
    return OVERFLOWED;
  } finally {
    depth--;
  }
}, {
  // An auto trait holds of a recursive type unless something else rules it out.
  cycle: ({ args: [goal] }) => BARE[goal.head.item!.has(Flag.Auto) ? Outcome.Yes : Outcome.Unknown],
  equals: (old, fresh) =>
    old.values !== undefined && old.outcome === fresh.outcome && old.impl === fresh.impl && old.values === fresh.values,
});

/** One way of showing a goal, being tried. */
class Attempt<G extends Term> {
  readonly solver: Solver;
  readonly goal: G;
  private readonly variables: Ty[] = [];

  constructor(canonical: G, environment: Environment) {
    this.solver = new Solver(environment);
    this.goal = instantiate(canonical, this.variables);
  }

  /** A term that is written with the goal's placeholders, in terms of this attempt's variables. */
  open(ty: Ty): Ty {
    return instantiate(ty, this.variables);
  }

  finish(results: readonly Ty[] = NO_ARGS, impl?: Item): Solution {
    const outcome = this.solver.conclude();
    if (outcome >= Outcome.Unproven) return BARE[outcome];
    return { outcome, impl, values: canonicalize(group([...this.variables, ...results]), []) };
  }

  /** Whether the goal holds this way whatever its variables are. Then no other way need be tried. */
  settles({ outcome, values }: Solution): boolean {
    return outcome === Outcome.Yes && isIdentity(values!.args, this.variables);
  }
}

/** Chooses among the ways that were tried. */
class Choice {
  private best: Solution | undefined = undefined;
  private isAmbiguous = false;
  isUnproven = false;

  constructor(private readonly goal: Term) {}

  /** Returns whether the choice is made. */
  offer(attempt: Attempt<Term>, found: Solution): boolean {
    if (found.outcome >= Outcome.Unproven) {
      this.isUnproven ||= found.outcome === Outcome.Unproven;
      return false;
    }
    // An unknown part, such as a constant that we cannot evaluate, matches what the true one would not.
    const isVague = hasUnknown(this.goal) || (found.impl !== undefined && hasUnknown(implTrait(found.impl) ?? UNKNOWN));
    if (!isVague && attempt.settles(found)) {
      this.best = found;
      this.isAmbiguous = false;
      return true;
    }
    if (!this.best) this.best = found;
    else if (this.best.values !== found.values || this.best.impl !== found.impl) this.isAmbiguous = true;
    return this.isAmbiguous && (this.goal.flags & (Has.Placeholder | Has.Unknown)) !== 0;
  }

  result(): Solution | undefined {
    if (!this.isAmbiguous) return this.best;
    return BARE[this.goal.flags & Has.Placeholder ? Outcome.Maybe : Outcome.Unknown];
  }
}

/** Shows a goal by a clause that is taken for granted: one of the environment, or else a bound of the self type. */
function assume(goal: TraitRef | Ty, environment: Environment): Solution | undefined {
  const subject = (clause: Clause) => clause.kind === "trait" ? clause : clause.args[0];
  const choice = new Choice(goal);
  for (const clause of clausesIn(environment)) {
    if (subject(clause).head !== goal.head || !mayMatch(subject(clause), goal)) continue;
    const attempt = new Attempt(goal, environment);
    if (!attempt.solver.unify(subject(clause), attempt.goal)) continue;
    const results = clause.kind === "equals" ? [attempt.solver.normalize(clause.args[1])] : NO_ARGS;
    if (choice.offer(attempt, attempt.finish(results))) break;
  }
  if (choice.result()) return choice.result();
  const self = goal.args[0];
  for (const clause of aliasBounds(self)) {
    if (subject(clause).head !== goal.head) continue;
    const attempt = new Attempt(goal, environment);
    const open = (ty: Ty) => ty === self ? attempt.open(ty) : attempt.solver.normalize(attempt.open(ty));
    if (!attempt.solver.unify(mapArgs(subject(clause), open, undefined), attempt.goal)) continue;
    const results = clause.kind === "equals" ? [open(clause.args[1])] : NO_ARGS;
    if (choice.offer(attempt, attempt.finish(results))) break;
  }
  return choice.result();
}

function solveTrait(goal: TraitRef, environment: Environment): Solution {
  const assumed = assume(goal, environment);
  if (assumed) return assumed;
  const native = new Attempt(goal, environment);
  if (builtinTrait(native.goal, native.solver)) return native.finish();
  // Many crates convert to references to their own types, so the impl that we see is unlikely to be the only one.
  if (isUndecided(goal.args[0]) && standardName(goal.item) === "From") return BARE[Outcome.Maybe];
  const choice = new Choice(goal);
  const { kinds } = generics(goal.item);
  for (const impl of candidateImpls(goal, environment)) {
    const header = implTrait(impl);
    if (!header || !mayMatch(header, goal) || impl.attribute("rustc_reservation_impl")) continue;
    // An impl for a type that could not be found would match every goal.
    if (header.args.some((arg, index) => arg === UNKNOWN && kinds[index] !== "const")) {
      choice.isUnproven = true;
      continue;
    }
    const attempt = new Attempt(goal, environment);
    const args = matchImpl(impl, header, attempt.goal, attempt.solver);
    if (!args) continue;
    if (impl.has(Flag.Negative)) {
      if (goal.flags & (Has.Placeholder | Has.Unknown)) continue;
      return BARE[Outcome.No];
    }
    if (choice.offer(attempt, attempt.finish(args, impl))) break;
  }
  return choice.result() ?? BARE[choice.isUnproven || mayMissImpls(goal, environment) ? Outcome.Unproven : Outcome.No];
}

/** Unifies an impl's header with `target`, and requires its where-clauses. Gives the impl's arguments. */
export function matchImpl(impl: Item, header: Term, target: Term, solver: Solver): readonly Ty[] | undefined {
  const args = solver.freshArguments(impl);
  const own = substitute(header, args);
  if (!solver.unify(own.kind === "trait" ? solver.normalizeClause(own) : solver.normalize(own as Ty), target)) return;
  if (paramsToWeigh(impl).some((index) => isCertainlyUnsized(args[index]))) return;
  for (const clause of ownClauses(impl)) solver.require(substitute(clause, args));
  return args;
}

/**
 * The parameters of an impl that must be checked to be `Sized`, which means reading structs' fields. The `T` of
 * `Vec<T>` or `[T]` need not be: no other could stand there.
 */
const paramsToWeigh = query("paramsToWeigh", (impl: Item): readonly number[] => {
  const { args, kinds } = generics(impl);
  const isImplied = (param: Ty) =>
    containsType(
      declaredType(impl),
      (part) =>
        part.kind === "adt"
          ? part.args.some((arg, index) => arg === param && generics(part.item).kinds[index] === "sized")
          : (part.kind === "slice" || part.kind === "array") && part.inner === param,
    );
  return args.flatMap((param, index) => kinds[index] === "sized" && !isImplied(param) ? [index] : []);
}, { cycle: () => [], equals: sameElements });

function solveProjection(canonical: TyOf<"projection">, environment: Environment): Solution {
  const attempt = new Attempt(canonical, environment);
  const { goal, solver } = attempt;
  const trait = goal.item.parent!;
  const count = generics(trait).args.length;
  const askTrait = () => solver.ask(traitRef(trait, goal.args.slice(0, count)));
  const assumed = assume(canonical, environment);
  if (assumed && canonical.args.slice(1, count).some(isUndecided)) {
    // The bound that fixes this type may not be the only one for the trait, so the trait's arguments are settled first.
    if (askTrait().outcome === Outcome.Maybe) return BARE[Outcome.Maybe];
    if (solver.trail.bound.length > 0) return attempt.finish([solver.project(goal)]);
  }
  if (assumed) return assumed;
  const native = builtinProjection(goal, solver);
  if (native) return attempt.finish([native]);
  const { outcome, impl, values } = askTrait();
  if (!impl) return outcome === Outcome.Yes ? attempt.finish([goal]) : BARE[outcome];
  const own = member(impl, goal.item.name).find((item) => item.kind === "typeAlias");
  const value = own
    ? substitute(declaredType(own), [...values, ...goal.args.slice(count)])
    : substitute(declaredType(goal.item), goal.args);
  // While the impl's own conditions are open, they may yet say more about its arguments.
  solver.note(outcome);
  return attempt.finish([solver.normalize(value)]);
}
