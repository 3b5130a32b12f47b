import { callsOf, isThrown, type Operation, resultsOf } from '@java-numerics/internal-jdk/calls';
import { caseId } from '../format/case-id.js';
import type { Case, Suite } from '../format/vector-file.js';
import { orderedAs } from './same-value.js';
import { type Answer, causeIn, isUnsupported } from './target.js';
import { type Allowances, examine, type Leeway, type Verdict } from './verdict.js';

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
  /** How many of the passed cases agree only if `Math` has the last bits of `JavaMath` or `StrictMath`. */
  explainedByMath: number;
  /** How many of the passed cases have an order that the adapter's answer does not state. */
  orderUnchecked: number;
  failed: number;
  /** Failures that a known-failure list excuses. They are not among the failed. */
  known: number;
  skipped: number;
  /** How many cases were skipped for each reason. */
  skipReasons: Record<string, number>;
  /** The signatures of the observing calls that the port lacks. The rest of their cases was compared. */
  unobserved: string[];
  /** Every failed case of a run, or the shrunk examples of a diff. */
  failures: Failure[];
}

export function emptyOutcome(operation: Operation, allowsUlp: boolean): Outcome {
  return {
    operation,
    allowsUlp,
    passed: 0,
    inexact: 0,
    explainedByMath: 0,
    orderUnchecked: 0,
    failed: 0,
    known: 0,
    skipped: 0,
    skipReasons: {},
    unobserved: [],
    failures: [],
  };
}

function count(outcome: Outcome, verdict: Verdict): void {
  if (verdict === 'failed') outcome.failed++;
  else if (verdict === 'unsupported') outcome.skipped++;
  else outcome.passed++;
  if (verdict === 'within ulp') outcome.inexact++;
}

const MAX_REASONS = 20;

export function skip(outcome: Outcome, reason: string, cases = 1): void {
  const { skipReasons } = outcome;
  const isListed = Object.hasOwn(skipReasons, reason);
  const key = isListed || Object.keys(skipReasons).length < MAX_REASONS ? reason : 'other reasons';
  outcome.skipReasons = { ...skipReasons, [key]: (Object.hasOwn(skipReasons, key) ? skipReasons[key] : 0) + cases };
  outcome.skipped += cases;
}

/** Judges an answer and counts it, with the reason if it is skipped. */
export function tally(outcome: Outcome, vector: Case, actual: Answer, leeway: Leeway): Verdict {
  const { verdict, at, unobserved, alternative, isOrderOpen } = examine(vector, actual, leeway);
  const signatureAt = (index: number): string => callsOf(outcome.operation, vector.args)[index].operation.signature;
  if (verdict === 'unsupported') {
    const result = resultsOf(actual as string)[at];
    const cause = isUnsupported(result) ? causeIn(result) : undefined;
    if (leeway.hasStubs && isThrown(result)) skip(outcome, `${signatureAt(at)} reaches a stub`);
    else skip(outcome, cause || `the port does not support ${signatureAt(at)}`);
    return verdict;
  }
  count(outcome, verdict);
  if (verdict !== 'failed' && alternative?.math) outcome.explainedByMath++;
  if (verdict !== 'failed' && isOrderOpen) outcome.orderUnchecked++;
  for (const signature of unobserved.map(signatureAt)) {
    if (!outcome.unobserved.includes(signature)) outcome.unobserved.push(signature);
  }
  return verdict;
}

/** Counts the answers to a suite's cases, and keeps the failures. */
export function addAnswers(outcome: Outcome, suite: Suite, answers: Answer[], allowances: Allowances = {}): void {
  const { operation, allowsUlp, cases, file } = suite;
  const leeway = { ...allowances, operation, allowsUlp };
  cases.forEach((vector, index) => {
    const actual = orderedAs(vector.expected, answers[index]);
    if (tally(outcome, vector, actual, leeway) !== 'failed') return;
    outcome.failures.push({ ...vector, id: caseId(operation.signature, vector.args), actual, file });
  });
}

export function outcomeOf(suite: Suite, answers: Answer[]): Outcome {
  const outcome = emptyOutcome(suite.operation, suite.allowsUlp);
  addAnswers(outcome, suite, answers);
  return outcome;
}

export type Totals = Pick<
  Outcome,
  'passed' | 'inexact' | 'explainedByMath' | 'orderUnchecked' | 'failed' | 'known' | 'skipped'
>;

export function totalsOf(outcomes: Outcome[]): Totals {
  const sum = (key: keyof Totals): number => outcomes.reduce((total, outcome) => total + outcome[key], 0);
  return {
    passed: sum('passed'),
    inexact: sum('inexact'),
    explainedByMath: sum('explainedByMath'),
    orderUnchecked: sum('orderUnchecked'),
    failed: sum('failed'),
    known: sum('known'),
    skipped: sum('skipped'),
  };
}
