import type { Random } from '../../../packages/conformance/for-tools.js';
import type { Value } from '../subject.js';
import { both, type Expression, isFloating, PRIMARY, type Type, typed, UNARY } from './code.js';

const INTS = '0 1 2 3 7 8 10 24 31 32 33 63 64 100 127 128 255 1000 65536 16777217 2147483647'.split(' ');
const HEX_INTS = '0xff 0xffff 0x7fffffff 0x80000000 0xffffffff 0xCAFEBABE 0xcc9e2d51 0x5bd1e995 0xff00_0000'.split(' ');
const LONGS = '0 1 2 31 40 1000 4294967296 9007199254740993 9223372036854775807 0xff 0xffffffff'.split(' ');
const HEX_LONGS = ['0x8000000000000000', '0xffffffffffffffff', '0xc6a4a7935bd1e995', '0x5DEECE66D'];
const FRACTIONS = '0.0 0.1 0.5 1.0 1.5 2.0 3.7 100.0 1e3 1e7 1e-5 2.5e9 1e19 3e38 5e0 2.'.split(' ');
const CHARS = ['0', '9', 'a', 'Z', ' ', '\\0', '\\n', '\\u00e9', '\\uffff'];
const POWERS = [-52, -24, 0, 31, 64];

function negated(literal: Expression): Expression {
  return typed(both`-${literal}`, literal.type, UNARY);
}

function long(digits: string): Expression {
  return typed({ java: `${digits}L`, ts: `${digits}n` }, 'long');
}

/** Returns a literal of the type that it is promoted to, often at a limit. */
export function literal(random: Random, type: Type): Expression {
  let positive: Expression;
  if (type === 'char') return typed(both`'${random.pick(CHARS)}'`, type);
  if (type === 'double' && random.chance(0.1)) {
    const exponent = random.pick(POWERS);
    positive = typed({ java: `0x1p${exponent}`, ts: `(2 ** ${exponent})` }, type);
  } else if (isFloating(type)) {
    const digits = random.pick(FRACTIONS);
    positive = typed(
      type === 'float' ? { java: `${digits}f`, ts: `${random.pick(['f32', 'asFloat'])}(${digits})` } : both`${digits}`,
      type,
    );
  } else if (type === 'long') {
    if (random.chance(0.03)) return negated(long('9223372036854775808'));
    positive = long(random.pick(random.chance(0.3) ? HEX_LONGS : LONGS));
  } else {
    if (random.chance(0.03)) return typed(both`-2147483648`, 'int', UNARY);
    positive = typed(both`${random.pick(random.chance(0.25) ? HEX_INTS : INTS)}`, 'int', PRIMARY);
  }
  return random.chance(0.15) ? negated(positive) : positive;
}

/** Returns an argument for a parameter of the type. */
export function argument(random: Random, type: Type): Value {
  if (type === 'char') return String.fromCharCode(random.pick([0, 48, 57, 97, 255, 40000, 65534, 65535]));
  if (type === 'float' || type === 'double') {
    const value = random.oneOf(
      () => random.pick([0, -0, NaN, Infinity, -Infinity, 0.5, -0.5, 1e10, -1e19]),
      () => random.between(-1000, 1000) / 10,
      () => random.sign() * random.unit() * random.pick([1e-4, 1, 1e3, 1e9]),
    );
    return type === 'float' ? Math.fround(value) : value;
  }
  const width = { byte: 8, short: 16, int: 32, long: 64 }[type];
  const bits = random.oneOf(
    () => (1n << BigInt(width - 1)) + BigInt(random.between(-2, 1)),
    () => BigInt(random.between(-3, 40)),
    () => random.bits(width),
  );
  return type === 'long' ? BigInt.asIntN(width, bits) : Number(BigInt.asIntN(width, bits));
}
