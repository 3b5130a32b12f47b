// The type that a value is converted to by the place where it stands: Java's assignment and invocation contexts.
import ts from 'typescript';
import { isReduce } from '../calls/callees.js';
import {
  bare,
  dressed,
  enclosingBody,
  hasModifier,
  type Invocation,
  isAssignment,
  isCallback,
  isInvocation,
} from '../syntax/nodes.js';
import { operatorOf } from '../syntax/operators.js';
import { awaited, elementOf, type MaybeType, UNBOUND } from '../types/java-type.js';
import { signatureOf } from '../types/signatures.js';
import type { Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';
import { callOf } from './calls/calls.js';
import { memberType } from './members.js';
import { accumulatorType } from './reduce.js';

const PLAIN_ASSIGNMENTS = new Set(['=', '??=', '||=', '&&=']);

function expectedResult(body: ts.Node, typing: Typing): MaybeType {
  if (!ts.isFunctionLike(body)) return undefined;
  let type: MaybeType;
  if (body.type) type = annotatedType(body.type, UNBOUND, typing);
  else if (isCallback(body)) {
    if (isReduce(body.parent, typing)) return accumulatorType(body.parent, typing);
    const signature = signatureOf(typing.expectedType(body));
    type = signature && annotatedType(signature.node.type, signature.bindings, typing);
  }
  return hasModifier(body, ts.ModifierFlags.Async) ? awaited(type) : type;
}

function expectedArgument(call: Invocation, argument: ts.Node, typing: Typing): MaybeType {
  const args: readonly ts.Node[] = call.arguments ?? [];
  const index = args.indexOf(argument);
  if (index < 0 || args.slice(0, index).some(ts.isSpreadElement)) return undefined;
  return callOf(call, typing)?.parameterType(index);
}

function expectedElement(array: ts.ArrayLiteralExpression, element: ts.Node, typing: Typing): MaybeType {
  const index = array.elements.indexOf(element as ts.Expression);
  const { parent } = dressed(array);
  const targets = isAssignment(parent) ? bare(parent.left) : undefined;
  if (!targets || !ts.isArrayLiteralExpression(targets)) return elementOf(typing.expectedType(array), index);
  return targets !== array && targets.elements[index] ? typing.typeOf(targets.elements[index]) : undefined;
}

function expectedProperty(property: ts.ObjectLiteralElement, typing: Typing): MaybeType {
  const literal = property.parent as ts.ObjectLiteralExpression;
  const owner = typing.expectedType(literal);
  if (!owner || !property.name) return undefined;
  const name = ts.isComputedPropertyName(property.name) ? '' : property.name.text;
  const member = typing.checker.getContextualType(literal)?.getNonNullableType().getProperty(name);
  return memberType(member, () => owner, typing);
}

/** Returns the type that a `?:` or an assertion hands on to its child. */
function expectedThrough(parent: ts.Node, child: ts.Node, typing: Typing): MaybeType {
  if (ts.isConditionalExpression(parent)) return parent.condition === child ? undefined : typing.expectedType(parent);
  if (!ts.isAssertionExpression(parent)) return undefined;
  return ts.isConstTypeReference(parent.type) ? typing.expectedType(parent) : typing.typeOf(parent);
}

/** Works out `Typing.expectedType`. */
export function typeOfPlace(node: ts.Node, typing: Typing): MaybeType {
  const outer = dressed(node);
  const { parent } = outer;
  if (ts.isMethodDeclaration(node)) return expectedProperty(node, typing);
  if (isInvocation(parent)) return expectedArgument(parent, outer, typing);
  if (ts.isBinaryExpression(parent)) {
    const isAssigned = parent.right === outer && PLAIN_ASSIGNMENTS.has(operatorOf(parent));
    return isAssigned ? typing.typeOf(parent.left) : undefined;
  }
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isPropertyDeclaration(parent)) {
    return parent.initializer === outer && parent.type ? typing.declaredType(parent, UNBOUND) : undefined;
  }
  if (ts.isBindingElement(parent)) {
    return parent.initializer === outer ? typing.declaredType(parent, UNBOUND) : undefined;
  }
  if (ts.isReturnStatement(parent)) return expectedResult(enclosingBody(parent), typing);
  if (ts.isArrowFunction(parent)) return parent.body === outer ? expectedResult(parent, typing) : undefined;
  if (ts.isYieldExpression(parent) && !parent.asteriskToken) {
    return elementOf(expectedResult(enclosingBody(parent), typing));
  }
  if (ts.isArrayLiteralExpression(parent)) return expectedElement(parent, outer, typing);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return expectedProperty(parent, typing);
  }
  // A number has the type of its assertion, or of its whole `?:`, first. An array or an object has no such type.
  const type = expectedThrough(parent, outer, typing);
  return type?.kind === 'primitive' ? undefined : type;
}
