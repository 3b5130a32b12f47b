import { ArrayIndexOutOfBoundsException } from '../exceptions/index-out-of-bounds.js';
import { intArg } from '../internal/arguments/primitives.js';
import { isArrayArg, nonNull } from '../internal/arguments/references.js';
import { wrongType } from '../internal/arguments/refusals.js';
import type { int } from '../primitive-types.js';

function refuseIndex(i: unknown, array: unknown): never {
  const position = intArg(i);
  if (!isArrayArg(array)) throw wrongType(nonNull(array, 'The array'), 'an array', 'pass the index, then the array');
  throw new ArrayIndexOutOfBoundsException(`Index ${position} out of bounds for length ${array.length}`);
}

/**
 * Returns `i` if the array has that index. Write `a[index(i, a)]` for Java's `a[i]`, where JavaScript would read
 * `undefined` or drop a write. The access stays in the caller, where the engine knows the array's kind.
 *
 * @throws ArrayIndexOutOfBoundsException if it has not.
 * @throws NullPointerException for a `null` array.
 */
export function index(i: int, array: ArrayLike<unknown> | null | undefined): int {
  if (!(typeof i === 'number' && (i | 0) === i && i >= 0 && array != null && i < array.length)) refuseIndex(i, array);
  return i;
}
