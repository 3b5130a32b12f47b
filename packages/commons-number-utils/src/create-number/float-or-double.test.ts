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

test('it gives the same around the printed digits of a double, however many zeros follow', () => {
  const doubles = fc.oneof(
    fc.double({ min: 1e-300, max: 1e290, noNaN: true }),
    fc.float({ min: 1, max: 1e9, noNaN: true }),
  );
  fc.assert(
    fc.property(doubles, fc.nat(12), fc.constantFrom(0n, 0n, 1n, -1n, 2n ** 32n), (double, zeros, offset) => {
      const [digits, exponent] = double.toExponential().replace('.', '').split('e');
      const text = `${BigInt(digits) * 10n ** BigInt(zeros) + offset}e${exponent - digits.length - zeros + 1}`;
      const value = Double.parseDouble(text);
      fc.pre(value !== 0);
      expect(asFloatOrDouble(text, value), text).toStrictEqual(byDefinition(text));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('a text whose double is halfway between two floats is rounded once', () => {
  expect(asFloatOrDouble('7.038531e-26', 7.038531e-26)).toStrictEqual(byDefinition('7.038531e-26'));
});
