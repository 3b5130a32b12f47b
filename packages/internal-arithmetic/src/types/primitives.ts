// Java's numeric types and the conversions between them, from chapter 5 of the Java Language Specification.

/** Java's numeric types. */
export type Primitive = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** From the narrowest to the widest. */
export const PRIMITIVES: readonly Primitive[] = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

/** The number of bits in each type. */
export const WIDTH = { byte: 8, short: 16, char: 16, int: 32, long: 64, float: 32, double: 64 } as const;

/** The function of java-lang that casts to each type. */
export const CAST = {
  byte: 'asByte',
  short: 'asShort',
  char: 'asChar',
  int: 'asInt',
  long: 'asLong',
  float: 'asFloat',
  double: 'asDouble',
} as const;

/** The name that fixes give to `Math.fround`, since a float expression needs it at every step. */
export const FROUND_ALIAS = 'f32';

/** The class that boxes each type. A boxed `char` is a string. */
export const BOX = {
  byte: 'Byte',
  short: 'Short',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
} as const;

/** Returns whether the type is `float` or `double`. */
export function isFloating(type: Primitive | undefined): type is 'float' | 'double' {
  return type === 'float' || type === 'double';
}

/** Returns whether Java turns a `from` into a `to` without a cast. */
export function widensTo(from: Primitive, to: Primitive): boolean {
  return from === to || (to !== 'char' && PRIMITIVES.indexOf(from) < PRIMITIVES.indexOf(to));
}

/** Returns the type that an operator computes in. */
export function promoted(a: Primitive, b: Primitive = 'int'): Primitive {
  return PRIMITIVES[Math.max(PRIMITIVES.indexOf(a), PRIMITIVES.indexOf(b), PRIMITIVES.indexOf('int'))];
}

/** Returns 'an int', 'a long' and so on. */
export function withArticle(type: string): string {
  return `${/^i/i.test(type) ? 'an' : 'a'} ${type}`;
}
