// The typed arrays that can stand for an array of Java's primitives.

export interface ArrayKind {
  name: string;
  /** Java's types whose every value it can hold. */
  holds: readonly string[];
  /** Takes numbers, or bigints for a `long[]`. An unsigned kind keeps the bits of a negative value. */
  from(values: never): ArrayBufferView;
  includes(value: unknown): boolean;
}

type TypedArrayClass = new (values: never) => ArrayBufferView;

const SMALL_INTEGERS = ['byte', 'short', 'char'];

function kindOf(typed: TypedArrayClass, ...holds: string[]): ArrayKind {
  return { name: typed.name, holds, from: (values) => new typed(values), includes: (value) => value instanceof typed };
}

/** Of several kinds that hold a type, the earlier is the nearer to Java's own. */
export const ARRAY_KINDS: readonly ArrayKind[] = [
  kindOf(Int8Array, 'byte'),
  kindOf(Uint8Array, 'byte', 'boolean'),
  kindOf(Int16Array, 'short', 'byte'),
  kindOf(Uint16Array, 'char', 'short'),
  kindOf(Int32Array, 'int', ...SMALL_INTEGERS),
  kindOf(Uint32Array, 'int', 'char'),
  kindOf(BigInt64Array, 'long'),
  kindOf(BigUint64Array, 'long'),
  kindOf(Float32Array, 'float', ...SMALL_INTEGERS),
  kindOf(Float64Array, 'double', 'float', 'int', ...SMALL_INTEGERS),
];

/** Returns the kind that has the width and the sign of Java's type, as `Int32Array` has for `int`. */
export function exactKind(element: string): ArrayKind | undefined {
  return ARRAY_KINDS.find(({ holds }) => holds[0] === element);
}

/** Returns the type that a typed array has where Java says only `Object`. */
export function elementTypeOf(value: unknown): string | undefined {
  return ARRAY_KINDS.find((kind) => kind.includes(value))?.holds[0];
}

/** Returns the elements of an unsigned array as Java reads the same bits, and any other value as it is. */
export function withJavaElements(array: Iterable<unknown>, element: string): Iterable<unknown> {
  if (element === 'byte' && array instanceof Uint8Array) return new Int8Array(array);
  if (element === 'short' && array instanceof Uint16Array) return new Int16Array(array);
  if (element === 'int' && array instanceof Uint32Array) return new Int32Array(array);
  if (element === 'long' && array instanceof BigUint64Array) return new BigInt64Array(array);
  if (element === 'boolean' && array instanceof Uint8Array) {
    return Array.from(array, (flag) => (flag <= 1 ? flag === 1 : flag));
  }
  return array;
}
