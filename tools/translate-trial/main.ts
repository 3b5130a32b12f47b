import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { findJdks, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import type { Specimen } from './specimen.js';
import { methodBatches, programBatches, specimenNamed } from './specimens.js';
import { translator } from './translator.js';
import { runTrial, type TrialOptions } from './trial.js';

interface Options {
  methods: number;
  programs: number;
  seed: string;
  only?: string;
  keep: boolean;
  javaOnly: boolean;
}

interface Part {
  readonly label: string;
  readonly count: number;
  readonly batches: Iterable<Specimen[]>;
}

function partsOf({ methods, programs, seed, only }: Options): Part[] {
  if (only !== undefined) return [{ label: only, count: 1, batches: [[specimenNamed(seed, only)]] }];
  if (![methods, programs].every((count) => Number.isInteger(count) && count >= 0) || methods + programs === 0) {
    throw new InputError('--methods and --programs take whole numbers, and one of them must be above 0');
  }
  return [
    { label: 'Methods', count: methods, batches: methodBatches(seed, methods) },
    { label: 'Programs', count: programs, batches: programBatches(seed, programs) },
  ].filter(({ count }) => count > 0);
}

/** Returns how many specimens failed. */
async function tryPart({ label, count, batches }: Part, options: TrialOptions): Promise<number> {
  const { agreed, failures } = await runTrial(batches, {
    ...options,
    onProgress: (sofar) => console.error(`${label}: ${sofar.agreed + sofar.failures.length} of ${count} tried`),
  });
  const kinds = failures.map(({ kind }) => kind);
  const tally = [...new Set(kinds)].map((kind) => `${kinds.filter((it) => it === kind).length} ${kind}`);
  const claim = `${options.translator ? 'agree with' : 'compile and run on'} JDK ${options.jdk.version}`;
  console.log(`${label}: ${agreed} of ${count} ${claim}.${tally.length > 0 ? ` Failures: ${tally.join(', ')}.` : ''}`);
  return failures.length;
}

program
  .name('pnpm run translate-trial')
  .description('Translates random methods and programs, and compares them with the JVM.')
  .option('--methods <count>', "how many of the lint trial's methods", Number, 10_000)
  .option('--programs <count>', 'how many programs', Number, 2_000)
  .option('--seed <text>', 'the same seed gives the same methods and programs', '1')
  .option('--only <name>', 'try just one, such as Program12 or Method345')
  .option('--keep', 'keep the Java, the port and the traces, as after a failure', false)
  .option('--java-only', 'translate nothing, to check a change to a generator', false)
  .parse();

await reportingInputErrors(async () => {
  const options = program.opts<Options>();
  const { seed, keep, javaOnly } = options;
  const parts = partsOf(options);
  const [jdk] = findJdks({ oldest: REFERENCE_JDK });
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'java-numerics-translate-')));
  console.error(`Working in ${root}`);
  const trial: TrialOptions = {
    jdk,
    root,
    keep,
    translator: javaOnly ? undefined : translator,
    onFailure: ({ specimen, kind, detail }, folder) =>
      console.log(`seed ${seed}, ${specimen.name} in ${basename(folder)}, ${kind}: ${detail}`),
  };
  let failed = 0;
  for (const part of parts) failed += await tryPart(part, trial);
  if (keep || failed > 0) console.log(`The folders are in ${root}`);
  else rmSync(root, { recursive: true });
  process.exitCode = failed > 0 ? 1 : 0;
});
