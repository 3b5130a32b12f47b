// The Java types of the engine's own functions, whose declarations say only `number` or `bigint`.
import ts from 'typescript';
import { calleeOf, isReduce, wrappingWidth } from '../../calls/callees.js';
import type { Invocation } from '../../syntax/nodes.js';
import { isGlobal } from '../../syntax/symbols.js';
import {
  arrayOf,
  elementOf,
  isArray,
  isHeldAsNumber,
  type MaybeType,
  primitive,
  TEXT_CHAR,
  TYPED_ARRAYS,
  typedElementOf,
} from '../../types/java-type.js';
import type { Primitive } from '../../types/primitives.js';
import type { Typing } from '../../types/typing.js';
import { accumulatorType } from '../reduce.js';
import type { Call } from './call.js';

const RESULTS = new Map<string, Primitive>([
  ['charCodeAt', 'int'],
  ['codePointAt', 'int'],
  ['indexOf', 'int'],
  ['lastIndexOf', 'int'],
  ['findIndex', 'int'],
  ['findLastIndex', 'int'],
  ['getInt8', 'byte'],
  ['getUint8', 'int'],
  ['getInt16', 'short'],
  ['getUint16', 'int'],
  ['getInt32', 'int'],
  ['getBigInt64', 'long'],
  ['getFloat32', 'float'],
  ['getFloat64', 'double'],
  ['imul', 'int'],
  ['clz32', 'int'],
]);

/** The methods of an array that give one of its elements, or `undefined`. */
const ELEMENT_FINDERS = new Set(['at', 'find', 'findLast']);

const iterableOf = (element: MaybeType): MaybeType => ({ kind: 'object', name: 'Iterable', args: [element] });
const returning = (type: MaybeType): Partial<Call> => ({ resultType: () => type });
const takingFirst = (type: MaybeType): Partial<Call> => ({
  parameterType: (index) => (index === 0 ? type : undefined),
});

function conversionCall(call: Invocation, typing: Typing): Partial<Call> | undefined {
  const { name } = calleeOf(call, typing);
  const args = call.arguments ?? [];
  const width = wrappingWidth(call, typing);
  if (width !== undefined) {
    const widestInLong = name === 'asIntN' ? 64 : 63;
    return returning(primitive(width <= widestInLong ? 'long' : undefined));
  }
  if (isGlobal(call.expression, 'BigInt', typing)) {
    return returning(primitive(args[0] && isHeldAsNumber(typing.typeOf(args[0])) ? 'long' : undefined));
  }
  return name === 'charAt' ? returning(TEXT_CHAR) : undefined;
}

function arrayCall(call: Invocation, typing: Typing): Partial<Call> | undefined {
  const { name, receiver } = calleeOf(call, typing);
  const made = TYPED_ARRAYS.get(receiver && ts.isIdentifier(receiver) ? receiver.text : name);
  if (made) return name === 'of' ? { parameterType: () => made } : takingFirst(arrayOf(made));
  const array = receiver && typing.typeOf(receiver);
  if (!isArray(array)) return undefined;
  if (name === 'fill') {
    const element = (): MaybeType => elementOf(array) ?? elementOf(typing.expectedType(call));
    return { parameterType: (index) => (index === 0 ? element() : undefined) };
  }
  const index = primitive('int');
  if (name === 'keys') return returning(iterableOf(index));
  if (name === 'entries') return returning(iterableOf({ kind: 'tuple', members: [index, elementOf(array)] }));
  const element = typedElementOf(array);
  if (element && name === 'set') return takingFirst(arrayOf(element));
  if (element && name === 'values') return returning(iterableOf(element));
  const readsOne = element && ELEMENT_FINDERS.has(name);
  return readsOne ? returning({ ...element, stored: false, nullable: true }) : undefined;
}

/** Returns what is known about a call of one of the engine's functions, beyond its declaration. */
export function builtInCall(call: Invocation, typing: Typing): Partial<Call> | undefined {
  const result = RESULTS.get(calleeOf(call, typing).name);
  if (result) return returning(primitive(result));
  if (!isReduce(call, typing)) return conversionCall(call, typing) ?? arrayCall(call, typing);
  const accumulator = (): MaybeType => accumulatorType(call, typing);
  return { parameterType: (index) => (index === 1 ? accumulator() : undefined), resultType: accumulator };
}
