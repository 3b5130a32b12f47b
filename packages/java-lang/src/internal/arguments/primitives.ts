// Each check returns the value that Java would have received, or throws for one that Java could not have passed.
import { wrongType, wrongValue } from './refusals.js';

function refuseInteger(value: unknown, expected: string, cast: string): never {
  if (typeof value === 'number') throw wrongValue(value, expected, `narrow it with ${cast}(), as Java's cast would`);
  throw wrongType(value, expected, typeof value === 'bigint' ? `narrow it with ${cast}()` : 'pass a number');
}

function refuseLong(value: unknown): never {
  if (typeof value === 'bigint') throw wrongValue(value, 'a long', 'wrap it to 64 bits with asLong()');
  throw wrongType(value, 'a long', 'pass a bigint, such as 5n or asLong(x)');
}

export function doubleArg(value: unknown): number {
  if (typeof value === 'number') return value;
  throw wrongType(value, 'a double', 'pass a number');
}

export function floatArg(value: unknown): number {
  if (typeof value === 'number') return Math.fround(value);
  throw wrongType(value, 'a float', 'pass a number');
}

export function intArg(value: unknown): number {
  return typeof value === 'number' && (value | 0) === value ? value | 0 : refuseInteger(value, 'an int', 'asInt');
}

export function shortArg(value: unknown): number {
  if (typeof value === 'number' && (value << 16) >> 16 === value) return value | 0;
  return refuseInteger(value, 'a short', 'asShort');
}

export function byteArg(value: unknown): number {
  if (typeof value === 'number' && (value << 24) >> 24 === value) return value | 0;
  return refuseInteger(value, 'a byte', 'asByte');
}

export function longArg(value: unknown): bigint {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? value : refuseLong(value);
}

// A bit pattern may be spelt signed or unsigned. These return it signed.

export function intBitsArg(value: unknown): number {
  return typeof value === 'number' && value >>> 0 === value ? value | 0 : intArg(value);
}

export function shortBitsArg(value: unknown): number {
  return typeof value === 'number' && (value & 0xffff) === value ? (value << 16) >> 16 : shortArg(value);
}

export function byteBitsArg(value: unknown): number {
  return typeof value === 'number' && (value & 0xff) === value ? (value << 24) >> 24 : byteArg(value);
}

export function longBitsArg(value: unknown): bigint {
  return typeof value === 'bigint' && BigInt.asUintN(64, value) === value ? BigInt.asIntN(64, value) : longArg(value);
}

// An operator wraps its operands. Past 2^53 a number has already lost the low bits that wrapping would keep.

export function intOperand(value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) | 0 : refuseInteger(value, 'an int', 'asInt');
}

export function longOperand(value: unknown): bigint {
  return typeof value === 'bigint' ? BigInt.asIntN(64, value) : refuseLong(value);
}
