// JavaScript writes Java's `'a'` and `"a"` alike, and a formatter may swap their quotes. So the place decides: a
// string of one unit is a `char` where no string could stand.
import ts from 'typescript';
import { rememberedWithCycles } from '../analysis.js';
import { calleeOf, castOf, globalMethod, parametersOf } from '../calls/callees.js';
import { bare, dressed, isAssignment, isInvocation } from '../syntax/nodes.js';
import { choicesOf, isArithmetic, isComparison, operandsOf, operatorOf } from '../syntax/operators.js';
import { isArray, isHeldAsNumber, isTextChar, UNBOUND } from '../types/java-type.js';
import { isUnitLiteral } from '../types/literals.js';
import { allOf, primitiveOf, type Typing } from '../types/typing.js';
import { annotatedType } from './annotations.js';

const { NumberLike, BigIntLike, StringLike } = ts.TypeFlags;

/** Returns whether the expression is a string of one unit, whose spelling does not say if it is a `char`. */
export function mayBeChar(expression: ts.Expression, typing: Typing): boolean {
  const node = bare(expression);
  if (ts.isCallExpression(node)) {
    return node.arguments.length === 1 && globalMethod(node, 'String', typing) === 'fromCharCode';
  }
  if (ts.isConditionalExpression(node)) return choicesOf(node).every((choice) => mayBeChar(choice, typing));
  return ts.isElementAccessExpression(node) ? typing.typeOf(node.expression)?.kind === 'string' : isUnitLiteral(node);
}

/** The checker is asked, since javac's choice of an overload would depend on the very argument in question. */
function parameterIs(flags: ts.TypeFlags, argument: ts.Node, { checker }: Typing): boolean {
  const type = checker.getContextualType(argument as ts.Expression)?.getNonNullableType();
  return type !== undefined && allOf(type, flags);
}

/** Returns whether the node is an argument for a parameter that takes only numbers. */
export function isNumberArgument(node: ts.Node, typing: Typing): boolean {
  const { parent } = node;
  if (!isInvocation(parent) || parent.expression === node) return false;
  if (castOf(parent, typing) || parameterIs(NumberLike | BigIntLike, node, typing)) return true;
  // To the checker, an `int` that its file has not imported yet is `any`.
  const index = parent.arguments?.indexOf(node as ts.Expression) ?? -1;
  const { signatures } = calleeOf(parent, typing);
  const takesNumber = (it: ts.SignatureDeclaration): boolean =>
    isHeldAsNumber(annotatedType(parametersOf(it)[index]?.type, UNBOUND, typing));
  return signatures.length > 0 && signatures.every(takesNumber);
}

function termsOf(expression: ts.Expression): ts.Expression[] {
  const node = bare(expression);
  const parts = operatorOf(node) === '+' ? operandsOf(node) : choicesOf(node);
  return parts.length > 0 ? parts.flatMap(termsOf) : [node];
}

/** Returns whether the expressions hold a primitive, and otherwise only what may be a `char`. */
function areNumeric(expressions: readonly ts.Expression[], typing: Typing): boolean {
  const others = expressions.flatMap(termsOf).filter((term) => !mayBeChar(term, typing));
  return others.length > 0 && others.every((term) => primitiveOf(term, typing));
}

function isChosenBesideChar(choice: ts.Expression, choices: ts.Expression[], typing: Typing): boolean {
  const isChar = (it: ts.Expression): boolean => !mayBeChar(it, typing) && primitiveOf(it, typing) === 'char';
  return mayBeChar(choice, typing) && choices.some(isChar);
}

/** Returns whether Java takes only a number or a `char` where the expression stands. */
export const isPrimitivePlace = rememberedWithCycles((node: ts.Expression, typing: Typing): boolean => {
  const outer = dressed(node) as ts.Expression;
  const { parent } = outer;
  const choices = choicesOf(parent);
  const isParentPrimitive = (): boolean => !!isPrimitivePlace(parent as ts.Expression, typing);
  if (choices.includes(outer)) return isChosenBesideChar(outer, choices, typing) || isParentPrimitive();
  if (isAssignment(parent)) return parent.right === outer && primitiveOf(parent.left, typing) !== undefined;
  if (ts.isBinaryExpression(parent) && operatorOf(parent) === '+') return isParentPrimitive();
  if (isArithmetic(parent)) return true;
  if (isComparison(parent)) return areNumeric(operandsOf(parent), typing);
  if (ts.isCaseClause(parent)) return areNumeric([parent.parent.parent.expression], typing);
  if (ts.isAssertionExpression(parent) && !ts.isConstTypeReference(parent.type)) return !!primitiveOf(parent, typing);
  if (ts.isElementAccessExpression(parent)) {
    return parent.argumentExpression === outer && isArray(typing.typeOf(parent.expression));
  }
  return isInvocation(parent) ? isNumberArgument(outer, typing) : typing.expectedType(node)?.kind === 'primitive';
});

/** Returns whether only a string can stand where a sum does. */
export function isStringPlace(node: ts.Expression, typing: Typing): boolean {
  const outer = dressed(node);
  const { parent } = outer;
  if (ts.isBinaryExpression(parent) && operatorOf(parent) === '+') {
    return parent.left === outer && !!primitiveOf(parent.right, typing) && isStringPlace(parent, typing);
  }
  if (choicesOf(parent).includes(outer as ts.Expression)) return isStringPlace(parent as ts.Expression, typing);
  if (ts.isPropertyAccessExpression(parent)) return true;
  return isInvocation(parent) ? parameterIs(StringLike, outer, typing) : typing.expectedType(node)?.kind === 'string';
}

/** Returns whether a `+` of chars stands where Java's int could not, and so was written to join them. */
export function joinsChars(sum: ts.BinaryExpression, typing: Typing): boolean {
  return operandsOf(sum).some((it) => isTextChar(typing.typeOf(it))) && isStringPlace(sum, typing);
}
