import type { Operation } from '../format/operation.js';

/** No answer came: a crash, a hang or a garbled reply. It never equals an expected result. */
export interface Fault {
  fault: string;
  /** The case was never sent, because the adapter had been given up on. */
  abandoned?: boolean;
}

export const UNSUPPORTED = 'unsupported';

/** A result's token, `UNSUPPORTED`, or a fault. */
export type Answer = string | Fault;

/** Something that answers calls: the packages, a module, an adapter or the JVM. */
export interface Target {
  supports(operation: Operation): boolean;
  /** Returns one answer for each list of arguments. */
  ask(operation: Operation, calls: string[][]): Promise<Answer[]>;
  close(): void;
}
