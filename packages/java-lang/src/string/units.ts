// The members that `String` and `StringBuilder` share, on the UTF-16 units of either.
import { isHigh, isLow, joinHalves, widthOf } from '../character/utf-16.js';
import { IndexOutOfBoundsException } from '../exceptions/index-out-of-bounds.js';
import { intArg } from '../internal/arguments/primitives.js';
import { requireStringLength } from '../internal/arguments/sizes.js';
import type { int } from '../primitive-types.js';
import { indexArg, requireRange } from './arguments.js';

/** A string is one. */
export interface Units {
  readonly length: int;
  charCodeAt(index: int): int;
  slice(start: int, end: int): string;
}

/** Few enough to pass as the arguments of one call on any engine. */
const CHUNK = 4096;

export function textOfChars(chars: Uint16Array, start: int, end: int): string {
  requireStringLength(end - start);
  let text = '';
  for (let at = start; at < end; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, chars.subarray(at, Math.min(at + CHUNK, end))) as string;
  }
  return text;
}

export function copyUnits(units: Units, start: int, end: int, target: Uint16Array, targetIndex: int): void {
  for (let i = start; i < end; i++) target[targetIndex++] = units.charCodeAt(i);
}

export function substringOf(units: Units, start: unknown, end: unknown = units.length): string {
  const from = intArg(start);
  const to = intArg(end);
  requireRange(from, to, units.length);
  return units.slice(from, to);
}

/** Returns the code point that starts at `index` and ends by `end`. Half a pair stands for itself. */
export function codePointFrom(units: Units, index: int, end: int = units.length): int {
  const unit = units.charCodeAt(index);
  const next = isHigh(unit) && index + 1 < end ? units.charCodeAt(index + 1) : 0;
  return isLow(next) ? joinHalves(unit, next) : unit;
}

/** Returns the code point that ends before `index`. */
export function codePointUpTo(units: Units, index: unknown): int {
  const last = indexArg((intArg(index) - 1) | 0, units.length);
  const unit = units.charCodeAt(last);
  const previous = isLow(unit) && last > 0 ? units.charCodeAt(last - 1) : 0;
  return isHigh(previous) ? joinHalves(previous, unit) : unit;
}

export function countCodePoints(units: Units, start: int, end: int): int {
  requireRange(intArg(start), intArg(end), units.length, IndexOutOfBoundsException);
  let count = 0;
  for (let at = start; at < end; at += widthOf(codePointFrom(units, at, end))) count++;
  return count;
}

export function skipCodePoints(units: Units, start: int, count: int): int {
  let at = intArg(start);
  let left = intArg(count);
  requireRange(0, at, units.length, IndexOutOfBoundsException);
  for (; left > 0 && at < units.length; left--) at += widthOf(codePointFrom(units, at));
  for (; left < 0 && at > 0; left++) at -= widthOf(codePointUpTo(units, at));
  if (left === 0) return at;
  throw new IndexOutOfBoundsException(`The text has no code point ${count} away from index ${start}`);
}

export function* unitsIn(units: Units): IterableIterator<int> {
  for (let at = 0; at < units.length; at++) yield units.charCodeAt(at);
}

export function* codePointsIn(units: Units): IterableIterator<int> {
  for (let at = 0; at < units.length;) {
    const codePoint = codePointFrom(units, at);
    at += widthOf(codePoint);
    yield codePoint;
  }
}
