// Each case reads the advice in a refusal and runs it. The answers are Java's for the call that the porter meant.
import { Integer, Long } from '@java-numerics/java-integer';
import { asLong } from '@java-numerics/java-lang';
import { describe, expect, test } from 'vitest';
import { BigDecimal, BigInteger, MathContext, RoundingMode } from './index.js';

const WIDE = 2n ** 64n + 5n;
const two = new BigDecimal('2');

/** java-double is not among this package's dependencies, and the advice knows a box by its tag. */
const floatingBox = (tag, value) => ({ [Symbol.toStringTag]: tag, doubleValue: () => value });

function refusalOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call was not refused');
}

/** Returns what each piece of code in the advice gives for `x`. */
function follow(call, x, names = {}) {
  const [, advice] = /^Expected an? (?!instance of ,)\w.*?, got .+?: (.+)/.exec(refusalOf(() => call(x)).message);
  const scope = { BigDecimal, BigInteger, MathContext, asLong, x, ...names };
  const pieces = advice.match(/(new )?[\w.]+(\((?:[^()]|\([^()]*\))*\)(\.\w+)?)+|x(?= as it is)/g);
  return pieces.map((code) => new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope)));
}

describe('in place of a BigDecimal', () => {
  test.each([
    [1, ['3', '3.0']],
    [0.1, ['2.1']],
    [1e23, ['100000000000000000000002']],
    [2n ** 62n + 1n, ['4611686018427387907']],
    [WIDE, ['18446744073709551623']],
    ['1.50', ['3.50']],
    [BigInteger.TEN, ['12']],
    [Integer.valueOf(1), ['3']],
    [Long.valueOf(2n ** 62n + 1n), ['4611686018427387907']],
    [floatingBox('Double', 0.1), ['2.1']],
    [floatingBox('Float', Math.fround(0.1)), ['2.10000000149011612']],
    [structuredClone(two), ['4']],
  ])('%s is added as %j', (x, sums) => {
    expect(follow((it) => two.add(it), x, { text: '2' }).map((it) => String(two.add(it)))).toEqual(sums);
  });

  test('a whole number is told which way is for which of its Java types', () => {
    expect(() => two.add(1)).toThrow('new BigDecimal(x) for an int or a long, BigDecimal.valueOf(x) for a double');
  });
});

test.each([
  [5, ['5']],
  [1700000000000, ['1700000000000']],
  [2.5, ['2']],
  [WIDE, [`${WIDE}`]],
  ['010', ['10']],
  [new BigDecimal('7.0'), ['7', '7']],
  [Long.valueOf(2n ** 62n + 1n), ['4611686018427387905']],
  [structuredClone(BigInteger.TEN), ['10']],
])('in place of a BigInteger, %s becomes %j', (x, values) => {
  expect(follow((it) => BigInteger.ONE.add(it), x, { text: '10' }).map(String)).toEqual(values);
});

test('a number past 2^53 is not converted, since its digits are already lost', () => {
  expect(() => BigInteger.fromBigInt(1e23)).toThrow(/Expected a bigint, got 1e\+23: it may have lost digits/);
});

test.each([
  [(x) => new BigDecimal(x), Integer.valueOf(5), ['5']],
  [(x) => new BigDecimal(x), floatingBox('Double', 0.1), ['0.1000000000000000055511151231257827021181583404541015625']],
  [(x) => new BigDecimal(x), two, ['2']],
  [(x) => new BigDecimal(x), WIDE, [`${WIDE}`, '5']],
  [(x) => BigDecimal.valueOf(x), Integer.valueOf(5), ['5']],
  [(x) => BigDecimal.valueOf(x), '1.50', ['1.50']],
  [(x) => BigDecimal.valueOf(x), WIDE, [`${WIDE}`, '5']],
  [(x) => BigDecimal.valueOf(x, 2), WIDE, ['184467440737095516.21', '5']],
  [(x) => BigDecimal.valueOf(x, 2), BigInteger.TEN, ['0.10']],
  [(x) => BigDecimal.valueOf(x, 2), 1.005, ['1.01']],
  [(x) => new BigInteger(x), 5, ['5']],
  [(x) => new BigInteger(x), BigInteger.TEN, ['10']],
  [(x) => BigInteger.valueOf(x), '12', ['12']],
  [(x) => BigInteger.valueOf(x), Integer.valueOf(5), ['5']],
  [(x) => BigInteger.valueOf(x), WIDE, [`${WIDE}`, '5']],
  [(x) => BigInteger.fromBigInt(x), 5, ['5']],
])('%s of %s is mended to give %j', (call, x, values) => {
  expect(follow(call, x, { scale: 2, mode: 'HALF_UP' }).map(String)).toEqual(values);
});

test('a number in place of a MathContext is told of each thing that it may have meant', () => {
  const price = new BigDecimal('123.456');
  const names = { digits: 2, scale: 2, mode: 'HALF_UP', setScale: (...args) => price.setScale(...args) };
  const [context, ...scaled] = follow((x) => new BigDecimal(x, 2), 123456n, names);
  expect([price.round(context), ...scaled].map(String)).toEqual(['1.2E+2', '123.46', '1234.56']);
  expect(follow((x) => price.round(x), 2, names)).toEqual([context, scaled[0]]);
});

test('every mode that the advice lists is one', () => {
  const { message } = refusalOf(() => two.setScale(0, 'half_up'));
  const modes = message.replace('Expected a RoundingMode, got the string "half_up": pass one of ', '').split(', ');
  expect(modes.map((mode) => String(two.setScale(1, mode)))).toEqual(Array(8).fill('2.0'));
});

test.each([
  [() => new BigInteger(255, 16), /^Expected a byte\[\] or a Random, got 16: .*a radix follows a string/],
  [() => new BigInteger(8, Math.random), /^Expected a byte\[\] or a Random, .*an object with nextBytes\(\)/],
  [() => new BigInteger(new ArrayBuffer(2)), /^Expected a byte\[\], .*Uint8Array/],
  [() => BigInteger.probablePrime(8, { nextBytes() {} }), /^Expected a Random, .*object with nextInt\(\)/],
])('%s names what it lacks', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([
  [() => new BigInteger(null), 'The argument is null'],
  [() => new BigDecimal(null), 'The argument is null'],
  [() => two.add(null), 'The BigDecimal argument is null'],
  [() => BigInteger.ONE.add(null), 'The BigInteger argument is null'],
  [() => two.round(null), 'The MathContext is null'],
  [() => two.setScale(1, null), 'The rounding mode is null'],
  [() => new MathContext(null), 'The string is null'],
  [() => RoundingMode.valueOf(null), 'Name is null'],
  [() => new BigInteger(1, null), 'The array is null'],
  [() => BigInteger.probablePrime(8, null), 'The generator is null'],
  [() => new BigInteger([1, 2, 3], 2, 4), '4 bytes from 2 are not within an array of 3'],
])("%s, whose message is not Java's, says which argument is at fault", (call, message) => {
  expect(call).toThrow(message);
});
