// The tokens of lists, sets and maps: a head with a count, then the members, with a blank between each.
import { InputError } from '../input-error.js';
import { excerpt } from './text.js';

export type ContainerKind = 'List' | 'Set' | 'Map';

/** `Ordered` before `Set` or `Map` says that the members stand in the order in which they are walked. */
const HEAD = /^(?:Ordered(?!List))?(List|Set|Map):(\d{1,7})(?= |$)/;
const MAX_DEPTH = 32;

export function containerKind(token: string): ContainerKind | undefined {
  return HEAD.exec(token)?.[1] as ContainerKind | undefined;
}

function memberCount(word: string): number {
  const head = HEAD.exec(word);
  return head ? Number(head[2]) * (head[1] === 'Map' ? 2 : 1) : 0;
}

/** Returns the members of a container, each as a token that stands alone. A map's are key, value, key, value... */
export function membersOf(token: string): string[] {
  const words = token.split(/ +/);
  let next = 1;
  const skipMember = (depth: number): void => {
    if (depth > MAX_DEPTH) throw new InputError(`${excerpt(token)} is nested more than ${MAX_DEPTH} deep`);
    if (next === words.length) throw new InputError(`${excerpt(token)} has fewer members than it counts`);
    for (let left = memberCount(words[next++]); left > 0; left--) skipMember(depth + 1);
  };
  const members: string[] = [];
  for (let left = memberCount(words[0]); left > 0; left--) {
    const start = next;
    skipMember(1);
    const isNested = containerKind(words[start]) !== undefined;
    members.push(isNested ? words.slice(start, next).join(' ') : words[start].replaceAll('\\u0020', ' '));
  }
  if (next < words.length) {
    throw new InputError(`${excerpt(token)} has more members than it counts; write a blank in a string as \\u0020`);
  }
  return members;
}

/** Returns the container of these tokens. Those of a set or a map are sorted, unless their order is to be kept. */
export function containerToken(kind: ContainerKind, members: readonly string[], keepsOrder = false): string {
  const words = members.map((member) => (containerKind(member) ? member : member.replaceAll(' ', '\\u0020')));
  const entries =
    kind === 'Map' ? words.flatMap((key, at) => (at % 2 === 0 ? [`${key} ${words[at + 1]}`] : [])) : words;
  if (kind !== 'List' && !keepsOrder) entries.sort();
  const mark = kind !== 'List' && keepsOrder && entries.length > 1 ? 'Ordered' : '';
  return [`${mark}${kind}:${entries.length}`, ...entries].join(' ');
}

/** Whether this is a set or a map whose order counts. */
export function isOrdered(token: string): boolean {
  return token.startsWith('Ordered');
}

/** Whether a token is such a set or map, or has one inside. */
export function holdsOrdered(token: string): boolean {
  return containerKind(token) !== undefined && (isOrdered(token) || token.includes(' Ordered'));
}

/** Returns a token as version 2 spells it, where no set or map has an order. */
export function withoutOrder(token: string): string {
  const kind = containerKind(token);
  return kind && holdsOrdered(token) ? containerToken(kind, membersOf(token).map(withoutOrder)) : token;
}
