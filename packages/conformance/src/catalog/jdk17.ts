// Doubles and floats as JDK 17 prints them.
import { DOUBLE, FLOAT, floating, type FloatingFormat, nudged, ofMagnitude, twoTo } from '../inputs/floating.js';
import type { MirroredClass } from './rule.js';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

function printing(name: string, format: FloatingFormat): MirroredClass {
  const { minExponent, overflowExponent, narrow } = format;
  const step = format === DOUBLE ? 9 : 1;
  const around = (values: number[]): number[] =>
    values.flatMap((it) => [nudged(it, -1, format), it, nudged(it, 1, format)]);
  const chosen = {
    'where the notation changes': around([1e7, 1e-3]),
    'where whole numbers stop being exact': around([twoTo(53), twoTo(58), twoTo(63)]),
    'an end of the interval is short': [1e23, 2e23, 4e23, 8.41e21, 5e22, 7e22, 2.82879384806159e17],
    'the upper test wraps': [9.6642676e24, 9.6000003e24, Number('1.9400994884341945e25'), 4.0301048e25],
    'an exponent never follows one digit': range(60).map((index) => (index + 1) * twoTo(minExponent)),
    'both margins are narrow at a power of two': range((overflowExponent - minExponent) / step).map((index) =>
      twoTo(minExponent + index * step),
    ),
  };
  return {
    name,
    release: 'jdk17',
    only: /^toString\(\w/,
    rules: [
      [
        /^toString/,
        {
          chosen,
          generate: (random) => [
            narrow(
              random.oneOf(
                () => floating(random, format),
                () => floating(random, format),
                // Whole numbers, then the values whose scaled forms fit a 64-bit word, and last those where the sum wraps.
                () => ofMagnitude(random, 23, 63),
                () => ofMagnitude(random, -55, 90),
                () => ofMagnitude(random, 82, 86),
              ),
            ),
          ],
          count: 2000,
        },
      ],
    ],
  };
}

export const JDK17_CLASSES = [printing('java.lang.Double', DOUBLE), printing('java.lang.Float', FLOAT)];
