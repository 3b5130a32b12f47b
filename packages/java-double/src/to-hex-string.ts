import type { double, float } from '@java-numerics/java-lang';
import { decompose, doubleArg, floatArg, specialText } from '@java-numerics/java-lang/internal';

function hexText(value: number, minNormalExponent: number): string {
  if (value === 0 || !Number.isFinite(value)) return specialText(value, '0x0.0p0');
  const { significand, exponent } = decompose(Math.abs(value));
  const shown = Math.max(exponent + 52, minNormalExponent);
  const digits = (significand >> BigInt(shown - exponent - 52)).toString(16).padStart(14, '0');
  return `${value < 0 ? '-' : ''}0x${digits[0]}.${digits.slice(1).replace(/0+$/, '') || '0'}p${shown}`;
}

/** Returns the exact value as a hex literal, such as `0x1.8p1`. A subnormal starts with `0x0.`. */
export function doubleToHexString(value: double): string {
  return hexText(doubleArg(value), -1022);
}

/** Returns the float's exact value as a hex literal, such as `0x1.8p1`. A subnormal starts with `0x0.`. */
export function floatToHexString(value: float): string {
  return hexText(floatArg(value), -126);
}
