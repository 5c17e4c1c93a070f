/** JavaScript sees no message while it computes, so long work asks now and then whether it is still wanted. */

/** Thrown through running queries when the host says that their result is no longer wanted. */
export class Cancelled extends Error {
  /** Made by analysis, and caught by whoever asked for the work. */
  constructor() {
    super("the analysis was cancelled");
    this.name = "Cancelled";
  }
}

let isCancelled: (() => boolean) | undefined;

/** Throws `Cancelled` if the work in progress is no longer wanted. Cheap enough for inner loops. */
export function checkCancelled(): void {
  if (isCancelled?.()) throw new Cancelled();
}

export function withCancellation<T>(check: (() => boolean) | undefined, work: () => T): T {
  const outer = isCancelled;
  isCancelled = check;
  try {
    return work();
  } finally {
    isCancelled = outer;
  }
}
