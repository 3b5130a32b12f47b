import { InputError } from './input-error.js';

/** javac or Maven failed. Its own words are shown before the message, line for line. */
export class ToolError extends InputError {
  constructor(
    message: string,
    readonly output: string,
  ) {
    super(message);
  }
}

/** Returns the result of `run`, or the `ToolError` that it threw. */
export function resultOrToolError<Result>(run: () => Result): Result | ToolError {
  try {
    return run();
  } catch (error) {
    if (error instanceof ToolError) return error;
    throw error;
  }
}
