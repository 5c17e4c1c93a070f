/**
 * Names are resolved lazily, so macros and names must not wait on one another. Levels order them.
 *
 * At level 0 a scope holds only what is written in it. At each further level it also holds the output of the calls
 * whose macros could be found at the level before. A macro is taken from the lowest level that has it, which is right
 * because Rust forbids an expansion to shadow a macro that was found without it.
 */
import { type Keyed, query, queryBy, type QueryOptions } from "../db/mod.ts";

export type Level = 0 | 1 | 2 | 3 | 4 | 5;

/** Only what is written, with no macro expanded. */
export const WRITTEN = 0;
/** The last level at which a macro is looked for. */
export const LAST_MACRO_LEVEL = 2;
/** Everything but what derives declare. */
export const EXPANDED = 3;
/** Derives are costly to run and seldom declare names, so this level is tried only for a name not otherwise found. */
export const DERIVED = 4;
/** Also what `cfg` turns off, behind all else. Only code that is itself turned off looks there. */
export const INACTIVE = 5;

const LEVELS: readonly Level[] = [0, 1, 2, 3, 4, 5];

export function below(level: Level): Level {
  return LEVELS[level - 1];
}

/** A query with a memo for each level. */
export function levelQuery<K extends Keyed, V>(
  name: string,
  compute: (key: K, level: Level) => V,
  options: QueryOptions<K, V>,
): (key: K, level: Level) => V {
  const queries = LEVELS.map((level) => query(name, (key: K) => compute(key, level), options));
  return (key, level) => queries[level](key);
}

/** A query with a memo for each argument and level. */
export function levelQueryBy<K extends Keyed, A, V>(
  name: string,
  compute: (key: K, argument: A, level: Level) => V,
  options: QueryOptions<K, V>,
): (key: K, argument: A, level: Level) => V {
  const queries = LEVELS.map((level) => queryBy(name, (key: K, argument: A) => compute(key, argument, level), options));
  return (key, argument, level) => queries[level](key, argument);
}
