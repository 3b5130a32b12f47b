import { type Operation, resultsOf } from '@java-numerics/internal-jdk/calls';
import type { Case } from '../format/vector-file.js';
import { indexCheckIn } from './exceptions.js';
import { type Answer, type Target, unsupported } from './target.js';

const MAX_HANGS = 2;
/** Java has thrown at once, so a port that takes this long is walking through a length that Java refused. */
const HANG_MILLISECONDS = 2000;

const NOT_ASKED = unsupported(`not run: the port hung ${MAX_HANGS} times where Java throws for an index or a size`);

function failsIndexCheck({ expected }: Case): boolean {
  return expected.includes('throws:') && resultsOf(expected).some((result) => indexCheckIn(result) !== undefined);
}

/**
 * A port without index checks loops over any huge length that it is given, and each such case would cost a whole timeout.
 * This stops asking those cases once the run has failed on a few.
 */
export class Hangs {
  private count = 0;

  async ask(port: Target, operation: Operation, cases: Case[]): Promise<Answer[]> {
    const isRisky = cases.map(failsIndexCheck);
    const safe = cases.filter((_, index) => !isRisky[index]).map(({ args }) => args);
    const safeAnswers = safe.length > 0 ? await port.ask(operation, safe) : [];
    const answers: Answer[] = [];
    for (const [index, own] of cases.entries()) {
      answers.push(isRisky[index] ? await this.askAlone(port, operation, own) : (safeAnswers.shift() as Answer));
    }
    return answers;
  }

  private async askAlone(port: Target, operation: Operation, own: Case): Promise<Answer> {
    if (this.count >= MAX_HANGS) return NOT_ASKED;
    const startedAt = Date.now();
    const [answer] = await port.ask(operation, [own.args]);
    const wasSlow = Date.now() - startedAt > HANG_MILLISECONDS;
    const hasThrown = typeof answer === 'string' && failsIndexCheck({ ...own, expected: answer });
    if (wasSlow && !hasThrown) this.count++;
    return answer;
  }
}
