import { BigDecimal } from '@java-numerics/java-bignum';
import { Double, Float } from '@java-numerics/java-double';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asFloatOrDouble } from './float-or-double.js';

function byDefinition(text) {
  const [float, double] = [new Float(text), new Double(text)];
  if (float.toString() === double.toString()) return float;
  return new BigDecimal(text).compareTo(BigDecimal.valueOf(double.doubleValue())) === 0 ? double : undefined;
}

test('counting digits gives what printing and comparing would, at each count and at the ends of each range', () => {
  const digits = fc
    .tuple(fc.bigInt(10n ** 19n, 10n ** 20n - 1n), fc.integer({ min: 1, max: 20 }))
    .map(([all, length]) => String(all).slice(0, length));
  const exponent = fc.tuple(fc.constantFrom(-320, -308, -44, -37, -3, 7, 38, 305), fc.integer({ min: -2, max: 2 }));
  fc.assert(
    fc.property(digits, fc.constantFrom('', '00', '000000000000000000001'), exponent, (head, tail, [near, offset]) => {
      const text = `-0${head[0]}.${head.slice(1)}${tail}e${near + offset}`;
      expect(asFloatOrDouble(text, Double.parseDouble(text)), text).toStrictEqual(byDefinition(text));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
