// The ends of Unicode's runs of digits and numerals. Our own tables say where to ask, and the JVM gives the answers.
import { Character } from '@java-numerics/java-lang';
import { range, type ThresholdRule } from './sides.js';

/** No later plane has a character with a value. */
const LAST_CODE = 0x2ffff;

/** Returns the code points on both sides of each place where the values stop going up in equal steps. */
function endsOfRuns(valueOf: (code: number) => number, last: number): number[] {
  // Doubled, so that the step from -1 for no value to 0 is not that from 0 to 1.
  const values = range(0, last).map((code) => (valueOf(code) === -1 ? -1 : 2 * valueOf(code)));
  return range(1, last - 1).filter((code) => values[code] - values[code - 1] !== values[code + 1] - values[code]);
}

const digitEnds = (last: number): number[] => endsOfRuns((code) => Character.digit(code, 36), last);

export const CHARACTERS: ThresholdRule[] = [
  [/\.Character\.digit\(int/, () => ({ 'a run ends': digitEnds(LAST_CODE).map((code) => [code, 36]) })],
  [/\.Character\.isDigit\(int/, () => ({ 'a run ends': digitEnds(LAST_CODE) })],
  [/\.Character\.getNumericValue\(int/, () => ({ 'a run ends': endsOfRuns(Character.getNumericValue, LAST_CODE) })],
  [
    /\.Integer\.parseInt\(String\)/,
    () => ({
      'a Balinese five': ['\u1b55'],
      'a run of digits ends': digitEnds(0xffff).map((code) => String.fromCharCode(code)),
    }),
  ],
];
