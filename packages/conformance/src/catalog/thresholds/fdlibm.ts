// Where fdlibm's functions change their method. Most of its tests look only at the high word of a double.
import { StrictMath } from '@java-numerics/java-math';
import { twoTo } from '../../inputs/floating.js';
import {
  type Cases,
  fromWords,
  highWordOf,
  range,
  type ThresholdRule,
  withBothSigns,
  withNeighbours,
} from './sides.js';

const { LN2, PI } = Math;

/** The least doubles with these high words. */
const words = (...highs: number[]): number[] => highs.map((high) => fromWords(high));
const alone = (values: number[]): number[][] => values.map((value) => [value]);
const signed = (...values: number[]): number[][] => alone(withBothSigns(values));

const MIN_NORMAL = twoTo(-1022);
const [HALF_LN2, OVERFLOW] = [fromWords(0x3fd62e43), 709.782712893384];
const ANGLES = words(0x3e400000, 0x3fe921fc, 0x4002d97c, 0x413921fc);
const COSINE_KERNEL = words(0x3fd33333, 0x3fe90001);
const HYPERBOLIC = [...words(0x3e300000, 0x3ff00000, 0x40360000, 0x40862e42), OVERFLOW, 710.4758600739439];
const ARCSINE = signed(...words(0x3c600001, 0x3e400000, 0x3fe00000, 0x3fef3333, 0x3ff00000));
const LOGARITHM = alone([
  MIN_NORMAL,
  ...[0x3fe00000, 0x3ff00000, 0x40000000].flatMap((power) =>
    words(...[-2, 0, 1, 0x6147a, 0x6a09c, 0x6b852].map((fraction) => power + fraction)),
  ),
]);

/** For each function, arguments at which it changes its method. */
export const FDLIBM_THRESHOLDS: Record<string, number[][]> = {
  sin: alone([...ANGLES, ...COSINE_KERNEL.map((angle) => PI / 2 + angle)]),
  cos: alone([...ANGLES, ...COSINE_KERNEL]),
  tan: alone([...ANGLES, ...words(0x3e300000, 0x3fe59428), PI / 2 + twoTo(-28), PI / 2 - fromWords(0x3fe59428)]),
  asin: ARCSINE,
  acos: ARCSINE,
  atan: alone(words(0x3e200000, 0x3fdc0000, 0x3fe60000, 0x3ff30000, 0x40038000, 0x44100000)),
  exp: signed(...words(0x3e300000, 0x3ff0a2b2), HALF_LN2, 1022.5 * LN2, 1023.5 * LN2, OVERFLOW, 745.1332191019411),
  expm1: signed(
    ...words(0x3c900000, 0x3ff0a2b2, 0x4043687a),
    ...[HALF_LN2, LN2 - 0.25, 19.5 * LN2, 56.5 * LN2, 1023.5 * LN2, OVERFLOW],
  ),
  sinh: signed(...HYPERBOLIC),
  cosh: alone([...HYPERBOLIC, HALF_LN2, twoTo(-55)]),
  tanh: signed(twoTo(-55), 1, 22),
  log: LOGARITHM,
  log10: LOGARITHM,
  log1p: [
    ...signed(...words(0x3c900000, 0x3e200000, 0x3ff00000)),
    ...alone(words(0x3fda827a, 0xbfd2bec4, 0x43400000)),
    // These tests are of 1 + x.
    ...alone(words(0x3fd6a09e, 0x3ff6a09e, 0x4006a09e, 0x3ffffffd, 0x40000001, 0x40100000).map((sum) => sum - 1)),
  ],
  cbrt: signed(MIN_NORMAL, 1, 2, 4),
  pow: [
    ...words(0x3ff3988f, 0x3ffbb67a, 0x3ff00000).map((base) => [base, 1200.5]),
    [MIN_NORMAL, 0.9],
    ...[0x3fefffff, 0x3ff00001].map((base) => words(base, 0x41e00001)),
    ...[1 - twoTo(-23), 1 + twoTo(-23)].map((base) => [base, fromWords(0x41e00001)]),
    [1 + twoTo(-52), fromWords(0x43f00001)],
    // These tests are of the result's exponent.
    ...[fromWords(0x3fe00001), -fromWords(0x3fe00001), 1024, -1022, -1075].flatMap((twos) => [
      [2, twos],
      [8, twos / 3],
    ]),
  ],
  hypot: [
    ...[0x5f300001, 0x20b00000, 0x00100000].flatMap((side) => [
      words(side, side - 0x54321),
      words(side + 0x154321, side),
    ]),
    words(0x3ff54321 + 0x3c00001, 0x3ff54321),
    [2.6, 1.3],
  ],
  atan2: withBothSigns([1.5]).flatMap((x) =>
    [twoTo(-61), twoTo(-60), 1e-17, 1, 1e17, twoTo(60), twoTo(61)].map((slope) => [1.5 * slope, x]),
  ),
};

/** Returns the arguments with each in turn replaced by its variants. */
export function varied<Value>(args: Value[], variants: (value: Value) => Value[]): Value[][] {
  return args.flatMap((value, at) =>
    variants(value).map((variant) => args.map((it, own) => (own === at ? variant : it))),
  );
}

/** The two methods often agree, so each side has some more points, spread over its high word. */
function sides(threshold: number): number[] {
  const high = highWordOf(threshold);
  const spread = [high - 1, high].flatMap((word) =>
    range(1, 3).map((step) => fromWords(word, step * 0x4f1bbcdc + word)),
  );
  return [...withNeighbours(threshold), ...spread];
}

/** Powers whose binary exponent rounds to an end of the range, so that only its low part tells the side. */
function atEndsOfRange(): number[][] {
  return range(3, 41, 2).flatMap((base) =>
    [1024, -1075].flatMap((twos) => withNeighbours((twos * LN2) / StrictMath.log(base)).map((power) => [base, power])),
  );
}

const WITNESSES: Partial<Record<string, Cases>> = {
  pow: { 'at an end of the range': atEndsOfRange() },
  cosh: { 'the exponential is taken in halves before it must be': [709.7823] },
  tan: {
    'just enough bits cancel for a second piece of pi/2': [130718.5287232177],
    'a tiny remainder loses its tail': [1743580.7811496817, 76051753.49791805, 182841707.17335308],
  },
};

export const FDLIBM: ThresholdRule[] = Object.entries(FDLIBM_THRESHOLDS).map(([name, thresholds]) => [
  new RegExp(`^java\\.lang\\.StrictMath\\.${name}\\(`),
  () => ({ ...WITNESSES[name], 'by a threshold': thresholds.flatMap((args) => varied(args, sides)) }),
]);
