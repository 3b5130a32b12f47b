import { Double, Float } from '@java-numerics/java-double';
import { Byte, Integer, Long, Short } from '@java-numerics/java-integer';

/** How a port holds the values for which JavaScript has more than one natural form. */
export interface Style {
  /** A primitive may stand for a boxed result or a `BigInteger`, and a box for a primitive result. */
  autobox?: boolean;
  /** A `char` may be returned as its code. */
  charCodes?: boolean;
  /** An array may be returned as an unsigned typed array with the same bits, such as a `Uint8Array` for `byte[]`. */
  unsignedArrays?: boolean;
  /** Where the port declares no kind, an `int[]` is passed as an `Int32Array`, and so on. A `byte[]` always is. */
  typedArrays?: boolean;
  /** With `typedArrays`, a `char[]` is a `Uint16Array` too, and not an array of strings. */
  typedChars?: boolean;
  /** The members of a `List<Integer>` are passed as boxes, and not as numbers. */
  boxedMembers?: boolean;
  /** Returns an enum's constants by name. One that is not among them is its name as a string. */
  constantsOf?(className: string): ReadonlyMap<string, unknown>;
}

export const BOXES = { Byte, Short, Integer, Long, Float, Double };
