// Streams inputs through the JVM and a port. It holds one batch and a few examples, however many cases there are.
import { caseId } from '../format/case-id.js';
import type { Operation } from '../format/operation.js';
import { isThrown, parseThrown } from '../format/result.js';
import { splitToken } from '../format/token.js';
import { Examples } from './examples.js';
import { count, emptyOutcome, type Failure, type Outcome } from './outcome.js';
import { simplerArguments } from './shrink.js';
import type { Answer, Target } from './target.js';
import { judge, type Leeway, type Verdict } from './verdict.js';

const BATCH_SIZE = 500;

const MAX_SHRINK_STEPS = 200;

export interface Comparison extends Leeway {
  operation: Operation;
  jvm: Target;
  port: Target;
}

interface Trial {
  args: string[];
  expected: Answer;
  actual: Answer;
  verdict: Verdict;
}

async function tryBoth(comparison: Comparison, calls: string[][]): Promise<Trial[]> {
  const { operation, jvm, port } = comparison;
  const references = await jvm.ask(operation, calls);
  // Where Java hangs or exits, a faithful port does too, so the port is not asked.
  const answered = calls.filter((_, index) => typeof references[index] === 'string');
  const answers = (await port.ask(operation, answered)).values();
  return calls.map((args, index) => {
    const expected = references[index];
    if (typeof expected !== 'string') return { args, expected, actual: expected, verdict: 'unsupported' };
    const actual = answers.next().value as Answer;
    return { args, expected, actual, verdict: judge(expected, actual, comparison) };
  });
}

const EXTREME = /:(2147483647|-2147483648|9223372036854775807|-9223372036854775808|[7f]f(f[08]0{12}|[8c]0{5}))$/;

function natureOf(answer: Answer): string {
  if (typeof answer !== 'string') return 'fault';
  if (isThrown(answer)) return parseThrown(answer).simpleName;
  return splitToken(answer)[0] + (EXTREME.test(answer) ? ' at a limit' : '');
}

/** Shrinking keeps to one kind of difference, so that a wrong rounding does not slip into a division by zero. */
function kindOf({ expected, actual }: Trial): string {
  return `${natureOf(expected)} against ${natureOf(actual)}`;
}

async function shrink(comparison: Comparison, found: Trial): Promise<Trial> {
  // Each further crash or hang would use up one of the port's restarts.
  if (typeof found.actual !== 'string') return found;
  let smallest = found;
  for (let step = 0; step < MAX_SHRINK_STEPS; step++) {
    const trials = await tryBoth(comparison, simplerArguments(smallest.args));
    const next = trials.find((trial) => trial.verdict === 'failed' && kindOf(trial) === kindOf(found));
    smallest = next ?? smallest;
    if (!next || trials.some(({ actual }) => typeof actual !== 'string')) break;
  }
  return smallest;
}

function* batchesOf(inputs: Iterable<{ args: string[] }>): Generator<string[][]> {
  let batch: string[][] = [];
  for (const { args } of inputs) {
    if (batch.push(args) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Cases that the JVM itself could not answer count as skipped. */
export async function compareLive(
  comparison: Comparison,
  inputs: Iterable<{ args: string[] }>,
  onProgress: (outcome: Outcome) => void,
): Promise<Outcome> {
  const { operation, allowsUlp } = comparison;
  const outcome = emptyOutcome(operation, allowsUlp);
  const examples = new Examples<Trial>();
  for (const batch of batchesOf(inputs)) {
    for (const trial of await tryBoth(comparison, batch)) {
      count(outcome, trial.verdict);
      if (trial.verdict === 'failed') examples.offer(kindOf(trial), trial);
    }
    onProgress(outcome);
  }

  const failures = new Map<string, Failure>();
  for (const example of examples.inTurns()) {
    const { args, expected, actual } = await shrink(comparison, example);
    const id = caseId(operation.signature, args);
    failures.set(id, { id, args, expected: expected as string, actual });
  }
  return { ...outcome, failures: [...failures.values()] };
}
