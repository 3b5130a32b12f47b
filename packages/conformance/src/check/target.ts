import { type Operation, quote, unquote } from '@java-numerics/internal-jdk/calls';

/** No answer came: a crash, a hang or a garbled reply. It never equals an expected result. */
export interface Fault {
  fault: string;
  /** The case was never sent, because the adapter had been given up on. */
  abandoned?: boolean;
}

export const UNSUPPORTED = 'unsupported';

export function unsupported(reason: string): string {
  return `${UNSUPPORTED}:${quote(reason)}`;
}

export function isUnsupported(result: string): boolean {
  return result === UNSUPPORTED || result.startsWith(`${UNSUPPORTED}:`);
}

/** Whether one call of a sequence gave no result that Java could have. */
export function isError(result: string): boolean {
  return result.startsWith('error:');
}

/** Returns the text that follows `error:` or `unsupported:`, if there is any. */
export function causeIn(result: string): string | undefined {
  return result.includes(':') ? unquote(result.slice(result.indexOf(':') + 1)) : undefined;
}

/** A result for each call, with a tab between each, or a fault. The results may end at an unsupported call or an error. */
export type Answer = string | Fault;

/** Something that answers calls: the packages, a module, an adapter or the JVM. */
export interface Target {
  supports(operation: Operation): boolean;
  /** Returns one answer for each case: a list of arguments, or the fields of a sequence. */
  ask(operation: Operation, calls: string[][]): Promise<Answer[]>;
  close(): void;
}
