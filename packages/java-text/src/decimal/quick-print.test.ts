import { RoundingMode } from '@java-numerics/java-bignum';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DecimalFormat } from '../decimal-format.js';
import { quickText } from './quick-print.js';

test('prices take the quick path', () => {
  expect(quickText(1234.565, false, new DecimalFormat('#,##0.00').layout())).toBe('1,234.57');
});

test('the quick path agrees with the one that prints digits first', () => {
  const modes = fc.constantFrom(...RoundingMode.values().slice(0, -1));
  const tails = fc.constantFrom('5', '4999999999999', '0', '0000000000001', '9999999999999');
  const cases = fc.tuple(fc.bigInt(0n, 10n ** 14n), fc.nat(13), fc.nat(9), tails, modes, fc.constantFrom('', '-'));
  const property = fc.property(cases, ([digits, cut, places, tail, mode, sign]) => {
    const value = Number(`${sign}${String(digits).slice(cut) || 1}.${tail}e-${places}`);
    const quick = new DecimalFormat(`#,###.${'#'.repeat(places)}`);
    quick.setRoundingMode(mode);
    const plain = quick.clone();
    plain.setMaximumIntegerDigits(14);
    fc.pre(Math.abs(value) < 9e13);
    expect(quickText(Math.abs(value), false, plain.layout())).toBeUndefined();
    expect(quick.format(value)).toBe(plain.format(value));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
