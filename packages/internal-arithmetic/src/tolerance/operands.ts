// What each of JavaScript's integer operators overlooks in an operand.
import type { Operator } from '../syntax/operators.js';
import { WIDTH } from '../types/primitives.js';
import type { Typing } from '../types/typing.js';
import { bitLength, holds, limitsOf } from '../values/interval.js';
import type { Operation } from '../values/operations.js';
import { rangeOf } from '../values/ranges.js';
import { SIGN_OF_ZERO, type Tolerance, tolerates, truncatingTo, wrappingTo } from './tolerance.js';

/** One operand of an operation that is left to JavaScript's operator. */
interface Operand {
  readonly operation: Operation;
  readonly isLeft: boolean;
  /** What is overlooked in the operation's result. */
  readonly ofResult: Tolerance | undefined;
}

type OperandRule = (operand: Operand, typing: Typing) => Tolerance | undefined;

/** With less room than this in a sum, half of it would not hold an operand of 32 bits. */
const LEAST_ROOM_TO_SHARE = 2n ** 33n;

const needsExactValue: OperandRule = () => undefined;

/** Returns how many low bits of an operand get past the other operand of `&`. */
function bitsPastMask({ operation: { left, right }, isLeft }: Operand, typing: Typing): number {
  if (!right) return Infinity;
  const own = rangeOf(isLeft ? left : right, typing);
  const mask = rangeOf(isLeft ? right : left, typing);
  // Two masks cannot each rely on the other, so the right one stays exact.
  const isReliedOn = !isLeft && own.min >= 0n;
  return mask.min < 0n || isReliedOn ? Infinity : bitLength(mask.max);
}

/** Returns how many low bits of an int are not shifted out by `<<`. */
function bitsPastShift({ right }: Operation, typing: Typing): number {
  const count = right && rangeOf(right, typing);
  return count && count.min === count.max ? WIDTH.int - Number(count.min & 31n) : WIDTH.int;
}

/** Returns how many low bits are read of the int that a bit operator gives. */
function bitsReadOfInt({ ofResult }: Operand): number {
  return ofResult && tolerates(ofResult, WIDTH.int, limitsOf('int').max) ? ofResult.bits : WIDTH.int;
}

/** A -0 in an operand can do no more than make the result -0. */
const intFactor: OperandRule = ({ ofResult }) => ofResult && SIGN_OF_ZERO;

/** A sum is -0 only if its left operand is. So the right one may be, or else the left one beside what is never zero. */
function absorbsMinusZero({ operation: { right }, isLeft }: Operand, typing: Typing): boolean {
  return right !== undefined && (!isLeft || !holds(rangeOf(right, typing), 0n));
}

/** A sum wraps if its user does. Half the room for each operand keeps it exact until then. */
const intSummand: OperandRule = (operand, typing) => {
  const { ofResult } = operand;
  if (ofResult && tolerates(ofResult, WIDTH.int, LEAST_ROOM_TO_SHARE)) {
    return { bits: ofResult.bits, magnitude: ofResult.magnitude / 2n };
  }
  return ofResult || absorbsMinusZero(operand, typing) ? SIGN_OF_ZERO : undefined;
};

const intBitwise: OperandRule = (operand) => truncatingTo(bitsReadOfInt(operand));

const intMasked: OperandRule = (operand, typing) =>
  truncatingTo(Math.min(bitsReadOfInt(operand), bitsPastMask(operand, typing)));

const intShiftedLeft: OperandRule = (operand, typing) => {
  if (!operand.isLeft) return truncatingTo(WIDTH.int);
  return truncatingTo(Math.min(bitsReadOfInt(operand), bitsPastShift(operand.operation, typing)));
};

const INT_OPERANDS: Record<Operator, OperandRule> = {
  '+': intSummand,
  '-': intSummand,
  negate: intSummand,
  plus: intSummand,
  '*': intFactor,
  '/': intFactor,
  '%': intFactor,
  '&': intMasked,
  '|': intBitwise,
  '^': intBitwise,
  '~': intBitwise,
  '<<': intShiftedLeft,
  '>>': () => truncatingTo(WIDTH.int),
  '>>>': () => truncatingTo(WIDTH.int),
};

function lowBitsOfLong(bits: number): Tolerance | undefined {
  return bits <= WIDTH.long ? wrappingTo(bits) : undefined;
}

/** A bigint loses no bits, so where the result's low bits come from the operands' low bits, no others count. */
const longLowBits: OperandRule = ({ ofResult }) => lowBitsOfLong(ofResult?.bits ?? Infinity);

const longMasked: OperandRule = (operand, typing) =>
  lowBitsOfLong(Math.min(operand.ofResult?.bits ?? Infinity, bitsPastMask(operand, typing)));

const longShiftedLeft: OperandRule = (operand, typing) => (operand.isLeft ? longLowBits(operand, typing) : undefined);

const LONG_OPERANDS: Record<Operator, OperandRule> = {
  '+': longLowBits,
  '-': longLowBits,
  negate: longLowBits,
  plus: longLowBits,
  '*': longLowBits,
  '/': needsExactValue,
  '%': needsExactValue,
  '&': longMasked,
  '|': longLowBits,
  '^': longLowBits,
  '~': longLowBits,
  '<<': longShiftedLeft,
  '>>': needsExactValue,
  '>>>': needsExactValue,
};

/** Returns what JavaScript's operator overlooks in an operand that has the operation's own type, int or long. */
export function nativeOperandTolerance(operand: Operand, typing: Typing): Tolerance | undefined {
  const { type, operator } = operand.operation;
  const rules = type === 'long' ? LONG_OPERANDS : INT_OPERANDS;
  return rules[operator](operand, typing);
}
