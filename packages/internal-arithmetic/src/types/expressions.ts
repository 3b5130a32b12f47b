// The type of each expression, by chapter 15 of the Java Language Specification.
import ts from 'typescript';
import { type Analysis, remembered } from '../analysis.js';
import { isInvocation } from '../calls/callees.js';
import { callOf } from '../calls/calls.js';
import { bare, EQUALITIES, isAssignment, isUpdate, operatorOf, ORDERINGS } from '../syntax/nodes.js';
import { declarationOf, isGlobal, nameOf, symbolOf } from '../syntax/symbols.js';
import { intConstantOf } from '../values/constants.js';
import { exactly, fits } from '../values/interval.js';
import { annotatedType, indexedType } from './annotations.js';
import { declaredType, memberType } from './declarations.js';
import {
  agreed,
  arrayOf,
  awaited,
  BOOLEAN,
  detached,
  elementOf,
  isArray,
  type MaybeType,
  NULL,
  primitive,
  primitiveName,
  STRING,
  UNBOUND,
  unionOf,
} from './java-type.js';
import { isNumberLiteral, literalOf } from './literals.js';
import { isFloating, type Primitive, promoted } from './primitives.js';

const { SyntaxKind, TypeFlags } = ts;

/** Returns the type that a binary operator computes in, or `undefined` if Java has no such operator for the two. */
export function operatorType(
  operator: string,
  left: Primitive | undefined,
  right: Primitive | undefined,
): Primitive | undefined {
  if (!left || !right) return undefined;
  if (/^[-+*/%]$/.test(operator)) return promoted(left, right);
  if (isFloating(left) || isFloating(right)) return undefined;
  if (/^[&|^]$/.test(operator)) return promoted(left, right);
  return /^(<<|>>>?)$/.test(operator) ? promoted(left) : undefined;
}

function allOf(type: ts.Type, flags: ts.TypeFlags): boolean {
  return type.isUnion() ? type.types.every((member) => allOf(member, flags)) : (type.flags & flags) !== 0;
}

/** Returns whether the expression is a string, which makes `+` a concatenation. */
export function isString(node: ts.Expression, analysis: Analysis): boolean {
  const type = typeOf(node, analysis);
  if (type && type.kind !== 'union') return type.kind === 'string';
  if (operatorOf(bare(node)) === '+') return false;
  return allOf(analysis.checker.getTypeAtLocation(node).getNonNullableType(), TypeFlags.StringLike);
}

/** Returns whether a primitive may be `null` or `undefined` at this place. */
export function mayBeNull(node: ts.Expression, analysis: Analysis): boolean {
  const type = typeOf(node, analysis);
  if (type?.kind !== 'primitive' || !type.nullable) return false;
  const here = analysis.checker.getTypeAtLocation(node);
  return here !== here.getNonNullableType();
}

function conditionalType(branches: ts.Expression[], analysis: Analysis): MaybeType {
  const types = branches.map((branch) => detached(typeOf(branch, analysis)));
  const [a, b] = types.map(primitiveName);
  if (!a || !b) return unionOf(types);
  const holds = (type: Primitive, other: ts.Expression): boolean => {
    const constant = intConstantOf(other, analysis);
    return constant !== undefined && fits(exactly(constant), type);
  };
  let name = promoted(a, b);
  if (name === 'int') {
    if (a === b || holds(a, branches[1])) name = a;
    else if (holds(b, branches[0])) name = b;
    else if ([a, b].every((type) => type === 'byte' || type === 'short')) name = 'short';
  }
  return { kind: 'primitive', name, nullable: types.some((type) => type?.kind === 'primitive' && type.nullable) };
}

function binaryType(node: ts.BinaryExpression, analysis: Analysis): MaybeType {
  const { left, right } = node;
  const operator = operatorOf(node);
  if (operator === ',') return detached(typeOf(right, analysis));
  if (operator === '??' || operator === '||') return conditionalType([left, right], analysis);
  if (isAssignment(node)) return detached(typeOf(left, analysis));
  if (ORDERINGS.has(operator) || EQUALITIES.has(operator)) return BOOLEAN;
  const [a, b] = [primitiveOf(left, analysis), primitiveOf(right, analysis)];
  if (operator === '+' && (isString(left, analysis) || isString(right, analysis))) return STRING;
  if (operator === '**') return primitive(a && b && a !== 'long' && b !== 'long' ? 'double' : undefined);
  return primitive(operatorType(operator, a, b));
}

function unaryType(node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression, analysis: Analysis): MaybeType {
  if (node.operator === SyntaxKind.ExclamationToken) return BOOLEAN;
  const type = typeOf(node.operand, analysis);
  if (type?.kind !== 'primitive') return undefined;
  if (isUpdate(node))
    return ts.isPostfixUnaryExpression(node) && type.stored ? { ...type, stored: false } : detached(type);
  return node.operator === SyntaxKind.TildeToken && isFloating(type.name) ? undefined : primitive(promoted(type.name));
}

function arrayLiteralType(node: ts.ArrayLiteralExpression, analysis: Analysis): MaybeType {
  const types = node.elements.map((element) =>
    ts.isSpreadElement(element) ? elementOf(typeOf(element.expression, analysis)) : detached(typeOf(element, analysis)),
  );
  // Numbers of mixed types can share an array only as doubles, since nothing converts them.
  const names = types.map(primitiveName);
  const areDoubles = names.includes('double') && names.every((name) => name && name !== 'long');
  const element = areDoubles ? primitive('double') : agreed(types);
  return arrayOf(element?.kind === 'primitive' ? { ...element, stored: false } : element);
}

function referenceType(node: ts.Identifier | ts.PropertyAccessExpression, analysis: Analysis): MaybeType {
  if (ts.isIdentifier(node)) {
    if (node.text === 'undefined') return NULL;
    if (isGlobal(node, 'NaN', analysis) || isGlobal(node, 'Infinity', analysis)) return primitive('double');
    return declaredType(declarationOf(node, analysis), UNBOUND, analysis);
  }
  if (/^(PI|E)$/.test(node.name.text) && isGlobal(node.expression, 'Math', analysis)) return primitive('double');
  return memberType(symbolOf(node, analysis), () => typeOf(node.expression, analysis), analysis);
}

function elementType(node: ts.ElementAccessExpression, analysis: Analysis): MaybeType {
  const owner = typeOf(node.expression, analysis);
  const key = node.argumentExpression;
  if (isArray(owner) || owner?.kind === 'union' || owner?.kind === 'string') {
    return elementOf(owner, ts.isNumericLiteral(key) ? Number(key.text) : undefined);
  }
  if (ts.isStringLiteral(key)) return memberType(analysis.checker.getSymbolAtLocation(key), () => owner, analysis);
  return indexedType(owner, analysis);
}

function checkedObjectType(node: ts.Expression, analysis: Analysis): MaybeType {
  const symbol = analysis.checker.getTypeAtLocation(node).getSymbol();
  return symbol && { kind: 'object', name: nameOf(symbol), symbol, args: [] };
}

function writtenType(node: ts.Expression, analysis: Analysis): MaybeType {
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return referenceType(node, analysis);
  if (isNumberLiteral(node)) return primitive(literalOf(node, analysis)?.type);
  if (ts.isBinaryExpression(node)) return binaryType(node, analysis);
  if (isInvocation(node)) return callOf(node, analysis)?.resultType();
  if (ts.isElementAccessExpression(node)) return elementType(node, analysis);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return unaryType(node, analysis);
  if (ts.isConditionalExpression(node)) return conditionalType([node.whenTrue, node.whenFalse], analysis);
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return STRING;
  if (ts.isArrayLiteralExpression(node)) return arrayLiteralType(node, analysis);
  if (ts.isAwaitExpression(node)) return awaited(typeOf(node.expression, analysis));
  if (ts.isAssertionExpression(node)) {
    if (ts.isConstTypeReference(node.type)) return detached(typeOf(node.expression, analysis));
    return annotatedType(node.type, UNBOUND, analysis);
  }
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) {
    return checkedObjectType(node, analysis);
  }
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) return BOOLEAN;
  return node.kind === SyntaxKind.NullKeyword ? NULL : undefined;
}

/** Returns the one primitive of a union such as `int | string` that is left after a `typeof` test. */
function narrowed(node: ts.Expression, members: readonly MaybeType[], analysis: Analysis): MaybeType {
  if (members.includes(undefined)) return undefined;
  const here = analysis.checker.getTypeAtLocation(node);
  const isLong = allOf(here, TypeFlags.BigIntLike);
  if (!isLong && !allOf(here, TypeFlags.NumberLike)) return undefined;
  return agreed(members.filter((member) => member?.kind === 'primitive' && (member.name === 'long') === isLong));
}

/** Returns the type that javac would give the expression, or `undefined` if that is not known. */
export const typeOf = remembered((node: ts.Expression, analysis): MaybeType => {
  const inner = bare(node);
  if (inner !== node) return typeOf(inner, analysis);
  const written = writtenType(node, analysis);
  const type = ts.isOptionalChain(node) ? unionOf([written, NULL]) : written;
  return type?.kind === 'union' ? (narrowed(node, type.members, analysis) ?? type) : type;
});

/** Returns the expression's type if that is a primitive. */
export function primitiveOf(node: ts.Expression, analysis: Analysis): Primitive | undefined {
  return primitiveName(typeOf(node, analysis));
}
