/**
 * Memoized functions that know what they read.
 *
 * A memo hangs on the object that it was asked about, so there is no table to pass around, and dropping the object
 * drops its memos. A memo that read no `Input`, directly or not, is durable: it is never checked again and is not
 * recorded as anybody's dependency. Libraries have no `Input`s, so they cost nothing after an edit.
 *
 * Edits come in runs to one file. A memo that has been checked during a run, and found not to rest on that file, is not
 * checked again until the run ends.
 *
 * A query that reaches itself gets its `cycle` result. Whatever was computed from that is provisional: it is reused
 * only until the query that the cycle began with is done, so no answer depends on the order of questions.
 */
import { checkCancelled } from "./cancellation.ts";
import type { Store } from "./store.ts";

/** An object that queries can be asked about. Start `memos` as `undefined`, and leave it alone. */
export interface Keyed {
  memos: unknown;
}

/** How a query treats cycles, equal results and memory. */
export interface QueryOptions<K, V> {
  /** The result for a query that reaches itself, or that nests past `MAX_QUERY_DEPTH`. */
  cycle(key: K): V;
  /** When a recomputed result equals the old one, what was built on it is kept. The default is `===`. */
  equals?(old: V, fresh: V): boolean;
  /** The store that bounds these results, and a result's weight in it. */
  store?(key: K): Store;
  weight?(value: V): number;
}

/** Keeps chains of imports, aliases and macros from overflowing the JavaScript stack. */
export const MAX_QUERY_DEPTH = 300;

interface Query extends QueryOptions<unknown, unknown> {
  readonly name: string;
  readonly id: number;
  compute(key: unknown, argument: unknown, previous: unknown): unknown;
}

type Dependency = Input<unknown> | Memo;

/** One query being run or checked. */
class Frame {
  readonly serial = ++frameCount;
  dependencies: Dependency[] | undefined = undefined;
  /** The outermost running query whose cycle result this one has seen. */
  cycleHead: Frame | undefined = undefined;
  tracking = true;
  running = true;
  constructor(readonly depth: number) {}
}

const MAX_LIST_LENGTH = 10;
const ABSENT = Symbol("absent");
let revision = 1;
/** The only input that has changed since revision `runStart`. */
let edited: Input<unknown> | undefined;
let runStart = 1;
let queryCount = 0;
let frameCount = 0;
const stack: Frame[] = [];
let observer: ((name: string) => void) | undefined;

class Memo {
  value: unknown = ABSENT;
  /** `undefined` for a durable memo. */
  dependencies: Dependency[] | undefined = undefined;
  changedAt = 0;
  /** 0 until the first result is final. */
  verifiedAt = 0;
  /** Whether it rested on the `edited` input when it was last verified. */
  restsOnEdit = false;
  lastReader = 0;
  frame: Frame | undefined = undefined;
  provisional: { value: unknown; frame: Frame } | undefined = undefined;

  constructor(
    readonly query: Query,
    readonly key: unknown,
    readonly argument: unknown,
    readonly next: Memo | undefined,
  ) {}

  evict(): void {
    this.value = ABSENT;
  }
}

/** A value that comes from outside, and may change. */
export class Input<T> {
  changedAt: number = revision;
  lastReader = 0;
  constructor(private value: T) {}

  get(): T {
    record(this);
    return this.value;
  }

  set(value: T): void {
    if (value === this.value) return;
    this.value = value;
    this.changedAt = ++revision;
    if (edited !== this) [edited, runStart] = [this, revision];
  }
}

/** Memoizes `compute`, which also gets its previous result if that is still held. */
export function query<K extends Keyed, V>(
  name: string,
  compute: (key: K, previous: V | undefined) => V,
  options: QueryOptions<K, V>,
): (key: K) => V {
  const self = describe(name, (key, _, previous) => compute(key as K, previous as V | undefined), options);
  return (key) => read(slot(self, key)) as V;
}

/** Memoizes `compute` for each key and argument. Arguments are told apart as a `Map` tells keys apart. */
export function queryBy<K extends Keyed, A, V>(
  name: string,
  compute: (key: K, argument: A, previous: V | undefined) => V,
  options: QueryOptions<K, V>,
): (key: K, argument: A) => V {
  const self = describe(name, compute as Query["compute"], options);
  return (key, argument) => {
    const holder = slot(self, key);
    if (holder.value === ABSENT) holder.value = new Map();
    const table = holder.value as Map<A, Memo>;
    let memo = table.get(argument);
    if (!memo) table.set(argument, memo = new Memo(self, key, argument, undefined));
    return read(memo) as V;
  };
}

/** Runs `work` without depending on what it reads. The caller must depend on something that implies it. */
export function untracked<T>(work: () => T): T {
  const frame = stack[stack.length - 1];
  if (!frame?.tracking) return work();
  frame.tracking = false;
  try {
    return work();
  } finally {
    frame.tracking = true;
  }
}

/** Whether the running query has seen the cycle result of one around it, so that its own result will not last. */
export function isProvisional(): boolean {
  return stack[stack.length - 1]?.cycleHead !== undefined;
}

/** Whether no query is running, so that stores may be trimmed. */
export function isIdle(): boolean {
  return stack.length === 0;
}

/** The names of the queries that were computed, rather than reused, while `work` ran. */
export function queriesRunBy(work: () => void): string[] {
  const names: string[] = [];
  observer = (name) => names.push(name);
  try {
    work();
  } finally {
    observer = undefined;
  }
  return names;
}

/** An `equals` for lists of interned things. */
export function sameElements<T>(old: readonly T[], fresh: readonly T[]): boolean {
  return old.length === fresh.length && old.every((element, index) => element === fresh[index]);
}

function describe<K, V>(name: string, compute: Query["compute"], options: QueryOptions<K, V>): Query {
  const { cycle, equals, store, weight } = options as QueryOptions<unknown, unknown>;
  return { name, id: queryCount++, compute, cycle, equals, store, weight };
}

/** Most keys have a few memos, in a list. Modules and crates have dozens, in a table by the query's id. */
function slot(query: Query, key: Keyed): Memo {
  const memos = key.memos as Memo | (Memo | undefined)[] | undefined;
  if (Array.isArray(memos)) return memos[query.id] ??= new Memo(query, key, undefined, undefined);
  let length = 0;
  for (let memo = memos; memo; memo = memo.next, length++) if (memo.query === query) return memo;
  const added = key.memos = new Memo(query, key, undefined, memos);
  if (length === MAX_LIST_LENGTH) {
    const table = key.memos = new Array<Memo | undefined>(queryCount);
    for (let memo: Memo | undefined = added; memo; memo = memo.next) table[memo.query.id] = memo;
  }
  return added;
}

function record(dependency: Dependency): void {
  if (stack.length === 0) return;
  const frame = stack[stack.length - 1];
  if (dependency.lastReader === frame.serial || !frame.tracking) return;
  dependency.lastReader = frame.serial;
  (frame.dependencies ??= []).push(dependency);
}

function isCurrent(memo: Memo): boolean {
  if (memo.dependencies === undefined) return memo.verifiedAt !== 0;
  return memo.verifiedAt >= (memo.restsOnEdit ? revision : runStart);
}

function restsOnEdit(dependency: Dependency): boolean {
  return dependency instanceof Memo ? dependency.restsOnEdit : dependency === edited;
}

function markVerified(memo: Memo): void {
  memo.verifiedAt = revision;
  memo.restsOnEdit = memo.dependencies?.some(restsOnEdit) ?? false;
}

function read(memo: Memo): unknown {
  if (memo.value === ABSENT || !isCurrent(memo)) return readSlowly(memo);
  if (memo.dependencies) record(memo);
  memo.query.store?.(memo.key).touch(memo);
  return memo.value;
}

function readSlowly(memo: Memo): unknown {
  const head = memo.frame ?? (stack.length >= MAX_QUERY_DEPTH ? stack[0] : undefined);
  if (head) {
    sawCycle(head);
    return memo.query.cycle(memo.key);
  }
  if (!memo.provisional?.frame.cycleHead?.running) {
    const unchanged = isCurrent(memo) || verify(memo);
    if (unchanged && memo.value !== ABSENT) return read(memo);
    const value = execute(memo, unchanged);
    if (!memo.provisional) {
      if (memo.dependencies) record(memo);
      return value;
    }
  }
  // A provisional result is no dependency in itself, so its reader takes over what it read.
  const { value, frame } = memo.provisional;
  sawCycle(frame.cycleHead!);
  frame.dependencies?.forEach(record);
  return value;
}

function sawCycle(head: Frame): void {
  const frame = stack[stack.length - 1];
  if (head.depth < (frame.cycleHead ?? frame).depth) frame.cycleHead = head;
}

function enter(memo: Memo): Frame {
  checkCancelled();
  const frame = memo.frame = new Frame(stack.length);
  stack.push(frame);
  return frame;
}

function leave(memo: Memo, frame: Frame): void {
  stack.length = frame.depth;
  frame.running = false;
  memo.frame = undefined;
}

/** Whether nothing that the memo read has changed. Dependencies are brought up to date in the order first read. */
function verify(memo: Memo): boolean {
  if (!memo.dependencies || stack.length >= MAX_QUERY_DEPTH) return false;
  const frame = enter(memo);
  try {
    for (const dependency of memo.dependencies) {
      if (dependency instanceof Memo && !refresh(dependency)) return false;
      if (dependency.changedAt > memo.verifiedAt) return false;
    }
    markVerified(memo);
    return true;
  } finally {
    leave(memo, frame);
  }
}

/** Makes `changedAt` true for this revision. Fails where that cannot be known yet, or is not worth knowing. */
function refresh(memo: Memo): boolean {
  if (isCurrent(memo)) return true;
  if (memo.frame || memo.provisional?.frame.cycleHead?.running) return false;
  if (verify(memo)) return true;
  if (memo.value === ABSENT) return false;
  execute(memo, false);
  return !memo.provisional;
}

/** `unchanged` says that the result is known to be as before, and was only evicted. */
function execute(memo: Memo, unchanged: boolean): unknown {
  const { query, key, value: old } = memo;
  const frame = enter(memo);
  observer?.(query.name);
  let value: unknown;
  try {
    value = query.compute(key, memo.argument, old === ABSENT ? undefined : old);
  } finally {
    leave(memo, frame);
  }
  if (frame.cycleHead) {
    memo.provisional = { value, frame };
    return value;
  }
  if (old !== ABSENT && (old === value || query.equals?.(old, value))) value = old;
  else if (!unchanged) memo.changedAt = revision;
  memo.value = value;
  memo.provisional = undefined;
  memo.dependencies = frame.dependencies?.slice();
  markVerified(memo);
  query.store?.(key).add(memo, query.weight?.(value) ?? 1);
  return value;
}
