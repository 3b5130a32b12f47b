import { beforeAll, expect, test } from 'vitest';
import { readSuites, totalsOf } from '../../packages/conformance/for-tools.js';
import { checkInBundles } from './check.js';
import { everyImport } from './exported.js';

/** These have no vectors of their own. The classes among them are in `class-names.slow.test.ts`. */
const WITHOUT_VECTORS = /#(\w*Exception|JavaError|JavaNumber|index|random)$/;

const suites = readSuites([]);
let outcomes;

beforeAll(async () => {
  outcomes = await checkInBundles(suites);
});

test("every case gives Java's answer from a bundle of only what it imports", () => {
  const failures = outcomes.flatMap(({ failures, imports }) =>
    failures
      .slice(0, 1)
      .map(({ file, line, expected, actual }) => ({ at: `${file}:${line}`, imports, expected, actual })),
  );
  expect(failures.slice(0, 10)).toEqual([]);
  expect(totalsOf(outcomes)).toMatchObject({ failed: 0, skipped: 0 });
});

test('every case ran', () => {
  const passedIn = (operation) => totalsOf(outcomes.filter((it) => it.operation === operation)).passed;
  expect(suites.length).toBeGreaterThan(1000);
  const incomplete = suites.filter(({ operation, cases }) => passedIn(operation) < cases.length);
  expect(incomplete.map(({ operation }) => operation.signature)).toEqual([]);
});

test('every export was put to the test', () => {
  const tested = new Set(outcomes.filter(({ passed }) => passed > 0).map(({ from }) => from));
  // These mirror no Java member. The translator's example programs compare them with the JVM.
  const mirrored = everyImport().filter((it) => !it.startsWith('java-lang/translated#'));
  expect(mirrored.filter((it) => !tested.has(it) && !WITHOUT_VECTORS.test(it))).toEqual([]);
});
