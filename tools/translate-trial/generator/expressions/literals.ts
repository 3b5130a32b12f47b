import type { Random } from '../../../../packages/conformance/for-tools.js';
import { cast, type Expression, primary, unary } from '../syntax.js';
import type { Type } from '../types.js';

const INTS = `0 1 1 2 2 3 4 5 7 10 31 32 33 100 127 255 1_000 65536 16777217 2147483647 017 0_7 0b1011 0B1111_0000 0xff
0X7F 0x8000_0000 0xCAFEBABE 037777777777`.split(/\s+/);
const LONGS = `0L 1L 2l 7L 40L 1_000_000_007L 4294967296L 9007199254740993L 9223372036854775807L 0777L 0b101L
0xffffffffL 0x8000000000000000L 0xc6a4a7935bd1e995L`.split(/\s+/);
const FLOATS = '0f 1F 0.1f .5f 2.f 1.5e3f 1e-5F 16777217f 3.4028235e38f 1.4e-45f 0x1.8p1f 1_0.2_5f'.split(' ');
const DOUBLES = '0.0 1d 2D 0.1 .25 3. 100.0 1e7 1E-5 2.5e+9 1e21 4.9e-324 0x1p-3 0x1.fp10 0X.8P0 1_0.0_1 09.5'.split(
  ' ',
);
const CHARS = String.raw`a b Z 0 9 $ " \' \\ \n \t \0 \101 \s \u00e9 \uffff \ud83d é`.split(' ');
const STRINGS = [
  ...['', 'a', 'ab', 'abc', 'Aa', 'BB', '12', '-7', ' padded ', 'null', "it's", '`${x}`', '*/ // /*', 'é€😀'],
  ...String.raw`\"q\" back\\slash a\tb\r \0\1\377 \b\f\s \u2028 \ud800 \\u0041`.split(' '),
];
const TEXT_BLOCK_LINES = String.raw`plain|  indented|"quoted" 'too'|joined \|kept\s|\"""|a\tb|\\n||stripped  `.split(
  '|',
);
const LIMITS: Record<Type, string[]> = {
  byte: ['Byte.MIN_VALUE', 'Byte.MAX_VALUE'],
  short: ['Short.MIN_VALUE', 'Short.MAX_VALUE'],
  char: ['Character.MAX_VALUE'],
  int: ['Integer.MIN_VALUE', 'Integer.MAX_VALUE', '(-2147483648)'],
  long: ['Long.MIN_VALUE', 'Long.MAX_VALUE', '(-9223372036854775808L)'],
  float: ['Float.NaN', 'Float.MIN_VALUE', 'Float.NEGATIVE_INFINITY'],
  double: ['Double.NaN', 'Double.MAX_VALUE', 'Double.POSITIVE_INFINITY', 'StrictMath.PI'],
};
const DIGITS: Record<Type, string[]> = { int: INTS, long: LONGS, float: FLOATS, double: DOUBLES };

function textBlock(random: Random): string {
  const lines = random.list(random.between(1, 2), () => random.pick([...TEXT_BLOCK_LINES, '`${x}`']));
  return `"""\n${lines.join('\n')}\n${random.pick(['', 'end'])}"""`;
}

/** Returns a constant of a primitive type, or a string. */
export function literal(random: Random, type: Type): Expression {
  if (type === 'boolean') return primary(random.pick(['true', 'false']));
  if (type === 'String') return primary(random.chance(0.04) ? textBlock(random) : `"${random.pick(STRINGS)}"`);
  if (random.chance(0.06)) return primary(random.pick(LIMITS[type]));
  if (type === 'char') return primary(`'${random.pick(CHARS)}'`);
  if (type === 'byte' || type === 'short') return cast(type, literal(random, 'int'));
  const positive = primary(random.pick(DIGITS[type]));
  return random.chance(0.15) ? unary('-', positive) : positive;
}
