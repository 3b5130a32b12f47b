// The notes that say what the options and Java's own freedoms have let pass, and which option a failure calls for.
import { type Jdk, REFERENCE_JDK } from '@java-numerics/internal-jdk';
import { holdsOrdered, isThrown, type Operation, parseThrown, resultsOf } from '@java-numerics/internal-jdk/calls';
import { indexCheckIn } from '../check/exceptions.js';
import { type Failure, totalsOf } from '../check/outcome.js';
import { isSameInAnyOrder } from '../check/same-value.js';
import { type Divergence, divergenceOf } from './java-source.js';
import type { Report } from './report.js';
import { shellLine } from './shell.js';

/** How many of a member's failures are looked through. */
const MAX_CONSIDERED = 50;

function divergencesIn({ outcomes, allowances }: Report): (Divergence & { failure: Failure })[] {
  return outcomes.flatMap(({ operation, allowsUlp, failures }) =>
    failures
      .slice(0, MAX_CONSIDERED)
      .map((failure) => ({ ...divergenceOf(failure, { ...allowances, operation, allowsUlp }), failure })),
  );
}

export function ignoredNote(count: number, names: string[] | undefined): string[] {
  return names
    ? [`Dropped ${count} cases in which Java throws ${names.join(' or ')}, as --ignore-exception asks.`]
    : [];
}

export function leewayNotes({ outcomes }: Report): string[] {
  const { explainedByMath, orderUnchecked } = totalsOf(outcomes);
  const notes: string[] = [];
  if (explainedByMath > 0) {
    notes.push(
      `In ${explainedByMath} of the passed cases, the port differs from this JVM only through the last bit of Math.sin, ` +
        'Math.pow or their kin, which Java leaves open. There is nothing to mend.',
    );
  }
  if (orderUnchecked > 0) {
    notes.push(
      `warning: in ${orderUnchecked} cases Java promises the order of a set or a map, and it was not compared. ` +
        'For that, the adapter must answer with OrderedSet or OrderedMap.',
    );
  }
  return notes;
}

/** Suggests `--ignore-exception` where a port has gone on past an index or a size that Java refuses. */
export function indexAdvice(report: Report): string[] {
  // After a hang, any of the calls may have been the one.
  const results = divergencesIn(report).flatMap(({ expected, actual, failure }) =>
    typeof actual === 'string' ? [expected] : resultsOf(failure.expected),
  );
  const names = new Set(results.flatMap((result) => indexCheckIn(result) ?? []));
  if (names.size === 0) return [];
  const flags = [...names].map((name) => `--ignore-exception ${name}`).join(' ');
  return [`The port does not throw where Java throws for an index or a size. If it need not, add ${flags}`];
}

/** Our packages word their exceptions as the reference JDK does, so an older one can fail a faithful port. */
export function messageAdvice(report: Report, jdk: Jdk): string[] {
  const differsInMessage = ({ expected, actual }: Divergence): boolean =>
    typeof actual === 'string' &&
    isThrown(expected) &&
    isThrown(actual) &&
    parseThrown(expected).simpleName === parseThrown(actual).simpleName;
  if (jdk.feature >= REFERENCE_JDK || !divergencesIn(report).some(differsInMessage)) return [];
  return [
    `Some exceptions differ only in their message. Where the message is the JDK's own, our packages give that of JDK ${REFERENCE_JDK}: ` +
      'compare with that JDK, or add --ignore-messages',
  ];
}

export function anyOrderFlag({ simpleClassName, member }: Operation): string {
  return shellLine(['--any-order', `${simpleClassName}.${member}`]);
}

/** For stored vectors, where no JVM can say whether a hash table is the cause. */
export function orderAdvice(report: Report): string[] {
  const notes = divergencesIn(report)
    .filter(({ operation, expected }) => operation.kind !== 'builtin' && !holdsOrdered(expected))
    .filter(({ expected, actual }) => typeof actual === 'string' && isSameInAnyOrder(expected, actual))
    .map(
      ({ operation }) =>
        `${operation.signature} gives the right members in another order. If Java takes them from a HashMap or a HashSet, ` +
        `which promise no order, add ${anyOrderFlag(operation)}`,
    );
  return [...new Set(notes)];
}
