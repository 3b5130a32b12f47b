// A late digit of a coefficient or an error bound changes one result in millions, which no run of calls would find.
// So a constant that says what it is, by its name or by a comment beside it, must be that.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FOLDERS, modulesOf, sourceOf } from '../workspace.js';

const SOURCES = FOLDERS.flatMap(modulesOf).map((module) => readFileSync(sourceOf(module), 'utf8'));

function twoTo(exponent) {
  return exponent < 0 ? 1 / twoTo(-exponent) : Number(1n << BigInt(exponent));
}

test.each([
  [
    'its bits',
    /= (?<value>-?[\d.e-]+); \/\/ (?<bits>[\da-f]{16})$/gm,
    ({ bits }) => Buffer.from(bits, 'hex').readDoubleBE(),
  ],
  ['a power of two', /= (?<value>[\d.e-]+); \/\/ 2\^(?<twos>-?\d+)$/gm, ({ twos }) => twoTo(Number(twos))],
  [
    'a power of two by its name',
    /\bTWO_TO_(?<minus>MINUS_)?(?<twos>\d+) = (?<value>[\d.e-]+);/g,
    ({ minus, twos }) => twoTo(minus ? -twos : twos),
  ],
])('a constant that is stated as %s has that value', (_, pattern, stated) => {
  const matches = SOURCES.flatMap((text) => [...text.matchAll(pattern)]);
  expect(matches.length).toBeGreaterThan(2);
  expect(matches.filter(({ groups }) => Number(groups.value) !== stated(groups)).map(([line]) => line)).toEqual([]);
});
