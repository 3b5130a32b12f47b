import { Double, Float } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';

/** How a port holds the values for which JavaScript has more than one natural form. */
export interface Style {
  /** A primitive may stand for a boxed result or a `BigInteger`, and a box for a primitive result. */
  autobox?: boolean;
  /** An `int[]` is passed as an `Int32Array`, and so on. A `byte[]` always is. */
  typedArrays?: boolean;
  /** The members of a `List<Integer>` are passed as boxes, and not as numbers. */
  boxedMembers?: boolean;
  /** Returns an enum's constants by name. One that is not among them is its name as a string. */
  constantsOf?(className: string): ReadonlyMap<string, unknown>;
}

export const BOXES = { Byte, Short, Integer, Long, Float, Double };

export const TYPED_ARRAYS = new Map<string, new (values: never) => ArrayBufferView>([
  ['byte', Int8Array],
  ['short', Int16Array],
  ['int', Int32Array],
  ['long', BigInt64Array],
  ['float', Float32Array],
  ['double', Float64Array],
]);
