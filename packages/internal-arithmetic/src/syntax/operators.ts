// The operators as they are written, and the numeric operators of Java that they stand for.
import ts from 'typescript';
import { isUnary, type Unary } from './nodes.js';

const { SyntaxKind } = ts;

export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';

/** Java's numeric operators. The unary `-` and `+` have names, to tell them from the binary ones. */
export type Operator = BinaryOperator | 'negate' | 'plus' | '~';

const BINARY_OPERATORS = new Map<ts.SyntaxKind, BinaryOperator>([
  [SyntaxKind.PlusToken, '+'],
  [SyntaxKind.MinusToken, '-'],
  [SyntaxKind.AsteriskToken, '*'],
  [SyntaxKind.SlashToken, '/'],
  [SyntaxKind.PercentToken, '%'],
  [SyntaxKind.AmpersandToken, '&'],
  [SyntaxKind.BarToken, '|'],
  [SyntaxKind.CaretToken, '^'],
  [SyntaxKind.LessThanLessThanToken, '<<'],
  [SyntaxKind.GreaterThanGreaterThanToken, '>>'],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken, '>>>'],
  [SyntaxKind.PlusEqualsToken, '+'],
  [SyntaxKind.MinusEqualsToken, '-'],
  [SyntaxKind.AsteriskEqualsToken, '*'],
  [SyntaxKind.SlashEqualsToken, '/'],
  [SyntaxKind.PercentEqualsToken, '%'],
  [SyntaxKind.AmpersandEqualsToken, '&'],
  [SyntaxKind.BarEqualsToken, '|'],
  [SyntaxKind.CaretEqualsToken, '^'],
  [SyntaxKind.LessThanLessThanEqualsToken, '<<'],
  [SyntaxKind.GreaterThanGreaterThanEqualsToken, '>>'],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanEqualsToken, '>>>'],
]);

const UNARY_OPERATORS = new Map<ts.SyntaxKind, Operator>([
  [SyntaxKind.MinusToken, 'negate'],
  [SyntaxKind.PlusToken, 'plus'],
  [SyntaxKind.TildeToken, '~'],
  [SyntaxKind.PlusPlusToken, '+'],
  [SyntaxKind.MinusMinusToken, '-'],
]);

const POWERS = new Set([SyntaxKind.AsteriskAsteriskToken, SyntaxKind.AsteriskAsteriskEqualsToken]);

/** Returns Java's operator for `a + b`, `a += b` and their kin. */
export function binaryOperatorOf(node: ts.BinaryExpression): BinaryOperator | undefined {
  return BINARY_OPERATORS.get(node.operatorToken.kind);
}

/** Returns Java's operator for `-a` and its kin. That of `a++` is `+`. */
export function unaryOperatorOf(node: Unary): Operator | undefined {
  return UNARY_OPERATORS.get(node.operator);
}

/** Returns whether the node computes a number by an operator. That includes `**`, which Java has not. */
export function isArithmetic(node: ts.Node): boolean {
  if (isUnary(node)) return unaryOperatorOf(node) !== undefined;
  return ts.isBinaryExpression(node) && (binaryOperatorOf(node) !== undefined || POWERS.has(node.operatorToken.kind));
}

/** Returns whether the operator is `<<`, `>>` or `>>>`. */
export function isShift(operator: Operator): boolean {
  return operator === '<<' || operator === '>>' || operator === '>>>';
}

/** Returns the operands of a binary or unary expression, and none for any other node. */
export function operandsOf(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  return isUnary(node) ? [node.operand] : [];
}

/** Returns the operator of a binary or unary expression as it is written, and '' for any other node. */
export function operatorOf(node: ts.Node): string {
  if (ts.isBinaryExpression(node)) return ts.tokenToString(node.operatorToken.kind) ?? '';
  return isUnary(node) ? (ts.tokenToString(node.operator) ?? '') : '';
}

/** The operators that ask for order. */
export const ORDERINGS = new Set(['<', '<=', '>', '>=']);

/** The operators that ask for equality. */
export const EQUALITIES = new Set(['==', '!=', '===', '!==']);

/** Returns whether the node asks for order or for equality. */
export function isComparison(node: ts.Node): boolean {
  const operator = operatorOf(node);
  return ORDERINGS.has(operator) || EQUALITIES.has(operator);
}

/** Returns the values that `?:`, `??` or `||` chooses from, and none for any other node. */
export function choicesOf(node: ts.Node): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  const operator = operatorOf(node);
  return operator === '??' || operator === '||' ? operandsOf(node) : [];
}
