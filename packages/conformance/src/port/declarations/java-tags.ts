// Reads the `@java` tags, by which a member that had to change its name says which member of Java's it is.
import type { Node } from '@babel/types';
import { positionOf } from './inspector.js';
import { placeOf, type SourcePlace } from './origin.js';
import { sourceFileAt, textAt } from './source-file.js';
import { childrenOf, isFunction, nameOf, nodesAround } from './syntax.js';

export interface TaggedMember {
  /** Such as `scale(int,long[])`, `new(int)` or `size`. */
  javaName: string;
  /** The name in the port. */
  name: string;
  isStatic: boolean;
}

const TAG = /(?<=^|[\s*])@java[ \t]+([\w$]+(?:\([^\s()]*\))?)(?=[\s*]|$)/g;

const known = new WeakMap<object, TaggedMember[]>();
const hasTags = new Map<string, boolean>();

function javaNamesOf({ leadingComments }: Node): string[] {
  const comment = leadingComments?.filter(({ type }) => type === 'CommentBlock').at(-1);
  return comment?.value.startsWith('*') ? [...comment.value.matchAll(TAG)].map((match) => match[1]) : [];
}

function memberNameOf(member: Node): string | undefined {
  if (member.type === 'TSParameterProperty') {
    const { parameter } = member;
    return nameOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
  }
  return 'key' in member && !('computed' in member && member.computed) ? nameOf(member.key) : undefined;
}

/** A private member is never the one that a caller of Java's reaches, even where its tag has the same name. */
function taggedAmong(members: Node[], isOfObject: boolean): TaggedMember[] {
  return members.flatMap((member) => {
    const name = memberNameOf(member);
    if (name === undefined || ('accessibility' in member && member.accessibility === 'private')) return [];
    const isStatic = isOfObject || ('static' in member && member.static === true);
    return javaNamesOf(member).map((javaName) => ({ javaName, name, isStatic }));
  });
}

function membersOfClass(body: Node): Node[] {
  const members = childrenOf(body);
  const parameters = members.flatMap((member): Node[] => (isFunction(member) ? member.params : []));
  return [...members, ...parameters.filter(({ type }) => type === 'TSParameterProperty')];
}

/** Most files have no tag, and need not be parsed. */
function mayHaveTags({ path, text }: SourcePlace): boolean {
  if (!hasTags.has(path)) hasTags.set(path, /@java[ \t]/.test(text ?? textAt(path) ?? ''));
  return hasTags.get(path) === true;
}

/** Returns the nodes that enclose the start of a function or a class in its source, the innermost first. */
function nodesAt(anchor: unknown): Node[] {
  const position = typeof anchor === 'function' ? positionOf(anchor) : undefined;
  const place = position && placeOf(position);
  const file = place && mayHaveTags(place) ? sourceFileAt(place.path, place.text) : undefined;
  return place && file ? nodesAround(file.program, place).reverse() : [];
}

function tagsOfClass(owner: object): TaggedMember[] {
  const node = nodesAt(owner).find((it) => it.type === 'ClassDeclaration' || it.type === 'ClassExpression');
  return node ? taggedAmong(membersOfClass(node.body), false) : [];
}

/** An object has no position of its own, so that of its first method is taken. */
function tagsOfObject(owner: object): TaggedMember[] {
  const values = Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value, get }): unknown => get ?? value);
  const node = nodesAt(values.find((it) => typeof it === 'function')).find((it) => it.type === 'ObjectExpression');
  return node ? taggedAmong(node.properties, true) : [];
}

/** Returns the tagged members that a class or an object literal declares itself. */
export function taggedMembersOf(owner: object): TaggedMember[] {
  const members = known.get(owner) ?? (typeof owner === 'function' ? tagsOfClass(owner) : tagsOfObject(owner));
  known.set(owner, members);
  return members;
}
