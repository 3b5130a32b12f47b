import { expect, test } from 'vitest';
import { loadVectors } from './index.js';
import { packagePath } from './package-root.js';

const inClass = (name, filter) => loadVectors({ paths: [packagePath(`vectors/${name}`)], filter });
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
  const [toString] = inClass('java.lang.Short', 'toString(short');
  expect(toString.check({}).passed).toBe(0);
  expect(() => toString.assert({})).toThrow('no function for java.lang.Short.toString');
  expect(() => inClass('java.lang.Short', 'no such thing')).toThrow('No case matches');
});

test('a result must have its Java type', () => {
  const [negate] = inClass('javanumerics.Operators', 'intNegate');
  const calls = negate.check({ intNegate: (a) => -a }).differences.map(({ call }) => call);
  expect(calls).toEqual(['Operators.intNegate(0)', 'Operators.intNegate(-2147483648)']);
});

test('version 2 vectors run too', () => {
  const [sort] = loadVectors({ paths: [packagePath('src/format/released/vectors-2.tsv')], filter: 'Arrays.sort' });
  expect(sort.check({ sort: (array) => array.sort() })).toEqual({ passed: 1, skipped: 0, differences: [] });
  expect(sort.check({ sort: (array) => [...array].sort() }).differences).toMatchObject([
    { call: 'int[] array = new int[] {2, 1}; Arrays.sort(array); array', actual: 'new int[] {2, 1}' },
  ]);
});
