import { RuntimeException } from '../exceptions/runtime.js';
import { brandException } from '../internal/classes/brand.js';
import { caught } from './exceptions.js';
import { stringOf } from './text.js';

/** No case of an exhaustive `switch` fits, or a record's accessor threw while a pattern was matched. */
export class MatchException extends RuntimeException {
  declare private readonly nominalMatchException: never;
  static {
    brandException(this, 'MatchException', 'java.lang');
  }
}

/**
 * Returns a record's component for a pattern, from an accessor that the record declares itself.
 *
 * @throws MatchException with what the accessor threw as its cause.
 */
export function component<Value>(accessor: () => Value): Value {
  try {
    return accessor();
  } catch (error) {
    const cause = caught(error) as Error;
    throw new MatchException(stringOf(cause), cause);
  }
}
