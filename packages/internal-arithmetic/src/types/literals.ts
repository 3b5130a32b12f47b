import ts from 'typescript';
import { remembered } from '../analysis.js';
import { bare, bracketed } from '../syntax/nodes.js';
import { isArithmetic, operandsOf, operatorOf } from '../syntax/operators.js';

/** A numeric literal, as Java reads it. */
type Literal =
  | { readonly type: 'double' }
  | {
      readonly type: 'int' | 'long';
      readonly value: bigint;
      /** Java reads it as negative, and JavaScript as positive. */
      readonly wraps: boolean;
    };

/** Returns whether the node is a `number` or a `bigint` literal. */
export function isNumberLiteral(node: ts.Node): node is ts.NumericLiteral | ts.BigIntLiteral {
  return ts.isNumericLiteral(node) || ts.isBigIntLiteral(node);
}

/** Returns what Java reads, or `undefined` for an integer that is too large for its type. */
export const literalOf = remembered((node: ts.NumericLiteral | ts.BigIntLiteral): Literal | undefined => {
  const text = node.getText().replace(/_|n$/g, '');
  const isBitPattern = /^0[xob]/i.test(text);
  if (!isBitPattern && /[.e]/i.test(text)) return { type: 'double' };
  const [type, width] = ts.isBigIntLiteral(node) ? (['long', 64] as const) : (['int', 32] as const);
  const written = BigInt(text);
  const value = BigInt.asIntN(width, written);
  if (value === written) return { type, value, wraps: false };
  // The least value is written as the negation of one that does not exist.
  const { parent } = bracketed(node);
  const isLeast = value === -written && ts.isPrefixUnaryExpression(parent) && operatorOf(parent) === '-';
  if (isLeast) return { type, value: written, wraps: false };
  return isBitPattern && BigInt.asUintN(width, written) === written ? { type, value, wraps: true } : undefined;
});

/** Returns whether the node is a string literal of one unit, as which a Java `char` is pasted. */
export function isUnitLiteral(node: ts.Node): node is ts.StringLiteral {
  return ts.isStringLiteral(node) && node.text.length === 1;
}

/** Returns whether an expression is made of literals and operators alone. */
export function isMadeOfLiterals(expression: ts.Expression): boolean {
  const node = bare(expression);
  if (isNumberLiteral(node)) return true;
  return isArithmetic(node) && operandsOf(node).every(isMadeOfLiterals);
}

/** Returns the literal in `5` or `-5`. */
export function signedLiteral(node: ts.Expression): ts.NumericLiteral | ts.BigIntLiteral | undefined {
  const inner = ts.isPrefixUnaryExpression(node) && operatorOf(node) === '-' ? node.operand : node;
  return isNumberLiteral(inner) ? inner : undefined;
}
