// Each check returns the value that Java would have received, or throws for one that Java could not have passed.
import { refuseFloating, refuseInteger, refuseLong } from './advice.js';

export function doubleArg(value: unknown): number {
  return typeof value === 'number' ? value : refuseFloating(value, 'a double', 'asDouble');
}

export function floatArg(value: unknown): number {
  return typeof value === 'number' ? Math.fround(value) : refuseFloating(value, 'a float', 'asFloat');
}

export function intArg(value: unknown): number {
  return typeof value === 'number' && (value | 0) === value ? value | 0 : refuseInteger(value, 'int');
}

export function shortArg(value: unknown): number {
  return typeof value === 'number' && (value << 16) >> 16 === value ? value | 0 : refuseInteger(value, 'short');
}

export function byteArg(value: unknown): number {
  return typeof value === 'number' && (value << 24) >> 24 === value ? value | 0 : refuseInteger(value, 'byte');
}

/** Returns an int as a long, as javac widens it. */
function widened(value: unknown): bigint {
  return typeof value === 'number' && (value | 0) === value ? BigInt(value) : refuseLong(value);
}

/** It also takes an int, so go on with its result and not with the argument. */
export function longArg(value: unknown): bigint {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? value : widened(value);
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
  return Number.isSafeInteger(value) ? (value as number) | 0 : refuseInteger(value, 'int');
}

export function longOperand(value: unknown): bigint {
  return typeof value === 'bigint' ? BigInt.asIntN(64, value) : widened(value);
}
