import { existsSync } from 'node:fs';
import { excuse, formatKnownFailures, type KnownLine, parseKnownFailures, wasRun } from '../check/known-failures.js';
import { type Outcome, outcomeOf } from '../check/outcome.js';
import { filterSuites, overlayRelease } from '../check/select.js';
import { caseId } from '../format/case-id.js';
import { readSuites, readText, writeWhole } from '../format/files.js';
import { shortened } from '../format/text.js';
import type { Suite } from '../format/vector-file.js';
import { InputError } from '../input-error.js';
import { showCall } from '../report/java-source.js';
import type { Report } from '../report/report.js';
import { type CheckOptions, commandLine, conclude, openPort, refuseEmptyRun } from './checking.js';

export interface RunOptions extends CheckOptions {
  knownFailures?: string;
  writeKnownFailures?: boolean;
}

async function checkAll(suites: Suite[], options: RunOptions): Promise<Outcome[]> {
  const port = await openPort(options);
  try {
    const outcomes: Outcome[] = [];
    for (const suite of suites) {
      const answers = await port.ask(
        suite.operation,
        suite.cases.map(({ args }) => args),
      );
      outcomes.push(outcomeOf(suite, answers, options.ignoreMessages));
    }
    return outcomes;
  } finally {
    port.close();
  }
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

export async function run(paths: string[], options: RunOptions): Promise<number> {
  const { knownFailures: listFile, writeKnownFailures, release, filter = [] } = options;
  if (writeKnownFailures && listFile === undefined)
    throw new InputError('--write-known-failures needs --known-failures FILE');
  const hasList = listFile !== undefined && (!writeKnownFailures || existsSync(listFile));
  const known = hasList ? parseKnownFailures(readText(listFile), listFile) : [];
  const stored = readSuites(paths);
  const suites = filterSuites(release === undefined ? stored : overlayRelease(stored, release), filter);

  const report: Report = {
    outcomes: await checkAll(suites, options),
    problems: [],
    notes: [],
    rerun: (_, { id }) => commandLine(['run', ...paths], options, { filter: id }),
  };
  refuseEmptyRun(report, options);
  if (listFile === undefined) return conclude(report, options);

  const stale = staleLines(known, suites, report.outcomes, filter.length > 0);
  const lines = writeKnownFailures ? updatedLines(known, stale, report.outcomes) : known;
  if (writeKnownFailures) {
    writeWhole(listFile, formatKnownFailures(lines));
    report.notes.push(`Wrote ${lines.filter(({ id }) => id).length} known failures to ${listFile}.`);
  } else {
    report.problems = stale.map(
      ({ id, number }) => `${listFile}:${number}: stale entry ${id}: no such case fails; remove it`,
    );
  }
  const ids = new Set(lines.map(({ id }) => id));
  return conclude({ ...report, outcomes: report.outcomes.map((outcome) => excuse(outcome, ids)) }, options);
}
