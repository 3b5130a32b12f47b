// Types as signatures spell them: `int[]`, `Map<String,List<Long>>`, `Enum<shop.Tier>`, `shop.Invoice`.

const ARGUMENT_COUNTS = new Map([
  ['List', 1],
  ['Collection', 1],
  ['Iterable', 1],
  ['Set', 1],
  ['Map', 2],
  ['Optional', 1],
  ['Enum', 1],
]);

export function elementType(type: string): string | undefined {
  return type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

/** Splits a list of types at the commas that no angle brackets enclose. */
export function splitTypes(list: string): string[] {
  const types: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at < list.length; at++) {
    if (list[at] === '<') depth++;
    else if (list[at] === '>') depth--;
    else if (list[at] === ',' && depth === 0) {
      types.push(list.slice(start, at));
      start = at + 1;
    }
  }
  return list === '' ? [] : [...types, list.slice(start)];
}

/** Returns `['Map', 'String', 'Long']` for `Map<String,Long>`, and any other type alone. */
export function genericParts(type: string): [name: string, ...arguments: string[]] {
  const open = type.endsWith('>') ? type.indexOf('<') : -1;
  return open < 0 ? [type] : [type.slice(0, open), ...splitTypes(type.slice(open + 1, -1))];
}

/** Whether this names a class whose values are opaque. Such a name has a dot, at the front if it has no package. */
export function isObjectType(type: string): boolean {
  return type.includes('.') && /^[\w$.]+$/.test(type);
}

export function simpleNameOf(className: string): string {
  return className.slice(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
}

/** An `Optional` has no token of its own: it is its value, or `null`. */
export function withoutOptional(type: string): string {
  return type.startsWith('Optional<') && type.endsWith('>') ? withoutOptional(genericParts(type)[1] ?? '') : type;
}

/** Returns the type of the member at `index` of an array's or a collection's token. A map's are key, value, key... */
export function memberType(type: string, index: number): string {
  const [, ...members] = genericParts(type);
  return elementType(type) ?? (members.length > 0 ? members[index % members.length] : 'Object');
}

/** Whether a type is well formed, given which plain names exist. */
export function isTypeOver(type: string, isPlain: (name: string) => boolean): boolean {
  const [name, ...members] = genericParts(type.replace(/(\[\])+$/, ''));
  if (members.length === 0) return isPlain(name) || isObjectType(name);
  if (ARGUMENT_COUNTS.get(name) !== members.length) return false;
  return name === 'Enum' ? /^[\w$.]+$/.test(members[0]) : members.every((member) => isTypeOver(member, isPlain));
}

/** Returns the type as Java source has it, without packages: `List<Tier>` for `List<Enum<shop.Tier>>`. */
export function sourceType(type: string): string {
  return type.replace(/\bEnum<([\w$.]+)>/g, '$1').replace(/[\w$.]+/g, simpleNameOf);
}
