// The names of members that JavaScript, our base classes or the output itself have a use for.
import type { Facts } from '../analysis/plan.js';
import type { MemberSymbol } from '../java/symbols.js';
import { descendsFrom, has, THROWABLE } from '../java/types.js';
import { present } from '../lookup.js';

/** The static member that runs a class's initialisers, where they wait for its first use. */
export const CLASS_INITIALIZER = 'initializeClass';
/** The static method that makes an instance of an interface from a lambda. */
export const LAMBDA_FACTORY = 'fromFunction';

const ON_EVERY_CLASS = ['constructor', 'prototype', '__proto__', CLASS_INITIALIZER, LAMBDA_FACTORY];
const ON_EVERY_OBJECT = ['constructor', '__proto__'];
const ON_ERRORS = ['name', 'message', 'cause', 'stack'];

/** A method may override one of these, but a field would hide it. */
const INHERITED_METHODS: Record<string, string[]> = {
  'java.lang.Object': ['toString', 'equals', 'hashCode', 'compareTo', 'valueOf', 'iterator'],
  'java.lang.Enum': ['name', 'ordinal', 'enumName', 'enumOrdinal'],
  'java.lang.Number': ['byteValue', 'shortValue', 'toJSON'],
  [THROWABLE]: ['getMessage', 'getCause'],
};

export function isReservedMember(name: string, member: MemberSymbol, { interfaces, isNameShown }: Facts): boolean {
  const holders = interfaces.descendantsOf(present(member.owner));
  const isBelow = (base: string): boolean => holders.some((it) => descendsFrom(it, base));
  if (has(member, 'static')) return ON_EVERY_CLASS.includes(name) || (name === 'name' && holders.some(isNameShown));
  if (ON_EVERY_OBJECT.includes(name) || (ON_ERRORS.includes(name) && isBelow(THROWABLE))) return true;
  const isInherited = Object.entries(INHERITED_METHODS).some(([base, names]) => names.includes(name) && isBelow(base));
  return isInherited && member.kind === 'variable';
}

/** Returns whether the helpers call an instance method of that name, and expect the one that `Object` declares. */
export function isObjectMethodName(name: string): boolean {
  return name === 'equals' || name === 'hashCode' || name === 'toString';
}
