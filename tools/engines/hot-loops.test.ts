import * as lang from '@java-numerics/java-lang';
import { expect, test } from 'vitest';
import { packagePath, readSuites } from '../../packages/conformance/for-tools.js';
import { runHotLoops } from './hot-loops.js';

test('the hot loops notice an operator that goes wrong once it is hot, and one without vectors', () => {
  const suites = readSuites([packagePath('vectors/javanumerics.Operators/intAdd.tsv')]);
  let calls = 0;
  const intAdd = (a, b) => (++calls === 100_001 ? NaN : lang.intAdd(a, b));
  expect(runHotLoops(suites, { intAdd, longAdd: lang.longAdd }).failures).toEqual([
    'longAdd has no vectors to loop over',
    expect.stringMatching(/^the hot loop of .*intAdd.* went wrong in turn 13$/),
  ]);
});
