// What a report holds, and the wording that its formats share.
import { type Operation, printable, shortened } from '@java-numerics/internal-jdk/calls';
import { type Failure, type Outcome, type Totals, totalsOf } from '../check/outcome.js';
import type { Allowances } from '../check/verdict.js';

/** A member that got no cases at all. */
export interface LeftOut {
  signature: string;
  reason: string;
}

export interface Report {
  outcomes: Outcome[];
  /** What fails the run besides failed cases, such as a stale known failure. */
  problems: string[];
  notes: string[];
  leftOut?: LeftOut[];
  /** What was reached of the Java code. Only the JSON report shows it; the notes say it in words. */
  coverage?: object;
  allowances?: Allowances;
  /** How many cases `--ignore-exception` dropped. */
  ignored?: number;
  /** Returns a command that runs one failure again. */
  rerun?(operation: Operation, failure: Failure): string;
}

const MAX_PROBLEMS = 10;
const MAX_SKIPS = 30;
const MAX_ALIKE = 2;
const MAX_SKIPPED_CLASSES = 5;
const MAX_REASON_LENGTH = 300;

/** Returns each class's outcomes. A release other than the default counts as a class of its own. */
export function byClass(outcomes: Outcome[]): [string, Outcome[]][] {
  const classes = new Map<string, Outcome[]>();
  for (const outcome of outcomes) {
    const { className, release } = outcome.operation;
    const name = release ? `${className}@${release}` : className;
    classes.set(name, [...(classes.get(name) ?? []), outcome]);
  }
  return [...classes];
}

/** A port of a few methods skips most classes whole, and those would bury the rest. */
function classesThatRan(outcomes: Outcome[]): [string, Outcome[]][] {
  return byClass(outcomes).filter(([, own]) => own.some(({ passed, failed, known }) => passed + failed + known > 0));
}

export function classTable({ outcomes }: Report): string[][] {
  const totals = totalsOf(outcomes);
  const columns = (['passed', 'failed', 'known', 'skipped'] as const).filter(
    (key, index) => index < 2 || totals[key] > 0,
  );
  const rows = classesThatRan(outcomes).map(([name, own]) => [
    name,
    ...columns.map((key) => String(totalsOf(own)[key])),
  ]);
  return [['class', ...columns], ...rows];
}

function capped(lines: string[], most: number): string[] {
  const hidden = lines.length - most;
  return [
    ...lines.slice(0, most).map(printable),
    ...(hidden > 0 ? [`... and ${hidden} more; --report json lists all`] : []),
  ];
}

/** Returns a line for each reason that cases of a member were skipped. */
export function skipLines({ operation, skipReasons }: Outcome): string[] {
  return Object.entries(skipReasons).map(
    ([reason, cases]) => `skipped ${cases} of ${operation.signature}: ${shortened(reason, MAX_REASON_LENGTH)}`,
  );
}

/** As `skipLines` for many members, but a reason that several of them share takes one line. */
function groupedSkipLines(outcomes: Outcome[]): string[] {
  const byReason = new Map<string, Outcome[]>();
  for (const outcome of outcomes) {
    for (const [reason, skipped] of Object.entries(outcome.skipReasons)) {
      byReason.set(reason, [
        ...(byReason.get(reason) ?? []),
        { ...outcome, skipped, skipReasons: { [reason]: skipped } },
      ]);
    }
  }
  return [...byReason].flatMap(([reason, own]) => {
    if (own.length <= MAX_ALIKE) return own.flatMap(skipLines);
    const members = `${own.length} members, such as ${own[0].operation.signature}`;
    return [`skipped ${totalsOf(own).skipped} cases of ${members}: ${shortened(reason, MAX_REASON_LENGTH)}`];
  });
}

export function unobservedLines(outcomes: Outcome[]): string[] {
  const signatures = new Set(outcomes.flatMap(({ unobserved }) => unobserved));
  return [...signatures].map((signature) => `objects were compared without ${signature}, which the port lacks`);
}

function skippedClassLines(outcomes: Outcome[]): string[] {
  const ran = new Set(classesThatRan(outcomes).map(([name]) => name));
  const classes = byClass(outcomes).filter(([name, own]) => !ran.has(name) && totalsOf(own).skipped > 0);
  const reasonOf = (own: Outcome[]): string =>
    shortened(own.flatMap(({ skipReasons }) => Object.keys(skipReasons))[0] ?? 'unsupported', MAX_REASON_LENGTH);
  if (classes.length <= MAX_SKIPPED_CLASSES)
    return classes.map(([name, own]) => `skipped all of ${name}: ${reasonOf(own)}`);
  return [`skipped all of ${classes.length} other classes, such as ${classes[0][0]}: ${reasonOf(classes[0][1])}`];
}

/** Returns what was skipped and why, the notes, how exact the results within an ulp were, and the problems. */
export function remarks({ outcomes, notes, problems, leftOut = [] }: Report): string[] {
  const tolerant = totalsOf(outcomes.filter(({ allowsUlp }) => allowsUlp));
  const exactness = `Where Java allows 1 ulp, ${tolerant.passed - tolerant.inexact} of ${tolerant.passed + tolerant.failed + tolerant.known} matched exactly.`;
  return [
    ...capped(groupedSkipLines(classesThatRan(outcomes).flatMap(([, own]) => own)), MAX_SKIPS),
    ...skippedClassLines(outcomes).map(printable),
    ...capped(
      leftOut.map(({ signature, reason }) => `skipped ${signature}: ${reason}`),
      MAX_SKIPS,
    ),
    ...capped(unobservedLines(outcomes), MAX_PROBLEMS),
    ...notes.map(printable),
    ...(tolerant.passed + tolerant.failed + tolerant.known > 0 ? [exactness] : []),
    ...capped(problems, MAX_PROBLEMS),
  ];
}

/** A problem counts as a failure, so that this line never says 0 failed of a run that fails. */
export function closingLine({ passed, failed, known, skipped }: Totals, problems: string[]): string {
  const extras = [skipped > 0 ? `, ${skipped} skipped` : '', known > 0 ? `, ${known} known to fail` : ''];
  return `${passed} passed, ${failed + problems.length} failed${extras.join('')}`;
}
