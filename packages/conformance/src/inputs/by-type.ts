// Inputs for any parameter, from its type alone.
import {
  elementType,
  INTEGER_BITS,
  isPrimitive,
  NUMBER_TYPES,
  ROUNDING_MODES,
  unboxed,
} from '@java-numerics/internal-jdk/calls';
import { DOUBLE, FLOAT, floating, floatingEdges } from './floating.js';
import { bigDecimal, bigInteger, integer, integerEdges } from './integers.js';
import { type Literal, tokenOf } from './literal.js';
import { floatingText, integerText } from './number-texts.js';
import type { Random } from './random.js';

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const UNUSUAL = [
  'a',
  'Z',
  '7',
  ' ',
  '\t',
  '\n',
  '\u0000',
  '\u00df',
  '\u00e9',
  '\u0130',
  '\u4e2d',
  '\uffff',
  '\ud83d\ude00',
];

type Edges = Record<string, Literal>;

function valueEdges(type: string): Edges {
  const element = elementType(type);
  if (element !== undefined) return { empty: [], 'edge values': Object.values(valueEdges(element)) };
  const primitive = unboxed(type);
  const bits = INTEGER_BITS[primitive];
  if (bits !== undefined) return integerEdges(bits);
  if (primitive === 'double' || primitive === 'float') return floatingEdges(primitive === 'float' ? FLOAT : DOUBLE);
  const others: Partial<Record<string, Edges>> = {
    boolean: { false: false, true: true },
    char: { NUL: '\u0000', digit: '7', letter: 'a', greatest: '\uffff' },
    String: { empty: '', blank: ' ', digit: '0', letter: 'a', 'surrogate pair': '\ud83d\ude00' },
    BigInteger: { zero: 0, one: 1, 'minus one': -1, 'past a long': 1n << 63n },
    BigDecimal: { zero: '0', 'scaled zero': '0.00', one: '1', 'negative tie': '-2.5', 'negative scale': '1e3' },
    MathContext: { exact: '0/HALF_UP', 'one digit': '1/HALF_EVEN' },
    RoundingMode: Object.fromEntries(ROUNDING_MODES.map((mode) => [mode, mode])),
  };
  return others[primitive === 'CharSequence' ? 'String' : primitive] ?? {};
}

const knownEdges = new Map<string, [string, Literal][]>();

/** Returns the edge values of a type, each with its name. */
export function edgesOf(type: string): [name: string, value: Literal][] {
  const edges =
    knownEdges.get(type) ?? Object.entries({ ...valueEdges(type), ...(isPrimitive(type) ? {} : { null: null }) });
  knownEdges.set(type, edges);
  return edges;
}

function anyText(random: Random): string {
  return random.oneOf(
    () => random.text(random.between(1, 12), 'abcdefghijklmnopqrstuvwxyz0123456789-'),
    () => random.text(random.between(1, 40), PRINTABLE),
    () => random.text(random.between(1, 8), UNUSUAL),
    () => integerText(random, random.pick([8, 32, 64])),
    () => floatingText(random, random.pick([DOUBLE, FLOAT])),
  );
}

function freshValue(random: Random, type: string): Literal {
  const element = elementType(type);
  if (element !== undefined)
    return random.list(random.between(1, random.pick([3, 9])), () => anyValue(random, element, 0.2));
  const primitive = unboxed(type);
  const bits = INTEGER_BITS[primitive];
  if (bits !== undefined) return integer(random, bits);
  switch (primitive) {
    case 'double':
      return floating(random, DOUBLE);
    case 'float':
      return floating(random, FLOAT);
    case 'boolean':
      return random.chance(0.5);
    case 'char':
      return random.chance(0.6) ? random.pick(PRINTABLE) : String.fromCharCode(random.between(0, 0xffff));
    case 'BigInteger':
      return bigInteger(random);
    case 'BigDecimal':
      return bigDecimal(random);
    case 'RoundingMode':
      return random.pick(ROUNDING_MODES);
    case 'MathContext':
      return `${random.between(0, random.pick([4, 20, 40]))}/${random.pick(ROUNDING_MODES)}`;
    case 'Number':
    case 'Object': {
      const actual = random.pick(NUMBER_TYPES);
      return tokenOf(freshValue(random, actual), actual);
    }
    default:
      return anyText(random);
  }
}

export function anyValue(random: Random, type: string, edgeChance = 0.05): Literal {
  return random.chance(edgeChance) ? random.pick(edgesOf(type))[1] : freshValue(random, type);
}

/** Now and then an argument repeats an earlier one, since equal arguments are an edge too. */
export function anyArguments(random: Random, types: readonly string[]): Literal[] {
  const values: Literal[] = [];
  for (const [index, type] of types.entries()) {
    const twin = types.indexOf(type);
    values.push(twin < index && random.chance(0.06) ? values[twin] : anyValue(random, type));
  }
  return values;
}
