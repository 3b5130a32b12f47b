// The library methods that take `Object`s, and so read a number by its box.
import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import type { Invocation } from '../syntax/nodes.js';
import { calleeOf } from './callees.js';

/** The methods that take `Object`s after this many other arguments. With any more, they take a range. */
const APPENDERS = new Map([
  ['append', 0],
  ['valueOf', 0],
  ['insert', 1],
]);

/** Returns the arguments that the call takes as Java `Object`s, or prints by their Java types. */
export function objectArgumentsOf(call: Invocation, analysis: Analysis): readonly ts.Expression[] {
  const { name, origin } = calleeOf(call, analysis);
  const args = call.arguments ?? [];
  if (origin === 'java-text') return formatPatternIndex(call, analysis) === undefined ? [] : args;
  if (origin === 'java-lang') return APPENDERS.get(name) === args.length - 1 ? args.slice(-1) : [];
  if (origin !== 'java-util') return [];
  const isEquals = name === 'equals' && args.length === 2;
  return name === 'hash' || name === 'hashCode' || isEquals ? args : [];
}

/** Returns the position of the pattern if the call is `String.format`, and `undefined` for any other call. */
export function formatPatternIndex(call: Invocation, analysis: Analysis): number | undefined {
  const { name, origin, signatures } = calleeOf(call, analysis);
  if (origin !== 'java-text' || name !== 'format' || !call.arguments?.length) return undefined;
  if (signatures.some((signature) => ts.isClassLike(signature.parent))) return undefined;
  const first = analysis.checker.getTypeAtLocation(call.arguments[0]).getNonNullableType();
  return first.flags & (ts.TypeFlags.Object | ts.TypeFlags.Never) ? 1 : 0;
}
