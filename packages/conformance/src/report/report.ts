// What a report holds, and the wording that its formats share.
import { type Failure, type Outcome, type Totals, totalsOf } from '../check/outcome.js';
import type { Operation } from '../format/operation.js';
import { printable, shortened } from '../format/text.js';
import { placeOf, showAnswer, showCall } from './java-source.js';

export interface Report {
  outcomes: Outcome[];
  /** What fails the run besides failed cases, such as a stale known failure. */
  problems: string[];
  notes: string[];
  /** Returns a command that runs one failure again. */
  rerun?(operation: Operation, failure: Failure): string;
}

const MAX_MEMBERS = 20;
const MAX_FAILURES_A_MEMBER = 4;
const MAX_MESSAGES = 10;
const MAX_VALUE_LENGTH = 400;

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

function failureLines({ rerun }: Pick<Report, 'rerun'>, operation: Operation, failure: Failure): string[] {
  const details = {
    Java: shortened(showAnswer(failure.expected), MAX_VALUE_LENGTH),
    port: shortened(showAnswer(failure.actual), MAX_VALUE_LENGTH),
    case: [failure.id, placeOf(failure), failure.reason].filter(Boolean).join('  '),
    rerun: rerun?.(operation, failure),
  };
  return [
    shortened(showCall(operation, failure.args), MAX_VALUE_LENGTH),
    ...Object.entries(details).flatMap(([label, text]) =>
      text ? [`  ${`${label}:`.padEnd(7)}${printable(text)}`] : [],
    ),
  ];
}

export function memberLines(
  report: Pick<Report, 'rerun'>,
  { operation, passed, failed, known, failures }: Outcome,
): string[] {
  const hidden = failed - Math.min(failures.length, MAX_FAILURES_A_MEMBER);
  return [
    `${operation.signature}: ${failed} of ${passed + failed + known} failed`,
    ...failures
      .slice(0, MAX_FAILURES_A_MEMBER)
      .flatMap((failure) => failureLines(report, operation, failure).map((line) => `  ${line}`)),
    ...(hidden > 0 ? [`  ... and ${hidden} more`] : []),
  ];
}

/** Returns the failures, grouped by member and capped. */
export function failureBlocks(report: Report): string[][] {
  const failing = report.outcomes.filter(({ failed }) => failed > 0);
  const blocks = failing.slice(0, MAX_MEMBERS).map((outcome) => memberLines(report, outcome));
  const hidden = failing.length - MAX_MEMBERS;
  return hidden > 0 ? [...blocks, [`... and ${hidden} more members with failures; --report json lists all`]] : blocks;
}

function capped(lines: string[]): string[] {
  const hidden = lines.length - MAX_MESSAGES;
  return [...lines.slice(0, MAX_MESSAGES).map(printable), ...(hidden > 0 ? [`... and ${hidden} more`] : [])];
}

/** Returns the notes, what was skipped, how exact the results within an ulp were, and the problems. */
export function remarks({ outcomes, notes, problems }: Report): string[] {
  const tolerant = totalsOf(outcomes.filter(({ allowsUlp }) => allowsUlp));
  const exactness = `Where Java allows 1 ulp, ${tolerant.passed - tolerant.inexact} of ${tolerant.passed + tolerant.failed + tolerant.known} matched exactly.`;
  const ran = classesThatRan(outcomes);
  const skipped = ran.flatMap(([, own]) => own).filter((outcome) => outcome.skipped > 0);
  const unsupported = byClass(outcomes).length - ran.length;
  return [
    ...capped(skipped.map(({ operation, skipped }) => `skipped ${skipped} of ${operation.signature}`)),
    ...(unsupported > 0 ? [`skipped all of ${unsupported} other classes`] : []),
    ...notes.map(printable),
    ...(tolerant.passed + tolerant.failed + tolerant.known > 0 ? [exactness] : []),
    ...capped(problems),
  ];
}

/** A problem counts as a failure, so that this line never says 0 failed of a run that fails. */
export function closingLine({ passed, failed, known, skipped }: Totals, problems: string[]): string {
  const extras = [skipped > 0 ? `, ${skipped} skipped` : '', known > 0 ? `, ${known} known to fail` : ''];
  return `${passed} passed, ${failed + problems.length} failed${extras.join('')}`;
}
