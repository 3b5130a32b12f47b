import { ArithmeticException } from '@java-numerics/java-lang';
import { requireWorkingDigits } from '../limit.js';
import { extendedGcd } from './gcd.js';
import { abs, log10Floor } from './size.js';

export function mod(value: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

export function modInverse(value: bigint, modulus: bigint): bigint {
  const [divisor, , inverse] = extendedGcd(modulus, mod(value, modulus));
  if (divisor !== 1n) throw new ArithmeticException('BigInteger not invertible.');
  return mod(inverse, modulus);
}

/** Takes the exponent one hex digit at a time. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const reduced = exponent < 0n ? modInverse(base, modulus) : mod(base, modulus);
  requireWorkingDigits(2 * log10Floor(modulus));
  const smallPowers = [1n % modulus];
  let result = smallPowers[0];
  for (const hex of abs(exponent).toString(16)) {
    const digit = parseInt(hex, 16);
    while (smallPowers.length <= digit) smallPowers.push((smallPowers[smallPowers.length - 1] * reduced) % modulus);
    for (let bit = 0; bit < 4; bit++) result = (result * result) % modulus;
    if (digit !== 0) result = (result * smallPowers[digit]) % modulus;
  }
  return result;
}
