// Everyday doubles in plain notation, rounded without printing their digits first.
import { POWERS_OF_TEN, productError } from '@java-numerics/java-lang/internal';
import { fractionDigits, grouped, inScript } from '../digits/numerals.js';
import type { Layout } from './layout.js';
import { roundsAway } from './rounding.js';

/**
 * Returns the text between the affixes, or declines.
 *
 * With under 14 digits in all, each possible result and each tie is a decimal of at most 15 digits, and a division
 * gives the double nearest to it. Any other double prints on its own side of that decimal. The one nearest to a tie
 * goes by its exact value, which is what the rounded product and its error add up to.
 */
export function quickText(magnitude: number, negative: boolean, layout: Layout): string | undefined {
  const { minInteger, maxInteger, minFraction, maxFraction, hasExponent, roundingMode, symbols, showsSeparator } =
    layout.settings;
  if (hasExponent || maxFraction > 9 || minInteger > 20 || maxInteger < 15) return undefined;
  const unit = POWERS_OF_TEN[maxFraction];
  const product = magnitude * unit;
  if (!(product < 1e14 && product >= 1)) return undefined;

  let units = Math.round(product);
  if (units / unit !== magnitude) {
    if (units / unit > magnitude) units--;
    const pastHalf = product - units - 0.5 || productError(magnitude, unit, product);
    if (roundsAway(roundingMode, negative, pastHalf, units % 2 === 1)) units++;
  }

  const whole = Math.floor(units / unit);
  let fraction = (units - whole * unit) | 0;
  let places = maxFraction;
  for (; places > minFraction && fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
  const digits = whole === 0 && places > 0 ? '' : `${whole}`;
  const text = grouped(inScript(digits.padStart(minInteger, '0'), symbols.zero), layout.groupSize, layout.grouping);
  if (places === 0) return showsSeparator ? text + layout.decimal : text;
  return text + layout.decimal + inScript(fractionDigits(fraction, places), symbols.zero);
}
