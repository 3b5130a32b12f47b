// Write the angle as n π/256 + h, with |h| ≤ π/512. A table gives the sine and cosine of the first part, Taylor series
// give those of h, and the addition formula joins them.
import { leadingHalf } from '@java-numerics/java-lang/internal';
import { QUARTER_SINES } from '../tables/trigonometric.js';
import { estimate } from './estimate.js';

const STEPS_IN_ONE = 81.48733086305042; // 256 / π
// π/256 as two pieces of 33 bits, and the rest.
const STEP_1 = 0.012271846302610356; // 3f8921fb54400000
const STEP_2 = 4.747734770549973e-13; // 3d60b4611a600000
const STEP_REST = 1.5798955068718364e-23; // 3b33198a2e037073
const TO_INTEGER = 6755399441055744; // 1.5 × 2^52: adding it rounds to an integer
const FIVE_U = 5.551115123125783e-16;
const TWO_TO_MINUS_75 = 2.6469779601696886e-23;
const TWO_TO_MINUS_124 = 4.70197740328915e-38;

/** Engines fold a module's own constants, but not imported ones. */
const result = estimate;

/** The sines of all 512 steps, each in two parts. It is filled on first use, and spares the kernel all signs. */
const circle = /* @__PURE__ */ new Float64Array(1024);

function fillCircle(): void {
  for (let step = 0; step < 512; step++) {
    const row = 2 * (128 - Math.abs(128 - (step & 255)));
    const sign = step < 256 ? 1 : -1;
    circle[2 * step] = sign * QUARTER_SINES[row];
    circle[2 * step + 1] = sign * QUARTER_SINES[row + 1];
  }
}

/**
 * Estimates the sine of x + tail plus this many quarter turns as high + low, with the absolute error bound `error`.
 * |x| is below 2^13, so that n is below 2^20 and its products with the two pieces are exact. A tail is below x's ulp.
 *
 * With f the table's value and g its slope, the sine is f + g h + f (cos h - 1) + g (sin h - h). The leading product is
 * of two 26-bit parts, and exact. The third term takes at most 9 roundings, which makes 4.5u |f| h², and the fourth 13,
 * which makes 2.2u |g h| h². The low parts are below 2^-25 (|f| + |g h|), and cost under 2^-75 of that sum, with the 2^-80
 * of a reduced angle. The rest of the step takes at most 12 roundings of 2^-128.7 |n|.
 */
export function sineKernel(x: number, tail: number, quarterTurns: number): void {
  if (circle[2] === 0) fillCircle();
  const n = x * STEPS_IN_ONE + TO_INTEGER - TO_INTEGER;
  const first = x - n * STEP_1;
  const second = n * STEP_2;
  const head = first - second;
  const rest = first - head - second + (tail - n * STEP_REST);
  const hHigh = leadingHalf(head);
  const h = head + rest;
  const z = h * h;

  const value = (((n | 0) + (quarterTurns << 7)) << 1) & 1023;
  const slope = (value + 256) & 1023;
  const fHigh = circle[value];
  const fLow = circle[value + 1];
  const gHigh = circle[slope];
  const gLow = circle[slope + 1];

  const linear = gHigh * hHigh;
  const high = fHigh + linear;
  const small = fHigh - high + linear + (fLow + gHigh * (head - hHigh + rest) + gLow * h);
  const sineRest = h * z * (-1 / 6 + z * (1 / 120 - z * (1 / 5040)));
  const cosineRest = z * (-1 / 2 + z * (1 / 24 - z * (1 / 720)));
  result.high = high;
  result.low = small + (gHigh + gLow) * sineRest + (fHigh + fLow) * cosineRest;
  result.error = (Math.abs(fHigh) + Math.abs(linear)) * (z * FIVE_U + TWO_TO_MINUS_75) + Math.abs(n) * TWO_TO_MINUS_124;
}
