/** A refactoring that cannot be shown to be safe is refused with a reason, which is no fault of the server's. */
import { RequestError } from "../protocol/errors.ts";
import { assists } from "./modules.ts";

/** The result, or the reason why there is none. */
export function attempt<Result extends object>(refactor: () => Result): Result | string {
  const { Refusal } = assists();
  try {
    return refactor();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** The result. A refusal fails the request. */
export function unlessRefused<Result extends object>(refactor: () => Result): Result {
  const result = attempt(refactor);
  if (typeof result === "string") throw new RequestError(result);
  return result;
}
