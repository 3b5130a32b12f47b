// `Object`, `Enum`, `Throwable` and the interfaces that the language itself relies on.
import { mayHoldNull, withoutNull } from '../analysis/shapes/shape.js';
import { classOf, descendsFrom } from '../java/types.js';
import { present } from '../lookup.js';
import { refuse } from '../refusal.js';
import { comparisonOf, equalityOf, hashOf } from '../writing/expressions/object-methods.js';
import { stringOf } from '../writing/expressions/text.js';
import type { JdkCall, Mapping, Members, Operand } from './mapping.js';

/** Returns the operand for a place where JavaScript would not throw for null by itself. */
export function required({ code, shape }: Operand, { scope }: JdkCall): string {
  return mayHoldNull(shape) ? `${scope.library('translated.nonNull')}(${code})` : code;
}

function asReceiver(call: JdkCall): Operand {
  const [receiver] = call.operands;
  return { ...receiver, code: required(receiver, call), shape: withoutNull(receiver.shape) };
}

function isStringEnum({ operands: [{ shape }], scope }: JdkCall): boolean {
  const symbol = classOf(shape.type);
  return symbol !== undefined && scope.plan.shapes.isStringEnum(symbol);
}

function ordinalOf(operand: Operand, call: JdkCall): string {
  const symbol = present(classOf(call.operands[0].shape.type));
  return `${call.scope.classValue(symbol)}.values().indexOf(${required(operand, call)})`;
}

function enumMethod(name: string, forString: (call: JdkCall) => string): Mapping {
  return {
    passing: ['untouched'],
    write: (call) => (isStringEnum(call) ? forString(call) : call.scope.fill(`$0.${name}($+)`, call)),
  };
}

function cloned(call: JdkCall): string {
  const [{ shape, code }] = call.operands;
  if (shape.type.kind === 'array') return call.scope.fill('$0.slice()', call);
  const symbol = classOf(shape.type);
  if (symbol && descendsFrom(symbol, 'java.lang.Cloneable'))
    return `${call.scope.library('translated.cloneOf')}(${code})`;
  return refuse('it clones an object that may not be Cloneable');
}

function classOfValue(call: JdkCall): string {
  const symbol = classOf(call.operands[0].shape.type);
  const isContainer = !symbol || (call.scope.plan.sources.isExternal(symbol) && symbol.typeParameters.length > 0);
  return isContainer
    ? refuse('it asks for the class of an array or a collection')
    : call.scope.fill('($0 as object).constructor', call);
}

export const EQUALS: Mapping = {
  passing: ['compared'],
  write: (call) => equalityOf(asReceiver(call), call.operands[1], call.scope),
};
export const HASH_CODE: Mapping = {
  passing: ['untouched'],
  observes: 'printed',
  write: (call) => hashOf(asReceiver(call), call.scope),
};
const COMPARE_TO: Mapping = {
  passing: ['untouched', 'declared'],
  observes: 'ordered',
  write: (call) => comparisonOf(asReceiver(call), call.operands[1], call.scope),
};
export const TO_STRING: Mapping = {
  passing: ['untouched'],
  observes: 'printed',
  write: (call) => stringOf(asReceiver(call), call.scope),
};

/** For a box, whose own methods would need the real object. */
export const OBJECT_METHODS: Members = {
  equals: EQUALS,
  'hashCode()': HASH_CODE,
  'toString()': TO_STRING,
  compareTo: COMPARE_TO,
};

export const LANGUAGE: Record<string, Members> = {
  'java.lang.Object': {
    ...OBJECT_METHODS,
    new: { write: '({})', isPure: true },
    clone: { passing: ['untouched'], write: cloned },
    getClass: { passing: ['untouched'], observes: 'exposed', write: classOfValue },
  },
  'java.lang.Class': { getName: '@translated.className($0)', getSimpleName: '@translated.simpleClassName($0)' },
  'java.lang.Comparable': { compareTo: COMPARE_TO },
  'java.lang.Enum': {
    name: enumMethod('name', (call) => required(call.operands[0], call)),
    ordinal: enumMethod('ordinal', (call) => ordinalOf(call.operands[0], call)),
    compareTo: enumMethod('compareTo', (call) => `(${call.operands.map((it) => ordinalOf(it, call)).join(' - ')})`),
  },
  'java.lang.Throwable': {
    getMessage: { write: '$0.getMessage()', mayBeNull: true },
    getLocalizedMessage: { write: '$0.getMessage()', mayBeNull: true },
    getCause: { write: '$0.getCause()', mayBeNull: true },
    toString: TO_STRING,
    addSuppressed: '@translated.addSuppressed($*)',
    getSuppressed: '@translated.getSuppressed($0)',
  },
  'java.lang.AssertionError': {
    new: { write: 'new @lang.AssertionError($*)', passing: ['text'] },
    'new(Object)': 'new @lang.AssertionError($*)',
    'new(String,Throwable)': 'new @lang.AssertionError($*)',
  },
  'java.lang.AutoCloseable': { close: '$0.close()' },
  'java.lang.System': {
    arraycopy: { write: '@lang.System.arraycopy($*)', passing: ['copied', 'declared', 'copied', 'declared'] },
    lineSeparator: { write: "'\\n'", isPure: true },
    identityHashCode: '@translated.identityHashCode($0)',
  },
};
