import {
  type Call,
  callsOf,
  floatingValue,
  isThrown,
  OBJECT,
  type Operation,
  parseThrown,
  referencesIn,
  resultsOf,
  SKIPPED,
  splitToken,
  VOID,
} from '@java-numerics/internal-jdk/calls';
import type { Alternative, Case } from '../format/vector-file.js';
import { isNullDereference } from './null-dereference.js';
import { isSameInAnyOrder, isSameValue, leavesOrderOpen } from './same-value.js';
import { matchesFilters } from './select.js';
import { type Answer, isError, isUnsupported } from './target.js';

export type Verdict = 'exact' | 'within ulp' | 'failed' | 'unsupported';

/** What the user lets a port do otherwise than Java. */
export interface Allowances {
  ignoreMessages?: boolean;
  /** Filters for the members whose results are compared in any order. */
  anyOrder?: string[];
  /** Whether the port is a translation with stubs, whose `UnsupportedOperationException` is then no answer. */
  hasStubs?: boolean;
}

export interface Leeway extends Allowances {
  /** The member whose cases are judged. */
  operation: Operation;
  allowsUlp: boolean;
}

function isSameException(expected: string, actual: string, { ignoreMessages }: Leeway): boolean {
  const [wanted, thrown] = [parseThrown(expected), parseThrown(actual)];
  if (wanted.simpleName === 'NullPointerException' && isNullDereference(actual)) return true;
  if (wanted.simpleName !== thrown.simpleName) return false;
  return ignoreMessages === true || wanted.message === undefined || wanted.message === thrown.message;
}

/** Whether both are finite floating values of one type and sign, with no other value between them. */
export function areNeighbours(expected: string, actual: string): boolean {
  const [[type, a], [actualType, b]] = [splitToken(expected), splitToken(actual)];
  if (type !== actualType || (type !== 'double' && type !== 'float')) return false;
  const distance = BigInt(`0x${a}`) - BigInt(`0x${b}`);
  return (distance === 1n || distance === -1n) && [a, b].every((body) => Number.isFinite(floatingValue(body)));
}

function isStub(expected: string, actual: string, leeway: Leeway): boolean {
  if (!leeway.hasStubs || !isThrown(actual) || parseThrown(actual).simpleName !== 'UnsupportedOperationException') {
    return false;
  }
  return !isThrown(expected) || !isSameException(expected, actual, leeway);
}

function judgeResult(expected: string, actual: string, leeway: Leeway): Verdict {
  if (isUnsupported(actual) || isStub(expected, actual, leeway)) return 'unsupported';
  if (isSameValue(expected, actual)) return 'exact';
  if (isError(actual) || [expected, actual].includes(SKIPPED) || isThrown(expected) !== isThrown(actual))
    return 'failed';
  if (isThrown(expected)) return isSameException(expected, actual, leeway) ? 'exact' : 'failed';
  return leeway.allowsUlp && areNeighbours(expected, actual) ? 'within ulp' : 'failed';
}

export interface Finding {
  verdict: Verdict;
  /** The index of the first call that differs, or of the unsupported call for which the case is skipped. */
  at: number;
  /** The indexes of the observing calls that the port lacks. */
  unobserved: number[];
  /** Whether an order that Java promises went unchecked, since the answer states none. */
  isOrderOpen?: boolean;
  /** The alternative that the port agrees with, or follows further than it does the JVM's own results. */
  alternative?: Alternative;
}

export function isInAnyOrder(operation: Operation, { anyOrder = [] }: Allowances): boolean {
  return anyOrder.length > 0 && matchesFilters(operation, anyOrder);
}

function isBuiltin({ operation }: Call, name: string): boolean {
  return operation.kind === 'builtin' && operation.name === name;
}

function examineCalls(calls: Call[], expected: string[], actual: string[], leeway: Leeway): Finding {
  const finding: Finding = { verdict: 'exact', at: 0, unobserved: [] };
  const { unobserved } = finding;
  /** The calls whose results cannot be compared: the port lacks them, or they pick from a list in another order. */
  const unmade = new Set<number>();
  const reordered = new Set<number>();
  let isSeen = false;
  for (const [at, call] of calls.entries()) {
    const refersTo = (indexes: Set<number>): boolean =>
      indexes.size > 0 && referencesIn(call.args).some((index) => indexes.has(index));
    if (refersTo(unmade) || (isBuiltin(call, 'item') && refersTo(reordered))) {
      if (!call.observes) return { ...finding, verdict: 'unsupported', at: unobserved[0] ?? at };
      unmade.add(at);
      continue;
    }
    const own = at < actual.length ? judgeResult(expected[at], actual[at], leeway) : 'unsupported';
    if (own === 'failed') {
      const mayBeReordered = isInAnyOrder(call.operation, leeway) || (isBuiltin(call, 'value') && refersTo(reordered));
      if (!mayBeReordered || !isSameInAnyOrder(expected[at], actual[at])) return { ...finding, verdict: own, at };
      reordered.add(at);
    }
    if (own === 'unsupported') {
      if (!call.observes || at >= actual.length)
        return { ...finding, verdict: own, at: Math.min(at, actual.length - 1) };
      unobserved.push(at);
      unmade.add(at);
      continue;
    }
    if (own === 'within ulp') finding.verdict = own;
    if (leavesOrderOpen(expected[at], actual[at])) finding.isOrderOpen = true;
    const isEcho = isBuiltin(call, 'value') && !call.observes;
    isSeen ||= !isEcho && ![OBJECT, VOID, SKIPPED].includes(expected[at]);
  }
  const isBlind = unobserved.length > 0 && !isSeen;
  return { ...finding, verdict: isBlind ? 'unsupported' : finding.verdict, at: unobserved[0] ?? 0 };
}

/** Compares the results of a case call by call. They must all be the JVM's, or all those of one alternative. */
export function examine({ args, expected, alternatives = [] }: Case, actual: Answer, leeway: Leeway): Finding {
  if (actual === expected) return { verdict: 'exact', at: 0, unobserved: [] };
  if (typeof actual !== 'string') return { verdict: 'failed', at: resultsOf(expected).length - 1, unobserved: [] };
  const calls = callsOf(leeway.operation, args);
  let best = examineCalls(calls, resultsOf(expected), resultsOf(actual), leeway);
  for (const alternative of alternatives) {
    if (best.verdict !== 'failed') break;
    const other = examineCalls(calls, resultsOf(alternative.expected), resultsOf(actual), leeway);
    if (other.verdict !== 'failed' || other.at > best.at) best = { ...other, alternative };
  }
  return best;
}
