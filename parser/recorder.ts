/**
 * Collects the steps of a parse.
 *
 * A node is recorded only when it is complete, with the place where it began. The grammar thus never has to announce
 * a node, or take one back: `a + b` simply completes a second node from the same place as `a`. One backward pass at
 * the end puts in the enter steps.
 *
 * @module
 */

import type { Kind } from "@ochre/lexer";
import { Step } from "./log.ts";

/** A place in the log, at which a node may later be said to have begun. */
export type Marker = number & { readonly brand: "Marker" };

/** Buffers up to this size are handed from one parse to the next, so that a small parse allocates only its result. */
const KEPT_CAPACITY = 1 << 16;

let keptSteps: Uint16Array | undefined;
let keptStarts: Int32Array | undefined;

export class Recorder {
  private steps: Uint16Array;
  /** For an exit step, the index of the first step of its node. */
  private starts: Int32Array;
  private count = 0;
  private nodes = 0;
  private lastExit = -1;

  constructor(expectedSteps: number) {
    const large = expectedSteps > KEPT_CAPACITY;
    this.steps = large ? new Uint16Array(expectedSteps) : keptSteps ??= new Uint16Array(KEPT_CAPACITY);
    this.starts = large ? new Int32Array(expectedSteps) : keptStarts ??= new Int32Array(KEPT_CAPACITY);
  }

  /** The place before whatever comes next. */
  mark(): Marker {
    return this.count as Marker;
  }

  /** Makes a node of everything since `start`. */
  complete(start: Marker, kind: Kind): void {
    this.record(kind << 4 | Step.Exit);
    this.lastExit = this.count - 1;
    this.starts[this.lastExit] = start;
    this.nodes++;
  }

  /** Makes the node that was completed last begin earlier, to take in its attributes. */
  extendLast(start: Marker): void {
    this.starts[this.lastExit] = start;
  }

  /** Whether one node holds all that has been recorded. */
  hasSingleRoot(): boolean {
    return this.count > 0 && this.lastExit === this.count - 1 && this.starts[this.lastExit] === 0;
  }

  protected record(step: number): void {
    if (this.count === this.steps.length) this.grow();
    this.steps[this.count++] = step;
  }

  private grow(): void {
    const { steps, starts } = this;
    this.steps = new Uint16Array(steps.length * 2);
    this.starts = new Int32Array(steps.length * 2);
    this.steps.set(steps);
    this.starts.set(starts);
  }

  /** The finished log. The recorder must not be used afterwards. */
  finish(): Uint16Array {
    const log = new Uint16Array(this.count + this.nodes);
    insertEnterSteps(log, this.steps, this.starts, this.count);
    return log;
  }
}

function insertEnterSteps(log: Uint16Array, steps: Uint16Array, starts: Int32Array, count: number): void {
  // The exits whose enter steps are still to come form a stack, linked through `starts`: once a node is the
  // innermost, its start is held in `innermostStart`, and its slot is free to hold the index of its parent.
  const outerStarts: number[] = [];
  let innermost = -1;
  let innermostStart = -1;
  let next = log.length;
  for (let index = count - 1; index >= 0; index--) {
    const step = log[--next] = steps[index];
    if ((step & 3) === Step.Exit) {
      outerStarts.push(innermostStart);
      innermostStart = starts[index];
      starts[index] = innermost;
      innermost = index;
    }
    while (innermostStart === index) {
      log[--next] = steps[innermost] - Step.Exit + Step.Enter;
      innermost = starts[innermost];
      innermostStart = outerStarts.pop() ?? -1;
    }
  }
}
