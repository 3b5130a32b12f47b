import type { byte, int, long, short } from '@java-numerics/java-lang';
import { intArg, type NullableString, optionalArg, stringArg } from '@java-numerics/java-lang/internal';
import { BYTE, INT, type IntegerType, LONG, SHORT } from './integer-types.js';

export function radixOf(rest: readonly unknown[]): number {
  return rest.length === 0 ? 10 : intArg(optionalArg(rest, 10));
}

export function tryParse<Value extends number | bigint>(
  type: IntegerType<Value>,
  argument: NullableString,
  radix: number,
): Value | undefined {
  const text = stringArg(argument);
  return text === null || radix < 2 || radix > 36
    ? undefined
    : type.scan(text, 0, text.length, radix, type.min, type.max);
}

/** Returns what `parseInt` would, or `undefined` where it would throw. Creates no `Error`. */
export function tryParseInt(text: NullableString, ...radix: [radix?: int]): int | undefined {
  return tryParse(INT, text, radixOf(radix));
}

/** Returns whether `parseInt` would succeed, range included. */
export function isInteger(text: NullableString, ...radix: [radix?: int]): boolean {
  return tryParse(INT, text, radixOf(radix)) !== undefined;
}

/** Returns what `parseLong` would, or `undefined` where it would throw. Creates no `Error`. */
export function tryParseLong(text: NullableString, ...radix: [radix?: int]): long | undefined {
  return tryParse(LONG, text, radixOf(radix));
}

/** Returns whether `parseLong` would succeed, range included. */
export function isLong(text: NullableString, ...radix: [radix?: int]): boolean {
  return tryParse(LONG, text, radixOf(radix)) !== undefined;
}

/** Returns what `parseShort` would, or `undefined` where it would throw. Creates no `Error`. */
export function tryParseShort(text: NullableString, ...radix: [radix?: int]): short | undefined {
  return tryParse(SHORT, text, radixOf(radix));
}

/** Returns whether `parseShort` would succeed, range included. */
export function isShort(text: NullableString, ...radix: [radix?: int]): boolean {
  return tryParse(SHORT, text, radixOf(radix)) !== undefined;
}

/** Returns what `parseByte` would, or `undefined` where it would throw. Creates no `Error`. */
export function tryParseByte(text: NullableString, ...radix: [radix?: int]): byte | undefined {
  return tryParse(BYTE, text, radixOf(radix));
}

/** Returns whether `parseByte` would succeed, range included. */
export function isByte(text: NullableString, ...radix: [radix?: int]): boolean {
  return tryParse(BYTE, text, radixOf(radix)) !== undefined;
}
