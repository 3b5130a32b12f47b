// An optional sign and digits, in one pass. The radix must be 2 to 36. An unsigned type takes no minus sign at all.
import { digitValue } from '@java-numerics/java-lang/internal';

const PLUS = 0x2b;
const MINUS = 0x2d;

/** Below this, another digit in any radix leaves a number exact. */
const EXACT_LIMIT = 2.5e14;

/** Returns the value of `text` from `index` to `end`, or `undefined` if it is malformed or out of range. */
export function scanInt(
  text: string,
  index: number,
  end: number,
  radix: number,
  min: number,
  max: number,
): number | undefined {
  if (index === end) return undefined;
  const sign = text.charCodeAt(index);
  const negative = sign === MINUS && min < 0;
  if ((negative || sign === PLUS) && ++index === end) return undefined;
  const limit = negative ? -min : max;
  let magnitude = 0;
  for (; index < end; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= radix) return undefined;
    magnitude = magnitude * radix + digit;
  }
  // Past 2^53 the magnitude is rough, but it only grows.
  return magnitude > limit ? undefined : (negative ? -magnitude : magnitude) | 0;
}

/** The same for 64 bits. It turns to `bigint` only for the last few digits of a large value. */
export function scanLong(
  text: string,
  index: number,
  end: number,
  radix: number,
  min: bigint,
  max: bigint,
): bigint | undefined {
  if (index === end) return undefined;
  const sign = text.charCodeAt(index);
  const negative = sign === MINUS && min < 0n;
  if ((negative || sign === PLUS) && ++index === end) return undefined;
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  for (; index < end; index++) {
    const digit = digitValue(text.charCodeAt(index));
    // A full head and a full tail would make over 90 bits.
    if (digit >= radix || tailScale >= EXACT_LIMIT) return undefined;
    if (head < EXACT_LIMIT) {
      head = head * radix + digit;
    } else {
      tail = tail * radix + digit;
      tailScale *= radix;
    }
  }
  if (tailScale === 1) return BigInt(negative ? -head : head);
  const magnitude = BigInt(head) * BigInt(tailScale) + BigInt(tail);
  const value = negative ? -magnitude : magnitude;
  return value >= min && value <= max ? BigInt.asIntN(64, value) : undefined;
}
