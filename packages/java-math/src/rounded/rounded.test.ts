// decimal.js, which shares no code with us, says what the exact results are.
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JavaMath } from '../index.js';
import { reduced } from '../long-reduction.js';
import { estimate } from './estimate.js';
import { EXP_ERROR, expKernel } from './exp.js';
import { logKernel } from './log.js';
import { sineKernel } from './sine-kernel.js';
import * as slow from './slow.js';
import { reduce } from './trigonometric.js';

const Real = Decimal.clone({ precision: 50 });
const Wide = Decimal.clone({ precision: 400 });
const TWO_PI = Wide.acos(-1).times(2);

const exactly = (x) => new Wide(`${x < 0 ? '-' : ''}0b${Math.abs(x).toString(2)}`);
const real = (x) => new Real(exactly(x).toSignificantDigits(70));
const angle = (x) => new Real(exactly(x).mod(TWO_PI).toSignificantDigits(70));

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });
const between = (least, greatest) => fc.maxSafeNat().map((n) => least + (n / 2 ** 53) * (greatest - least));
const anySize = (least, greatest) =>
  fc.tuple(between(1, 2), fc.integer({ min: least, max: greatest })).map(([m, e]) => m * 2 ** e);
const angles = fc.oneof(
  between(0, 10),
  anySize(-27, 22),
  anySize(22, 1022),
  fc.nat(1e6).map((n) => ((n + 1) * Math.PI) / 2),
);
const positives = fc.oneof(between(0.99, 1.01), between(0, 4), anySize(-1070, 1022));

const FUNCTIONS = {
  sin: [angles, (x) => angle(x).sin(), (x) => slow.slowSine(x, 0)],
  cos: [angles, (x) => angle(x).cos(), (x) => slow.slowSine(x, 1)],
  tan: [angles, (x) => angle(x).sin().div(angle(x).cos()), slow.slowTan],
  exp: [
    fc.oneof(between(-1, 1), between(-746, 710), between(-746, -707), anySize(-60, 0)),
    (x) => real(x).exp(),
    slow.slowExp,
  ],
  log: [positives, (x) => real(x).ln(), slow.slowLog],
  log10: [positives, (x) => real(x).log(10), slow.slowLog10],
  cbrt: [positives, (x) => real(x).cbrt(), slow.slowCbrt],
  tanh: [fc.oneof(between(0, 21), between(0.007, 0.009), anySize(-27, 0)), (x) => real(x).tanh(), slow.slowTanh],
};

describe.each(Object.entries(FUNCTIONS))('%s', (name, [inputs, exact, slowPath]) => {
  test('is correctly rounded, on both paths', () => {
    for (const x of sample(inputs, 150)) {
      const expected = exact(x).toNumber();
      expect([JavaMath[name](x), slowPath(x)], `${x}`).toEqual([expected, expected]);
    }
  });

  test('gives the same on the fast path as on the slow one', () => {
    expect(sample(inputs, 20_000).filter((x) => JavaMath[name](x) !== slowPath(x))).toEqual([]);
  });
});

describe('pow', () => {
  const inputs = fc.oneof(
    fc.tuple(between(0, 10), between(-20, 20)),
    fc.tuple(positives, between(-745, 709)).map(([x, logarithm]) => [x, logarithm / Math.log(x)]),
  );

  test('is correctly rounded, on both paths', () => {
    // For the first pair, HotSpot is 1.67 ulps off.
    for (const [x, y] of [[0.9999997492, -2.376e9], ...sample(inputs, 150)]) {
      const expected = real(x).ln().times(real(y)).exp().toNumber();
      expect([JavaMath.pow(x, y), slow.slowPow(x, y)], `${x}, ${y}`).toEqual([expected, expected]);
    }
  });

  test('gives the same on the fast path as on the slow one', () => {
    expect(sample(inputs, 20_000).filter(([x, y]) => JavaMath.pow(x, y) !== slow.slowPow(x, y))).toEqual([]);
  });

  test('rounds exact powers and ties as Number() does', () => {
    for (let base = 2n; base < 200n; base++) {
      for (let power = 1n; power < 60n; power++) {
        expect(JavaMath.pow(Number(base), Number(power))).toBe(Number(base ** power));
        expect(JavaMath.pow(Number(base ** 4n), Number(power) / 4)).toBe(Number(base ** power));
      }
    }
    for (let power = -330; power <= 310; power++) expect(JavaMath.pow(10, power)).toBe(Number(`1e${power}`));
    expect([JavaMath.pow(2, -1075), JavaMath.pow(3 * 2 ** -215, 5)]).toEqual([0, 122 * Number.MIN_VALUE]);
  });
});

test('arguments whose results lie extremely near a tie are rounded correctly', () => {
  const near = {
    exp: [2 ** -53, -(2 ** -54), 2 ** -26],
    log: [1 + 2 ** -52, 1 - 2 ** -53],
    cos: [2 ** -26.5, 3 * 2 ** -26],
    sin: [5.319372648326541e255],
  };
  for (const [name, xs] of Object.entries(near)) {
    for (const x of xs) expect(JavaMath[name](x), `${name}(${x})`).toBe(FUNCTIONS[name][1](x).toNumber());
  }
});

describe('each kernel keeps its error bound', () => {
  const errorAgainst = (exact) => real(estimate.high).plus(real(estimate.low)).minus(exact).abs().toNumber();

  test('exp', () => {
    for (const x of sample(between(-700, 700), 500)) {
      expKernel(x, 0);
      expect(errorAgainst(real(x).exp().div(new Real(2).pow(estimate.twos)))).toBeLessThan(estimate.high * EXP_ERROR);
    }
  });

  test('log', () => {
    for (const x of sample(positives, 500)) {
      logKernel(x);
      expect(errorAgainst(real(x).ln())).toBeLessThan(estimate.error);
    }
  });

  test('sin, of an angle as it is', () => {
    const nearStep = fc
      .tuple(fc.nat(667_000), fc.constantFrom(0, 0.5, 0.499))
      .map(([n, d]) => ((n + d) * Math.PI) / 256);
    const nearZero = fc.nat(2600).map((n) => (n + 1) * Math.PI);
    for (const x of sample(fc.oneof(between(-8192, 8192), between(-0.02, 0.02), nearStep, nearZero), 500)) {
      sineKernel(x, 0, 0);
      expect(errorAgainst(angle(x).sin())).toBeLessThan(estimate.error);
    }
  });

  test('sin, of a reduced angle', () => {
    for (const x of sample(fc.oneof(angles, between(0.003, 0.013)), 500)) {
      const quadrant = reduce(x);
      sineKernel(reduced.high, reduced.low, quadrant);
      expect(errorAgainst(angle(x).sin())).toBeLessThan(estimate.error);
    }
  });
});
