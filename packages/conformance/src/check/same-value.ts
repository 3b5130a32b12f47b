// Whether a port's token stands for the same value as Java's.
import {
  containerKind,
  containerToken,
  elementType,
  holdsOrdered,
  isOrdered,
  joinElements,
  membersOf,
  resultsOf,
  splitElements,
  withoutOrder,
} from '@java-numerics/internal-jdk/calls';
import type { Answer } from './target.js';

/** Returns a container's members, or a map's keys and values, sorted so that equal containers give them alike. */
function sortedMembersOf(token: string): string[] {
  const members = membersOf(token);
  const width = containerKind(token) === 'Map' ? 2 : 1;
  const entries = members.flatMap((_, at) => (at % width === 0 ? [members.slice(at, at + width)] : []));
  return entries
    .map((entry) => ({ entry, text: entry.map(withoutOrder).join(' ') }))
    .sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text))
    .flatMap(({ entry }) => entry);
}

function statesOrder(token: string): boolean {
  return containerKind(token) === 'List' || isOrdered(token);
}

/** Whether Java promises an order, and an adapter has answered with a set or a map that states none. */
export function leavesOrderOpen(expected: string, actual: string): boolean {
  return isOrdered(expected) && !statesOrder(actual);
}

/**
 * The order of members counts where both sides state one. Where Java gave a set for a `Collection`, the port may give an
 * array. Where it gave a `Character` for an `Object`, a port can only give a string.
 */
export function isSameValue(expected: string, actual: string): boolean {
  if (expected === actual || expected === `Character:${actual}`) return true;
  const [kind, actualKind] = [containerKind(expected), containerKind(actual)];
  if (!kind || !actualKind || (kind !== actualKind && (kind !== 'Set' || actualKind !== 'List'))) return false;
  const [wanted, given] = [expected, actual].map(
    statesOrder(expected) && statesOrder(actual) ? membersOf : sortedMembersOf,
  );
  return wanted.length === given.length && wanted.every((member, at) => isSameValue(member, given[at]));
}

/** Returns a token with every list and array in it sorted, as a set is. */
function sorted(token: string): string {
  const kind = containerKind(token);
  if (kind) return containerToken(kind === 'Map' ? kind : 'Set', membersOf(token).map(sorted));
  const type = token.slice(0, token.indexOf(':'));
  if (token.startsWith('"') || elementType(type) === undefined) return token;
  return `${type}:${joinElements(splitElements(token.slice(type.length + 1)).sort())}`;
}

export function isSameInAnyOrder(expected: string, actual: string): boolean {
  return isSameValue(sorted(expected), sorted(actual));
}

/** Returns results with the order taken out of their sets and maps, wherever `expected` promises none. */
export function orderedAs<Results extends Answer>(expected: string, answer: Results): Results | string {
  if (typeof answer !== 'string' || !answer.includes('Ordered')) return answer;
  const wanted = resultsOf(expected);
  return resultsOf(answer)
    .map((result, at) => (holdsOrdered(wanted[at] ?? '') ? result : withoutOrder(result)))
    .join('\t');
}
