// Between a bigint and a big-endian byte[].
import { IndexOutOfBoundsException, NumberFormatException } from '@java-numerics/java-lang';
import { byteBitsArg, intArg, isArrayArg, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { requireDigits } from '../limit.js';
import { LOG10_2 } from './size.js';
import { readWords, roomForWords, toWords } from './words.js';

function bytesArg(value: unknown): ArrayLike<number> {
  if (isArrayArg(value)) return value as ArrayLike<number>;
  throw wrongType(nonNull(value, 'The array'), 'a byte[]', 'pass an array, an Int8Array or a Uint8Array');
}

function boundsOf(bytes: ArrayLike<number>, range: unknown[]): [start: number, end: number] {
  if (range.length === 0) return [0, bytes.length];
  const [offset, length] = [intArg(range[0]), intArg(range[1])];
  if (offset >= 0 && length >= 0 && offset + length <= bytes.length) return [offset, offset + length];
  throw new IndexOutOfBoundsException(`${length} bytes from ${offset} are not within an array of ${bytes.length}`);
}

/** Reads the bytes as an unsigned number, after an exclusive or with `flip`. */
function unsignedValue(bytes: ArrayLike<number>, [start, end]: [number, number], flip: number): bigint {
  const at = (index: number): number => (byteBitsArg(bytes[index]) & 0xff) ^ flip;
  while (start < end && at(start) === 0) start++;
  requireDigits((end - start - 1) * 8 * LOG10_2);
  const count = ((end - start) >> 3) + 1;
  const words = roomForWords(count);
  words.setBigInt64(0, 0n);
  for (let index = start; index < end; index++) words.setUint8(8 * count - end + index, at(index));
  return readWords(words, 0, count);
}

export function fromTwosComplement(array: unknown, range: unknown[]): bigint {
  const bytes = bytesArg(array);
  if (bytes.length === 0) throw new NumberFormatException('Zero length BigInteger');
  const bounds = boundsOf(bytes, range);
  const negative = bounds[0] < bounds[1] && byteBitsArg(bytes[bounds[0]]) < 0;
  return negative ? ~unsignedValue(bytes, bounds, 0xff) : unsignedValue(bytes, bounds, 0);
}

export function fromSignAndMagnitude(signum: number, array: unknown, range: unknown[]): bigint {
  if (range.length === 0) bytesArg(array);
  if (Math.abs(signum) > 1) throw new NumberFormatException('Invalid signum value');
  const bytes = bytesArg(array);
  const magnitude = unsignedValue(bytes, boundsOf(bytes, range), 0);
  if (signum === 0 && magnitude !== 0n) throw new NumberFormatException('signum-magnitude mismatch');
  return signum < 0 ? -magnitude : magnitude;
}

/** `bits` is the value's length without its sign. */
export function toTwosComplement(value: bigint, bits: number): Int8Array {
  const { buffer, byteLength } = toWords(value, (bits >> 6) + 1);
  return new Int8Array(buffer, byteLength - (bits >> 3) - 1).slice();
}
