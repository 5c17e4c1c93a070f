/** What may be assumed inside an item: its where-clauses, and the impls that only its blocks can see. */
import { type Crate, query } from "../../db/mod.ts";
import { type Item, rootModule } from "../../def/mod.ts";
import { elaborate, ownClauses, ownTraitRef } from "../lower/clauses.ts";
import { containerOf, genericOwner } from "../lower/generics.ts";
import { type Clause, equality, type Group, group, Has, mapArgs, type Ty } from "../ty.ts";
import { Solver } from "./solver.ts";

export interface Environment {
  readonly crate: Crate;
  /** The `args` of this group are `Clause`s. */
  readonly clauses: Group;
  /** Blocks whose impls apply. */
  readonly blocks: readonly Item[];
  /** Whether auto traits are checked. Inference assumes them: in code that compiles they never settle a type. */
  readonly isExact: boolean;
}

export const NO_CLAUSES: Group = group([]);

export function clausesIn(environment: Environment): readonly Clause[] {
  return environment.clauses.args as readonly unknown[] as readonly Clause[];
}

const assumptions = query("assumptions", (item: Item): Group => {
  const container = containerOf(item);
  const stated = [...container ? ownClauses(container) : [], ...ownClauses(item)];
  const trait = [item, container].find((each) => each?.kind === "trait");
  if (trait) stated.unshift(ownTraitRef(trait));
  // A clause without parameters is true or false by itself, and must not hide the impl that makes it so.
  const clauses = group(elaborate(stated).filter((clause) => clause.flags & Has.Param));
  if (!(clauses.flags & Has.Projection)) return clauses;
  const environment: Environment = { crate: item.crate, clauses, blocks: [], isExact: false };
  const normalize = (ty: Ty) => {
    const normal = new Solver(environment).normalizeFully(ty);
    return normal.flags & Has.Unknown ? ty : normal;
  };
  const normalized = clausesIn(environment).map((clause) =>
    clause.kind === "trait"
      ? mapArgs(clause, normalize, undefined)
      : equality(mapArgs(clause.args[0], normalize, undefined), normalize(clause.args[1]))
  );
  return group([...new Set(normalized)]);
}, { cycle: () => NO_CLAUSES });

export function environmentOf(owner: Item, isExact: boolean, blocks: readonly Item[] = []): Environment {
  const item = genericOwner(owner);
  return { crate: owner.crate, clauses: item ? assumptions(item) : NO_CLAUSES, blocks, isExact };
}

/** An interned term for the crate and blocks of an environment. */
export function placeOf(environment: Environment): Group {
  return group(environment.blocks.map((block) => group([], block)), rootModule(environment.crate));
}
