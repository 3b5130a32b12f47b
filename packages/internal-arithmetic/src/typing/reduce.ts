import type ts from 'typescript';
import { calleeOf } from '../calls/callees.js';
import { isCallback } from '../syntax/nodes.js';
import { detached, elementOf, type MaybeType, primitive, primitiveName, UNBOUND } from '../types/java-type.js';
import { promoted } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';

/** Returns the type that `reduce` sums in. As in Java's streams, `0` is a double when the elements are. */
export function accumulatorType(call: ts.CallExpression, typing: Typing): MaybeType {
  const [callback, initial] = call.arguments;
  const annotation = call.typeArguments?.[0] ?? (callback && isCallback(callback) && callback.parameters[0]?.type);
  if (annotation) return annotatedType(annotation, UNBOUND, typing);
  const { receiver } = calleeOf(call, typing);
  const element = detached(receiver && elementOf(typing.typeOf(receiver)));
  if (!initial) return element;
  const [first, rest] = [primitiveOf(initial, typing), primitiveName(element)];
  if (!first) return typing.typeOf(initial);
  if (rest) return primitive(promoted(first, rest));
  // A literal 0 says nothing about what is added to it.
  return first === 'int' ? undefined : primitive(first);
}
