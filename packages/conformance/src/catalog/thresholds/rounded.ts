// The table rows and thresholds of Math's nine correctly rounded functions. Java allows them an ulp, which hides a
// wrong low word, so java-math also tests its tables against exact values.
import { twoTo } from '../../inputs/floating.js';
import { range, type ThresholdRule, withBothSigns, withNeighbours } from './sides.js';

/** Takes each row off its centre, by turns to the left and to the right, so that its slope counts too. */
const inRows = (last: number, argument: (row: number) => number): number[] =>
  range(0, last).map((row) => argument(row + (row % 2 === 0 ? 0.37 : -0.37)));

function rule(names: string, thresholds: number[], rows: number[] = []): ThresholdRule {
  return [
    new RegExp(`^java\\.lang\\.Math\\.(${names})\\(`),
    () => ({ 'by a threshold': thresholds.flatMap(withNeighbours), 'a table row': rows }),
  ];
}

export const ROUNDED: ThresholdRule[] = [
  rule(
    'sin|cos|tan',
    [twoTo(-27), twoTo(-26), twoTo(-8), Math.PI / 4, twoTo(20), Math.PI + 1e-6],
    inRows(101, (row) => row / 128),
  ),
  rule(
    'exp',
    [709.782712893384, 710, -708.39, -708.3964185322641, -745.1332191019411, -746],
    inRows(255, (row) => (row * Math.LN2) / 256),
  ),
  rule(
    'log|log10',
    [twoTo(-1022), 1, 1 + twoTo(-9), 2 - twoTo(-9)],
    inRows(255, (row) => 1 + row / 256).concat(2 - twoTo(-10)),
  ),
  rule('tanh', withBothSigns([twoTo(-27), twoTo(-26), twoTo(-7), 19.06154746539849, 20])),
  rule('cbrt', [twoTo(-1022), ...range(-3, 3).map(twoTo), twoTo(1023)]),
];
