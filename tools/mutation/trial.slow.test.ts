import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../packages/conformance/for-tools.js';
import { shuffledMutants } from './mutants.js';
import { parseSource, sourcesOf } from './sources.js';
import { verdictsOf } from './trial.js';

const LIBRARY = `
export const LIMIT = 7;
export function countDown(n: number): number {
  while (n > 0) n--;
  return n;
}
export const twice = (n: number): number => n * 2;
export const unused = (n: number): number => n - n;
`;

async function fatesOf(trial) {
  const fates = {};
  for await (const { mutant, fate } of verdictsOf(trial)) fates[mutant.replacement] = fate;
  return fates;
}

/** Returns the fates of the mutants that have these replacements, when this is the library's test file. */
async function fatesUnder(tests, ...replacements) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'java-numerics-trial-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [library, testFile] = [join(folder, 'library.ts'), join(folder, 'library.test.ts')];
  writeFileSync(library, LIBRARY);
  writeFileSync(testFile, `import { expect, test } from 'vitest'; import * as own from './library.js'; ${tests}`);
  const sources = [parseSource('library', library, LIBRARY)];
  const mutants = (await shuffledMutants(sources, 1)).filter(({ replacement }) => replacements.includes(replacement));
  const fates = await fatesOf({ mutants, sources, tests: [testFile], vectors: [] });
  expect(readFileSync(library, 'utf8')).toBe(LIBRARY);
  return fates;
}

test('a mutant is killed, hangs, survives or is not reached', async () => {
  const tests = `
    test('counts', () => expect(own.countDown(3)).toBe(0));
    test('only zero', () => expect(own.twice(0)).toBe(0));`;
  expect(await fatesUnder(tests, 'n >= 0', 'n++', 'n / 2', 'n + n')).toEqual({
    'n >= 0': 'killed',
    'n++': 'hung or crashed',
    'n / 2': 'survived',
    'n + n': 'not reached',
  });
});

test('a test that only reads a constant kills its mutant', async () => {
  const fates = await fatesUnder(`test('limit', () => expect(own.LIMIT).toBe(7));`, '6', '8');
  expect(Object.values(fates)).toEqual(['killed']);
});

test('a test that fails on the unmutated code stops the run', async () => {
  await expect(fatesUnder(`test('wrong', () => expect(own.twice(1)).toBe(3));`, 'n / 2')).rejects.toThrow(
    /the unmutated code fails: .*wrong/,
  );
});

test('a test that fails on its own kills nothing', async () => {
  const tests = `
    let zero;
    test('sets', () => expect((zero = 0)).toBe(0));
    test('leans on that', () => expect(own.twice(0)).toBe(zero));`;
  expect(await fatesUnder(tests, 'n / 2')).toEqual({ 'n / 2': 'survived' });
});

test('vectors alone kill a mutant', async () => {
  const sources = sourcesOf('java-math').filter(({ path }) => path.endsWith('hypot.ts'));
  const mutants = (await shuffledMutants(sources, 1)).filter(({ replacement }) => replacement === 'aHigh / aHigh');
  const vectors = [packagePath('vectors/java.lang.StrictMath/hypot.tsv')];
  expect(await fatesOf({ mutants, sources, tests: [], vectors })).toEqual({ 'aHigh / aHigh': 'killed' });
});
