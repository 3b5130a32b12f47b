import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { program } from 'commander';
import { reportingInputErrors } from '../input-errors.js';
import { chart } from './chart.js';
import { hold, type Result } from './contest.js';
import { coordinate, fromFile, generated } from './data.js';
import { decimalContests } from './decimal-contests.js';
import { mathContests } from './math-contests.js';
import { textContests } from './text-contests.js';

const {
  filter,
  jvm,
  chart: chartFile,
} = program
  .name('pnpm run bench')
  .description('Times the built packages beside their peers, and prints a Markdown table.')
  .argument(
    '[files...]',
    'files of one number a line; the first stands for long numbers (default: made-up coordinates)',
  )
  .option('--filter <text>', 'only the work whose name contains this')
  .option('--no-jvm', 'leave out the peers that need JDK 25')
  .option('--chart <file>', 'also write a chart, as SVG')
  .parse()
  .opts<{ filter?: string; jvm: boolean; chart?: string }>();

await reportingInputErrors(async () => {
  const data = program.args.length > 0 ? program.args.map(fromFile) : [generated('coordinates', coordinate)];
  const contests = [...textContests(data), ...mathContests(), ...decimalContests()].filter(
    ({ work, peer }) => work.includes(filter ?? '') && (jvm || !peer.includes('JDK')),
  );
  console.log(`Node ${process.versions.node} on ${cpus()[0].model}\n`);
  console.log('| Work | Peer | Ours, ns | Peer, ns | Ratio | Target |\n| --- | --- | ---: | ---: | ---: | ---: |');
  const results: Result[] = [];
  for (const contest of contests) {
    const result = await hold(contest);
    const { work, peer, target, ourTime, peerTime } = result;
    const verdict = ourTime / peerTime > target ? ', missed' : '';
    const cells = [
      work,
      peer,
      ourTime.toFixed(1),
      peerTime.toFixed(1),
      (ourTime / peerTime).toFixed(2),
      target + verdict,
    ];
    console.log(`| ${cells.join(' | ')} |`);
    results.push(result);
  }
  if (chartFile !== undefined) writeFileSync(chartFile, chart(results));
});
