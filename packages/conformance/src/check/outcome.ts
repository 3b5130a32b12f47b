import { caseId } from '../format/case-id.js';
import type { Operation } from '../format/operation.js';
import type { Case, Suite } from '../format/vector-file.js';
import type { Answer } from './target.js';
import { judge, type Verdict } from './verdict.js';

export interface Failure extends Case {
  id: string;
  actual: Answer;
  file?: string;
}

/** How the cases of one operation fared. */
export interface Outcome {
  operation: Operation;
  allowsUlp: boolean;
  passed: number;
  /** How many of the passed cases were one ulp off, where Java allows it. */
  inexact: number;
  failed: number;
  /** Failures that a known-failure list excuses. They are not among the failed. */
  known: number;
  skipped: number;
  /** Every failed case of a run, or the shrunk examples of a diff. */
  failures: Failure[];
}

export function emptyOutcome(operation: Operation, allowsUlp: boolean): Outcome {
  return { operation, allowsUlp, passed: 0, inexact: 0, failed: 0, known: 0, skipped: 0, failures: [] };
}

export function count(outcome: Outcome, verdict: Verdict): void {
  if (verdict === 'failed') outcome.failed++;
  else if (verdict === 'unsupported') outcome.skipped++;
  else outcome.passed++;
  if (verdict === 'within ulp') outcome.inexact++;
}

export function outcomeOf(
  { operation, allowsUlp, cases, file }: Suite,
  answers: Answer[],
  ignoreMessages = false,
): Outcome {
  const outcome = emptyOutcome(operation, allowsUlp);
  cases.forEach((vector, index) => {
    const actual = answers[index];
    const verdict = judge(vector.expected, actual, { allowsUlp, ignoreMessages }, vector.args);
    count(outcome, verdict);
    if (verdict === 'failed')
      outcome.failures.push({ ...vector, id: caseId(operation.signature, vector.args), actual, file });
  });
  return outcome;
}

export type Totals = Pick<Outcome, 'passed' | 'inexact' | 'failed' | 'known' | 'skipped'>;

export function totalsOf(outcomes: Outcome[]): Totals {
  const sum = (key: keyof Totals): number => outcomes.reduce((total, outcome) => total + outcome[key], 0);
  return {
    passed: sum('passed'),
    inexact: sum('inexact'),
    failed: sum('failed'),
    known: sum('known'),
    skipped: sum('skipped'),
  };
}
