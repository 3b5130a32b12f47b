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
