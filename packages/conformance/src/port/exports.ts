// Finds classes and enums among a module's exports.
import { simpleNameOf } from '@java-numerics/internal-jdk/calls';
import { taggedMembersOf } from './declarations/java-tags.js';

const BUILT_IN = new Set<unknown>([Object.prototype, Function.prototype, null]);

/** Returns a property's descriptor. It ignores what every object or function inherits, such as `toString`. */
export function descriptorOf(holder: unknown, key: string): PropertyDescriptor | undefined {
  if (Object(holder) !== holder || BUILT_IN.has(holder)) return undefined;
  return Object.getOwnPropertyDescriptor(holder, key) ?? descriptorOf(Object.getPrototypeOf(holder), key);
}

export function propertyOf(holder: unknown, key: string): unknown {
  return descriptorOf(holder, key) && (holder as Record<string, unknown>)[key];
}

/** Returns what may stand for a Java class: an export of its simple name, also inside its outer class. */
export function exportsNamed(exports: object, className: string): unknown[] {
  const name = simpleNameOf(className);
  const fallback = propertyOf(exports, 'default');
  const outer = className.lastIndexOf('$');
  const outers = outer > 0 ? exportsNamed(exports, className.slice(0, outer)) : [];
  const isDefault = typeof fallback === 'function' && fallback.name === name;
  return [...outers, exports, fallback]
    .map((holder) => propertyOf(holder, name))
    .concat(isDefault ? [fallback] : [])
    .filter((found) => Object(found) === found);
}

/** A static getter that is no constant may throw, and the constants must still be read. */
function valueOrUndefined(holder: object, key: string): unknown {
  try {
    return propertyOf(holder, key);
  } catch {
    return undefined;
  }
}

/** Returns the members of the export that is named for an enum: a TypeScript enum, an object or a class. */
export function constantsIn(exports: object, className: string): Map<string, unknown> {
  const [holder = {}] = exportsNamed(exports, className) as object[];
  const ignored = typeof holder === 'function' || Array.isArray(holder) ? /^(\d|(length|name|prototype)$)/ : /^\d/;
  const names = Object.getOwnPropertyNames(holder).filter((name) => !ignored.test(name));
  const tagged = taggedMembersOf(holder).filter(({ isStatic }) => isStatic);
  const javaNames = new Map(tagged.map(({ name, javaName }) => [name, javaName]));
  return new Map(names.map((name) => [javaNames.get(name) ?? name, valueOrUndefined(holder, name)]));
}
