// Writes the table of Character.getNumericValue, from the answers of the reference JDK.
import { fileURLToPath } from 'node:url';
import { findJdks, jdkTool, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { reportingInputErrors } from '../input-errors.js';
import { output } from '../programs.js';
import { table, write } from './source-text.js';

interface Run {
  first: number;
  length: number;
  value: number;
  step: number;
}

/** Joins neighbouring code points whose values go up in equal steps. */
function runsOf(lines: string[]): Run[] {
  const runs: Run[] = [];
  for (const line of lines) {
    const [code, value] = line.split(' ').map(Number);
    const run = runs.at(-1);
    const isNext = run !== undefined && run.first + run.length === code;
    if (isNext && run.length === 1) run.step = value - run.value;
    if (isNext && value === run.value + run.length * run.step) run.length++;
    else runs.push({ first: code, length: 1, value, step: 0 });
  }
  return runs;
}

await reportingInputErrors(async () => {
  const [jdk] = findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK });
  const source = fileURLToPath(new URL('NumericValues.java', import.meta.url));
  const runs = runsOf((await output(jdkTool(jdk.home, 'java'), [source])).trim().split(/\r?\n/));
  const cells = runs.map(({ first, length, value, step }) => [`0x${first.toString(16)}`, length, value, step]);
  const rows = Array.from({ length: Math.ceil(cells.length / 4) }, (_, row) =>
    cells.slice(4 * row, 4 * row + 4).flat(),
  );
  const comment = `Non-digits with a value in JDK ${REFERENCE_JDK}, as ascending runs: first code point, length, first value, step.`;
  write('java-lang/src/character/tables/numeric-values.ts', table('NUMERIC_RUNS', comment, rows));
});
