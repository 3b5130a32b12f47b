import type ts from 'typescript';
import { calleeOf } from '../calls/callees.js';
import { type Invocation, isInvocation } from '../syntax/nodes.js';
import { primitiveName } from '../types/java-type.js';
import { widensTo } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { callOf } from '../typing/calls/calls.js';
import { type Conversion, conversionsOf } from './conversions.js';

/** Returns the conversions that give the arguments the types of the overload that javac picks. */
export function argumentConversions(call: Invocation, typing: Typing): Conversion[] {
  return (call.arguments ?? []).flatMap((argument) => {
    const from = primitiveOf(argument, typing);
    const to = from && primitiveName(typing.expectedType(argument));
    if (!from || !to || !widensTo(from, to)) return [];
    return to === 'float' && from !== 'long' && roundsItsFloats(call, typing)
      ? []
      : conversionsOf(argument, to, typing);
  });
}

/** Returns whether the node calls a function of java-numerics that rounds a `number` given for a `float`. */
export function roundsItsFloats(node: ts.Node, typing: Typing): boolean {
  if (!isInvocation(node)) return false;
  const { origin } = calleeOf(node, typing);
  const call = callOf(node, typing);
  if (call?.portedName) return true;
  // Where one function stands for the overloads for float and for double, it cannot round.
  const isShared = call?.isOverloaded && (origin === 'java-math' || origin === 'commons-number-utils');
  return origin !== undefined && origin !== 'engine' && !isShared;
}
