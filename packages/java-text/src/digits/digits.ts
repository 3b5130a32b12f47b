// A magnitude as decimal digits, which is the form in which both kinds of format round.
import type { BigDecimal } from '@java-numerics/java-bignum';
import { requireLength } from '../limit.js';

/** 0.`digits` × 10^`point`. The digits neither start nor end with a zero, so zero has none. */
export interface Digits {
  readonly digits: string;
  readonly point: number;
}

export const ZERO: Digits = { digits: '', point: 0 };

/** Returns 0.`text` × 10^`point`, for any run of digits. */
export function trimmed(text: string, point: number): Digits {
  let start = 0;
  let end = text.length;
  while (text[start] === '0') start++;
  if (start === end) return ZERO;
  while (text[end - 1] === '0') end--;
  return { digits: text.slice(start, end), point: point - start };
}

/** Returns the digits of |unscaled| × 10^-scale. */
export function scaledDigits(unscaled: bigint | number, scale: number): Digits {
  const text = String(unscaled < 0 ? -unscaled : unscaled);
  return trimmed(text, text.length - scale);
}

export function bigDecimalDigits(value: BigDecimal): Digits {
  return scaledDigits(value.unscaledValue().toBigInt(), value.scale());
}

/** Keeps the first `count` digits, and adds a unit in the last of those places if `up`. The count may be negative. */
export function cut({ digits, point }: Digits, count: number, up: boolean): Digits {
  if (!up) return trimmed(digits.slice(0, Math.max(count, 0)), point);
  if (count <= 0) return { digits: '1', point: point - count + 1 };
  let last = count - 1;
  while (digits[last] === '9') last--;
  if (last < 0) return { digits: '1', point: point + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** Returns the digits at the positions from `start` to `end`, with zeros for those outside the stored ones. */
export function digitsBetween(digits: string, start: number, end: number): string {
  requireLength(end - start);
  const stored = digits.slice(Math.max(start, 0), Math.max(end, 0));
  return stored.padStart(stored.length + Math.min(end, 0) - Math.min(start, 0), '0').padEnd(end - start, '0');
}
