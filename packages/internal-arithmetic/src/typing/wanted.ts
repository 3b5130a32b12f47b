// What the user of a value takes it as, for the values that JavaScript may hold as a string where Java has a number.
import ts from 'typescript';
import { calleeOf } from '../calls/callees.js';
import { dressed, isInvocation, writerOf } from '../syntax/nodes.js';
import { choicesOf, isComparison, operandsOf } from '../syntax/operators.js';
import { isArray, isHeldAsNumber, isTextChar, type MaybeType, primitive, primitiveName } from '../types/java-type.js';
import { isPlainNumber, type Typing } from '../types/typing.js';
import { operationOf } from '../values/operations.js';
import { reachedType } from './calls/calls.js';
import { isNumberArgument } from './char-places.js';

const NUMBER = primitive('int');

/** Returns the type that a value must have where it stands. Any place that takes only numbers may say `int`. */
export function wantedType(node: ts.Expression, typing: Typing): MaybeType {
  if (writerOf(node)) return undefined;
  const outer = dressed(node) as ts.Expression;
  const { parent } = outer;
  if (operationOf(parent, typing)) return NUMBER;
  if (isComparison(parent)) {
    const isNumber = (side: ts.Expression): boolean =>
      isHeldAsNumber(typing.typeOf(side)) || isPlainNumber(side, typing);
    return operandsOf(parent).some((side) => side !== outer && isNumber(side)) ? NUMBER : undefined;
  }
  if (ts.isCaseClause(parent)) return typing.typeOf(parent.parent.parent.expression);
  if (choicesOf(parent).includes(outer) || ts.isAssertionExpression(parent))
    return typing.typeOf(parent as ts.Expression);
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === outer) {
    return isArray(typing.typeOf(parent.expression)) ? NUMBER : undefined;
  }
  // For a char's code, the checker picks an overload for `int` where javac picks the one for `char`.
  const expected = reachedType(typing.expectedType(node), primitiveName(typing.typeOf(node)));
  return !isTextChar(expected) && isNumberArgument(outer, typing) ? NUMBER : expected;
}

/** Returns whether the node goes to a method that takes a char and its code alike, as `Character.isDigit` does. */
export function isTakenEitherWay(node: ts.Expression, typing: Typing): boolean {
  const { parent } = dressed(node);
  if (!isInvocation(parent)) return false;
  const { name, origin } = calleeOf(parent, typing);
  return origin === 'java-lang' && (name.startsWith('is') || name === 'digit' || name === 'getNumericValue');
}
