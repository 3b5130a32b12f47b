import {
  type byte,
  IndexOutOfBoundsException,
  type int,
  type long,
  NumberFormatException,
  type short,
} from '@java-numerics/java-lang';
import { intArg, nonNull, type NullableString, stringArg } from '@java-numerics/java-lang/internal';
import { failureMessage } from './failure-message.js';
import { BYTE, INT, type IntegerType, LONG, SHORT, UNSIGNED_INT, UNSIGNED_LONG } from './integer-types.js';
import { radixOf, tryParse } from './try-parse.js';

export function parseWhole<Value extends number | bigint>(
  type: IntegerType<Value>,
  text: NullableString,
  radix: number,
): Value {
  const value = tryParse(type, text, radix);
  if (value !== undefined) return value;
  throw new NumberFormatException(text == null ? 'Cannot parse null string' : failureMessage(type, text, radix));
}

function parseRange<Value extends number | bigint>(
  type: IntegerType<Value>,
  argument: NullableString,
  range: readonly unknown[],
): Value {
  const [begin, end, radix] = range.map(intArg);
  const text = nonNull(stringArg(argument), 'The string');
  if (begin < 0 || begin > end || end > text.length) {
    throw new IndexOutOfBoundsException(`Range [${begin}, ${end}) is not within a string of length ${text.length}`);
  }
  const value = radix < 2 || radix > 36 ? undefined : type.scan(text, begin, end, radix, type.min, type.max);
  if (value === undefined) throw new NumberFormatException(failureMessage(type, text, radix, text.slice(begin, end)));
  return value;
}

function parse<Value extends number | bigint>(
  type: IntegerType<Value>,
  text: NullableString,
  rest: readonly unknown[],
): Value {
  if (rest.length === 3) return parseRange(type, text, rest);
  if (rest.length > 1 && typeof rest[1] !== 'object') {
    throw new TypeError(
      `Expected a radix, or beginIndex, endIndex and radix, got ${rest.length} arguments after the string`,
    );
  }
  return parseWhole(type, text, radixOf(rest));
}

function parseNarrow(type: IntegerType<number>, text: NullableString, radix: number): number {
  const value = parseWhole(INT, text, radix);
  if (value >= type.min && value <= type.max) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/**
 * Returns the int that an optional sign and digits spell, in radix 10 unless another is given. Digits may be of any
 * script. Nothing is trimmed, and nothing may follow.
 *
 * @throws NumberFormatException if the text is `null`, malformed or out of range, or the radix is not 2 to 36.
 * @throws IndexOutOfBoundsException if a range is not within the text.
 * @example parseInt('12abc') // throws, where the global parseInt gives 12
 */
export function parseInt(text: NullableString, radix?: int): int;
/** The same for the text from `beginIndex` up to `endIndex`. */
export function parseInt(text: NullableString, beginIndex: int, endIndex: int, radix: int): int;
export function parseInt(text: NullableString, ...rest: unknown[]): int {
  return parse(INT, text, rest);
}

/**
 * Like `parseInt`, for 0 to 2^32 - 1. Returns those bits as a signed int: `"4294967295"` gives -1.
 *
 * @throws NumberFormatException also for a minus sign.
 */
export function parseUnsignedInt(text: NullableString, radix?: int): int;
/** The same for the text from `beginIndex` up to `endIndex`. */
export function parseUnsignedInt(text: NullableString, beginIndex: int, endIndex: int, radix: int): int;
export function parseUnsignedInt(text: NullableString, ...rest: unknown[]): int {
  return parse(UNSIGNED_INT, text, rest);
}

/**
 * Returns the long that the text spells, in the grammar of `parseInt`.
 *
 * @throws NumberFormatException if the text is `null`, malformed or out of range, or the radix is not 2 to 36.
 * @throws IndexOutOfBoundsException if a range is not within the text.
 */
export function parseLong(text: NullableString, radix?: int): long;
/** The same for the text from `beginIndex` up to `endIndex`. */
export function parseLong(text: NullableString, beginIndex: int, endIndex: int, radix: int): long;
export function parseLong(text: NullableString, ...rest: unknown[]): long {
  return parse(LONG, text, rest);
}

/**
 * Like `parseLong`, for 0 to 2^64 - 1. Returns those bits as a signed long.
 *
 * @throws NumberFormatException also for a minus sign.
 */
export function parseUnsignedLong(text: NullableString, radix?: int): long;
/** The same for the text from `beginIndex` up to `endIndex`. */
export function parseUnsignedLong(text: NullableString, beginIndex: int, endIndex: int, radix: int): long;
export function parseUnsignedLong(text: NullableString, ...rest: unknown[]): long {
  return parse(UNSIGNED_LONG, text, rest);
}

/**
 * Returns the short that the text spells, in the grammar of `parseInt`.
 *
 * @throws NumberFormatException if the text is `null`, malformed or out of range, or the radix is not 2 to 36.
 */
export function parseShort(text: NullableString, ...radix: [radix?: int]): short {
  return parseNarrow(SHORT, text, radixOf(radix));
}

/**
 * Returns the byte that the text spells, in the grammar of `parseInt`.
 *
 * @throws NumberFormatException if the text is `null`, malformed or out of range, or the radix is not 2 to 36.
 */
export function parseByte(text: NullableString, ...radix: [radix?: int]): byte {
  return parseNarrow(BYTE, text, radixOf(radix));
}
