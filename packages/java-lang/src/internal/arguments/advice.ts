// What to do about an argument that is not the primitive asked for. Following it must give Java's answer, so where
// the value could stand for several things in Java, each mend says which one it is for.
import { wrongType, wrongValue } from './refusals.js';

/** Java unboxes a box to its own type, and converts that. */
const PASS_A_NUMBER = 'pass a number: unbox it by type, with intValue() or doubleValue()';

const CASTS = { int: 'asInt', short: 'asShort', byte: 'asByte' };

export function refuseFloating(value: unknown, expected: string, cast: string): never {
  throw wrongType(value, expected, typeof value === 'bigint' ? `convert it with ${cast}()` : PASS_A_NUMBER);
}

export function refuseLong(value: unknown): never {
  if (typeof value === 'bigint') throw wrongValue(value, 'a long', 'wrap it with asLong()');
  const refusal = typeof value === 'number' ? wrongValue : wrongType;
  throw refusal(value, 'a long', 'pass a bigint: 5n, asLong(x) for (long) x, or longValue()');
}

/** A cast saturates a `number` beyond an int, as it must for a double. Java wraps a whole one. */
function mendForNumber(value: number, cast: string): string {
  if (!Number.isInteger(value) || (value | 0) === value) return `narrow it with ${cast}(), as Java's cast would`;
  if (!Number.isSafeInteger(value)) {
    return `its low bits are lost, so use Math.imul() for a product, a bigint for a long, or ${cast}() for a double`;
  }
  const wrapping = cast === 'asInt' ? 'x | 0' : `${cast}(x | 0)`;
  return `wrap it with ${wrapping} if it is a hex literal, an int that overflowed, or a long that Java narrows`;
}

export function refuseInteger(value: unknown, type: keyof typeof CASTS): never {
  const expected = `${type === 'int' ? 'an' : 'a'} ${type}`;
  if (typeof value === 'number') throw wrongValue(value, expected, mendForNumber(value, CASTS[type]));
  if (typeof value === 'bigint') throw wrongType(value, expected, `narrow it with ${CASTS[type]}()`);
  if (typeof value === 'string') throw wrongType(value, expected, 'parse it, or for a char pass its charCodeAt(0)');
  throw wrongType(value, expected, `pass a number; unbox with ${type}Value()`);
}
