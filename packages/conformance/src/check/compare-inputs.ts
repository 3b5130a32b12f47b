import type { Case } from '../format/vector-file.js';
import { batchesOf, type Comparison, LiveComparison } from './compare-live.js';
import { type Outcome, skip } from './outcome.js';
import type { Target } from './target.js';

const BATCH_SIZE = 500;

/** Sends inputs through a JVM and a port. Those that the JVM itself cannot answer count as skipped. */
export async function compareInputs(
  comparison: Omit<Comparison, 'askJava'>,
  jvm: Target,
  inputs: Iterable<{ args: string[] }>,
  onProgress: (outcome: Outcome) => void,
  isIgnored: (own: Case) => boolean,
): Promise<Outcome> {
  const ask = async (cases: string[][], onFault?: (fault: string) => void): Promise<Case[]> =>
    (await jvm.ask(comparison.operation, cases)).flatMap((expected, index) => {
      if (typeof expected === 'string') return [{ args: cases[index], expected }];
      // Where Java hangs or exits, a faithful port does too, so the port is not asked.
      onFault?.(expected.fault);
      return [];
    });
  const live = new LiveComparison({ ...comparison, askJava: ask });
  for (const batch of batchesOf(inputs, () => BATCH_SIZE)) {
    const cases = batch.map(({ args }) => args);
    const answered = await ask(cases, (fault) => skip(live.outcome, `Java gave no answer: ${fault}`));
    await live.add(answered.filter((own) => !isIgnored(own)));
    onProgress(live.outcome);
  }
  return live.finish();
}
