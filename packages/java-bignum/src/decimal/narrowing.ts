import { ArithmeticException } from '@java-numerics/java-lang';
import { DOUBLE, POWERS_OF_TEN, roundDecimal } from '@java-numerics/java-lang/internal';
import { tenTo } from '../integer/size.js';
import { type Decimal, orderOf } from './decimal.js';
import { atScale } from './rounding.js';

/** Returns the low 64 bits of the integer part, however large or small the scale. */
export function toLong(value: Decimal): bigint {
  // 10^64 is a multiple of 2^64.
  if (value.scale <= -64 || orderOf(value) <= 0) return 0n;
  if (value.scale < 0) return BigInt.asIntN(64, BigInt.asIntN(64, BigInt(value.unscaled)) * tenTo(-value.scale));
  return BigInt.asIntN(64, BigInt(atScale(value, 0, 'DOWN').unscaled));
}

export function toExactInteger(value: Decimal, bits: number): bigint {
  if (value.unscaled === 0) return 0n;
  const order = orderOf(value);
  if (order <= 0) throw new ArithmeticException('Rounding necessary');
  const integer = order <= 19 ? BigInt(atScale(value, 0, 'UNNECESSARY').unscaled) : undefined;
  if (integer === undefined || BigInt.asIntN(bits, integer) !== integer) throw new ArithmeticException('Overflow');
  return integer;
}

export function toDouble({ unscaled, scale }: Decimal): number {
  // Both operands are exact, so the one rounding is the right one.
  if (typeof unscaled === 'number' && scale >= 0 && scale <= 22) return unscaled / POWERS_OF_TEN[scale];
  return roundDecimal(BigInt(unscaled), -scale, DOUBLE);
}
