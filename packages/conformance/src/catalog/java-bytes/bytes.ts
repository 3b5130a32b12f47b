// Arrays, ranges and buffers, as all the classes of java-bytes take them.
import type { Random } from '../../inputs/random.js';
import type { Script, Value } from '../script.js';

export const BUFFER = 'java.nio.ByteBuffer';

const FAR_INDEXES = [-1, -0x80000000, 0x7fffffff, 0x7ffffff9];

/** Some arrays are mostly of a few values, so that two of them often start alike, and floats are often special. */
export function anyBytes(random: Random, length: number): number[] {
  const hasFewValues = random.chance(0.3);
  return random.list(length, () => (hasFewValues ? random.pick([0, 0, 0, -1, -128, 127]) : random.between(-128, 127)));
}

/** An index that is mostly from 0 to `size`, and else just beyond it or far from it. */
export function anyIndex(random: Random, size: number): number {
  return random.chance(0.07) ? random.pick([...FAR_INDEXES, size + 1, size + 1]) : random.between(0, size);
}

/** An offset and a length, which mostly lie within `size`. */
export function anyRange(random: Random, size: number): [offset: number, length: number] {
  const offset = anyIndex(random, size);
  return [offset, anyIndex(random, offset >= 0 && offset <= size ? size - offset : size)];
}

/** Calls a method of a buffer, given as `name(types):result`. The result is a buffer unless it says otherwise. */
export function callOn(script: Script, buffer: Value, member: string, ...args: (Value | number)[]): Value {
  return script.call(`${BUFFER}#${member.includes(':') ? member : `${member}:${BUFFER}`}`, buffer, ...args);
}

/** Makes a buffer over a range of an array. It may be a slice, and it may be read-only. */
export function anyBufferOver(script: Script, random: Random, array: Value | number[], size: number): Value {
  const offset = random.between(0, size >> 2);
  const length = size - offset - random.between(0, size >> 2);
  const whole = script.call(`${BUFFER}.wrap(byte[],int,int):${BUFFER}`, array, offset, length);
  const part = random.chance(0.3) ? callOn(script, whole, 'slice()') : whole;
  return random.chance(0.15) ? callOn(script, part, 'asReadOnlyBuffer()') : part;
}

/** Shows a buffer's position, limit and capacity. */
export function showBuffer(script: Script, buffer: Value): void {
  callOn(script, buffer, 'toString():String');
}
