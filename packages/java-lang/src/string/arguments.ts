import { IndexOutOfBoundsException, StringIndexOutOfBoundsException } from '../exceptions/index-out-of-bounds.js';
import { intArg } from '../internal/arguments/primitives.js';
import { nonNull, textArg } from '../internal/arguments/references.js';
import { wrongType } from '../internal/arguments/refusals.js';
import { typedArrayName } from '../internal/classes/typed-arrays.js';
import type { int } from '../primitive-types.js';

/** Java's members differ in which of the two they throw. */
type IndexException = typeof IndexOutOfBoundsException | typeof StringIndexOutOfBoundsException;

/** Returns a `CharSequence` as a string. A builder is known by its mark, so that its class need not be bundled. */
export function sequenceArg(value: unknown): string {
  const isBuilder = typeof value === 'object' && value !== null && Symbol.for('java-numerics.StringBuilder') in value;
  return isBuilder ? value.toString() : textArg(value);
}

export function isChars(value: unknown): value is Uint16Array {
  return typedArrayName(value) === 'Uint16Array';
}

export function charsArg(value: unknown): Uint16Array {
  if (isChars(value)) return value;
  throw wrongType(nonNull(value, 'The array'), 'a char[]', 'pass a Uint16Array, as toCharArray() gives');
}

function refuseIndex(index: int, length: int): never {
  throw new StringIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

/** Returns the index of a unit. */
export function indexArg(index: unknown, length: int): int {
  const checked = intArg(index);
  if (checked < 0 || checked >= length) refuseIndex(checked, length);
  return checked;
}

/** Checks a range from `start` up to but not including `end`. */
export function requireRange(
  start: int,
  end: int,
  length: int,
  Refusal: IndexException = StringIndexOutOfBoundsException,
): void {
  if (start < 0 || start > end || end > length) {
    throw new Refusal(`Range [${start}, ${end}) out of bounds for length ${length}`);
  }
}
