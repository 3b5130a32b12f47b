import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { SETS } from './sets.js';
import { groupsOf, withMistakes } from './trial.js';

// A port that did not compile, or a mistake that had slipped out of its place, would spoil the measurement.
test.each(Object.values(SETS).flat())(
  'every mistake of $name is planted once, and compiles to other code',
  (subject) => {
    const compiled = (mistakes) => transformSync(withMistakes(subject, mistakes), { loader: 'ts' }).code;
    const groups = groupsOf(subject);
    expect(groups.flat()).toHaveLength(subject.mistakes.length);
    expect(new Set([[], ...groups].map(compiled)).size).toBe(groups.length + 1);
  },
);
