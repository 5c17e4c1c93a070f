/** An edit is not made, because it could break the program. The message is the reason, for the user. */
export class Refusal extends Error {
  /** Tells it from other errors in a log. */
  override readonly name: string = "Refusal";
}

/**
 * Gives up the edit at hand. Within an assist's `offer`, the action is left out and the reason is kept for whoever asks.
 * While an edit is being built, the request fails with the reason.
 */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** The result of one way to make an edit, or nothing if that way is refused and another is to be tried. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
