import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Operation, printable } from '@java-numerics/internal-jdk/calls';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { checkWritable, readSuites } from '../format/files.js';
import { replaceSuites } from '../format/store.js';
import type { Case, Suite } from '../format/vector-file.js';
import { measureCoverage } from '../own-class/coverage.js';
import { skipsIn, withExample } from '../own-class/findings.js';
import { type Exploration, type ExploreOptions, openExploration } from '../own-class/open.js';
import { type MemberRecording, Recorder } from '../own-class/recorder.js';
import { isChosen, selectCases } from '../own-class/selection.js';
import { uncheckedIn } from '../own-class/unchecked.js';
import { ignoredNote } from '../report/advice.js';
import { olderJdkNote } from './checking.js';
import { onInterrupt, Progress } from './progress.js';

export interface RecordOptions extends ExploreOptions {
  out: string;
  seed: number;
  cases?: number;
  anyOrder?: string[];
  failSkipped?: boolean;
}

type Recordings = Map<Operation, MemberRecording>;

function say(line: string): void {
  console.log(printable(line));
}

/** Returns the stored cases that are to be kept, by signature. Throws now if their folders cannot be written later. */
function chosenCases(folder: string, operations: Operation[]): Map<string, Case[]> {
  const folders = [...new Set(operations.map(({ className }) => join(folder, className)))].filter(existsSync);
  folders.forEach(checkWritable);
  const chosen = new Map<string, Case[]>();
  for (const { operation, cases } of folders.length > 0 ? readSuites(folders) : []) {
    chosen.set(operation.signature, [...(chosen.get(operation.signature) ?? []), ...cases.filter(isChosen)]);
  }
  return chosen;
}

function sayRecorded(operation: Operation, { cases, findings, notes }: MemberRecording): void {
  if (findings.obstacle) return say(`skipped ${operation.signature}: ${withExample(operation, findings.obstacle)}`);
  say(`recorded ${cases.length} of ${operation.signature}`);
  for (const { count, reason } of skipsIn(operation, findings)) say(`  left out ${count}: ${reason}`);
  for (const note of notes) say(`  ${note}`);
}

function uses([operation, { cases }]: [Operation, MemberRecording], signature: string): boolean {
  return cases.some(({ vector }) => signature === operation.signature || vector.args.includes(signature));
}

async function recordAll(exploration: Exploration, options: RecordOptions): Promise<Recordings> {
  const operations = exploration.members.filter(({ isOptional }) => !isOptional).map(({ operation }) => operation);
  const stored = chosenCases(options.out, operations);
  const recorder = new Recorder(exploration, options);
  const recordings: Recordings = new Map();
  const progress = new Progress();
  const distrusted = new Set<string>();
  const queue = [...operations];
  for (const [index, operation] of queue.entries()) {
    progress.show(`[${index + 1}/${queue.length}] ${operation.signature}`);
    const recording = await recorder.record(operation, stored.get(operation.signature) ?? []);
    progress.clear();
    sayRecorded(operation, recording);

    // A member may turn out to be unstable only after others' cases have used it.
    const { members } = await exploration.explorer.ask('distrusted', {});
    for (const { signature } of members.filter((it) => !distrusted.has(it.signature))) {
      distrusted.add(signature);
      for (const earlier of recordings) {
        if (uses(earlier, signature) && recordings.delete(earlier[0])) queue.push(earlier[0]);
      }
    }
    recordings.set(operation, recording);
  }
  return new Map(operations.map((operation) => [operation, recordings.get(operation) as MemberRecording]));
}

function sizeInWords(files: string[]): string {
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Nothing is written until all is recorded, so an interruption or a missing class leaves the last recording whole. */
function write(recordings: Recordings, { explorer }: Exploration, { out, filter, cases: count }: RecordOptions): void {
  const { jdk, locale, code } = explorer.options;
  const found = [...recordings.values()].map(({ cases }) => cases);
  const members = explorer.members.filter(({ isOptional }) => !isOptional).length;
  const kept =
    count === undefined ? selectCases(found, { classes: code.classNames.length, members }) : new Set(found.flat());
  const suites = [...recordings]
    .map(([operation, { cases }]): Suite => ({
      operation,
      allowsUlp: false,
      cases: cases.filter((it) => kept.has(it)).map(({ vector }) => vector),
    }))
    .filter(({ cases }) => cases.length > 0);
  if (suites.length === 0) {
    const matching = filter ? ` that matches --filter ${filter.join(', ')}` : '';
    throw new InputError(`recorded nothing: no public method of ${code.classNames.join(', ')}${matching} gave a case`);
  }
  const files = replaceSuites(out, { jdk: jdk.version, locale }, suites);
  olderJdkNote(jdk.feature).forEach(say);
  say(
    `Wrote ${kept.size} cases from JDK ${jdk.version} to ${files.length} files in ${out}. They take ${sizeInWords(files)}.`,
  );
  if (kept.size === found.flat().length) return;
  say(
    `To keep them small, that is only a sample of the ${found.flat().length} cases, which reaches the same branches. Give --cases to store all.`,
  );
}

export async function record(options: RecordOptions): Promise<number> {
  const { out, seed, filter, failSkipped, ignoreException } = options;
  checkWritable(out);
  const exploration = await openExploration(options, { seed, purpose: 'RECORD' });
  const stopListening = onInterrupt(() => say(`Interrupted, with --seed ${seed}. Nothing was written.`));
  try {
    exploration.notes.forEach(say);
    const recordings = await recordAll(exploration, options);
    const unchecked = await uncheckedIn(exploration, filter);
    const leftOut = [...exploration.leftOut, ...unchecked.leftOut];
    for (const { signature, reason } of leftOut) say(`skipped ${signature}: ${reason}`);
    const ignored = [...recordings.values()].reduce((sum, { findings }) => sum + findings.ignored, 0);
    [...unchecked.notes, ...ignoredNote(ignored, ignoreException)].forEach(say);

    const { notes, problems } = await measureCoverage(exploration, options);
    write(recordings, exploration, options);
    const hasSkips = [...recordings].some(
      ([operation, { findings }]) => findings.obstacle ?? skipsIn(operation, findings).length > 0,
    );
    if (failSkipped && (hasSkips || leftOut.length > 0))
      problems.push('members or inputs were skipped, and --fail-skipped is set');
    [...notes, ...problems].forEach(say);
    return problems.length > 0 ? 1 : 0;
  } finally {
    stopListening();
    exploration.explorer.close();
  }
}
