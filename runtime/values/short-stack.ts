import { Fault } from "../core/fault.ts";

/** Runs a recursion, and throws its fault anew: a stack trace from deep inside is cut off before it reaches the node. */
export function withShortStack<Result>(recursion: () => Result): Result {
  try {
    return recursion();
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.message) : error;
  }
}
