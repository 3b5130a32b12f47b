import { checkVersion, excerpt, linesOf } from '@java-numerics/internal-jdk/calls';
import { InputError, readingAt } from '@java-numerics/internal-jdk/input-error';
import type { Failure, Outcome } from './outcome.js';

const MAGIC = '#java-numerics-known-failures';

/** A line of the list: an entry, or a comment, which has no id. */
export interface KnownLine {
  id?: string;
  text: string;
  number: number;
}

export function parseKnownFailures(text: string, file: string): KnownLine[] {
  return linesOf(text, file).flatMap(({ fields, number }) =>
    readingAt(`${file}:${number}`, (): KnownLine[] => {
      const line = fields.join('\t');
      if (line.startsWith(MAGIC)) {
        checkVersion(line.slice(MAGIC.length).trim(), 'known-failure format');
        return [];
      }
      if (line.startsWith('#')) return [{ text: line, number }];
      // A spreadsheet quotes a comment that has quotes in it.
      if (/^[\da-f]{16}\s*("?#|$)/i.test(line)) return [{ id: line.slice(0, 16).toLowerCase(), text: line, number }];
      throw new InputError(`expected a case id of 16 hex digits, then at most a # comment; found ${excerpt(line)}`);
    }),
  );
}

export function formatKnownFailures(lines: readonly { text: string }[]): string {
  return [`${MAGIC}\t1`, ...lines.map(({ text }) => text), ''].join('\n');
}

/** A case that never ran is not known to fail. */
export function wasRun({ actual }: Failure): boolean {
  return typeof actual === 'string' || actual.abandoned !== true;
}

/** Moves the listed failures out of the failed count. */
export function excuse(outcome: Outcome, ids: ReadonlySet<string | undefined>): Outcome {
  const failures = outcome.failures.filter((failure) => !ids.has(failure.id) || !wasRun(failure));
  return { ...outcome, failures, failed: failures.length, known: outcome.failed - failures.length };
}
