/**
 * Makes `instanceof type` hold for instances of every loaded copy of the class, such as its ESM and CommonJS
 * builds. Subclasses that are not branded themselves keep the ordinary test.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`java-numerics.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: Record<symbol, unknown> | null | undefined): boolean {
      if (this === type) return candidate?.[mark] === true;
      return Function.prototype[Symbol.hasInstance].call(this, candidate);
    },
  });
}

const numberClasses: Record<string, unknown> = {};

/** Returns the subclass of `JavaNumber` with this name, if the program has it. Importing it would bundle it. */
export function loadedNumberClass(name: string): unknown {
  return numberClasses[name];
}

/** Brands a subclass of `JavaNumber`, and gives it a name for consoles that survives minifying. */
export function brandNumber(type: { prototype: object }, name: string): void {
  brand(type, name);
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: name });
  numberClasses[name] = type;
}

/** Brands a subclass of `RuntimeException`, and gives it Java's simple name as its `name`. */
export function brandException(type: { prototype: Error }, name: string): void {
  brand(type, name);
  Object.defineProperty(type.prototype, 'name', { value: name, writable: true, configurable: true });
}
