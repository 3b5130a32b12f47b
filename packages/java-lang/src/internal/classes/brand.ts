interface Class<Instance = object> {
  prototype: Instance;
}

/**
 * Makes `instanceof type` hold for instances of every loaded copy of the class, such as its ESM and CommonJS
 * builds. Subclasses that are not branded themselves keep the ordinary test.
 *
 * It also fixes the class's `name`, which a minifier would change, and notes its package for `javaClassNameOf`. An
 * abstract class has no instances of its own, and so needs no package.
 */
export function brand(type: Class, name: string, javaPackage?: string): void {
  const mark = Symbol.for(`java-numerics.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, 'name', { value: name });
  Object.defineProperty(type, Symbol.for('java-numerics.package'), { value: javaPackage });
  // A new `name` makes V8 look up every static member by its hash. Being extended once undoes that.
  // The call around the subclass only keeps a bundler from dropping it.
  Reflect.ownKeys(class extends (type as typeof Object) {});
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: Record<symbol, unknown> | null | undefined): boolean {
      return this === type ? candidate?.[mark] === true : Function[Symbol.hasInstance].call(this, candidate);
    },
  });
}

/** Brands a subclass of `JavaNumber`, and gives it its name as a tag. */
export function brandNumber(type: Class, name: string, javaPackage: string): void {
  brand(type, name, javaPackage);
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: name });
}

/** Brands an exception. Its `name` is that of its class, so a user's subclass has its own, and can still be replaced. */
export function brandException(type: Class<Error>, name: string, javaPackage: string): void {
  brand(type, name, javaPackage);
  Object.defineProperty(type.prototype, 'name', {
    get(this: object): string {
      return this.constructor.name;
    },
    set(this: object, value: string): void {
      Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
    },
  });
}

/** Returns Java's `getClass().getName()` for an instance of a branded class, and the plain name of any other class. */
export function javaClassNameOf(value: object): string {
  const type = value.constructor as unknown as Record<string | symbol, string>;
  const key = Symbol.for('java-numerics.package');
  // A subclass inherits the property, but is not in that package.
  return Object.hasOwn(type, key) ? `${type[key]}.${type.name}` : type.name;
}
