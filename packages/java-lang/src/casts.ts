import { doubleArg, longOperand } from './internal/arguments/primitives.js';
import type { byte, double, float, int, long, short } from './primitive-types.js';

const TWO_TO_63 = 9223372036854775808;

/**
 * Returns `(int) value`. A `number` is truncated and saturates, and NaN gives 0. A `bigint` keeps its low 32 bits.
 *
 * @example asInt(1e10) // 2147483647, where 1e10 | 0 is 1410065408
 */
export function asInt(value: double | long): int {
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return doubleArg(value) >= 0x7fffffff ? 0x7fffffff : value <= -0x80000000 ? -0x80000000 : value | 0;
}

/**
 * Returns `(long) value`. A `number` is truncated and saturates, and NaN gives 0. A `bigint` keeps its low 64 bits.
 *
 * @example asLong(1e19) // 9223372036854775807n
 */
export function asLong(value: double | long): long {
  if (typeof value === 'bigint') return longOperand(value);
  if (doubleArg(value) >= TWO_TO_63) return 0x7fffffffffffffffn;
  return value !== value ? 0n : BigInt(Math.trunc(Math.max(value, -TWO_TO_63)));
}

/** Returns `(short) value`: the low 16 bits of `asInt(value)`, signed. */
export function asShort(value: double | long): short {
  return (asInt(value) << 16) >> 16;
}

/** Returns `(byte) value`: the low 8 bits of `asInt(value)`, signed. */
export function asByte(value: double | long): byte {
  return (asInt(value) << 24) >> 24;
}

/** Returns the code of `(char) value`: the low 16 bits of `asInt(value)`, unsigned. */
export function asChar(value: double | long): int {
  return asInt(value) & 0xffff;
}

/** Returns `(float) value`. A `long` is rounded once, where `Math.fround(Number(value))` would round twice. */
export function asFloat(value: double | long): float {
  if (typeof value !== 'bigint') return Math.fround(doubleArg(value));
  const long = longOperand(value);
  if (BigInt.asIntN(54, long) === long) return Math.fround(Number(long));
  // Rounding to odd at 2^11 is exact in a double, and leaves the value on its own side of every float tie.
  return Math.fround(Number((long & 0x7ffn) === 0n ? long : (long & ~0x7ffn) | 0x800n));
}

/** Returns `(double) value`: the nearest double to a `long`. */
export function asDouble(value: double | long): double {
  return typeof value === 'bigint' ? Number(longOperand(value)) : doubleArg(value);
}
