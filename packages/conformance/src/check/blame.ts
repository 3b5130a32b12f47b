import { callsOf } from '@java-numerics/internal-jdk/calls';
import type { Failure, Outcome } from './outcome.js';

/**
 * A wrong constructor or accessor fails the cases of every member. Where shrinking has taken a member's own call out
 * of an example, the example is dropped in favour of a member that it does call, and that fails by itself. If that
 * leaves none, the member's failures are counted there.
 */
export function withBlameMoved(outcomes: Outcome[]): Outcome[] {
  const signaturesIn = ({ operation }: Outcome, { args }: Failure): string[] =>
    callsOf(operation, args).map((call) => call.operation.signature);
  const isOwn = (outcome: Outcome, failure: Failure): boolean =>
    signaturesIn(outcome, failure).includes(outcome.operation.signature);
  const copies = outcomes.map((outcome) => ({ ...outcome }));
  const guilty = copies.filter((outcome) => outcome.failures.some((failure) => isOwn(outcome, failure)));

  for (const outcome of copies) {
    const culprits = outcome.failures.map((failure) =>
      isOwn(outcome, failure)
        ? undefined
        : signaturesIn(outcome, failure)
            .flatMap((signature) => guilty.filter(({ operation }) => operation.signature === signature))
            .at(-1),
    );
    outcome.failures = outcome.failures.filter((_, index) => culprits[index] === undefined);
    if (outcome.failures.length > 0 || culprits[0] === undefined) continue;
    culprits[0].failed += outcome.failed;
    outcome.failed = 0;
  }
  return copies;
}
