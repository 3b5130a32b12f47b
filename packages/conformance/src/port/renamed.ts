// Finds the member of a port whose `@java` tag names a member of Java's.
import { type Operation, sourceType, splitTypes } from '@java-numerics/internal-jdk/calls';
import { taggedMembersOf } from './declarations/java-tags.js';

/** A signature names these types by the interface that it has tokens for. A tag may name them as the Java does. */
const SIGNATURE_TYPES = new Map(
  Object.entries({
    List: 'ArrayList LinkedList Vector Stack Deque ArrayDeque',
    Collection: 'Queue PriorityQueue SequencedCollection',
    Set: 'HashSet LinkedHashSet TreeSet SortedSet NavigableSet SequencedSet EnumSet',
    Map: 'HashMap LinkedHashMap TreeMap SortedMap NavigableMap SequencedMap EnumMap ConcurrentMap ConcurrentHashMap',
    Optional: 'OptionalInt OptionalLong OptionalDouble',
  }).flatMap(([inSignature, names]) => names.split(' ').map((name) => [name, inSignature])),
);

/** Returns the types of the parameters without their packages and type arguments. */
export function erasedParameters({ name, member }: Operation): string[] {
  return splitTypes(member.slice(name.length + 1, -1)).map((type) => sourceType(type).replace(/<.*>/, ''));
}

const javaNames = new WeakMap<Operation, string>();

/** Returns a member's name as a tag spells it, such as `scale(int,long[])`, `new(int)` or `size`. */
export function javaNameOf(operation: Operation): string {
  const { name, member } = operation;
  const javaName =
    javaNames.get(operation) ?? (member === name ? name : `${name}(${erasedParameters(operation).join()})`);
  javaNames.set(operation, javaName);
  return javaName;
}

/** Whether a name that is spelled as in a tag, such as `sum(ArrayList)`, stands for the operation. */
export function namesOperation(javaName: string, operation: Operation): boolean {
  const asInSignature = javaName.replace(/(?<=[(,])\w+/g, (type) => SIGNATURE_TYPES.get(type) ?? type);
  return [javaName, asInSignature].includes(javaNameOf(operation));
}

function ownNameFor(owner: object, operation: Operation): string | undefined {
  const members = taggedMembersOf(owner).filter(({ isStatic }) => isStatic === (operation.kind !== 'instance'));
  const exact = members.find(({ javaName }) => javaName === javaNameOf(operation));
  return (exact ?? members.find(({ javaName }) => namesOperation(javaName, operation)))?.name;
}

/** Returns a class and its superclasses, the nearest first. */
function lineageOf(owner: unknown): object[] {
  const isClass = typeof owner === 'function' && owner !== Object && owner !== Function.prototype;
  return isClass ? [owner, ...lineageOf(Object.getPrototypeOf(owner))] : [];
}

/** Returns the port's name for a static member or a constructor, if a tag in `holder` or a superclass gives one. */
export function taggedStatic(holder: object, operation: Operation): string | undefined {
  // Java inherits no constructor, though JavaScript inherits the factory that stands for it.
  const owners = typeof holder === 'function' && operation.kind !== 'constructor' ? lineageOf(holder) : [holder];
  for (const owner of owners) {
    const name = ownNameFor(owner, operation);
    if (name !== undefined) return name;
    if (operation.kind === 'field' && isPlainField(owner, operation.name)) return undefined;
  }
  return undefined;
}

/** Such a field hides one of a superclass. Every class has a `name` and a `length`, which are not enumerable. */
function isPlainField(owner: object, name: string): boolean {
  return Object.getOwnPropertyDescriptor(owner, name)?.enumerable === true;
}

/**
 * Returns the port's name for an instance's member, if a tag gives one. `declaring` are the exports that may be the
 * operation's class: a method is the receiver's own, but a field is the one that this class sees.
 */
export function taggedMember(receiver: object, operation: Operation, declaring: unknown[]): string | undefined {
  const lineage = lineageOf((Object.getPrototypeOf(receiver) as object | null)?.constructor);
  const isField = operation.member === operation.name;
  const start = isField ? lineage.findIndex((owner) => declaring.includes(owner)) : 0;
  for (const owner of lineage.slice(Math.max(start, 0))) {
    const name = ownNameFor(owner, operation);
    if (name !== undefined) return name;
  }
  return undefined;
}
