import { compare, equals } from './comparing.js';
import { hashCode, toString } from './contents.js';
import { copyOf, copyOfRange, fill } from './filling.js';
import { binarySearch, sort } from './ordering.js';

/**
 * The numeric part of `java.util.Arrays`. A typed array is an array of primitives: `Int32Array` is `int[]`,
 * `Uint16Array` is `char[]`, and both `Int8Array` and `Uint8Array` are `byte[]`. A plain array is an `Object[]`.
 */
export const Arrays = { binarySearch, compare, copyOf, copyOfRange, equals, fill, hashCode, sort, toString };
