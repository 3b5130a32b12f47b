// The table of JDK members. What it does not list is refused.
import type { MethodSymbol } from '../java/symbols.js';
import { isConstructor, parameterList } from '../java/types.js';
import { entryOf } from '../lookup.js';
import { COLLECTIONS } from './collections/collections.js';
import { DEQUES } from './collections/deques.js';
import { MAPS } from './collections/maps.js';
import { FUNCTIONS } from './functions.js';
import { LANGUAGE } from './language.js';
import type { Mapping, Members } from './mapping.js';
import { mirroredMappingOf } from './mirrored.js';
import { NUMBERS } from './numbers.js';
import { OPTIONALS } from './optionals.js';
import { PRINTING } from './printing.js';
import { TEXT } from './text.js';
import { isFunctionType } from './types.js';
import { UTILITIES } from './utilities.js';

const TABLE: Partial<Record<string, Members>> = {
  ...LANGUAGE,
  ...NUMBERS,
  ...TEXT,
  ...UTILITIES,
  ...COLLECTIONS,
  ...DEQUES,
  ...MAPS,
  ...FUNCTIONS,
  ...OPTIONALS,
  ...PRINTING,
};

/** Returns `null` for a member that the table refuses by name. */
function listedFor(method: MethodSymbol): Mapping | null | undefined {
  const members = TABLE[method.owner.name] ?? {};
  const name = isConstructor(method) ? 'new' : method.name;
  const key = [name + parameterList(method), name].find((it) => Object.hasOwn(members, it));
  const entry = key === undefined ? undefined : members[key];
  return typeof entry === 'string' || typeof entry === 'function' ? { write: entry } : entry;
}

function find(method: MethodSymbol): Mapping | null {
  if (isFunctionType(method.owner) && method.owner.functionalMethod === method) return { write: '$0($+)' };
  for (const candidate of [method, ...method.overrides]) {
    const listed = listedFor(candidate);
    const mapping = listed === undefined ? mirroredMappingOf(candidate) : listed;
    if (mapping !== undefined) return mapping;
  }
  return null;
}

const known = new WeakMap<MethodSymbol, Mapping | null>();

/** Returns how a call of a JDK method is written. An entry for the method that it overrides also serves. */
export function mappingOf(method: MethodSymbol): Mapping | undefined {
  if (!method.owner.name.startsWith('java.')) return undefined;
  return entryOf(known, method, () => find(method)) ?? undefined;
}
