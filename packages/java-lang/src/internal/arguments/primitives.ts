// Each check returns the value that Java would have received, or throws for one that Java could not have passed.
// A refusal is a statement of its own. As a branch of `?:` it makes Node 26 box the result, at ten times the cost.
import { refuseFloating, refuseInteger, refuseLong } from './advice.js';
import { wrongType } from './refusals.js';

export function booleanArg(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(value, 'a boolean', 'pass true or false');
}

export function doubleArg(value: unknown): number {
  if (typeof value !== 'number') refuseFloating(value, 'a double', 'asDouble');
  return value;
}

export function floatArg(value: unknown): number {
  if (typeof value !== 'number') refuseFloating(value, 'a float', 'asFloat');
  return Math.fround(value);
}

export function intArg(value: unknown): number {
  if (typeof value !== 'number' || (value | 0) !== value) refuseInteger(value, 'int');
  return value | 0;
}

export function shortArg(value: unknown): number {
  if (typeof value !== 'number' || (value << 16) >> 16 !== value) refuseInteger(value, 'short');
  return value | 0;
}

export function byteArg(value: unknown): number {
  if (typeof value !== 'number' || (value << 24) >> 24 !== value) refuseInteger(value, 'byte');
  return value | 0;
}

/** It also takes an int, as javac widens one, so go on with its result and not with the argument. */
export function longArg(value: unknown): bigint {
  if (typeof value === 'number' && (value | 0) === value) return BigInt(value);
  if (typeof value !== 'bigint' || BigInt.asIntN(64, value) !== value) refuseLong(value);
  return value;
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
  if (!Number.isSafeInteger(value)) refuseInteger(value, 'int');
  return (value as number) | 0;
}

export function longOperand(value: unknown): bigint {
  return typeof value === 'bigint' ? BigInt.asIntN(64, value) : longArg(value);
}
