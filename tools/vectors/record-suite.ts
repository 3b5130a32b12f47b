import { MAX_LINE_LENGTH, type Operation } from '@java-numerics/internal-jdk/calls';
import { type Case, type Fault, formatCase, type Input, type Target } from '../../packages/conformance/for-tools.js';

export interface Recording {
  cases: Case[];
  /** The inputs that the JVM gave no answer for. */
  unanswered: (Input & Fault)[];
}

/** Asks the JVM for each distinct input. */
export async function recordCases(jvm: Target, operation: Operation, inputs: Iterable<Input>): Promise<Recording> {
  const distinct = new Map<string, Input>();
  for (const input of inputs) {
    const key = input.args.join('\t');
    if (!distinct.has(key)) distinct.set(key, input);
  }
  const asked = [...distinct.values()];
  const answers = await jvm.ask(
    operation,
    asked.map(({ args }) => args),
  );

  const recording: Recording = { cases: [], unanswered: [] };
  asked.forEach((input, index) => {
    const expected = answers[index];
    if (typeof expected !== 'string') recording.unanswered.push({ ...input, ...expected });
    else if (formatCase({ ...input, expected }).length <= MAX_LINE_LENGTH) recording.cases.push({ ...input, expected });
    else recording.unanswered.push({ ...input, fault: 'the case is too long for a line' });
  });
  return recording;
}
