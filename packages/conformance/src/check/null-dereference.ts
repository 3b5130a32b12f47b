// An engine throws a plain `TypeError` where Java throws `NullPointerException`. Only its words tell it from the other
// `TypeError`s, such as our libraries' refusals of an argument.
import { parseThrown, unquote } from '@java-numerics/internal-jdk/calls';

const WORDINGS = [
  // V8
  /^Cannot (read|set) properties of (null|undefined)\b/,
  /^Cannot destructure .* as it is (null|undefined)\.$/,
  /^Cannot convert (undefined or null to object|(null|undefined) to a BigInt)$/,
  // For a loop over null and for a call of it, V8 names only the expression.
  /^(?!Expected ).* is not (iterable|a function)\b/,
  // JavaScriptCore
  /^(null|undefined) is not an object\b/,
  // SpiderMonkey
  /^can't access property .* (is|of) (null|undefined)$/,
];

export function isNullDereference(thrown: string): boolean {
  const { simpleName, message } = parseThrown(thrown);
  if (simpleName !== 'TypeError' || message === undefined || message === 'null') return false;
  const text = unquote(message);
  return WORDINGS.some((wording) => wording.test(text));
}
