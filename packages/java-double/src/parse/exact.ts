import { type BinaryFormat, roundBinary, roundDecimal } from '@java-numerics/java-lang/internal';

// A tie between two doubles has at most 768 significant digits. Later ones matter only by not all being zero.
const DECIDING_DIGITS = 800;

/** Returns the digits that decide the rounding, and the power of the radix that the last of them stands for. */
function decidingDigits(significand: string): { digits: string; scale: number } {
  const [whole, fraction = ''] = significand.split('.');
  const all = whole + fraction;
  let start = 0;
  let end = all.length;
  while (start < end && all[start] === '0') start++;
  while (start < end && all[end - 1] === '0') end--;
  const digits =
    end - start > DECIDING_DIGITS ? `${all.slice(start, start + DECIDING_DIGITS)}1` : all.slice(start, end);
  return { digits: digits || '0', scale: whole.length - start - digits.length };
}

/** Rounds decimal digits, with an optional point, times 10^exponent. Linear in the number of digits. */
export function exactDecimal(significand: string, exponent: number, format: BinaryFormat): number {
  const { digits, scale } = decidingDigits(significand);
  return roundDecimal(BigInt(digits), exponent + scale, format);
}

/** Rounds hex digits, with an optional point, times 2^exponent. Linear in the number of digits. */
export function exactHex(significand: string, exponent: number, format: BinaryFormat): number {
  const { digits, scale } = decidingDigits(significand);
  return roundBinary(BigInt(`0x${digits}`), exponent + 4 * scale, format);
}
