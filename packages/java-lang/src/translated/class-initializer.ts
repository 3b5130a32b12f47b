import { JavaError } from '../exceptions/java-error.js';
import { brandException } from '../internal/classes/brand.js';
import { caught } from './exceptions.js';

/** A static initialiser threw an exception, which is the cause. */
export class ExceptionInInitializerError extends JavaError {
  declare private readonly nominalExceptionInInitializerError: never;
  static {
    brandException(this, 'ExceptionInInitializerError', 'java.lang');
  }
}

/** A class is used after its static initialiser has failed. */
export class NoClassDefFoundError extends JavaError {
  declare private readonly nominalNoClassDefFoundError: never;
  static {
    brandException(this, 'NoClassDefFoundError', 'java.lang');
  }
}

/**
 * Returns a function that runs `initialize` the first time that it is called, as the JVM does at a class's first use.
 * A call from within `initialize` returns at once.
 *
 * @throws ExceptionInInitializerError from that function, if `initialize` throws an exception.
 * @throws NoClassDefFoundError from every call after such a failure.
 */
export function classInitializer(binaryName: string, initialize: () => void): () => void {
  let state: 'new' | 'started' | 'failed' = 'new';
  return () => {
    if (state === 'started') return;
    if (state === 'failed') throw new NoClassDefFoundError(`Could not initialize class ${binaryName}`);
    state = 'started';
    try {
      initialize();
    } catch (error) {
      state = 'failed';
      throw error instanceof JavaError ? error : new ExceptionInInitializerError(null, caught(error) as Error);
    }
  };
}
