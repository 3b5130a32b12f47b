// Measures the share of planted mistakes that `diff` finds with its defaults, and that faithful ports pass.
import { findJdks, type Jdk, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { shortened } from '@java-numerics/internal-jdk/calls';
import { Option, program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { type PlacedSubject, SETS } from './sets.js';
import type { Mistake } from './subject.js';
import { groupsOf, runTrial, type Trial } from './trial.js';

const TARGET = 0.95;

const names = Object.values(SETS).flatMap((subjects) => subjects.map(({ name }) => name));
const options = program
  .name('pnpm run mistakes')
  .addOption(new Option('--set <name>', 'which mistakes to plant').choices(Object.keys(SETS)).default('held-out'))
  .addOption(new Option('--class <name...>', 'only these classes').choices(names).default(names))
  .option('--seed <number>', 'the seed of every run', Number, 1)
  .parse()
  .opts<{ set: string; class: string[]; seed: number }>();

const results: { mistake: Mistake; isFound: boolean }[] = [];
const times: number[] = [];
let falseAlarms = 0;

function tryOut(subject: PlacedSubject, mistakes: Mistake[], jdk: Jdk): void {
  const { failing, seconds } = runTrial(subject, mistakes, options.seed, jdk);
  const isDueTo = ({ signature }: Trial['failing'][number], [, where]: Mistake): boolean =>
    !subject.hasSeparateMethods || signature.includes(`.${where}(`);
  times.push(seconds);
  if (mistakes.length === 0) console.log(`${subject.name}, faithful: ${seconds.toFixed(1)} s`);
  for (const failure of failing.filter((it) => !mistakes.some((mistake) => isDueTo(it, mistake)))) {
    falseAlarms++;
    console.log(`  FALSE ALARM  ${failure.example}`);
  }
  for (const mistake of mistakes) {
    const [, where, right, wrong] = mistake;
    const [example] = failing
      .filter((failure) => isDueTo(failure, mistake))
      .map((failure) => failure.example)
      .sort((a, b) => a.length - b.length);
    results.push({ mistake, isFound: example !== undefined });
    console.log(
      example ? `  found   ${where}: ${shortened(example, 200)}` : `  MISSED  ${where}: ${wrong} for ${right}`,
    );
  }
}

function share(own: typeof results): string {
  return `${own.filter(({ isFound }) => isFound).length} of ${own.length}`;
}

await reportingInputErrors(async () => {
  // The ports use our packages, whose messages are the reference JDK's.
  const [jdk] = findJdks({ oldest: REFERENCE_JDK });
  for (const subject of SETS[options.set].filter(({ name }) => options.class.includes(name))) {
    for (const mistakes of [[], ...groupsOf(subject)]) tryOut(subject, mistakes, jdk);
  }
  console.log();
  for (const kind of new Set(results.map(({ mistake }) => mistake[0]))) {
    console.log(`${kind}: ${share(results.filter(({ mistake }) => mistake[0] === kind))}`);
  }
  const found = results.filter(({ isFound }) => isFound).length / results.length;
  times.sort((a, b) => a - b);
  console.log(`\nFound ${share(results)} (${(100 * found).toFixed(1)}%), with ${falseAlarms} false alarms.`);
  console.log(
    `A run took ${times[times.length >> 1].toFixed(1)} s at the median, and ${Math.max(...times).toFixed(1)} s at most.`,
  );
  if (found < TARGET || falseAlarms > 0) process.exitCode = 1;
});
