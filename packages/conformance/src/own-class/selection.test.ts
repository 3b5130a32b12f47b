import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectCases } from './selection.js';

const candidate = fc.record({
  vector: fc.record({ reason: fc.option(fc.constant('mine'), { nil: undefined, freq: 2 }) }, { requiredKeys: [] }),
  size: fc.integer({ min: 10, max: 30_000 }),
  isTelling: fc.boolean(),
  probes: fc.array(fc.nat(50), { maxLength: 3 }),
});
const members = fc.array(fc.array(candidate, { minLength: 1, maxLength: 150, size: 'max' }), {
  minLength: 1,
  maxLength: 6,
});
const probesOf = (candidates) => new Set([...candidates].flatMap(({ probes }) => probes));

test("a selection is under 2 MB besides the user's own cases, and loses no probe, no member and none of those", () => {
  const property = fc.property(members, (recorded) => {
    const kept = selectCases(recorded, { classes: 1, members: recorded.length });
    const bytes = [...kept].reduce((sum, { size, vector }) => sum + (vector.reason ? 0 : size), 0);
    expect(bytes).toBeLessThan(2e6);
    expect(probesOf(kept)).toEqual(probesOf(recorded.flat()));
    expect(recorded.filter((own) => !own.some((it) => kept.has(it)))).toEqual([]);
    expect(recorded.flat().filter((it) => it.vector.reason && !kept.has(it))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a small recording is kept whole', () => {
  const recorded = [
    Array.from({ length: 200 }, (_, n) => ({ vector: {}, size: 40 * n, isTelling: n < 9, probes: [] })),
  ];
  expect(selectCases(recorded, { classes: 1, members: 2 }).size).toBe(200);
});
