// A case draws its elements from a small pool, so that arrays share prefixes, hold equal elements and contain the key.
import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import type { Random } from '../../inputs/random.js';
import type { CatalogRecipe, Rule } from '../rule.js';
import { type Argument, type Script, typed, type Value } from '../script.js';
import { anyObject, OBJECT_TYPES } from './objects.js';

const COMPARATOR = 'java.util.Comparator';

/** Equal in order but not in scale, so a sort that is not stable shows. */
const TIED_DECIMALS = ['1', '1.0', '1.00', '2', '2.0', '-3', '0.5'];

function poolFor(random: Random, { name, argumentTypes }: Operation): Argument[] {
  const element = argumentTypes[0].slice(0, -2);
  if (!/Object|Comparable/.test(element))
    return random.list(random.between(2, 6), () => anyValue(random, element, 0.4));
  if (argumentTypes.includes(COMPARATOR) || random.chance(0.1))
    return TIED_DECIMALS.map((text) => typed('BigDecimal', text));
  const type = /hashCode|toString|equals/.test(name) || random.chance(0.1) ? undefined : random.pick(OBJECT_TYPES);
  const pool = random.list(random.between(2, 5), () => anyObject(random, type));
  // With both a null and two classes, the exception would depend on the order in which a sort compares.
  return name === 'sort' && type === undefined
    ? pool.filter(({ token }) => token !== 'null').concat(typed('Long', 1))
    : pool;
}

/** Whether the pool has a null, or objects of two classes. */
function mayThrow(pool: Argument[]): boolean {
  const objects = pool.filter((it): it is Value => typeof it === 'object' && it !== null);
  return objects.some(({ token, type }) => token === 'null' || type !== objects[0].type);
}

/** A range, which now and then leaves the array or runs backwards. */
function anyRange(random: Random, length: number): number[] {
  if (random.chance(0.12)) return [random.between(-1, length + 1), random.between(-1, length + 1)];
  const from = random.between(0, length >> 1);
  return [from, random.between(from, length)];
}

function writeCase(script: Script, random: Random, operation: Operation): void {
  const { name, argumentTypes: types } = operation;
  const pool = poolFor(random, operation);
  const elements = random.list(random.between(0, 7), () => random.pick(pool));
  const isRanged = types.length >= (name === 'sort' ? 3 : 4);
  const range = isRanged ? anyRange(random, elements.length) : [];
  const orNull = (array: Argument[]): Argument => (random.chance(0.04) ? null : array);
  const comparator = types.includes(COMPARATOR)
    ? [random.chance(0.15) ? null : script.call(`${COMPARATOR}.reverseOrder():${COMPARATOR}`)]
    : [];

  if (name === 'equals' || name === 'compare') {
    const other = elements.map((it) => (random.chance(0.15) ? random.pick(pool) : it));
    if (random.chance(0.25)) other.splice(random.between(0, other.length), 2, random.pick(pool));
    const otherRange = isRanged && random.chance(0.3) ? anyRange(random, other.length) : range;
    script.call(operation, orNull(elements), ...range, orNull(other), ...otherRange, ...comparator);
  } else if (name === 'sort') {
    const array = script.value(types[0], orNull(elements));
    script.call(operation, array, ...range, ...comparator);
    // Where a comparison throws, Java leaves the array partly sorted, in an order that it does not specify.
    if (!mayThrow(pool)) script.show(array);
  } else if (name === 'binarySearch') {
    // Java specifies no answer for an array that is not sorted, but always gives the same one.
    const array = script.value(types[0], orNull(elements));
    if (comparator.length > 0) script.call(`java.util.Arrays.sort(Object[],${COMPARATOR}):void`, array, ...comparator);
    else if (types[0] !== 'Object[]' && random.chance(0.8))
      script.call(`java.util.Arrays.sort(${types[0]}):void`, array);
    script.call(operation, array, ...range, random.pick(pool), ...comparator);
  } else {
    script.call(operation, orNull(elements));
  }
}

/** Cases for `equals` and `compare` on two whole arrays of strings. */
function pairs(...cases: ((string | null)[] | null)[][]): ((script: Script, operation: Operation) => void)[] {
  return cases.map((arrays) => (script, operation) => {
    if (!/^(equals|compare)$/.test(operation.name) || operation.argumentTypes.length !== 2) return;
    script.call(operation, ...arrays.map((texts) => texts?.map((text) => typed('String', text)) ?? null));
  });
}

const OF_OBJECTS: CatalogRecipe = {
  count: 40,
  sequence: writeCase,
  chosenSequences: {
    'null comes first': pairs([null, null], [null, []], [[], null], [[null], ['']], [[''], [null]]),
    'strings differ by a length or by a UTF-16 unit': pairs(
      [['abc'], ['a']],
      [['a'], ['abc']],
      [['\uffff'], ['\ud83d\ude00']],
    ),
  },
};

function writeFillOrCopy(script: Script, random: Random, operation: Operation): void {
  const { name, argumentTypes: types } = operation;
  const element = types[0].slice(0, -2);
  const anyElement = (): Argument => (element === 'Object' ? anyObject(random) : anyValue(random, element, 0.4));
  // An empty plain array cannot say that it is a boolean[], and one of Booleans alone is taken for one.
  const elements = random.list(random.between(element === 'boolean' ? 1 : 0, 6), anyElement);
  if (element === 'Object' && elements.length > 0) elements[0] = typed('String', 'first');
  // Nor can a null say that it is an Object[], for which copyOfRange makes its checks in another order.
  const mayBeNull = name !== 'copyOfRange' || element !== 'Object';
  const array = script.value(types[0], mayBeNull && random.chance(0.04) ? null : elements);
  if (name === 'fill') {
    script.call(operation, array, ...(types.length > 2 ? anyRange(random, elements.length) : []), anyElement());
    script.show(array);
  } else if (name === 'copyOf') {
    script.call(operation, array, random.between(-1, elements.length + 3));
  } else {
    const from = random.between(-1, elements.length + 1);
    // From the least int, the length overflows.
    const [start, end] = random.chance(0.05) ? [-0x80000000, from + 1] : [from, from + random.between(-1, 5)];
    script.call(operation, array, start, end);
  }
}

export const ARRAYS: Rule[] = [
  [/^(fill|copyOf)/, { count: 16, sequence: writeFillOrCopy }],
  [/\([\w.]*(Object|Comparable)\[/, OF_OBJECTS],
  [/./, { count: 22, sequence: writeCase }],
];
