import { findJdks } from '../src/find-jdk.js';

/** Returns a JDK of at least this version, or `undefined`, and then the tests that need one are skipped. */
export function jdkFrom(oldest) {
  try {
    return findJdks({ oldest })[0];
  } catch {
    return undefined;
  }
}
