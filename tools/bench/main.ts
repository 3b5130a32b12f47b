import { writeFileSync } from 'node:fs';
import { findJdks, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { Option, program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { chart } from './chart.js';
import { dataSets } from './data.js';
import { type Engine, ENGINES, runOnEach } from './on-engines.js';
import { machineOf, timesTable, writeDocs } from './report.js';

const options = program
  .name('pnpm run bench')
  .description('Times the built packages beside their peers, on engines from npm, and prints a Markdown table.')
  .argument(
    '[files...]',
    'files of one number a line; the first stands for long numbers (default: made-up coordinates)',
  )
  .option('--filter <text>', 'only the work whose name contains this', '')
  .addOption(
    new Option('--engines <names...>', 'where to run')
      .choices(Object.keys(ENGINES))
      .default(['node24', 'node26', 'bun']),
  )
  .option('--no-jvm', `leave out the peers that need JDK ${REFERENCE_JDK}`)
  .option('--chart <file>', 'also write a chart of every row, as SVG')
  .addOption(
    new Option('--docs', 'also rewrite the figures and the chart of docs/performance.md').conflicts([
      'filter',
      'engines',
      'jvm',
    ]),
  )
  .parse()
  .opts<{ filter: string; engines: Engine[]; jvm: boolean; chart?: string; docs?: boolean }>();

await reportingInputErrors(async () => {
  const { filter, jvm } = options;
  // A bad file or a missing JDK is reported here, plainly and before anything is timed.
  dataSets(program.args);
  if (jvm) findJdks({ oldest: REFERENCE_JDK, newest: REFERENCE_JDK });

  const runs = await runOnEach(options.engines, { files: program.args, filter, jvm });
  console.log(`${machineOf(runs)} A ratio in bold is above its target.\n\n${timesTable(runs, { targets: true })}`);
  if (options.chart !== undefined) writeFileSync(options.chart, chart(runs));
  if (options.docs) await writeDocs(runs);
});
