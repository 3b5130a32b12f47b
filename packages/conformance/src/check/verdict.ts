import {
  type Call,
  containerKind,
  containerToken,
  floatingValue,
  isSequence,
  isThrown,
  membersOf,
  OBJECT,
  parseCalls,
  parseThrown,
  referencesIn,
  resultsOf,
  SKIPPED,
  splitToken,
  VOID,
} from '@java-numerics/internal-jdk/calls';
import { type Answer, isError, isUnsupported } from './target.js';

export type Verdict = 'exact' | 'within ulp' | 'failed' | 'unsupported';

export interface Leeway {
  allowsUlp: boolean;
  ignoreMessages?: boolean;
}

function isSameException(expected: string, actual: string, { ignoreMessages }: Leeway): boolean {
  const [wanted, thrown] = [parseThrown(expected), parseThrown(actual)];
  if (wanted.simpleName !== thrown.simpleName) return false;
  return ignoreMessages === true || wanted.message === undefined || wanted.message === thrown.message;
}

/** Whether both are finite floating values of one type and sign, with no other value between them. */
function areNeighbours(expected: string, actual: string): boolean {
  const [[type, a], [actualType, b]] = [splitToken(expected), splitToken(actual)];
  if (type !== actualType || (type !== 'double' && type !== 'float')) return false;
  const distance = BigInt(`0x${a}`) - BigInt(`0x${b}`);
  return (distance === 1n || distance === -1n) && [a, b].every((body) => Number.isFinite(floatingValue(body)));
}

/**
 * Where Java gave a set for a `Collection`, the port's array may be in any order. Where it gave a `Character`
 * for an `Object`, a port can only give a string.
 */
function areSameMembers(expected: string, actual: string): boolean {
  if (expected === actual || expected === `Character:${actual}`) return true;
  const [kind, actualKind] = [containerKind(expected), containerKind(actual)];
  if (!kind || !actualKind || (kind !== actualKind && (kind !== 'Set' || actualKind !== 'List'))) return false;
  const [wanted, given] = [expected, containerToken(kind, membersOf(actual))].map(membersOf);
  return wanted.length === given.length && wanted.every((member, at) => areSameMembers(member, given[at]));
}

function judgeResult(expected: string, actual: string, leeway: Leeway): Verdict {
  if (isUnsupported(actual)) return 'unsupported';
  if (areSameMembers(expected, actual)) return 'exact';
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
}

function examineCalls(calls: Call[], expected: string[], actual: string[], leeway: Leeway): Finding {
  const unobserved: number[] = [];
  const unmade = new Set<number>();
  let verdict: Verdict = 'exact';
  let isSeen = false;
  for (const [at, { operation, args, observes }] of calls.entries()) {
    if (unmade.size > 0 && referencesIn(args).some((index) => unmade.has(index))) {
      if (!observes) return { verdict: 'unsupported', at: unobserved[0], unobserved };
      unmade.add(at);
      continue;
    }
    const own = at < actual.length ? judgeResult(expected[at], actual[at], leeway) : 'unsupported';
    if (own === 'failed') return { verdict: own, at, unobserved };
    if (own === 'unsupported') {
      if (!observes || at >= actual.length) return { verdict: own, at: Math.min(at, actual.length - 1), unobserved };
      unobserved.push(at);
      unmade.add(at);
      continue;
    }
    if (own === 'within ulp') verdict = own;
    const isEcho = operation.kind === 'builtin' && operation.name === 'value' && !observes;
    isSeen ||= !isEcho && ![OBJECT, VOID, SKIPPED].includes(expected[at]);
  }
  const isBlind = unobserved.length > 0 && !isSeen;
  return { verdict: isBlind ? 'unsupported' : verdict, at: unobserved[0] ?? 0, unobserved };
}

/** Compares the results of a case call by call. `args` are its fields, which say which calls only observe. */
export function examine(expected: string, actual: Answer, leeway: Leeway, args: string[] = []): Finding {
  if (actual === expected) return { verdict: 'exact', at: 0, unobserved: [] };
  if (typeof actual !== 'string') return { verdict: 'failed', at: resultsOf(expected).length - 1, unobserved: [] };
  if (!isSequence(args)) return { verdict: judgeResult(expected, actual, leeway), at: 0, unobserved: [] };
  return examineCalls(parseCalls(args), resultsOf(expected), resultsOf(actual), leeway);
}
