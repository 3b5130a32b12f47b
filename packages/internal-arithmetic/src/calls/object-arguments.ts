// The library methods that take `Object`s, and so read a number by its box.
import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import type { Invocation } from '../syntax/nodes.js';
import { calleeOf } from './callees.js';

/** Returns whether the call passes its numbers on as Java `Object`s. */
export function takesObjects(call: Invocation, analysis: Analysis): boolean {
  const { name, origin } = calleeOf(call, analysis);
  if (origin === 'java-text') return formatPatternIndex(call, analysis) !== undefined;
  return origin === 'java-util' && (name === 'hash' || name === 'hashCode');
}

/** Returns the position of the pattern if the call is `String.format`, and `undefined` for any other call. */
export function formatPatternIndex(call: Invocation, analysis: Analysis): number | undefined {
  const { name, origin, signatures } = calleeOf(call, analysis);
  if (origin !== 'java-text' || name !== 'format' || !call.arguments?.length) return undefined;
  if (signatures.some((signature) => ts.isClassLike(signature.parent))) return undefined;
  const first = analysis.checker.getTypeAtLocation(call.arguments[0]).getNonNullableType();
  return first.flags & (ts.TypeFlags.Object | ts.TypeFlags.Never) ? 1 : 0;
}
