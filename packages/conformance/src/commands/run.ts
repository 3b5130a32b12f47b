import { existsSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { isSequence, isThrown, shortened } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { throwsAnyOf } from '../check/exceptions.js';
import { excuse, formatKnownFailures, type KnownLine, parseKnownFailures, wasRun } from '../check/known-failures.js';
import { addAnswers, emptyOutcome, type Outcome } from '../check/outcome.js';
import { filterSuites, overlayRelease } from '../check/select.js';
import { caseId } from '../format/case-id.js';
import { readSuites, readText, writeWhole } from '../format/files.js';
import type { Suite } from '../format/vector-file.js';
import { orderAdvice } from '../report/advice.js';
import { showCall } from '../report/java-source.js';
import type { Report } from '../report/report.js';
import {
  type CheckOptions,
  commandLine,
  conclude,
  concludeEarly,
  olderJdkNote,
  openPort,
  refuseEmptyRun,
} from './checking.js';
import { onInterrupt, Progress } from './progress.js';

export interface RunOptions extends CheckOptions {
  knownFailures?: string;
  writeKnownFailures?: boolean;
}

/** Cases go out in batches that take about this long, so that there are results to show at any time. */
const BATCH_MILLISECONDS = 250;

/** Adds the outcome of each suite to `outcomes`, where that of the current one grows as its answers come. */
async function checkAll(suites: Suite[], outcomes: Outcome[], options: RunOptions, progress: Progress): Promise<void> {
  const port = await openPort(options);
  try {
    for (const [index, suite] of suites.entries()) {
      const { operation, allowsUlp, cases } = suite;
      const outcome = emptyOutcome(operation, allowsUlp);
      outcomes.push(outcome);
      const name = `[${index + 1}/${suites.length}] ${operation.simpleClassName}.${operation.member}`;
      for (let done = 0, size = 2; done < cases.length;) {
        progress.show(`${name}: ${outcome.passed} passed, ${outcome.failed} failed`);
        const batch = cases.slice(done, done + size);
        const startedAt = Date.now();
        const answers = await port.ask(
          operation,
          batch.map(({ args }) => args),
        );
        addAnswers(outcome, { ...suite, cases: batch }, answers, options);
        done += batch.length;
        size = Math.ceil(size * Math.min(16, BATCH_MILLISECONDS / (Date.now() - startedAt + 1)));
      }
      await setImmediate(); // the packages answer at once, which would leave no turn for a signal
    }
  } finally {
    progress.clear();
    port.close();
  }
}

/** Returns what a reader should know about the user's own vectors. */
function notesOn(suites: Suite[]): string[] {
  const own = suites.filter(({ operation }) => operation.release === undefined);
  const features = own.map(({ origin }) => parseInt(origin?.jdk?.replace(/^1\./, '') ?? ''));
  const alwaysThrown = own.filter(
    ({ operation, cases }) =>
      operation.argumentTypes.length > 0 &&
      cases.length > 1 &&
      cases.every(({ args, expected }) => !isSequence(args) && isThrown(expected)),
  );
  return [
    ...alwaysThrown.map(
      ({ operation }) =>
        `Java threw in every case of ${operation.signature}, so no result was checked. Record valid ones with --inputs.`,
    ),
    ...olderJdkNote(Math.min(...new Set(features.filter(Number.isFinite)))),
  ];
}

/** Returns the entries whose case did not fail. Under a filter, entries for other cases are left alone. */
function staleLines(known: KnownLine[], suites: Suite[], outcomes: Outcome[], isFiltered: boolean): KnownLine[] {
  const failing = new Set(outcomes.flatMap(({ failures }) => failures.map(({ id }) => id)));
  const selected = isFiltered
    ? new Set(suites.flatMap(({ operation, cases }) => cases.map(({ args }) => caseId(operation.signature, args))))
    : undefined;
  return known.filter(({ id }) => id !== undefined && !failing.has(id) && (selected?.has(id) ?? true));
}

/** Drops the stale entries and adds the new failures. Other entries and all comments stay as they are. */
function updatedLines(known: KnownLine[], stale: KnownLine[], outcomes: Outcome[]): { id?: string; text: string }[] {
  const dropped = new Set(stale);
  const lines: { id?: string; text: string }[] = known.filter((line) => !dropped.has(line));
  const listed = new Set(lines.map(({ id }) => id));
  for (const { operation, failures } of outcomes) {
    for (const { id, args } of failures.filter(wasRun)) {
      if (!listed.has(id)) lines.push({ id, text: `${id}\t# ${shortened(showCall(operation, args), 200)}` });
      listed.add(id);
    }
  }
  return lines;
}

function caseCount(suites: Suite[]): number {
  return suites.reduce((sum, { cases }) => sum + cases.length, 0);
}

export async function run(paths: string[], options: RunOptions): Promise<number> {
  const { knownFailures: listFile, writeKnownFailures, release, filter = [], ignoreException = [] } = options;
  if (writeKnownFailures && listFile === undefined)
    throw new InputError('--write-known-failures needs --known-failures FILE');
  const hasList = listFile !== undefined && (!writeKnownFailures || existsSync(listFile));
  const known = hasList ? parseKnownFailures(readText(listFile), listFile) : [];
  const stored = readSuites(paths);
  const selected = filterSuites(release === undefined ? stored : overlayRelease(stored, release), filter);
  const suites = selected.map((suite) => ({
    ...suite,
    cases: suite.cases.filter((it) => !throwsAnyOf(ignoreException, it)),
  }));
  const ignored = caseCount(selected) - caseCount(suites);

  const report: Report = {
    outcomes: [],
    problems: [],
    allowances: options,
    ignored,
    notes: paths.length > 0 ? notesOn(suites) : [],
    rerun: (_, { id }) => commandLine(['run', ...paths], options, { filter: id }),
  };
  const excusing = (lines: { id?: string }[]): Report => {
    const ids = new Set(lines.map(({ id }) => id));
    return { ...report, outcomes: report.outcomes.map((outcome) => excuse(outcome, ids)) };
  };
  const progress = new Progress();
  const finished = onInterrupt(() => {
    progress.clear();
    concludeEarly(excusing(known), options);
  });
  await checkAll(suites, report.outcomes, options, progress).finally(finished);
  refuseEmptyRun(report, options);
  report.notes.push(...orderAdvice(excusing(known)));
  if (listFile === undefined) return conclude(report, options);

  const stale = staleLines(known, suites, report.outcomes, filter.length + ignored > 0);
  const lines = writeKnownFailures ? updatedLines(known, stale, report.outcomes) : known;
  if (writeKnownFailures) {
    writeWhole(listFile, formatKnownFailures(lines));
    report.notes.push(`Wrote ${lines.filter(({ id }) => id).length} known failures to ${listFile}.`);
  } else {
    report.problems = stale.map(
      ({ id, number }) => `${listFile}:${number}: stale entry ${id}: no such case fails; remove it`,
    );
  }
  return conclude(excusing(lines), options);
}
