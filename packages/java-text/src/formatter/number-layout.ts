// The sign, the padding and the locale's numerals, which all numeric conversions share.
import { grouped, inScript } from '../digits/numerals.js';
import { requireLength } from '../limit.js';
import type { Numerals } from './edition.js';
import { has, type Specifier } from './specifier.js';

export function wholeText(digits: string, specifier: Specifier, { zero, grouping, groupSize }: Numerals): string {
  return inScript(has(specifier, ',') ? grouped(digits, groupSize, grouping) : digits, zero);
}

/** Adds the sign and the radix prefix. Under the flag 0 it fills the width, after those, with `zero`. */
export function signed(body: string, negative: boolean, specifier: Specifier, zero: string, radixPrefix = ''): string {
  if (specifier.flags === '') return (negative ? '-' : '') + radixPrefix + body;
  const close = negative && has(specifier, '(') ? ')' : '';
  const sign = close ? '(' : negative ? '-' : has(specifier, '+') ? '+' : has(specifier, ' ') ? ' ' : '';
  const open = sign + radixPrefix;
  if (!has(specifier, '0')) return open + body + close;
  requireLength(specifier.width);
  return open + (body + close).padStart(specifier.width - open.length, zero);
}
