import type { Analysis } from '../analysis.js';
import type { Invocation } from '../types/callees.js';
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
    return from && to && widensTo(from, to) ? conversionsOf(argument, to, analysis) : [];
  });
}
