// Surrogates, as codes that have passed their argument checks.
import { IllegalArgumentException } from '../exceptions/illegal-argument.js';
import type { int } from '../primitive-types.js';
import { MAX_CODE_POINT, MIN_SUPPLEMENTARY_CODE_POINT } from './constants.js';

const FIRST_HIGH = 0xd800;
const FIRST_LOW = 0xdc00;
/** Each half of a pair carries this many bits of the code point. */
const HALF_BITS = 10;

export function isHigh(unit: int): boolean {
  return unit >> HALF_BITS === FIRST_HIGH >> HALF_BITS;
}

export function isLow(unit: int): boolean {
  return unit >> HALF_BITS === FIRST_LOW >> HALF_BITS;
}

export function joinHalves(high: int, low: int): int {
  return ((high - FIRST_HIGH) << HALF_BITS) + (low - FIRST_LOW) + MIN_SUPPLEMENTARY_CODE_POINT;
}

export function highHalf(codePoint: int): int {
  return FIRST_HIGH + ((codePoint - MIN_SUPPLEMENTARY_CODE_POINT) >> HALF_BITS);
}

export function lowHalf(codePoint: int): int {
  return FIRST_LOW + (codePoint & ((1 << HALF_BITS) - 1));
}

/** Returns how many units a code point takes. */
export function widthOf(codePoint: int): int {
  return codePoint < MIN_SUPPLEMENTARY_CODE_POINT ? 1 : 2;
}

export function isCodePoint(code: int): boolean {
  return code >= 0 && code <= MAX_CODE_POINT;
}

export function textOfCodePoint(code: int): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  throw new IllegalArgumentException(`Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`);
}
