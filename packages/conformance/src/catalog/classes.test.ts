import { readFileSync } from 'node:fs';
import { forRelease } from '@java-numerics/commons-number-utils/releases';
import { atRelease, parseOperation } from '@java-numerics/internal-jdk/calls';
import { expect, test } from 'vitest';
import { outcomeOf } from '../check/outcome.js';
import { overlayRelease } from '../check/select.js';
import { readSuites, vectorFilesIn } from '../format/files.js';
import { packagePath } from '../package-root.js';
import { packagesPort } from '../port/packages.js';
import { answerWith } from '../port/port.js';
import { CLASSES, hasVectors, WITHOUT_VECTORS } from './classes.js';
import { LANG3_RELEASES } from './commons-libraries.js';

const suites = readSuites([]);
const members = readFileSync(packagePath('vectors/members.txt'), 'utf8').trim().split('\n').map(parseOperation);

function failuresOf(suite, operation) {
  const implementation = packagesPort(operation);
  const { passed, failures } = outcomeOf(
    suite,
    suite.cases.map(({ args }) => answerWith(implementation, operation, args)),
  );
  expect(passed + failures.length).toBe(suite.cases.length);
  return failures;
}

test('every public member has vectors, unless a listed reason excuses it', () => {
  const covered = new Set(suites.filter(({ cases }) => cases.length > 0).map(({ operation }) => operation.signature));
  expect(new Set(members.map(({ className }) => className))).toEqual(new Set(CLASSES.map(({ name }) => name)));
  expect(members.filter((member) => hasVectors(member) !== covered.has(member.signature))).toEqual([]);
});

test.each(Object.entries(WITHOUT_VECTORS))('some member is %s', (_, pattern) => {
  expect(members.some(({ signature }) => pattern.test(signature))).toBe(true);
});

test('the packages pass every vector', () => {
  expect(suites.flatMap((suite) => failuresOf(suite, suite.operation))).toEqual([]);
});

test.each(LANG3_RELEASES)('Commons Lang %s also passes the vectors that it shares with the default', (release) => {
  expect(forRelease(release).NumberUtils).toBeDefined();
  const own = overlayRelease(suites, release).filter(({ operation }) => operation.className.includes('lang3'));
  expect(own.flatMap((suite) => failuresOf(suite, atRelease(suite.operation, release)))).toEqual([]);
});

test('the vectors are printable ASCII, and under 20 MB', () => {
  const all = vectorFilesIn(packagePath('vectors'))
    .map((file) => readFileSync(file, 'latin1'))
    .join('');
  expect(/[^ -~\t\n]/.test(all)).toBe(false);
  expect(all.length).toBeLessThan(20_000_000);
});
