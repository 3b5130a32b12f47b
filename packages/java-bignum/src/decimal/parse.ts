import { NumberFormatException } from '@java-numerics/java-lang';
import { decompose, longFromWords, scanDecimalLiteral } from '@java-numerics/java-lang/internal';
import { lowestSetBit } from '../integer/bits.js';
import { valueOfDigits } from '../integer/parse.js';
import { type Context, type Decimal, decimal, isSafe } from './decimal.js';
import { rounded } from './rounding.js';

/** Returns the value with its scale as written, which may be outside an int. */
export function readDecimal(text: string): Decimal {
  const literal = scanDecimalLiteral(text);
  if (literal === null || typeof literal === 'string') throw new NumberFormatException(literal);
  const { negative, roughDigits, lowBits, start, end, scale } = literal;
  if (isSafe(roughDigits)) return { unscaled: negative ? 0 - roughDigits : roughDigits, scale };
  // Within a long, the rough value is off by far less than 2^31, so with the low word it fixes the high one.
  const magnitude =
    roughDigits < 9e18
      ? longFromWords(Math.round((roughDigits - (lowBits >>> 0)) / 0x100000000), lowBits)
      : valueOfDigits(text.slice(start, end).replace('.', ''), 10);
  return decimal(negative ? -magnitude : magnitude, scale);
}

/** Rounds what was read. Only then must its scale fit an int. */
export function finishReading(read: Decimal, context: Context): Decimal {
  const digits = context.precision === 0 ? undefined : rounded({ unscaled: read.unscaled, scale: 0 }, context);
  const value = digits ? { unscaled: digits.unscaled, scale: digits.scale + read.scale } : read;
  if ((value.scale | 0) !== value.scale) throw new NumberFormatException('Exponent overflow.');
  return value;
}

export function finiteDouble(value: number): number {
  if (!Number.isFinite(value)) throw new NumberFormatException('Infinite or NaN');
  return value;
}

/** Returns the exact value of a double, at the least scale that is not negative. */
export function exactDecimal(value: number): Decimal {
  if (Number.isInteger(finiteDouble(value))) return decimal(BigInt(value), 0);
  const { significand, exponent } = decompose(value);
  const twos = lowestSetBit(significand);
  const scale = -exponent - twos;
  return decimal((significand >> BigInt(twos)) * 5n ** BigInt(scale), scale);
}
