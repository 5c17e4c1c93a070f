/**
 * Decides what runs when.
 *
 * A job is synchronous and has no effect until it has its answer, so it can be unwound and simply run again. That one
 * mechanism serves for giving way to more urgent work, and for waiting on what is not loaded yet.
 */

/**
 * - `edit` and `notice` jobs change state, and are never interrupted.
 * - A `request` gives way to an `edit`.
 * - A `background` request gives way to all of those.
 * - `idle` work, which nobody asked for, gives way to everything.
 */
export type Lane = "edit" | "notice" | "request" | "background" | "idle";

export interface Job {
  readonly lane: Lane;
  run(): void;
  /** Receives any exception but those by which a job is unwound. */
  fail(error: unknown): void;
  /** Whether its result is no longer wanted. */
  isDropped?(): boolean;
}

/** Thrown by a job that lacks something. The job runs again once `until` settles. */
export class Suspended {
  /** When the wait `isBrief`, later messages wait too, and so keep their order. */
  constructor(readonly until: Promise<unknown>, readonly isBrief: boolean = false) {}
}

/** Code that is loaded on first use. Call the result from within a job. */
export function lazy<Module>(load: () => Promise<Module>): () => Module {
  let outcome: { module: Module } | { error: unknown } | undefined;
  let loading: Promise<unknown> | undefined;
  return () => {
    if (!outcome) {
      loading ??= load().then((module) => outcome = { module }, (error) => outcome = { error });
      throw new Suspended(loading, true);
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.module;
  };
}

export class Scheduler {
  readonly #foreground: Job[] = [];
  readonly #background: Job[] = [];
  readonly #idle: Job[] = [];
  readonly #poll: () => void;
  #waitingEdits = 0;
  #running: Job | undefined;
  /** Set once the running job has been told to stop. Whatever it then throws is its way of unwinding. */
  #isUnwinding = false;
  #isDraining = false;
  #backgroundTimer: ReturnType<typeof setTimeout> | undefined;

  /** `poll` adds the jobs for any messages that have arrived unseen. */
  constructor(poll: () => void) {
    this.#poll = poll;
  }

  /** Queues a job. It never runs before this call returns, so jobs may be added from within a job. */
  add(job: Job): void {
    if (job.lane === "edit") this.#waitingEdits++;
    (job.lane === "idle" ? this.#idle : job.lane === "background" ? this.#background : this.#foreground).push(job);
    if (this.#isDraining) return;
    this.#isDraining = true;
    queueMicrotask(() => this.#drain());
  }

  /** Lets the running job go on as another, which takes its turn unless it is background work. */
  addNext(job: Job): void {
    if (job.lane === "request") this.#foreground.unshift(job);
    else this.add(job);
  }

  /** Whether the running job should unwind now. */
  shouldStop(): boolean {
    const job = this.#running;
    if (!job || job.lane === "edit" || job.lane === "notice") return false;
    this.#poll();
    const isOvertaken = job.lane === "request"
      ? this.#waitingEdits > 0
      : this.#foreground.length > 0 || (job.lane === "idle" && this.#background.length > 0);
    return this.#isUnwinding ||= isOvertaken || job.isDropped?.() === true;
  }

  /** Forgets all queued work. */
  clear(): void {
    this.#foreground.length =
      this.#background.length =
      this.#idle.length =
      this.#waitingEdits =
        0;
    clearTimeout(this.#backgroundTimer);
  }

  async #drain(): Promise<void> {
    for (let job; (job = this.#foreground.shift());) {
      if (job.lane === "edit") this.#waitingEdits--;
      let wait = this.#attempt(job);
      while (wait?.isBrief) {
        await wait.until.catch(() => {});
        wait = this.#attempt(job);
      }
      if (wait) this.#resumeAfter(wait, job);
    }
    this.#isDraining = false;
    // A timer, so that messages and the output of child processes are seen between background jobs.
    if (this.#background.length + this.#idle.length > 0) {
      this.#backgroundTimer ??= setTimeout(() => this.#runBackgroundJob());
    }
  }

  #runBackgroundJob(): void {
    this.#backgroundTimer = undefined;
    this.#poll();
    if (this.#isDraining) return;
    this.#isDraining = true;
    const job = this.#background.shift() ?? this.#idle.shift();
    const wait = job && this.#attempt(job);
    if (wait) this.#resumeAfter(wait, job);
    this.#drain();
  }

  #resumeAfter(wait: Suspended, job: Job): void {
    const resume = () => this.add(job);
    wait.until.then(resume, resume);
  }

  #attempt(job: Job): Suspended | undefined {
    if (job.isDropped?.()) return;
    this.#running = job;
    this.#isUnwinding = false;
    try {
      job.run();
    } catch (error) {
      if (error instanceof Suspended) return error;
      if (this.#isUnwinding) this.add(job);
      else job.fail(error);
    } finally {
      this.#running = undefined;
    }
  }
}
