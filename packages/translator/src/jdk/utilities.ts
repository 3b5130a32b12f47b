// `Objects` and `Arrays`.
import { plainOf } from '../analysis/shapes/shape.js';
import { refuse } from '../refusal.js';
import { equalityOf, hashOf } from '../writing/expressions/object-methods.js';
import type { JdkCall, Mapping, Members } from './mapping.js';

/** The type of a typed array says what it holds. The elements of a plain one must say it themselves. */
function onArrays(name: string, traits: Partial<Mapping> = {}): Mapping {
  return { write: `@util.Arrays.${name}($*)`, passing: ['array'], observes: 'exposed', ...traits };
}

function copied(name: string): Mapping {
  const write = (call: JdkCall): string => {
    const element = call.operands[0].shape.parts[0];
    if (call.method.parameterTypes.some((type) => type.kind === 'class')) refuse('it copies an array to another class');
    // A plain array does not say whether its padding is false or null.
    if (element && plainOf(element) === 'boolean') refuse('it copies an array of booleans to another length');
    return call.scope.fill(`@util.Arrays.${name}($*)`, call);
  };
  return { write };
}

export const UTILITIES: Record<string, Members> = {
  'java.util.Objects': {
    equals: { passing: ['compared'], write: ({ operands: [a, b], scope }) => equalityOf(a, b, scope) },
    hashCode: {
      passing: ['untouched'],
      observes: 'printed',
      write: ({ operands: [value], scope }) => hashOf(value, scope),
    },
    hash: {
      write: (call) =>
        call.scope.fill(call.isSpread ? '@translated.hashCodeOf([$*])' : '@translated.hashCodeOf($0)', call),
    },
    'toString(Object)': { write: '$0', passing: ['text'] },
    isNull: { write: '($0 === null)', passing: ['untouched'], isPure: true },
    nonNull: { write: '($0 !== null)', passing: ['untouched'], isPure: true },
    requireNonNull: { write: '@util.Objects.requireNonNull($*)', passing: ['untouched', 'declared'], givesFirst: true },
    checkIndex: '@util.Objects.checkIndex($*)',
    checkFromToIndex: '@util.Objects.checkFromToIndex($*)',
    checkFromIndexSize: '@util.Objects.checkFromIndexSize($*)',
  },
  'java.util.Arrays': {
    ...Object.fromEntries(
      ['equals', 'hashCode', 'toString', 'sort', 'binarySearch', 'compare'].map((name) => [name, onArrays(name)]),
    ),
    fill: { write: '@util.Arrays.fill($*)', passing: ['array'] },
    copyOf: copied('copyOf'),
    copyOfRange: copied('copyOfRange'),
  },
};
