import { nonNull } from './casts.js';

type Callable<Args extends unknown[], Result> = (...args: Args) => Result;

function checkAll(...functions: unknown[]): void {
  functions.forEach(nonNull);
}

/** The default methods of `java.util.function`. They throw a `NullPointerException` for a `null` function. */
export const Functions = {
  /** Returns a function that gives the first one's result to the second. */
  andThen<Args extends unknown[], Between, Result>(
    first: Callable<Args, Between>,
    second: (value: Between) => Result,
  ): Callable<Args, Result> {
    checkAll(first, second);
    return (...args) => second(first(...args));
  },

  /** Returns a function that gives the inner one's result to the outer. */
  compose<Value, Between, Result>(
    outer: (value: Between) => Result,
    inner: (value: Value) => Between,
  ): (value: Value) => Result {
    return Functions.andThen(inner, outer);
  },

  /** Returns a consumer that runs both, as `Consumer.andThen` does. */
  inTurn<Args extends unknown[]>(first: Callable<Args, void>, second: Callable<Args, void>): Callable<Args, void> {
    checkAll(first, second);
    return (...args) => {
      first(...args);
      second(...args);
    };
  },

  /** Returns a predicate that asks the second only if the first holds. */
  and<Args extends unknown[]>(a: Callable<Args, boolean>, b: Callable<Args, boolean>): Callable<Args, boolean> {
    checkAll(a, b);
    return (...args) => a(...args) && b(...args);
  },

  /** Returns a predicate that asks the second only if the first does not hold. */
  or<Args extends unknown[]>(a: Callable<Args, boolean>, b: Callable<Args, boolean>): Callable<Args, boolean> {
    checkAll(a, b);
    return (...args) => a(...args) || b(...args);
  },

  /** Returns the opposite predicate. */
  negate<Args extends unknown[]>(predicate: Callable<Args, boolean>): Callable<Args, boolean> {
    checkAll(predicate);
    return (...args) => !predicate(...args);
  },
};
