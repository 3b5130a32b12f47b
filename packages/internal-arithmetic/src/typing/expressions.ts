// The type of each expression, by chapter 15 of the Java Language Specification.
import ts from 'typescript';
import { unsignedShiftOf } from '../calls/callees.js';
import { bare, isAssignment, isInvocation, isUnary, isUpdate, type Unary } from '../syntax/nodes.js';
import { binaryOperatorOf, isComparison, operatorOf } from '../syntax/operators.js';
import { declarationOf, isGlobal, nameOf, symbolOf } from '../syntax/symbols.js';
import {
  agreed,
  arrayOf,
  awaited,
  BOOLEAN,
  copied,
  detached,
  elementOf,
  isArray,
  isTextChar,
  type MaybeType,
  NULL,
  primitive,
  primitiveName,
  STRING,
  TEXT_CHAR,
  UNBOUND,
  unionOf,
} from '../types/java-type.js';
import { isNumberLiteral, literalOf } from '../types/literals.js';
import { operatorType } from '../types/operators.js';
import { isFloating, type Primitive, promoted } from '../types/primitives.js';
import { isString, isPlainNumber, primitiveOf, type Typing } from '../types/typing.js';
import { intConstantOf } from '../values/constants.js';
import { exactly, fits } from '../values/interval.js';
import { annotatedType } from './annotations.js';
import { callOf } from './calls/calls.js';
import { isPrimitivePlace, joinsChars, mayBeChar } from './char-places.js';
import { indexedType, memberType } from './members.js';
import { narrowed } from './narrowing.js';

const { SyntaxKind } = ts;

const MATH_CONSTANTS = new Set(['PI', 'E']);

function conditionalType(branches: ts.Expression[], typing: Typing): MaybeType {
  const types = branches.map((branch) => detached(typing.typeOf(branch)));
  const [a, b] = types.map(primitiveName);
  if (!a || !b) return unionOf(types);
  const holds = (type: Primitive, other: ts.Expression): boolean => {
    const constant = intConstantOf(other, typing);
    return constant !== undefined && fits(exactly(constant), type);
  };
  let name = promoted(a, b);
  if (name === 'int') {
    if (a === b || holds(a, branches[1])) name = a;
    else if (holds(b, branches[0])) name = b;
    else if ([a, b].every((type) => type === 'byte' || type === 'short')) name = 'short';
  }
  const nullable = types.some((type) => type?.kind === 'primitive' && type.nullable);
  return { kind: 'primitive', name, nullable, isText: name === 'char' && types.some(isTextChar) };
}

/** Whatever number meets a double becomes one, so its own type need not be known. */
function operandTypes(node: ts.BinaryExpression, typing: Typing): (Primitive | undefined)[] {
  const operands = [node.left, node.right];
  const types = operands.map((operand) => primitiveOf(operand, typing));
  if (!types.includes('double')) return types;
  return operands.map((operand, index) => types[index] ?? (isPlainNumber(operand, typing) ? 'double' : undefined));
}

function binaryType(node: ts.BinaryExpression, typing: Typing): MaybeType {
  const { left, right } = node;
  const operator = operatorOf(node);
  if (operator === ',') return detached(typing.typeOf(right));
  // In `a[i] ?? fail()`, the right side never gives a value.
  if (operator === '??' && typing.checker.getTypeAtLocation(right).flags & ts.TypeFlags.Never) {
    return copied(typing.typeOf(left));
  }
  if (operator === '??' || operator === '||') return conditionalType([left, right], typing);
  if (isAssignment(node)) return detached(typing.typeOf(left));
  if (isComparison(node)) return BOOLEAN;
  if (operator === '+' && (isString(left, typing) || isString(right, typing) || joinsChars(node, typing)))
    return STRING;
  if (unsignedShiftOf(node, typing)) return primitive('long');
  const [a, b] = operandTypes(node, typing);
  if (operator === '**') return primitive(a && b && a !== 'long' && b !== 'long' ? 'double' : undefined);
  return primitive(operatorType(binaryOperatorOf(node), a, b));
}

function unaryType(node: Unary, typing: Typing): MaybeType {
  if (node.operator === SyntaxKind.ExclamationToken) return BOOLEAN;
  const type = typing.typeOf(node.operand);
  if (type?.kind !== 'primitive') return undefined;
  if (isUpdate(node)) return ts.isPostfixUnaryExpression(node) && type.stored ? copied(type) : detached(type);
  return node.operator === SyntaxKind.TildeToken && isFloating(type.name) ? undefined : primitive(promoted(type.name));
}

function arrayLiteralType(node: ts.ArrayLiteralExpression, typing: Typing): MaybeType {
  const types = node.elements.map((element) =>
    ts.isSpreadElement(element) ? elementOf(typing.typeOf(element.expression)) : detached(typing.typeOf(element)),
  );
  // Numbers of mixed types can share an array only as doubles, since nothing converts them.
  const names = types.map(primitiveName);
  const areDoubles = names.includes('double') && names.every((name) => name && name !== 'long');
  const element = areDoubles ? primitive('double') : agreed(types);
  return arrayOf(copied(element));
}

function referenceType(node: ts.Identifier | ts.PropertyAccessExpression, typing: Typing): MaybeType {
  if (ts.isIdentifier(node)) {
    if (node.text === 'undefined') return NULL;
    if (isGlobal(node, 'NaN', typing) || isGlobal(node, 'Infinity', typing)) return primitive('double');
    return typing.declaredType(declarationOf(node, typing), UNBOUND);
  }
  if (MATH_CONSTANTS.has(node.name.text) && isGlobal(node.expression, 'Math', typing)) return primitive('double');
  return memberType(symbolOf(node, typing), () => typing.typeOf(node.expression), typing);
}

function elementType(node: ts.ElementAccessExpression, typing: Typing): MaybeType {
  // A typed array says what it holds, wherever it comes from.
  const owner = typing.typeOf(node.expression) ?? checkedTypedArray(node.expression, typing);
  const key = node.argumentExpression;
  if (isArray(owner) || owner?.kind === 'union' || owner?.kind === 'string') {
    return elementOf(owner, ts.isNumericLiteral(key) ? Number(key.text) : undefined);
  }
  if (ts.isStringLiteral(key)) return memberType(typing.checker.getSymbolAtLocation(key), () => owner, typing);
  return indexedType(owner, typing);
}

function checkedObjectType(node: ts.Expression, typing: Typing): MaybeType {
  const symbol = typing.checker.getTypeAtLocation(node).getSymbol();
  return symbol && { kind: 'object', name: nameOf(symbol), symbol, args: [] };
}

function checkedTypedArray(node: ts.Expression, typing: Typing): MaybeType {
  const type = checkedObjectType(node, typing);
  return primitiveName(elementOf(type)) ? type : undefined;
}

function writtenType(node: ts.Expression, typing: Typing): MaybeType {
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return referenceType(node, typing);
  if (isNumberLiteral(node)) return primitive(literalOf(node, typing)?.type);
  if (ts.isBinaryExpression(node)) return binaryType(node, typing);
  const isUnit = !ts.isConditionalExpression(node) && mayBeChar(node, typing);
  if (isUnit) return isPrimitivePlace(node, typing) ? TEXT_CHAR : STRING;
  if (isInvocation(node)) return callOf(node, typing)?.resultType();
  if (ts.isElementAccessExpression(node)) return elementType(node, typing);
  if (isUnary(node)) return unaryType(node, typing);
  if (ts.isConditionalExpression(node)) return conditionalType([node.whenTrue, node.whenFalse], typing);
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return STRING;
  if (ts.isArrayLiteralExpression(node)) return arrayLiteralType(node, typing);
  if (ts.isAwaitExpression(node)) return awaited(typing.typeOf(node.expression));
  if (ts.isAssertionExpression(node)) {
    if (ts.isConstTypeReference(node.type)) return detached(typing.typeOf(node.expression));
    return annotatedType(node.type, UNBOUND, typing);
  }
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) {
    return checkedObjectType(node, typing);
  }
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) return BOOLEAN;
  return node.kind === SyntaxKind.NullKeyword ? NULL : undefined;
}

/** Works out `Typing.typeOf`. */
export function typeOfExpression(node: ts.Expression, typing: Typing): MaybeType {
  const inner = bare(node);
  if (inner !== node) return typing.typeOf(inner);
  const written = writtenType(node, typing);
  const type = ts.isOptionalChain(node) ? unionOf([written, NULL]) : written;
  return type?.kind === 'union' ? (narrowed(node, type.members, typing) ?? type) : type;
}
