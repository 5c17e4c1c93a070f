/** A set of variables and of the goals that wait on them. Inference has one, and so has each attempt at a goal. */
import { Flag, type Item } from "../../def/mod.ts";
import { generics } from "../lower/generics.ts";
import { type Clause, equality, Has, mapArgs, NO_ARGS, type Term, type TraitRef, type Ty, UNKNOWN } from "../ty.ts";
import { canonicalize, instantiate, numberOf } from "./canonical.ts";
import type { Environment } from "./environment.ts";
import { type Solution, solveGoal } from "./goals.ts";
import { Outcome } from "./outcome.ts";
import { freeVariables, isOpen, newVariable, resolve, shallow, Sort, sortOf, Trail } from "./variables.ts";

interface Obligation {
  readonly clause: Clause;
  state: "queued" | "waiting" | "done";
  attempts: number;
}

/** A goal whose answers keep changing it is given up. */
const MAX_ATTEMPTS = 200;

/** The answer to a goal, in terms of the asker's variables. */
export interface Answer {
  readonly outcome: Outcome;
  readonly impl: Item | undefined;
  /** For a trait goal the arguments of `impl`, and for a projection its value. */
  readonly values: readonly Ty[];
}

const AMBIGUOUS: Answer = { outcome: Outcome.Maybe, impl: undefined, values: NO_ARGS };

export class Solver {
  /** The worst that became of an obligation that is done with. */
  worst: Outcome = Outcome.Yes;
  private queue: Obligation[] = [];
  private watchers: Map<Ty, Obligation[]> | undefined = undefined;
  private waiting = 0;
  /** How much of the trail has been looked at for obligations to wake. */
  private woken: number;

  constructor(readonly environment: Environment, readonly trail: Trail = new Trail()) {
    this.woken = trail.bound.length;
  }

  unify(left: Term, right: Term): boolean {
    return this.trail.unify(left, right);
  }

  /** Runs `work` with no obligations to begin with, and undoes all that it binds. */
  probe<T>(work: (trial: Solver) => T): T {
    const mark = this.trail.bound.length;
    const result = work(new Solver(this.environment, this.trail));
    this.trail.undo(mark);
    return result;
  }

  /** `known`, and then a new variable for each further generic argument of `item`. */
  freshArguments(item: Item, known: readonly Ty[] = NO_ARGS): readonly Ty[] {
    const { kinds } = generics(item);
    if (kinds.length === known.length) return known;
    return kinds.map((kind, index) => known[index] ?? newVariable(kind === "sized" ? Sort.Sized : Sort.Any));
  }

  /** `ty` with each projection replaced by its value, or by a variable that will get it. */
  normalize(ty: Ty): Ty {
    return normalizeIn(ty, this);
  }

  /** As `normalize`, where nothing more will be learnt. */
  normalizeFully(ty: Ty): Ty {
    if (!(ty.flags & Has.Projection)) return ty;
    const normal = this.normalize(ty);
    this.progress();
    return resolve(normal, () => UNKNOWN);
  }

  /** The value of a projection whose arguments are normalized. */
  project(projection: Ty): Ty {
    const { outcome, values } = this.ask(projection);
    const value = values[0] ?? (outcome === Outcome.Maybe ? newVariable() : UNKNOWN);
    if (outcome === Outcome.Maybe) this.wait({ clause: equality(projection, value), state: "queued", attempts: 1 });
    else this.note(outcome);
    return value;
  }

  /** Notes that a clause must hold. It is looked at by `progress`. */
  require(clause: Clause): void {
    if (clause.kind === "trait" && !this.environment.isExact && clause.item.has(Flag.Auto)) return;
    this.queue.push({ clause: this.normalizeClause(clause), state: "queued", attempts: 0 });
  }

  normalizeClause(clause: Clause): Clause {
    if (!(clause.flags & Has.Projection)) return clause;
    if (clause.kind === "trait") return mapArgs(clause, normalizeIn, this);
    return equality(mapArgs(clause.args[0], normalizeIn, this), this.normalize(clause.args[1]));
  }

  /** Works on the obligations until none can go further. With `untilFailure`, the first that fails ends it. */
  progress(untilFailure = false): void {
    for (this.wake(); this.queue.length > 0; this.wake()) {
      const batch = this.queue;
      this.queue = [];
      for (const obligation of batch) {
        if (untilFailure && this.worst === Outcome.No) return;
        this.attempt(obligation);
      }
    }
  }

  /** Whether all that was required holds. */
  conclude(): Outcome {
    this.progress(true);
    return this.waiting > 0 && this.worst === Outcome.Yes ? Outcome.Maybe : this.worst;
  }

  /** Whether a trait goal with normalized arguments holds. Nothing is bound. */
  evaluate(goal: TraitRef): Outcome {
    if (isOpen(shallow(goal.args[0]))) return Outcome.Maybe;
    return solveGoal(canonicalize(goal, []), this.environment).outcome;
  }

  /** Solves a trait goal or a projection with normalized arguments, and binds what follows from it. */
  ask(goal: TraitRef | Ty): Answer {
    if (isOpen(shallow(goal.args[0]))) return AMBIGUOUS;
    const variables: Ty[] = [];
    return this.adopt(solveGoal(canonicalize(goal, variables), this.environment), variables);
  }

  /** The clauses that wait on a variable. */
  clausesWaitingOn(variable: Ty): Clause[] {
    return (this.watchers?.get(variable) ?? []).filter(({ state }) => state !== "done").map(({ clause }) => clause);
  }

  note(outcome: Outcome): void {
    if (outcome > this.worst) this.worst = outcome;
  }

  private adopt({ outcome, impl, values }: Solution, variables: readonly Ty[]): Answer {
    if (!values) return { outcome, impl, values: NO_ARGS };
    if (variables.length === 0 && !(values.flags & Has.Placeholder)) return { outcome, impl, values: values.args };
    const actual: Ty[] = [];
    for (let index = 0; index < variables.length; index++) {
      const value = values.args[index], variable = variables[index];
      const staysFree = value.kind === "placeholder" && sortOf(value) <= sortOf(variable);
      if (staysFree && !actual[numberOf(value)]) actual[numberOf(value)] = variable;
      else this.unify(variable, instantiate(value, actual));
    }
    return { outcome, impl, values: values.args.slice(variables.length).map((value) => instantiate(value, actual)) };
  }

  private attempt(obligation: Obligation): void {
    const { clause } = obligation;
    const answer = this.ask(clause.kind === "trait" ? clause : clause.args[0]);
    let { outcome } = answer;
    if (clause.kind === "equals") {
      if (answer.values.length > 0 && !this.unify(clause.args[1], answer.values[0])) outcome = Outcome.No;
      else if (answer.values.length === 0 && outcome > Outcome.Maybe) this.trail.forget(clause.args[1]);
    }
    if (outcome === Outcome.Maybe && ++obligation.attempts < MAX_ATTEMPTS) return this.wait(obligation);
    obligation.state = "done";
    this.note(outcome === Outcome.Maybe ? Outcome.Unknown : outcome);
  }

  private wait(obligation: Obligation): void {
    const { clause } = obligation;
    obligation.state = "waiting";
    this.waiting++;
    const watchers = this.watchers ??= new Map<Ty, Obligation[]>();
    const goal = clause.kind === "trait" ? clause : clause.args[0];
    const self = shallow(goal.args[0]);
    for (const variable of isOpen(self) ? [self] : freeVariables(goal)) {
      const list = watchers.get(variable);
      if (!list) watchers.set(variable, [obligation]);
      else if (list[list.length - 1] !== obligation) list.push(obligation);
    }
  }

  private wake(): void {
    const { bound } = this.trail;
    if (!this.watchers) this.woken = bound.length;
    for (; this.woken < bound.length; this.woken++) {
      const list = this.watchers!.get(bound[this.woken]);
      if (!list) continue;
      this.watchers!.delete(bound[this.woken]);
      for (const obligation of list) {
        if (obligation.state !== "waiting") continue;
        obligation.state = "queued";
        this.waiting--;
        this.queue.push(obligation);
      }
    }
  }
}

function normalizeIn(ty: Ty, solver: Solver): Ty {
  if (!(ty.flags & Has.Projection)) return ty;
  // The projections that a `dyn` type constrains are part of its name.
  if (ty.kind === "dyn") return mapArgs(ty, normalizeBound, solver);
  const normal = mapArgs(ty, normalizeIn, solver);
  return normal.kind === "projection" ? solver.project(normal) : normal;
}

function normalizeBound(bound: Term, solver: Solver): Ty {
  return solver.normalizeClause(bound as Clause) as Term as Ty;
}
