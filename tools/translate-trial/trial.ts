// Translates specimens batch by batch, and compares what they then do with what the JVM does.
import { join } from 'node:path';
import type { CodeOptions, Jdk } from '@java-numerics/internal-jdk';
import type { Translation } from '../../packages/translator/for-tools.js';
import { failuresOf } from './checks/translation.js';
import { Folder } from './folder.js';
import { javaTraces } from './jvm.js';
import type { Failure, FailureKind, Specimen } from './specimen.js';

export type Translator = (code: CodeOptions, jdk: Jdk) => Promise<Translation>;

export interface TrialOptions {
  readonly jdk: Jdk;
  /** Each batch gets a folder in this one, which stays if the batch has a failure. */
  readonly root: string;
  /** With none, only the Java is compiled and run. */
  readonly translator?: Translator;
  readonly keep?: boolean;
  /** The milliseconds that the port of one specimen may take. */
  readonly timeout?: number;
  /** Is told the first failure of each specimen, and the folder that shows it. */
  readonly onFailure?: (failure: Failure, folder: string) => void;
  readonly onProgress?: (result: TrialResult) => void;
}

export interface TrialResult {
  agreed: number;
  /** The first failure of each specimen that has one. */
  failures: Failure[];
}

/** A step threw, and so says nothing of which specimen is at fault. */
interface Halt {
  readonly kind: FailureKind;
  readonly error: unknown;
}

const USUAL_TIMEOUT = 10_000;
const LONGEST_DETAIL = 400;

async function attempt(folder: Folder, specimens: Specimen[], options: TrialOptions): Promise<Failure[] | Halt> {
  const { jdk, translator, timeout = USUAL_TIMEOUT } = options;
  const files = new Map(specimens.flatMap((specimen) => [...specimen.files]));
  const source = [...files].map(([path, text]) => folder.write(`java/${path}`, text));
  let kind: FailureKind = 'java';
  try {
    const expected = await javaTraces(folder, source, specimens, jdk);
    specimens.forEach(({ name }, position) => folder.write(`traces/${name}.java.txt`, expected[position].join('\n\n')));
    if (!translator) return [];
    kind = 'translator';
    const translation = await translator({ source, class: specimens.map(({ entryClass }) => entryClass) }, jdk);
    return await failuresOf({ folder, specimens, expected, translation }, timeout);
  } catch (error) {
    return { kind, error };
  }
}

function failureFrom(specimen: Specimen, { kind, error }: Halt): Failure {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  // The first line of a tool's failure is only its command.
  return { specimen, kind, detail: kind === 'java' ? text.slice(text.indexOf('\n') + 1) : text };
}

function onOneLine(failure: Failure): Failure {
  return { ...failure, detail: failure.detail.replace(/\s*\n\s*/g, ' ').slice(0, LONGEST_DETAIL) };
}

/** Keeps the folder if it shows a failure, and returns the first failure of each specimen. */
function conclude(folder: Folder, specimens: Specimen[], all: Failure[], options: TrialOptions): Failure[] {
  const lines = all.map(({ specimen, kind, detail }) => `${specimen.name} ${kind}: ${detail}\n`);
  if (all.length > 0) folder.write('failures.txt', lines.join(''));
  else if (!options.keep) folder.remove();
  const firsts = specimens.flatMap((specimen) => all.find((it) => it.specimen === specimen) ?? []).map(onOneLine);
  for (const failure of firsts) options.onFailure?.(failure, folder.root);
  return firsts;
}

/** A batch that halts is tried again in halves, until the specimens at fault are alone. */
async function tryBatch(specimens: Specimen[], options: TrialOptions): Promise<Failure[]> {
  const ends = new Set([specimens[0].name, specimens[specimens.length - 1].name]);
  const folder = new Folder(join(options.root, [...ends].join('-')));
  const outcome = await attempt(folder, specimens, options);
  if (Array.isArray(outcome)) return conclude(folder, specimens, outcome, options);
  if (specimens.length > 1) {
    const half = Math.ceil(specimens.length / 2);
    const first = await tryBatch(specimens.slice(0, half), options);
    const second = await tryBatch(specimens.slice(half), options);
    if (first.length + second.length > 0) {
      folder.remove();
      return [...first, ...second];
    }
  }
  // One specimen is left, or the fault lies in having these together.
  const failures = specimens.map((specimen) => failureFrom(specimen, outcome));
  return conclude(folder, specimens, failures, options);
}

export async function runTrial(batches: Iterable<Specimen[]>, options: TrialOptions): Promise<TrialResult> {
  const result: TrialResult = { agreed: 0, failures: [] };
  for (const specimens of batches) {
    const failures = await tryBatch(specimens, options);
    result.agreed += specimens.length - failures.length;
    result.failures.push(...failures);
    options.onProgress?.(result);
  }
  return result;
}
