import { expect, test } from 'vitest';
import { loadVectors } from './index.js';

const [min] = loadVectors({ filter: 'java.lang.Math.min(double' });

test('the packages pass, and a careless min does not', () => {
  const careless = { min: (a, b) => (a <= b ? a : b) };
  expect(min.check().differences).toEqual([]);
  expect(min.check(careless).differences).toContainEqual({
    id: expect.stringMatching(/^[\da-f]{16}$/),
    call: 'Math.min(0.0, -0.0)',
    expected: '-0.0 (double 0x8000000000000000)',
    actual: '0.0 (double 0x0000000000000000)',
  });
  expect(() => min.assert(careless)).toThrow('Math.min(Double.NaN, -0.0)');
});

test('the most specific export wins', () => {
  const wrong = () => 0;
  for (const port of [
    { min: wrong, 'min(double,double)': Math.min },
    { min: wrong, min_double_double: Math.min },
    { min: wrong, Math },
    { default: { min: Math.min } },
  ]) {
    expect(min.check(port)).toMatchObject({ differences: [], skipped: 0 });
  }
});

test('an operation that the port lacks is no pass, and inherited names do not count', () => {
  const [toString] = loadVectors({ filter: 'java.lang.Short.toString(short' });
  expect(toString.check({}).passed).toBe(0);
  expect(() => toString.assert({})).toThrow('no function for java.lang.Short.toString');
  expect(() => loadVectors({ filter: 'no such thing' })).toThrow('No case matches');
});

test('a result must have its Java type', () => {
  const [negate] = loadVectors({ filter: 'Operators.intNegate' });
  const calls = negate.check({ intNegate: (a) => -a }).differences.map(({ call }) => call);
  expect(calls).toEqual(['Operators.intNegate(0)', 'Operators.intNegate(-2147483648)']);
});
