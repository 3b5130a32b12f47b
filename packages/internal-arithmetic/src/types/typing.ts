import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { bare } from '../syntax/nodes.js';
import { binaryOperatorOf, operatorOf } from '../syntax/operators.js';
import { type Bindings, type MaybeType, primitiveName } from './java-type.js';
import type { Primitive } from './primitives.js';

/**
 * The three questions of typing. The answer to each can depend on the other two, so `typing/recursion.ts` ties them
 * together. Only a function that takes a `Typing` can be part of that recursion.
 */
export interface Typing extends Analysis {
  /** Unannotated variables that are given values which their initializer's type cannot hold. */
  readonly untypedVariables: ReadonlySet<ts.Node>;
  /** Returns the type that javac would give the expression, or `undefined` if that is not known. */
  typeOf(node: ts.Expression): MaybeType;
  /** Returns the type of a variable, a parameter, a field or an accessor. */
  declaredType(declaration: ts.Node | undefined, bindings: Bindings): MaybeType;
  /** Returns the type that the expression's value is assigned to, passed as or returned as. */
  expectedType(node: ts.Node): MaybeType;
}

/** Returns the expression's type if that is a primitive. */
export function primitiveOf(node: ts.Expression, typing: Typing): Primitive | undefined {
  return primitiveName(typing.typeOf(node));
}

/** Returns whether the checker's type, or each member of its union, has one of the flags. */
export function allOf(type: ts.Type, flags: ts.TypeFlags): boolean {
  return type.isUnion() ? type.types.every((member) => allOf(member, flags)) : (type.flags & flags) !== 0;
}

/** Returns whether the expression is a string, which makes `+` a concatenation. A `char` is none. */
export function isString(node: ts.Expression, typing: Typing): boolean {
  const type = typing.typeOf(node);
  if (type && type.kind !== 'union') return type.kind === 'string';
  if (operatorOf(bare(node)) === '+') return false;
  return allOf(typing.checker.getTypeAtLocation(node).getNonNullableType(), ts.TypeFlags.StringLike);
}

/** Returns whether the node is a `+` or a `+=` that joins text. */
export function isConcatenation(node: ts.Node, typing: Typing): boolean {
  if (!ts.isBinaryExpression(node) || binaryOperatorOf(node) !== '+') return false;
  return operatorOf(node) === '+'
    ? isString(node, typing)
    : isString(node.left, typing) || isString(node.right, typing);
}

/** Returns whether a primitive may be `null` or `undefined` at this place. */
export function mayBeNull(node: ts.Expression, typing: Typing): boolean {
  const type = typing.typeOf(node);
  if (type?.kind !== 'primitive' || !type.nullable) return false;
  const here = typing.checker.getTypeAtLocation(node);
  return here !== here.getNonNullableType();
}

/** Returns which of JavaScript's two numeric types the checker's type is, if either. */
export function plainNumberOf(type: ts.Type, { checker }: Analysis): 'number' | 'bigint' | undefined {
  const { flags } = checker.getBaseTypeOfLiteralType(type);
  if (flags & ts.TypeFlags.Number) return 'number';
  return flags & ts.TypeFlags.BigInt ? 'bigint' : undefined;
}

/** Returns whether the checker knows the expression to be a `number`. */
export function isPlainNumber(node: ts.Expression, { checker }: Analysis): boolean {
  return allOf(checker.getTypeAtLocation(node), ts.TypeFlags.NumberLike);
}
