import { NumberFormatException } from '@java-numerics/java-lang';
import { nonNull, type NullableString, radixPrefix, stringArg } from '@java-numerics/java-lang/internal';
import { INT, type IntegerType } from './integer-types.js';
import { parseWhole } from './parse.js';

export function decodeAs<Value extends number | bigint>(type: IntegerType<Value>, argument: NullableString): Value {
  const text = nonNull(stringArg(argument), 'The string');
  if (text === '') throw new NumberFormatException('Zero length string');
  const { negative, radix, start } = radixPrefix(text);
  if (text[start] === '-' || text[start] === '+') throw new NumberFormatException('Sign character in wrong position');
  return parseWhole(type, (negative ? '-' : '') + text.slice(start), radix);
}

export function decodeNarrow(type: IntegerType<number>, text: NullableString): number {
  const value = decodeAs(INT, text);
  if (value >= type.min && value <= type.max) return value;
  throw new NumberFormatException(`Value ${value} out of range from input ${text}`);
}
