import { NumberFormatException } from '@java-numerics/java-lang';
import { digitValue } from '@java-numerics/java-lang/internal';
import { areMany, requireDigits } from '../limit.js';
import { log10Floor } from './size.js';

const NATIVE_PREFIXES: Partial<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

/** Joins halves, so that the work is a few large products and not a quadratic number of small ones. */
function joinHalves(digits: string, radix: number, powers: Map<number, bigint>): bigint {
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const lowLength = digits.length >> 1;
  const power = powers.get(lowLength) ?? BigInt(radix) ** BigInt(lowLength);
  powers.set(lowLength, power);
  return (
    joinHalves(digits.slice(0, -lowLength), radix, powers) * power + joinHalves(digits.slice(-lowLength), radix, powers)
  );
}

/** Returns the value of digits that are known to be valid, in any script. */
export function valueOfDigits(text: string, radix: number): bigint {
  const ascii = text.replace(/[^ -~]/g, (digit) => digitValue(digit.charCodeAt(0)).toString(36));
  const digits = ascii.replace(/^0+/, '') || '0';
  if (areMany(digits.length)) {
    const log10Radix = radix === 10 ? 1 : log10Floor(BigInt(radix) ** 10000n) / 10000;
    requireDigits(Math.floor((digits.length - 1) * log10Radix) + 1);
  }
  const prefix = NATIVE_PREFIXES[radix];
  return prefix === undefined ? joinHalves(digits, radix, new Map()) : BigInt(prefix + digits);
}

/** Java reads groups of as many digits as always fit an int, counted from the end, and quotes the first bad group. */
function refuseGroup(digits: string, badIndex: number, radix: number): never {
  const size = (0x7fffffff).toString(radix).length - 1;
  const end = digits.length - Math.floor((digits.length - 1 - badIndex) / size) * size;
  const group = digits.slice(Math.max(end - size, 0), end);
  throw new NumberFormatException(`For input string: "${group}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

export function parseBigInteger(text: string, radix: number): bigint {
  if (radix < 2 || radix > 36) throw new NumberFormatException('Radix out of range');
  if (text.includes('-', 1) || text.includes('+', 1))
    throw new NumberFormatException('Illegal embedded sign character');
  let start = text[0] === '-' || text[0] === '+' ? 1 : 0;
  if (start === text.length) throw new NumberFormatException('Zero length BigInteger');
  while (start < text.length && digitValue(text.charCodeAt(start)) === 0) start++;
  const digits = text.slice(start);
  for (let index = 0; index < digits.length; index++) {
    if (digitValue(digits.charCodeAt(index)) >= radix) refuseGroup(digits, index, radix);
  }
  const magnitude = valueOfDigits(digits, radix);
  return text[0] === '-' ? -magnitude : magnitude;
}
