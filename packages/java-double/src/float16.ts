import type { float, short } from '@java-numerics/java-lang';
import { floatArg, floatBits, powerOfTwo, shortBitsArg } from '@java-numerics/java-lang/internal';

const TWO_TO_52 = 4503599627370496;
const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;

/** Returns the value of IEEE 754 binary16 bits, given as a signed or unsigned short. */
export function float16ToFloat(bits: short): float {
  const signed = shortBitsArg(bits);
  const biased = (signed >> 10) & 0x1f;
  const fraction = signed & 0x3ff;
  if (biased === 0x1f && fraction !== 0) return NaN;
  const significand = biased === 0 ? fraction : fraction + 0x400;
  const magnitude = biased === 0x1f ? Infinity : significand * powerOfTwo(Math.max(biased, 1) - 25);
  return signed < 0 ? -magnitude : magnitude;
}

/** Returns the bits of the nearest IEEE 754 binary16 value as a signed short. Ties go to even. */
export function floatToFloat16(value: float): short {
  const float = floatArg(value);
  if (float !== float) return NAN_BITS;
  const bits = floatBits(float);
  const exponent = Math.max(((bits >> 23) & 0xff) - 127, -14);
  // Adding 2^52 rounds to an integer. A significand that rounds up to 2^11 carries into the exponent.
  const significand = Math.abs(float) * powerOfTwo(10 - exponent) + TWO_TO_52 - TWO_TO_52;
  const magnitude = Math.min(((exponent + 14) << 10) + significand, INFINITY_BITS);
  return bits < 0 ? magnitude - 0x8000 : magnitude;
}
