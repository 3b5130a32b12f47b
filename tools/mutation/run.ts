// Makes one small change to a library at a time, and checks that the vectors or the tests notice. No mutant is set
// aside as equivalent: one that cannot change an answer counts as a survivor.
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { Argument, InvalidArgumentError, program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { LIBRARIES } from '../workspace.js';
import { shuffledMutants } from './mutants.js';
import { isKilled, locationOf, summary, survivorLine } from './report.js';
import { sourcesOf, testsOf } from './sources.js';
import { type Verdict, verdictsOf } from './trial.js';

const LEAST_PERCENT = 90;

function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1 up.');
  return Number(text);
}

const { seed, sample, only } = program
  .name('pnpm run mutation')
  .description(`Lists the mutants that the vectors and tests miss, and fails below ${LEAST_PERCENT}% killed.`)
  .addArgument(new Argument('[packages...]', 'whose code to mutate and tests to run (default: all)').choices(LIBRARIES))
  .option('--seed <number>', 'chooses the sample', positiveInteger, 1)
  .option('--sample <size>', 'how many mutants to try', positiveInteger, 300)
  .option('--only <places...>', 'sample where the location has one of these texts, such as scan.ts or scan.ts:12:')
  .parse()
  .opts<{ seed: number; sample: number; only?: string[] }>();

// An exit, unlike a signal, lets the sandbox remove its files.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));

await reportingInputErrors(async () => {
  const folders = LIBRARIES.filter((folder) => program.args.length === 0 || program.args.includes(folder));
  const sources = LIBRARIES.flatMap(sourcesOf);
  const chosen = sources.filter(({ folder }) => folders.includes(folder));
  const all = (await shuffledMutants(chosen, seed)).filter(
    (mutant) => only?.some((place) => locationOf(mutant).includes(place)) ?? true,
  );
  if (all.length === 0) throw new InputError(`there is nothing to mutate in ${(only ?? folders).join(', ')}`);
  const mutants = all
    .slice(0, sample)
    .sort((a, b) => chosen.indexOf(a.source) - chosen.indexOf(b.source) || a.start - b.start);
  console.log(`Trying ${mutants.length} of ${all.length} mutants, with seed ${seed}.\n`);

  const verdicts: Verdict[] = [];
  for await (const verdict of verdictsOf({ mutants, sources, tests: folders.flatMap(testsOf) })) {
    verdicts.push(verdict);
    if (!isKilled(verdict)) console.log(survivorLine(verdict));
  }
  console.log(`\n${summary(verdicts)}`);
  if (100 * verdicts.filter(isKilled).length < LEAST_PERCENT * verdicts.length) {
    console.error(`Fewer than ${LEAST_PERCENT}% were killed.`);
    process.exitCode = 1;
  }
});
