// %d, %o and %x.
import type { BigInteger } from '@java-numerics/java-bignum';
import type { JavaNumber } from '@java-numerics/java-lang';
import { intArg, intBitsArg, longArg, longBitsArg, numberClassOf } from '@java-numerics/java-lang/internal';
import { mismatch } from './arguments.js';
import type { Numerals } from './edition.js';
import { signed, wholeText } from './number-layout.js';
import { forbidFlags, has, type Specifier } from './specifier.js';

const BITS: Record<string, number | undefined> = { Byte: 8, Short: 16, Integer: 32, Long: 64 };

/** A `BigInteger` has no fixed number of bits, so it keeps its sign in every radix. */
function integerText(
  value: number | bigint,
  bits: number | undefined,
  specifier: Specifier,
  numerals: Numerals,
): string {
  const { conversion } = specifier;
  if (conversion !== 'd' && bits !== undefined) {
    forbidFlags(specifier, '( +');
    value = BigInt.asUintN(bits, BigInt(value));
  }
  const negative = value < 0;
  const magnitude = negative ? -value : value;
  if (conversion === 'd')
    return signed(wholeText(`${magnitude}`, specifier, numerals), negative, specifier, numerals.zero);
  const prefix = has(specifier, '#') ? (conversion === 'x' ? '0x' : '0') : '';
  const text = signed(magnitude.toString(conversion === 'x' ? 16 : 8), negative, specifier, '0', prefix);
  return specifier.isUpperCase ? text.toUpperCase() : text;
}

export function convertInteger(value: unknown, specifier: Specifier, numerals: Numerals): string {
  const showsBits = specifier.conversion !== 'd';
  if (typeof value === 'number')
    return integerText(showsBits ? intBitsArg(value) : intArg(value), 32, specifier, numerals);
  if (typeof value === 'bigint')
    return integerText(showsBits ? longBitsArg(value) : longArg(value), 64, specifier, numerals);
  const name = numberClassOf(value) ?? '';
  if (name === 'BigInteger') return integerText((value as BigInteger).toBigInt(), undefined, specifier, numerals);
  if (BITS[name]) return integerText((value as JavaNumber).longValue(), BITS[name], specifier, numerals);
  throw mismatch(specifier.conversion, value);
}
