import { findJdks, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { Project } from './project.js';
import { runTrial } from './trial.js';

program
  .name('pnpm run lint-trial')
  .description('Fixes random methods with the ESLint plugin, and compares them with the JVM.')
  .option('--methods <count>', 'how many methods', Number, 10_000)
  .option('--seed <text>', 'the same seed gives the same methods', '1')
  .option('--keep', 'keep the methods, as after a failure', false)
  .parse();

await reportingInputErrors(async () => {
  const { methods, seed, keep } = program.opts<{ methods: number; seed: string; keep: boolean }>();
  if (!Number.isInteger(methods) || methods < 1) throw new InputError('--methods takes a whole number from 1');
  const [jdk] = findJdks({ oldest: REFERENCE_JDK });
  const project = new Project();
  const { agreed, problems } = await runTrial(project, methods, seed, jdk, { onProblem: console.log });
  console.log(`Of ${methods} methods, ${agreed} agree with JDK ${jdk.version} after --fix.`);
  console.log(`${problems.length} differences, type errors and remaining reports.`);
  if (keep || problems.length > 0) console.log(`The methods are in ${project.folder}`);
  else project.remove();
  process.exitCode = problems.length > 0 ? 1 : 0;
});
