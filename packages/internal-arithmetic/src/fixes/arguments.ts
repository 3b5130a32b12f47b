import type ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { calleeOf, type Invocation, isInvocation } from '../calls/callees.js';
import { callOf } from '../calls/calls.js';
import { expectedType } from '../types/expected.js';
import { primitiveOf } from '../types/expressions.js';
import { primitiveName } from '../types/java-type.js';
import { widensTo } from '../types/primitives.js';
import { type Conversion, conversionsOf } from './conversions.js';

/** Returns the conversions that give the arguments the types of the overload that javac picks. */
export function argumentConversions(call: Invocation, analysis: Analysis): Conversion[] {
  return (call.arguments ?? []).flatMap((argument) => {
    const from = primitiveOf(argument, analysis);
    const to = from && primitiveName(expectedType(argument, analysis));
    if (!from || !to || !widensTo(from, to)) return [];
    return to === 'float' && from !== 'long' && roundsItsFloats(call, analysis)
      ? []
      : conversionsOf(argument, to, analysis);
  });
}

/** Returns whether the node calls a function of java-numerics that rounds a `number` given for a `float`. */
export function roundsItsFloats(node: ts.Node, analysis: Analysis): boolean {
  if (!isInvocation(node)) return false;
  const { origin } = calleeOf(node, analysis);
  const call = callOf(node, analysis);
  if (call?.portedName) return true;
  // Where one function stands for the overloads for float and for double, it cannot round.
  const isShared = call?.isOverloaded && (origin === 'java-math' || origin === 'commons-number-utils');
  return origin !== undefined && origin !== 'engine' && !isShared;
}
