import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { PUBLIC_ENTRIES } from '../workspace.js';

const require = createRequire(import.meta.url);

/** The class whose static members an entry also exports as plain names. */
const FIRST_CLASSES = {
  'java-math': 'JavaMath',
  'java-math/strict': 'StrictMath',
  'java-double': 'Double',
  'java-double/float': 'Float',
  'java-integer': 'Integer',
  'java-integer/long': 'Long',
  'java-integer/short': 'Short',
  'java-integer/byte': 'Byte',
  'commons-number-utils': 'NumberUtils',
  'commons-number-utils/ieee754r': 'IEEE754rUtils',
  'commons-number-utils/lang2': 'NumberUtils',
  'commons-number-utils/lang2/math': 'NumberUtils',
};

test.each(PUBLIC_ENTRIES.map(({ specifier }) => specifier))(
  '%s has the same names in both builds',
  async (specifier) => {
    expect(Object.keys(require(specifier)).sort()).toEqual(Object.keys(await import(specifier)).sort());
  },
);

describe.each([
  ['import', (specifier) => import(specifier)],
  ['require', require],
])('under %s', (_, load) => {
  test.each(Object.entries(FIRST_CLASSES))('%s exports the very members of %s', async (entry, className) => {
    const exports = await load(`@java-numerics/${entry}`);
    const owner = (await load(`@java-numerics/${entry.includes('lang2') ? entry : entry.split('/')[0]}`))[className];
    expect(exports[className]).toBe(owner);
    expect(Object.keys(owner).length).toBeGreaterThan(1);
    for (const [name, member] of Object.entries(owner)) expect(exports[name], name).toBe(member);
  });
});

test('exceptions and numbers of one build are instances of the classes of the other', async () => {
  const lang = await import('@java-numerics/java-lang');
  const { Double, Float } = await import('@java-numerics/java-double');
  const { BigDecimal, MathContext } = await import('@java-numerics/java-bignum');
  const required = require('@java-numerics/commons-number-utils');
  expect(require('@java-numerics/java-double').Double).not.toBe(Double);

  expect(() => required.createNumber('x')).toThrow(lang.NumberFormatException);
  expect(() => required.createNumber('x')).toThrow(lang.IllegalArgumentException);
  const number = required.createNumber('1.5');
  expect([Float, lang.JavaNumber, Double].map((type) => number instanceof type)).toEqual([true, true, false]);
  expect(Float.valueOf(1.5).equals(number)).toBe(true);
  expect(String(required.createBigDecimal('1').divide(new BigDecimal(3), MathContext.DECIMAL32))).toBe('0.3333333');
});
