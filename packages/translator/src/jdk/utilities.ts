// `Objects` and `Arrays`, and what our generators lack.
import { mayHoldNull, plainOf, type Shape } from '../analysis/shapes/shape.js';
import { isHarmless } from '../analysis/effects.js';
import { isClass, isObject, OBJECT } from '../java/types.js';
import { refuse } from '../refusal.js';
import { equalityOf, hashOf } from '../writing/expressions/object-methods.js';
import { typedArrayOf } from '../writing/types.js';
import { AS_LIST } from './collections/collections.js';
import { required } from './language.js';
import type { JdkCall, Mapping, Members } from './mapping.js';
import { filled } from './templates.js';

/** The type of a typed array says what it holds. The elements of a plain one must say it themselves. */
function onArrays(name: string, traits: Partial<Mapping> = {}): Mapping {
  return { write: `@util.Arrays.${name}($*)`, passing: ['array'], observes: 'exposed', ...traits };
}

/** A plain array is printed and hashed as a `List` is. Of an array within it, Java takes the address. */
function asList(helper: string): Mapping {
  const write = (call: JdkCall): string => {
    if (call.operands[0].shape.parts[0]?.type.kind === 'array') refuse('it needs the addresses of arrays');
    return filled(`@translated.${helper}($0)`, call);
  };
  return { write, passing: ['array'], observes: 'printed' };
}

/** `Arrays.equals` would take a `List` among the elements for an array, which equals only itself. */
function objectArraysEqual(call: JdkCall): string {
  const holdsArrays = call.operands[0].shape.parts[0]?.type.kind === 'array';
  return filled(holdsArrays ? '@util.Arrays.equals($*)' : '@translated.equals($*)', call);
}

function copied(name: string): Mapping {
  const write = (call: JdkCall): string => {
    const element = call.operands[0].shape.parts[0];
    if (call.method.parameterTypes.some((type) => type.kind === 'class')) refuse('it copies an array to another class');
    // A plain array does not say whether its padding is false or null.
    const holdsBooleans = element !== undefined && plainOf(element) === 'boolean';
    if (holdsBooleans && element.type.kind !== 'primitive') refuse('it copies an array of Booleans to another length');
    return filled(`@util.Arrays.${name}($*)${holdsBooleans ? '.map((it) => it === true)' : ''}`, call);
  };
  return { write, addsNullTo: 'resultElements' };
}

/** An `Object` may be an array, which could not be told from a `List`. */
function elementForDeepWalk({ parts: [element] }: Shape): Shape {
  if (!element || isClass(element.type, OBJECT)) refuse('it looks deep into an array of Objects');
  return element;
}

function deepText(code: string, shape: Shape, call: JdkCall): string {
  if (typedArrayOf(shape)) return `${call.scope.library('util.Arrays')}.toString(${code})`;
  const textOf = (values: string): string => `${call.scope.library('translated.stringOf')}(${values})`;
  const mapped = (row: string): string => textOf(`${code}${mayHoldNull(shape) ? '?' : ''}.map((row) => ${row})`);
  // Of all arrays, only a typed one can be held as an Object.
  if (isObject(shape.parts[0].type))
    return mapped(filled('(ArrayBuffer.isView(row) ? @util.Arrays.toString(row) : row)', call));
  const element = elementForDeepWalk(shape);
  return element.type.kind === 'array' ? mapped(deepText('row', element, call)) : textOf(code);
}

function deepEquality(codes: string, shape: Shape, call: JdkCall): string {
  const arraysEqual = (rest = ''): string => `${call.scope.library('util.Arrays')}.equals(${codes}${rest})`;
  if (typedArrayOf(shape)) return arraysEqual();
  const element = elementForDeepWalk(shape);
  if (element.type.kind !== 'array') return `${call.scope.library('translated.equals')}(${codes})`;
  return arraysEqual(`, (a, b) => (${deepEquality('a, b', element, call)} ? 0 : 1)`);
}

function requireNonNullElse(call: JdkCall): string {
  const [value, fallback] = call.operands;
  if (isHarmless(fallback.node, call.scope.plan)) return `(${value.code} ?? ${required(fallback, call)})`;
  return filled('@translated.nonNull(@translated.Optionals.orElse($*))', call);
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
    requireNonNullElse: { write: requireNonNullElse, passing: ['present'] },
    checkIndex: '@util.Objects.checkIndex($*)',
    checkFromToIndex: '@util.Objects.checkFromToIndex($*)',
    checkFromIndexSize: '@util.Objects.checkFromIndexSize($*)',
  },
  'java.util.random.RandomGenerator': { 'nextGaussian(double,double)': null },
  'java.util.Arrays': {
    ...Object.fromEntries(
      ['equals', 'hashCode', 'toString', 'sort', 'binarySearch', 'compare'].map((name) => [name, onArrays(name)]),
    ),
    'equals(Object[],Object[])': { write: objectArraysEqual, passing: ['alike'] },
    'toString(Object[])': asList('stringOf'),
    'hashCode(Object[])': asList('hashCodeOf'),
    deepToString: {
      write: (call) => deepText(call.operands[0].code, call.operands[0].shape, call),
      passing: ['array'],
      observes: 'printed',
    },
    deepEquals: {
      write: (call) => deepEquality(filled('$*', call), call.operands[0].shape, call),
      passing: ['alike'],
    },
    asList: AS_LIST,
    fill: { write: '@util.Arrays.fill($*)', passing: ['array'] },
    copyOf: copied('copyOf'),
    copyOfRange: copied('copyOfRange'),
  },
};
