import { isThrown, parseThrown } from '../format/result.js';
import { floatingValue, splitToken } from '../format/token.js';
import { type Answer, UNSUPPORTED } from './target.js';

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

export function judge(expected: string, actual: Answer, leeway: Leeway): Verdict {
  if (actual === expected) return 'exact';
  if (actual === UNSUPPORTED) return 'unsupported';
  if (typeof actual !== 'string' || isThrown(expected) !== isThrown(actual)) return 'failed';
  if (isThrown(expected)) return isSameException(expected, actual, leeway) ? 'exact' : 'failed';
  return leeway.allowsUlp && areNeighbours(expected, actual) ? 'within ulp' : 'failed';
}
