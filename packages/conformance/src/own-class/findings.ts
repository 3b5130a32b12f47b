// What the search left unchecked of one member, in words.
import { type Findings, inWords, type Reason } from '@java-numerics/internal-explorer';
import { type Operation, shortened } from '@java-numerics/internal-jdk/calls';
import { showCall } from '../report/java-source.js';

const MAX_EXAMPLE_LENGTH = 200;

export function withExample(operation: Operation, { reason, example }: { reason: Reason; example?: string[] }): string {
  if (example === undefined) return inWords(reason);
  return `${inWords(reason)}, as in ${shortened(showCall(operation, example), MAX_EXAMPLE_LENGTH)}`;
}

/** Returns the inputs that Java gave no answer for, and for which no others stand in. */
export function skipsIn(operation: Operation, { refused, omissions }: Findings): { reason: string; count: number }[] {
  return [
    ...refused
      .filter(({ reason }) => reason.code !== 'ignored')
      .map(({ reason, args }) => ({
        reason: `${inWords(reason)}, for the given input ${shortened(args.join(' '), MAX_EXAMPLE_LENGTH)}`,
        count: 1,
      })),
    ...omissions.filter((it) => !it.isReplaced).map((it) => ({ reason: withExample(operation, it), count: it.count })),
  ];
}

export function notesOn(operation: Operation, findings: Findings): string[] {
  const { signature } = operation;
  const notes = findings.omissions
    .filter(({ isReplaced, reason }) => isReplaced && reason.code !== 'ignored')
    .map((it) => `Other inputs stood in for some of ${signature}, where ${withExample(operation, it)}`);
  if (findings.isSlow) notes.push(`${signature} takes much work, so it got only ${findings.cases} cases.`);
  if (findings.returned === 0) {
    notes.push(
      `warning: Java threw on every input of ${signature}, so no result of it was checked. Give some that it takes with --inputs.`,
    );
  } else if (findings.isBlind) {
    notes.push(`warning: nothing shows what ${signature} does, so all that was checked is whether it throws.`);
  }
  return notes;
}
