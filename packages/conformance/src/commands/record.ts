import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  drawCases,
  type Explorer,
  type Findings,
  inWords,
  JvmRestarted,
  runCases,
} from '@java-numerics/internal-explorer';
import { type Operation, printable, shortened } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { measureCoverage } from '../own-class/coverage.js';
import { notesOn, skipsIn, withExample } from '../own-class/findings.js';
import { type Exploration, type ExploreOptions, openExploration } from '../own-class/open.js';
import { readSuites } from '../format/files.js';
import { replaceSuites } from '../format/store.js';
import type { Case, Suite } from '../format/vector-file.js';
import { showCall } from '../report/java-source.js';
import { olderJdkNote } from './checking.js';
import { onInterrupt, Progress } from './progress.js';

export interface RecordOptions extends ExploreOptions {
  out: string;
  seed: number;
  failSkipped?: boolean;
}

function say(line: string): void {
  console.log(printable(line));
}

/** Returns the stored cases that have a reason: someone chose them, or `diff` found them, and no seed brings them back. */
function chosenCases(folder: string, operations: Operation[]): Map<string, Case[]> {
  const folders = [...new Set(operations.map(({ className }) => join(folder, className)))].filter(existsSync);
  const chosen = new Map<string, Case[]>();
  for (const { operation, cases } of folders.length > 0 ? readSuites(folders) : []) {
    chosen.set(operation.signature, [...(chosen.get(operation.signature) ?? []), ...cases.filter((it) => it.reason)]);
  }
  return chosen;
}

/** Asks Java again. A case that it no longer answers stays as it was. */
async function refreshed(explorer: Explorer, operation: Operation, stored: Case[], notes: string[]): Promise<Case[]> {
  try {
    const answers = await runCases(
      explorer,
      operation,
      stored.map(({ args }) => args),
      'stored',
    );
    return stored.map((old, index) => {
      const answer = answers[index];
      if ('expected' in answer) return { ...answer, reason: old.reason };
      notes.push(`kept ${shortened(showCall(operation, old.args), 200)} as it was, since ${inWords(answer.refusal)}`);
      return old;
    });
  } catch (error) {
    if (error instanceof JvmRestarted) return refreshed(explorer, operation, stored, notes);
    throw error;
  }
}

async function recordMember(
  { explorer, given }: Exploration,
  operation: Operation,
  stored: Case[],
  count: number,
): Promise<{ cases: Case[]; findings: Findings; notes: string[] }> {
  const cases = new Map<string, Case>();
  const add = (own: Case): void => {
    const key = own.args.join('\t');
    cases.set(key, { ...own, reason: cases.get(key)?.reason ?? own.reason });
  };
  const findings = await drawCases(explorer, operation, count, given.get(operation) ?? [], {
    reset: () => cases.clear(),
    take(batch) {
      batch.forEach(add);
      return 'more';
    },
  });
  if (findings.obstacle !== undefined) return { cases: [], findings, notes: [] };
  const notes = notesOn(operation, findings);
  (await refreshed(explorer, operation, stored, notes)).forEach(add);
  await explorer.ask('credit', {});
  return { cases: [...cases.values()], findings, notes };
}

/** Returns the suites, and how many members or inputs were skipped. */
async function recordAll(exploration: Exploration, options: RecordOptions): Promise<[Suite[], number]> {
  const operations = exploration.members.filter(({ isOptional }) => !isOptional).map(({ operation }) => operation);
  const stored = chosenCases(options.out, operations);
  const suites = new Map<Operation, Suite>();
  const progress = new Progress();
  const unstable = new Set<string>();
  let skipped = exploration.leftOut.length;
  for (const { signature, reason } of exploration.leftOut) say(`skipped ${signature}: ${reason}`);

  const queue = [...operations];
  for (const [index, operation] of queue.entries()) {
    const { signature } = operation;
    progress.show(`[${index + 1}/${queue.length}] ${signature}`);
    const { cases, findings, notes } = await recordMember(
      exploration,
      operation,
      stored.get(signature) ?? [],
      options.cases,
    );
    progress.clear();
    const { obstacle } = findings;
    const skips = obstacle ? [] : skipsIn(operation, findings);
    say(
      obstacle
        ? `skipped ${signature}: ${withExample(operation, obstacle)}`
        : `recorded ${cases.length} of ${signature}`,
    );
    for (const { count, reason } of skips) say(`  left out ${count}: ${reason}`);
    for (const note of notes) say(`  ${note}`);
    skipped += obstacle ? 1 : skips.length;

    // A member may turn out to be unstable only after others' cases have used it.
    const news = findings.unstable.filter((it) => !unstable.has(it));
    news.forEach((it) => unstable.add(it));
    for (const [earlier, { cases }] of suites) {
      const isAffected = (it: string): boolean =>
        it === earlier.signature || cases.some(({ args }) => args.includes(it));
      if (news.some(isAffected) && suites.delete(earlier)) queue.push(earlier);
    }
    if (cases.length > 0) suites.set(operation, { operation, allowsUlp: false, cases });
  }
  return [operations.flatMap((operation) => suites.get(operation) ?? []), skipped];
}

export async function record(options: RecordOptions): Promise<number> {
  const { out, seed, filter, failSkipped } = options;
  const exploration = await openExploration(options, { seed, purpose: 'RECORD' });
  const { explorer } = exploration;
  const { jdk, locale, code } = explorer.options;
  const stopListening = onInterrupt(() => say(`Interrupted, with --seed ${seed}. Nothing was written.`));
  try {
    exploration.notes.forEach(say);
    const [suites, skipped] = await recordAll(exploration, options);
    if (suites.length === 0) {
      const matching = filter ? ` that matches --filter ${filter.join(', ')}` : '';
      throw new InputError(
        `recorded nothing: no public method of ${code.classNames.join(', ')}${matching} gave a case`,
      );
    }
    const { notes, problems } = await measureCoverage(explorer, options);

    // Nothing is written until all is recorded, so an interruption or a missing class leaves the last recording whole.
    const files = replaceSuites(out, { jdk: jdk.version, locale }, suites);
    const total = suites.reduce((sum, { cases }) => sum + cases.length, 0);
    if (failSkipped && skipped > 0) problems.push('members or inputs were skipped, and --fail-skipped is set');
    olderJdkNote(jdk.feature).forEach(say);
    say(`Wrote ${total} cases from JDK ${jdk.version} to ${files} files in ${out}.`);
    [...notes, ...problems].forEach(say);
    return problems.length > 0 ? 1 : 0;
  } finally {
    stopListening();
    explorer.close();
  }
}
