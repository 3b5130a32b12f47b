import { NoSuchElementException } from '../exceptions/no-such-element.js';
import { nonNull } from './casts.js';

/** The methods of `java.util.Optional`, which is its value or `null`. */
export const Optionals = {
  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if there is none, unless a function is given that makes another exception.
   */
  orElseThrow<Value>(optional: Value | null, makeException?: () => Error): Value {
    if (optional !== null) return optional;
    throw makeException ? nonNull(makeException()) : new NoSuchElementException('No value present');
  },

  /** Returns the value or the fallback, which unlike that of `??` is worked out in either case. */
  orElse<Value, Fallback>(optional: Value | null, fallback: Fallback): Value | Fallback {
    return optional ?? fallback;
  },

  /** Returns what the function gives for the value, if there is one. It also serves for `flatMap`. */
  map<Value, Result>(optional: Value | null, transform: (value: Value) => Result | null): Result | null {
    nonNull(transform);
    return optional === null ? null : transform(optional);
  },

  /** Returns the value if it passes the test. */
  filter<Value>(optional: Value | null, test: (value: Value) => boolean): Value | null {
    nonNull(test);
    return optional !== null && test(optional) ? optional : null;
  },

  /** Runs the action with the value, or else the other action, if that is given. */
  ifPresent<Value>(optional: Value | null, action: (value: Value) => void, otherwise?: () => void): void {
    if (optional !== null) action(optional);
    else if (otherwise !== undefined) otherwise();
  },
};
