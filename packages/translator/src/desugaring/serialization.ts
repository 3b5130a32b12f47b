import type { Sources } from '../java/sources.js';
import type { ClassDeclaration, Member } from '../java/tree.js';
import { descendsFrom, has, parameterList } from '../java/types.js';

const FIELDS = new Set(['serialVersionUID', 'serialPersistentFields']);
const METHODS = new Set([
  'readObject(ObjectInputStream)',
  'writeObject(ObjectOutputStream)',
  'readObjectNoData()',
  'readResolve()',
  'writeReplace()',
]);

function servesSerialization(member: Member | ClassDeclaration): boolean {
  if (member.kind === 'fieldDeclaration') return FIELDS.has(member.symbol.name) && has(member.symbol, 'static');
  return member.kind === 'method' && METHODS.has(member.symbol.name + parameterList(member.symbol));
}

/** Makes the members that only serialization calls private, so that they are left out unless the code uses them. */
export function dropSerialization(sources: Sources): void {
  for (const { symbol, members } of sources.classes) {
    if (!descendsFrom(symbol, 'java.io.Serializable')) continue;
    for (const member of members.filter(servesSerialization)) {
      if (member.kind !== 'initializer') member.symbol.modifiers = [...member.symbol.modifiers, 'private'];
    }
  }
}
