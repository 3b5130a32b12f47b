// A minifier changes a class's name, and JavaScript has no packages. So a class whose name shows is told it.
import { javaClassNameOf } from '../internal/classes/brand.js';

const SIMPLE_NAME = Symbol.for('java-numerics.simpleName');
const BUILT_IN_NAMES = new Map<unknown, string>([
  [String, 'java.lang.String'],
  [Boolean, 'java.lang.Boolean'],
  [Object, 'java.lang.Object'],
]);

/**
 * Gives a class the name that Java prints for it.
 *
 * @example static { nameClass(this, 'shop.Invoice$Overdue'); }
 */
export function nameClass(type: { readonly prototype: object }, binaryName: string, simpleName?: string): void {
  const simple = simpleName ?? binaryName.slice(Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
  Object.defineProperty(type, 'name', { value: binaryName });
  Object.defineProperty(type, SIMPLE_NAME, { value: simple });
  if (type.prototype instanceof Error) {
    Object.defineProperty(type.prototype, 'name', { value: simple, writable: true, configurable: true });
  }
}

/** Returns what `Class.getName()` does, for a class of these packages or one that `nameClass` has named. */
export function className(type: object): string {
  return BUILT_IN_NAMES.get(type) ?? javaClassNameOf({ constructor: type });
}

/** Returns what `Class.getSimpleName()` does, for the same classes. */
export function simpleClassName(type: object): string {
  if (Object.hasOwn(type, SIMPLE_NAME)) return (type as Record<symbol, string>)[SIMPLE_NAME];
  const name = className(type);
  return name.slice(name.lastIndexOf('.') + 1);
}
