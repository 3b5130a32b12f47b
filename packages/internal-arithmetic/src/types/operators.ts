// The type that each binary operator computes in, from chapter 15 of the Java Language Specification.
import type { BinaryOperator } from '../syntax/operators.js';
import { isFloating, type Primitive, promoted } from './primitives.js';

type Promotion = (left: Primitive, right: Primitive) => Primitive | undefined;

const ofIntegers: Promotion = (left, right) =>
  isFloating(left) || isFloating(right) ? undefined : promoted(left, right);

/** The count of a shift does not widen what is shifted. */
const ofShifted: Promotion = (left, right) => (isFloating(left) || isFloating(right) ? undefined : promoted(left));

const PROMOTIONS: Record<BinaryOperator, Promotion> = {
  '+': promoted,
  '-': promoted,
  '*': promoted,
  '/': promoted,
  '%': promoted,
  '&': ofIntegers,
  '|': ofIntegers,
  '^': ofIntegers,
  '<<': ofShifted,
  '>>': ofShifted,
  '>>>': ofShifted,
};

/** Returns the type that a binary operator computes in, or `undefined` if Java has no such operator for the two. */
export function operatorType(
  operator: BinaryOperator | undefined,
  left: Primitive | undefined,
  right: Primitive | undefined,
): Primitive | undefined {
  return operator && left && right && PROMOTIONS[operator](left, right);
}
