// A fast path must decline where its estimate would round the wrong way, and hardly anywhere else.
import Decimal from 'decimal.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { JavaMath } from '../index.js';

const Real = Decimal.clone({ precision: 45 });
const exactly = (x) => new Real(`${x < 0 ? '-' : ''}0b${Math.abs(x).toString(2)}`);

const POWER = 50000.5;
const EXACT = { log: (x) => x.ln(), log10: (x) => x.log(10), pow: (x) => x.ln().times(POWER).exp() };

function expectCorrectRounding(name, args) {
  const exact = EXACT[name] ?? ((x) => x[name]());
  expect(args.map((x) => JavaMath[name](x, POWER))).toEqual(args.map((x) => exact(exactly(x)).toNumber()));
}

// From a search of millions of arguments for those where high + low is not the right double.
test.each([
  ['sin', [0.0048640853, 0.01071970338, 0.00437216936, 21.07921317694, 52.34229311703]],
  ['cos', [16.73491495917, 67.62706972773, 9.11722316387]],
  ['tan', [40.39124557707, 95.50319007689, -78.22990448988]],
  ['exp', [-11.03964586216]],
  ['log', [0.99505069324, 0.9940367931, 0.99863332362]],
  ['log10', [1.00142234738, 1.00138105862, 0.99883728206]],
  ['cbrt', [431.18051724047, 717.21198618909, -796.20983167999]],
  ['tanh', [0.00538291482, 0.00665929652, -0.00671886183, 0.03626091127, 0.01277429194, 0.01533961688]],
  ['pow', [0.99451939559, 0.99062790826, 1.00881797669]],
])('%s is correctly rounded where its estimate is not', expectCorrectRounding);

const spread = (least, greatest, count) =>
  Array.from({ length: count }, (_, index) => least + ((greatest - least) * (index + 0.3)) / count);
const TINY = [2 ** -28, 2 ** -27, 2 ** -26, 2 ** -25].flatMap((x) => spread(x, 2 * x, 4));
const SUBNORMAL_EDGE = spread(2 ** -1023, 2 ** -1021, 8);

test.each([
  ['sin', [...TINY, ...spread(2 ** 20 - 9, 2 ** 20 + 9, 4), ...spread(Math.PI - 2e-6, Math.PI + 2e-6, 4)]],
  ['cos', TINY],
  ['tan', TINY],
  ['exp', [...spread(709.7, 710.1, 8), ...spread(-709.5, -708.2, 40), ...spread(-746.1, -744, 8)]],
  ['log', SUBNORMAL_EDGE],
  ['log10', SUBNORMAL_EDGE],
  ['cbrt', SUBNORMAL_EDGE],
  ['tanh', [...TINY, ...spread(18, 21, 12)]],
  ['pow', [...spread(709.7, 710.1, 8), ...spread(-709.5, -708.2, 40)].map((x) => JavaMath.exp(x / POWER))],
])('%s is correctly rounded on both sides of its thresholds', expectCorrectRounding);

test.each([
  ['sin', 0.001, 2e6],
  ['cos', 0.001, 9],
  ['tan', 0.001, 9],
  ['exp', -708, 709],
  ['log', 0.001, 9],
  ['log10', 0.001, 9],
  ['cbrt', 0.001, 9],
  ['tanh', 1e-6, 0.0078],
  ['tanh', 0.0079, 19],
  ['pow', 0.001, 9],
  ['fma', -9, 9],
  ['fmaFloat', -9, 9],
])('%s seldom needs bigints from %d to %d', (name, least, greatest) => {
  const toBigInt = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => toBigInt.mockRestore());
  const slow = spread(least, greatest, 2000).filter((x) => {
    const before = toBigInt.mock.calls.length;
    JavaMath[name](x, 7.3, 0.1);
    return toBigInt.mock.calls.length > before;
  });
  expect(slow.length).toBeLessThan(10);
});

test('nor does an fma whose sum cancels to the error of the product', () => {
  const toBigInt = vi.spyOn(globalThis, 'BigInt');
  onTestFinished(() => toBigInt.mockRestore());
  expect(JavaMath.fma(0.1, 10, -1)).toBe(2 ** -54);
  expect(toBigInt).not.toHaveBeenCalled();
});
