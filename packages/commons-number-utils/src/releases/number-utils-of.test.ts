import { expect, test } from 'vitest';
import { NumberUtils } from '../lang3/number-utils.js';
import { RELEASES, SINCE } from './differences.js';
import { forRelease } from './index.js';
import { numberUtilsOf } from './number-utils-of.js';

function answer(minor, member, args) {
  try {
    const result = numberUtilsOf(minor)[member](...args);
    return typeof result === 'object' ? `${result[Symbol.toStringTag]} ${result}` : result;
  } catch (error) {
    return error.name === 'NumberFormatException' ? error.message : error.name;
  }
}

const OVERRUN = 'StringIndexOutOfBoundsException';

// A release's vectors hold only where it differs from 3.20.0. These are the jars' answers on both sides of a change.
const CHANGES = [
  ['plusBeforePrefix', 13, 'createBigInteger', ['+050'], 'BigInteger 50', 'BigInteger 40'],
  ['plusBeforePrefix', 13, 'createBigInteger', ['050'], 'BigInteger 40', 'BigInteger 40'],
  ['plusBeforePrefix', 13, 'createNumber', ['0x10'], 'Integer 16', 'Integer 16'],
  [
    'emptyBigIntegerMessage',
    13,
    'createBigInteger',
    [''],
    'Zero length BigInteger',
    'An empty string is not a valid number',
  ],
  ['zeroByDigits', 13, 'createNumber', ['.0'], 'BigDecimal 0.0', 'Float 0.0'],
  ['zeroByDigits', 13, 'createNumber', ['-0.0'], 'Float -0.0', 'Float -0.0'],
  ['loneSignOverruns', 13, 'createNumber', ['-'], '- is not a valid number.', OVERRUN],
  ['malformedIsAlwaysNumberFormat', 15, 'createNumber', ['eE.'], OVERRUN, 'eE. is not a valid number.'],
  ['shortCompareIsDifference', 19, 'compareShort', [7, 2], 1, 5],
  ['secondSignRefused', 21, 'createBigInteger', ['--1'], 'BigInteger 1', 'Sign character in wrong position'],
  ['secondSignRefused', 21, 'createBigInteger', ['-1'], 'BigInteger -1', 'BigInteger -1'],
  ['widerLongSuffix', 21, 'createNumber', ['+1L'], '+1L is not a valid number.', 'Long 1'],
  ['widerLongSuffix', 21, 'createNumber', ['1L'], 'Long 1', 'Long 1'],
  ['widerLongSuffix', 21, 'createNumber', ['L'], 'L is not a valid number.', 'L is not a valid number.'],
  ['widerLongSuffix', 21, 'createNumber', ['0x1l'], 'For input string: "1l" under radix 16', 'Long 1'],
  ['widerLongSuffix', 21, 'createNumber', ['0x1'], 'Integer 1', 'Integer 1'],
  ['digitsByCodePoint', 21, 'isDigits', ['\ud835\udfce'], false, true],
  ['digitsByCodePoint', 21, 'isDigits', ['9'], true, true],
  ...['', null, 'a1', '1a'].map((text) => ['digitsByCodePoint', 21, 'isDigits', [text], false, false]),
  ['creatableByTrial', 21, 'isCreatable', ['+#10'], false, true],
  ...['1', '1.5', '0x80000000', '1e999'].map((text) => ['creatableByTrial', 21, 'isCreatable', [text], true, true]),
  ...[null, '1x', '0xg', '1.1.1'].map((text) => ['creatableByTrial', 21, 'isCreatable', [text], false, false]),
  ['parsableByTrial', 21, 'isParsable', ['1e5'], false, true],
  ['parsableByTrial', 21, 'isParsable', ['\u0661'], true, true],
  ['parsableByTrial', 21, 'isParsable', ['x'], false, false],
  ['arraysOrderZeros', 21, 'min', [[0, -0]], 0, -0],
  ['arraysOrderZeros', 21, 'max', [[-0, 0]], -0, 0],
  ['leadingBlankRefused', 22, 'createNumber', [' 1.5'], 'Float 1.5', ' 1.5 is not a valid number.'],
  ['leadingBlankRefused', 22, 'createNumber', ['1.5'], 'Float 1.5', 'Float 1.5'],
];

test.each(CHANGES)('%s, from 3.%i.0: %s of %j', (_, since, member, args, before, after) => {
  expect([answer(since - 1, member, args), answer(since, member, args)]).toEqual([before, after]);
});

test('every difference is tried on both sides', () => {
  expect(Object.fromEntries(CHANGES)).toEqual(SINCE);
});

test('each release is built once, and an unknown one gets the list of known ones', () => {
  const releases = Array.from({ length: 11 }, (_, index) => `3.${12 + index}.0`);
  expect(RELEASES).toEqual(releases);
  expect(forRelease('3.12.0')).toBe(forRelease('3.12.0'));
  expect(forRelease('3.20.0').NumberUtils).toBe(NumberUtils);
  expect(() => forRelease('3.11')).toThrow(
    new RangeError(`Expected a known Commons Lang release, got the string "3.11": pass one of ${releases.join(', ')}`),
  );
});
