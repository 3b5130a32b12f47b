// The values that an integer expression can have in Java. They show where JavaScript's operators cannot differ.
import ts from 'typescript';
import type { Invocation } from '../syntax/nodes.js';
import type { Typing } from '../types/typing.js';
import { guardedRange } from './guards.js';
import { type Interval, limitsOf } from './interval.js';
import { exactResults, type Measure, measured, measureOf } from './measures.js';
import type { Operation } from './operations.js';

/** Returns the values of an integer expression, under the conditions around it. */
export const rangeOf: Measure = measureOf((node, typing) => {
  const range = measured(node, rangeOf, typing);
  return ts.isIdentifier(node) ? guardedRange(node, range, rangeOf, typing) : range;
});

/** Returns the exact results of an integer operation, before they wrap. */
export function exactRange(operation: Operation, typing: Typing): Interval {
  return exactResults(operation, rangeOf, typing);
}

/** Returns whether `abs` of an int is the same as of a double, which it is for all but the least int. */
export function absIsExact(call: Invocation, typing: Typing): boolean {
  return (call.arguments ?? []).every((argument) => rangeOf(argument, typing).min > limitsOf('int').min);
}
