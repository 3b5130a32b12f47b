// How the answer of each of JavaScript's integer operators can differ from Java's, on operands that are Java's.
import type ts from 'typescript';
import { isShift, type Operator } from '../syntax/operators.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { foldedValueOf } from '../values/constants.js';
import { exactly, fits, holds, type Interval, limitsOf, within } from '../values/interval.js';
import type { Operation } from '../values/operations.js';
import { exactRange, rangeOf } from '../values/ranges.js';

export type Deviation =
  | { readonly kind: 'none' }
  /** It may be -0 where Java's is 0. */
  | { readonly kind: 'sign of zero' }
  /** It may have a fraction, which Java drops. */
  | { readonly kind: 'fraction' }
  /** It is one of the `exact` results, which Java wraps. */
  | { readonly kind: 'overflow'; readonly exact: Interval }
  /** No user can make up for it, as when Java throws. */
  | { readonly kind: 'beyond repair' };

const NONE: Deviation = { kind: 'none' };
const MINUS_ZERO: Deviation = { kind: 'sign of zero' };
const FRACTION: Deviation = { kind: 'fraction' };
const BEYOND_REPAIR: Deviation = { kind: 'beyond repair' };

type DeviationRule = (operation: Operation, typing: Typing) => Deviation;

/** The counts that Java's shift of a long takes as they are. */
const LONG_SHIFT_COUNTS: Interval = { min: 0n, max: 63n };

function operandRanges({ left, right }: Operation, typing: Typing): [Interval, Interval] {
  return [rangeOf(left, typing), right ? rangeOf(right, typing) : exactly(1n)];
}

const alike: DeviationRule = () => NONE;

const mayOverflow: DeviationRule = (operation, typing) => {
  const exact = exactRange(operation, typing);
  return fits(exact, operation.type) ? NONE : { kind: 'overflow', exact };
};

const intNegation: DeviationRule = (operation, typing) => {
  const overflow = mayOverflow(operation, typing);
  if (overflow !== NONE) return overflow;
  return holds(rangeOf(operation.left, typing), 0n) ? MINUS_ZERO : NONE;
};

const intProduct: DeviationRule = (operation, typing) => {
  const overflow = mayOverflow(operation, typing);
  if (overflow !== NONE) return overflow;
  const [a, b] = operandRanges(operation, typing);
  const mayBeZeroTimesNegative = (holds(a, 0n) && b.min < 0n) || (holds(b, 0n) && a.min < 0n);
  return mayBeZeroTimesNegative ? MINUS_ZERO : NONE;
};

const intQuotient: DeviationRule = (operation, typing) => {
  const [dividend, divisor] = operandRanges(operation, typing);
  if (holds(divisor, 0n)) return BEYOND_REPAIR;
  const areConstants = dividend.min === dividend.max && divisor.min === divisor.max;
  const isWhole = areConstants && divisor.min > 0n && dividend.min % divisor.min === 0n;
  return isWhole ? NONE : FRACTION;
};

const intRemainder: DeviationRule = (operation, typing) => {
  const [dividend, divisor] = operandRanges(operation, typing);
  if (holds(divisor, 0n)) return BEYOND_REPAIR;
  return dividend.min < 0n ? MINUS_ZERO : NONE;
};

const INT_DEVIATIONS: Record<Operator, DeviationRule> = {
  '+': mayOverflow,
  '-': mayOverflow,
  negate: intNegation,
  plus: alike,
  '*': intProduct,
  '/': intQuotient,
  '%': intRemainder,
  '&': alike,
  '|': alike,
  '^': alike,
  '~': alike,
  '<<': alike,
  '>>': alike,
  '>>>': mayOverflow,
};

const longQuotient: DeviationRule = (operation, typing) => {
  const [dividend, divisor] = operandRanges(operation, typing);
  const mayNegateLeastLong = holds(divisor, -1n) && dividend.min === limitsOf('long').min;
  return holds(divisor, 0n) || mayNegateLeastLong ? BEYOND_REPAIR : NONE;
};

const longRemainder: DeviationRule = (operation, typing) => {
  const [, divisor] = operandRanges(operation, typing);
  return holds(divisor, 0n) ? BEYOND_REPAIR : NONE;
};

/** Returns the count of a long shift as Java takes it, if a fix can write that as a literal. */
export function literalCountOf({ type, operator, right }: Operation, typing: Typing): bigint | undefined {
  const count = type === 'long' && isShift(operator) && right ? foldedValueOf(right, typing) : undefined;
  return count === undefined ? undefined : count & LONG_SHIFT_COUNTS.max;
}

/** Returns whether a bigint shift can take the count as it is. */
export function isPlainCount(count: ts.Expression, typing: Typing): boolean {
  return primitiveOf(count, typing) === 'long' && within(rangeOf(count, typing), LONG_SHIFT_COUNTS);
}

const longShift: DeviationRule = (operation, typing) => {
  const isPlain = operation.right && isPlainCount(operation.right, typing);
  return isPlain || literalCountOf(operation, typing) !== undefined ? mayOverflow(operation, typing) : BEYOND_REPAIR;
};

const LONG_DEVIATIONS: Record<Operator, DeviationRule> = {
  '+': mayOverflow,
  '-': mayOverflow,
  negate: mayOverflow,
  plus: alike,
  '*': mayOverflow,
  '/': longQuotient,
  '%': longRemainder,
  '&': alike,
  '|': alike,
  '^': alike,
  '~': alike,
  '<<': longShift,
  '>>': longShift,
  // A bigint has no such operator.
  '>>>': () => BEYOND_REPAIR,
};

/** Returns how JavaScript's operator can differ from Java's in an int or a long operation. */
export function deviationOf(operation: Operation, typing: Typing): Deviation {
  const rules = operation.type === 'long' ? LONG_DEVIATIONS : INT_DEVIATIONS;
  return rules[operation.operator](operation, typing);
}
