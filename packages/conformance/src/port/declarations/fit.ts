// How well a declared type suits a Java type. This chooses among overload signatures.
import {
  elementType,
  genericParts,
  isObjectType,
  isPrimitive,
  memberType,
  sourceType,
  unboxed,
  withoutOptional,
} from '@java-numerics/internal-jdk/calls';
import type { Declared, Shape } from '../declared.js';
import { BOXES } from '../style.js';

export const MISFIT = 0;
/** Too little is known to say. */
export const POSSIBLE = 1;
/** The type holds Java's values, as `number[]` holds those of an `int[]`. */
export const SUITABLE = 2;
/** The type is the usual one, as `Int32Array` is for an `int[]`. */
export const EXACT = 3;

const SCALARS: Partial<Record<string, Partial<Record<Shape['is'], number>>>> = {
  boolean: { boolean: EXACT },
  char: { string: EXACT, number: SUITABLE },
  byte: { number: EXACT },
  short: { number: EXACT },
  int: { number: EXACT },
  long: { bigint: EXACT },
  float: { number: EXACT },
  double: { number: EXACT },
  String: { string: EXACT },
  CharSequence: { string: EXACT },
  RoundingMode: { string: EXACT },
  Enum: { string: SUITABLE, number: POSSIBLE },
};

const LISTS = ['List', 'Collection', 'Iterable'];

function fitOfShape(shape: Shape, type: string): number {
  const [name] = genericParts(type);
  const element = elementType(type);
  const isList = element === undefined && LISTS.includes(name);
  if (shape.is === 'named' && shape.name === 'JavaNumber' && name in BOXES) return EXACT;
  if (shape.is === 'named') return shape.name === sourceType(type) ? EXACT : POSSIBLE;
  if (shape.is === 'unknown' || type === 'Object' || type === 'Number' || isObjectType(type)) return POSSIBLE;
  switch (shape.is) {
    case 'typed':
      if (element === undefined || !shape.kind.holds.includes(element)) return MISFIT;
      return shape.kind.holds[0] === element ? EXACT : SUITABLE;
    case 'array':
    case 'iterable': {
      const takesSet = shape.is === 'iterable' && name === 'Set';
      if (element === undefined && !isList && !takesSet) return MISFIT;
      const members = fitOf(shape.member, memberType(type, 0));
      // An array of anything is an array still. For primitives, a typed array is the better overload.
      if (members === POSSIBLE) return SUITABLE;
      return element !== undefined && isPrimitive(element) ? Math.min(members, SUITABLE) : members;
    }
    case 'set':
      return name === 'Set' ? fitOf(shape.member, memberType(type, 0)) : MISFIT;
    case 'map':
      if (name !== 'Map') return MISFIT;
      return Math.min(fitOf(shape.key, memberType(type, 0)), fitOf(shape.value, memberType(type, 1)));
    default: {
      const fit = SCALARS[unboxed(name)]?.[shape.is] ?? MISFIT;
      // For a box, an overload that takes the box itself is the better one.
      return name in BOXES ? Math.min(fit, SUITABLE) : fit;
    }
  }
}

export function fitOf(declared: Declared, type: string): number {
  return Math.max(MISFIT, ...declared.map((shape) => fitOfShape(shape, withoutOptional(type))));
}
