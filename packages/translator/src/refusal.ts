import type { Span } from './java/tree.js';

/** Says that a member cannot be given Java's meaning. The member then becomes a stub. */
export class Refusal extends Error {
  /** The place in the Java. The innermost writer that knows one fills it in. */
  at?: Span;
}

/** The reason follows the member's name in the report, as in "it calls Thread.sleep(long), which has no mapping". */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}
