import ts from 'typescript';
import { calleeOf } from '../../calls/callees.js';
import { constantText, conversionsByArgument } from '../../calls/format-specifiers.js';
import { formatPatternIndex, objectArgumentsOf } from '../../calls/object-arguments.js';
import { boxerOf, wrappedUnlessNull } from '../../fixes/conversions.js';
import { type Rewrite, wrappedIn } from '../../fixes/rewrite.js';
import { unbracketed } from '../../syntax/nodes.js';
import { elementOf, isTextChar, primitiveName, TYPED_ARRAYS, typedElementOf } from '../../types/java-type.js';
import { boxOf } from '../../types/number-objects.js';
import { type Primitive, withArticle } from '../../types/primitives.js';
import { primitiveOf, type Typing } from '../../types/typing.js';
import { defineRule } from '../rule.js';

/** The conversions that take any object. The others say what a bare number is. */
const GENERAL_CONVERSIONS = ['s', 'h', 'b'];

/** The conversions that show how many bits a negative number has. */
const UNSIGNED_CONVERSIONS = ['o', 'x'];

/** The methods of `Arrays` that have an overload for each type of element. */
const ARRAY_METHODS = new Set(['hashCode', 'equals', 'compare', 'binarySearch', 'toString', 'sort']);

/** These would pad a plain array with `null`, and their result must be of the array's own kind. */
const COPYING_METHODS = new Set(['copyOf', 'copyOfRange']);

function formatted(call: ts.CallExpression, patternIndex: number, typing: Typing): ts.Expression[] {
  const pattern = call.arguments[patternIndex] && constantText(call.arguments[patternIndex], typing);
  const args = call.arguments.slice(patternIndex + 1);
  const conversions =
    pattern === undefined || args.some(ts.isSpreadElement) ? undefined : conversionsByArgument(pattern);
  return args.filter((argument, index) => {
    const type = primitiveOf(argument, typing);
    if (!type || type === 'long') return false;
    if (!conversions) return true;
    const isApplied = (letter: string): boolean => conversions.get(index)?.includes(letter) ?? false;
    const isNarrow = type === 'byte' || type === 'short';
    return GENERAL_CONVERSIONS.some(isApplied) || (isNarrow && UNSIGNED_CONVERSIONS.some(isApplied));
  });
}

/** Returns the arguments that would be read as another type than the one that Java boxes them in. */
function misread(call: ts.CallExpression, typing: Typing): readonly ts.Expression[] {
  const patternIndex = formatPatternIndex(call, typing);
  if (patternIndex !== undefined) return formatted(call, patternIndex, typing);
  const isOther = (type: Primitive | undefined) => (argument: ts.Expression) => primitiveOf(argument, typing) !== type;
  const objects = objectArgumentsOf(call, typing);
  if (objects.length > 0) return objects.filter(isOther('long'));
  const { name, origin, receiver } = calleeOf(call, typing);
  const own = name === 'equals' && receiver && boxOf(receiver, typing);
  if (own) return call.arguments.filter(isOther(own));
  const isFloat = name === 'toScaledBigDecimal' && origin && primitiveOf(call.arguments[0], typing) === 'float';
  return isFloat ? call.arguments.slice(0, 1) : [];
}

/** Returns the rewrite of a plain array of numbers, which `Arrays` reads as an `Object[]`, to a typed one. */
function asTypedArray(array: ts.Expression, typing: Typing): { type: Primitive; fix: Rewrite } | undefined {
  const arrayType = typing.typeOf(array);
  const type = typedElementOf(arrayType) ? undefined : primitiveName(elementOf(arrayType));
  const name = [...TYPED_ARRAYS].find(([, element]) => element.name === type)?.[0];
  if (!type || type === 'long' || isTextChar(elementOf(arrayType))) return undefined;
  return { type, fix: wrappedIn(`${name}.from`, array) };
}

export const boxedArguments = defineRule({
  description: 'Box a number that Java passes as an `Object`, since its type decides the answer',
  messages: {
    boxed: 'Java boxes this as {{type}}, which a bare number does not say.',
    array: 'Java passes this as {{type}}[], which only a typed array says.',
  },
  fixes: true,
  kinds: [ts.SyntaxKind.CallExpression],
  check(call, typing, report) {
    if (!ts.isCallExpression(call) || call.arguments.length === 0) return;
    const { name, origin } = calleeOf(call, typing);
    if (!origin || origin === 'engine') return;
    for (const node of misread(call, typing).map(unbracketed)) {
      const type = primitiveOf(node, typing);
      if (!type || isTextChar(typing.typeOf(node))) continue;
      const fix = wrappedUnlessNull(boxerOf(type), node, 'null', typing);
      report({ node, messageId: 'boxed', data: { type: withArticle(type) }, fix });
    }
    if (origin === 'java-util' && COPYING_METHODS.has(name)) {
      const [node] = call.arguments;
      const element = elementOf(typing.typeOf(node));
      const isPlain = element?.kind === 'primitive' && !element.stored && !element.nullable;
      if (isPlain) report({ node, messageId: 'array', data: { type: withArticle(element.name) } });
    }
    if (origin !== 'java-util' || !ARRAY_METHODS.has(name)) return;
    // A comparator says how to read the elements.
    const last = typing.checker.getTypeAtLocation(call.arguments[call.arguments.length - 1]);
    if (last.getCallSignatures().length > 0) return;
    for (const node of call.arguments.map(unbracketed)) {
      const typed = asTypedArray(node, typing);
      // A sorted copy would be lost.
      const fix = name === 'sort' ? undefined : typed?.fix;
      if (typed) report({ node, messageId: 'array', data: { type: withArticle(typed.type) }, fix });
    }
  },
});
