// The type that a value is converted to by the place where it stands: Java's assignment and invocation contexts.
import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { accumulatorType, isCallback, isReduce, signatureOf } from '../calls/callbacks.js';
import { type Invocation, isInvocation } from '../calls/callees.js';
import { callOf } from '../calls/calls.js';
import { bare, dressed, enclosingBody, hasModifier, isAssignment, operatorOf } from '../syntax/nodes.js';
import { annotatedType } from './annotations.js';
import { declaredType, memberType } from './declarations.js';
import { typeOf } from './expressions.js';
import { awaited, elementOf, type MaybeType, UNBOUND } from './java-type.js';

const PLAIN_ASSIGNMENTS = new Set(['=', '??=', '||=', '&&=']);

function expectedResult(body: ts.Node, analysis: Analysis): MaybeType {
  if (!ts.isFunctionLike(body)) return undefined;
  let type: MaybeType;
  if (body.type) type = annotatedType(body.type, UNBOUND, analysis);
  else if (isCallback(body)) {
    if (isReduce(body.parent, analysis)) return accumulatorType(body.parent, analysis);
    const signature = signatureOf(expectedType(body, analysis));
    type = signature && annotatedType(signature.node.type, signature.bindings, analysis);
  }
  return hasModifier(body, ts.ModifierFlags.Async) ? awaited(type) : type;
}

function expectedArgument(call: Invocation, argument: ts.Node, analysis: Analysis): MaybeType {
  const args: readonly ts.Node[] = call.arguments ?? [];
  const index = args.indexOf(argument);
  if (index < 0 || args.slice(0, index).some(ts.isSpreadElement)) return undefined;
  return callOf(call, analysis)?.parameterType(index);
}

function expectedElement(array: ts.ArrayLiteralExpression, element: ts.Node, analysis: Analysis): MaybeType {
  const index = array.elements.indexOf(element as ts.Expression);
  const { parent } = dressed(array);
  const targets = isAssignment(parent) ? bare(parent.left) : undefined;
  if (!targets || !ts.isArrayLiteralExpression(targets)) return elementOf(expectedType(array, analysis), index);
  return targets !== array && targets.elements[index] ? typeOf(targets.elements[index], analysis) : undefined;
}

function expectedProperty(property: ts.ObjectLiteralElement, analysis: Analysis): MaybeType {
  const literal = property.parent as ts.ObjectLiteralExpression;
  const owner = expectedType(literal, analysis);
  if (!owner || !property.name) return undefined;
  const name = ts.isComputedPropertyName(property.name) ? '' : property.name.text;
  const member = analysis.checker.getContextualType(literal)?.getNonNullableType().getProperty(name);
  return memberType(member, () => owner, analysis);
}

/** Returns the type that the expression's value is assigned to, passed as or returned as. */
export const expectedType = rememberedWithCycles((node: ts.Node, analysis): MaybeType => {
  const outer = dressed(node);
  const { parent } = outer;
  if (ts.isMethodDeclaration(node)) return expectedProperty(node, analysis);
  if (isInvocation(parent)) return expectedArgument(parent, outer, analysis);
  if (ts.isBinaryExpression(parent)) {
    const isAssigned = parent.right === outer && PLAIN_ASSIGNMENTS.has(operatorOf(parent));
    return isAssigned ? typeOf(parent.left, analysis) : undefined;
  }
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isPropertyDeclaration(parent)) {
    return parent.initializer === outer && parent.type ? declaredType(parent, UNBOUND, analysis) : undefined;
  }
  if (ts.isBindingElement(parent)) {
    return parent.initializer === outer ? declaredType(parent, UNBOUND, analysis) : undefined;
  }
  if (ts.isReturnStatement(parent)) return expectedResult(enclosingBody(parent), analysis);
  if (ts.isArrowFunction(parent)) return parent.body === outer ? expectedResult(parent, analysis) : undefined;
  if (ts.isYieldExpression(parent) && !parent.asteriskToken) {
    return elementOf(expectedResult(enclosingBody(parent), analysis));
  }
  if (ts.isArrayLiteralExpression(parent)) return expectedElement(parent, outer, analysis);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return expectedProperty(parent, analysis);
  }
  // A number in a branch has the type of the whole `?:` first. An array or an object has no such type.
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== outer;
  const type = isBranch ? expectedType(parent, analysis) : undefined;
  if (ts.isAssertionExpression(parent)) {
    const asserted = ts.isConstTypeReference(parent.type) ? expectedType(parent, analysis) : typeOf(parent, analysis);
    return asserted?.kind === 'primitive' ? undefined : asserted;
  }
  return type?.kind === 'primitive' ? undefined : type;
});
