/**
 * Collects the steps of a parse.
 *
 * A node is recorded only when it is complete, with the place where it began. The grammar thus never has to announce
 * a node, or take one back: `a + b` simply completes a second node from the same place as `a`.
 *
 * Most nodes are a few steps long, and their enter step is put in at once, by moving those steps along. Doing so for
 * long nodes would take quadratic time, so their enter steps are deferred to one backward pass at the end.
 *
 * @module
 */

import type { Kind } from "@ochre/lexer";
import { Step } from "./log.ts";

/** A place in the log, at which a node may later be said to have begun. It holds until a node begins before it. */
export type Marker = number & { readonly brand: "Marker" };

const { Enter, Exit } = Step;

/** The most steps that are moved to make room for an enter step. */
const SHORT = 24;

/** A buffer of this size is handed from one parse to the next, so that a small parse allocates only its result. */
const KEPT_CAPACITY = 1 << 16;
let kept: Uint16Array | undefined;

export class Recorder {
  /** How many nodes are complete. */
  nodes = 0;
  private steps: Uint16Array;
  private count = 0;
  /** The start and the enter step of each deferred node, in the order of completion. */
  private readonly deferred: number[] = [];
  /** The end of the last deferred node. Steps before it must not move. */
  private fixed = 0;
  private lastStart = -1;
  private lastEnd = -1;

  constructor(expectedSteps: number) {
    this.steps = expectedSteps > KEPT_CAPACITY
      ? new Uint16Array(expectedSteps)
      : kept ??= new Uint16Array(KEPT_CAPACITY);
  }

  /** The place before whatever comes next. */
  mark(): Marker {
    return this.count as Marker;
  }

  /** Makes a node of everything since `start`. */
  complete(start: Marker, kind: Kind): void {
    if (this.count + 2 > this.steps.length) this.grow();
    const steps = this.steps;
    let end = this.count;
    if (end - start <= SHORT && start >= this.fixed) {
      for (let at = end++; at > start; at--) steps[at] = steps[at - 1];
      steps[start] = kind << 4 | Enter;
    } else {
      this.deferred.push(start, kind << 4 | Enter);
      this.fixed = end + 1;
    }
    steps[end] = kind << 4 | Exit;
    this.lastStart = start;
    this.lastEnd = this.count = end + 1;
    this.nodes++;
  }

  /** Makes the node that was completed last begin earlier, to take in its attributes. */
  extendLast(start: Marker): void {
    const { steps, deferred, lastStart } = this;
    if (this.fixed === this.lastEnd) {
      deferred[deferred.length - 2] = start;
    } else {
      deferred.push(start, steps[lastStart]);
      steps.copyWithin(lastStart, lastStart + 1, this.count--);
      this.fixed = --this.lastEnd;
    }
    this.lastStart = start;
  }

  /** Whether one node holds all that has been recorded. */
  hasSingleRoot(): boolean {
    return this.lastStart === 0 && this.lastEnd === this.count;
  }

  protected record(step: number): void {
    if (this.count === this.steps.length) this.grow();
    this.steps[this.count++] = step;
  }

  private grow(): void {
    const old = this.steps;
    this.steps = new Uint16Array(old.length * 2);
    this.steps.set(old);
  }

  /** The finished log. The recorder must not be used afterwards. */
  finish(): Uint16Array {
    const length = this.count + this.deferred.length / 2;
    if (length > this.steps.length) this.grow();
    insertDeferred(this.steps, this.count, this.deferred);
    return this.steps === kept ? this.steps.slice(0, length) : this.steps.subarray(0, length);
  }
}

function insertDeferred(steps: Uint16Array, count: number, deferred: readonly number[]): void {
  /** The nodes around the current one, innermost last, as indexes into `deferred`. */
  const around: number[] = [];
  let distance = deferred.length / 2;
  let unmoved = count;
  for (let node = deferred.length - 2; distance > 0; node -= 2) {
    // A node that was completed later either holds this one, or begins after it.
    const start = node < 0 ? -1 : deferred[node];
    while (around.length > 0 && deferred[around[around.length - 1]] > start) {
      const later = around.pop() ?? 0;
      const from = deferred[later];
      move(steps, from, unmoved, distance);
      steps[from + --distance] = deferred[later + 1];
      unmoved = from;
    }
    around.push(node);
  }
}

/** The runs are short, and a loop is cheaper than the call to `copyWithin`. */
function move(steps: Uint16Array, from: number, to: number, distance: number): void {
  for (let at = to - 1; at >= from; at--) steps[at + distance] = steps[at];
}
