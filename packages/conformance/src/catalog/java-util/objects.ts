import { NUMBER_TYPES } from '@java-numerics/internal-jdk/calls';
import { anyValue } from '../../inputs/by-type.js';
import type { Random } from '../../inputs/random.js';
import type { Rule } from '../rule.js';
import { typed, type Value } from '../script.js';

/** The classes whose hash codes, order and text Java specifies. */
export const OBJECT_TYPES = [...NUMBER_TYPES, 'String', 'Boolean'];

/** Returns an object of the class, or now and then a null. */
export function anyObject(random: Random, type = random.pick(OBJECT_TYPES)): Value {
  return typed(type, anyValue(random, type, 0.2));
}

export const OBJECTS: Rule[] = [
  [
    /^equals/,
    {
      count: 80,
      sequence(script, random, operation) {
        const object = anyObject(random);
        const ofSameClass = anyObject(random, object.type);
        script.call(operation, object, random.pick([object, ofSameClass, anyObject(random)]));
      },
    },
  ],
  [
    /^requireNonNull/,
    {
      count: 20,
      sequence(script, random, operation) {
        const message = operation.argumentTypes.length > 1 ? [random.pick(['why', null])] : [];
        script.call(operation, random.chance(0.3) ? null : anyObject(random), ...message);
      },
    },
  ],
  [
    /^check/,
    {
      count: 80,
      generate: (random, types) =>
        types.map((type, at) => (random.chance(0.2) ? anyValue(random, type, 0.7) : random.between(-1, 3 + 3 * at))),
    },
  ],
  [
    /^hashCode/,
    {
      count: 200,
      chosenSequences: {
        'strings with one hash code': ['Aa', 'BB'].map(
          (text) => (script, operation) => script.call(operation, typed('String', text)),
        ),
        'the least int': [(script, operation) => script.call(operation, typed('String', 'polygenelubricants'))],
      },
      sequence: (script, random, operation) => script.call(operation, anyObject(random)),
    },
  ],
  [
    /^hash\(/,
    {
      count: 120,
      sequence: (script, random, operation) =>
        script.call(
          operation,
          random.list(random.between(0, 5), () => anyObject(random)),
        ),
    },
  ],
];
