/** A type as Java spells it, such as `int[]` or `Box<String>`. */
export type Type = string;

export const INTEGRAL: readonly Type[] = ['byte', 'short', 'char', 'int', 'long'];
export const NUMERIC: readonly Type[] = [...INTEGRAL, 'float', 'double'];
export const PRIMITIVES: readonly Type[] = [...NUMERIC, 'boolean'];

export const BOX_OF: Readonly<Record<Type, Type>> = {
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  boolean: 'Boolean',
};

/** Primitives and strings, each as often as it should be picked. */
export const PLAIN_TYPES: readonly Type[] = [...PRIMITIVES, 'int', 'int', 'int', 'long', 'double', 'String', 'String'];
/** The boxes, each as often as it should be picked. */
export const BOXES: readonly Type[] = [...Object.values(BOX_OF), 'Integer', 'Integer', 'Long', 'Double'];

export function unboxed(type: Type): Type | undefined {
  return PRIMITIVES.find((primitive) => BOX_OF[primitive] === type);
}

export function isArray(type: Type): boolean {
  return type.endsWith('[]');
}

export function elementOf(array: Type): Type {
  return array.slice(0, -'[]'.length);
}

/** Returns the primitive types that Java widens to `type`, and `type` itself. */
export function wideningTo(type: Type): Type[] {
  if (type === 'char' || !NUMERIC.includes(type)) return [type];
  return NUMERIC.slice(0, NUMERIC.indexOf(type) + 1);
}
