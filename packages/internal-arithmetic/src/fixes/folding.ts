// Constant expressions that Java works out once, and JavaScript each time that they run.
import { JavaMath } from '@java-numerics/java-math';
import ts from 'typescript';
import { bare, dressed } from '../syntax/nodes.js';
import { EQUALITIES, operandsOf, operatorOf } from '../syntax/operators.js';
import { isMadeOfLiterals, literalOf, signedLiteral } from '../types/literals.js';
import type { Primitive } from '../types/primitives.js';
import { allOf, type Typing } from '../types/typing.js';
import { foldedValueOf } from '../values/constants.js';
import { PRECEDENCE, type Rewrite } from './rewrite.js';

/** Returns the rewrite of a constant expression to its value, which keeps the expression as a comment. */
export function folded(literal: string, expression: string): Rewrite {
  return { precedence: PRECEDENCE.call, write: () => `${literal} /* ${expression} */` };
}

/** tsc refuses to compare two different literals, so a comparison of constants stays as it is. */
function isComparedWithConstant(node: ts.Node, { checker }: Typing): boolean {
  const outer = dressed(node);
  if (!EQUALITIES.has(operatorOf(outer.parent))) return false;
  const other = operandsOf(outer.parent).find((side) => side !== outer) as ts.Expression;
  return isMadeOfLiterals(other) || allOf(checker.getTypeAtLocation(other), ts.TypeFlags.Literal);
}

/** Returns a literal that Java reads as a double, and that a formatter leaves as it is. */
function doubleLiteral(value: number): string {
  const text = String(value).replace('e+', 'e');
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** Returns the literal for a conversion such as that of `1n << 53n` to double. */
export function foldedConversion(node: ts.Expression, to: Primitive, typing: Typing): Rewrite | undefined {
  const value = ts.isBinaryExpression(node) ? foldedValueOf(node, typing) : undefined;
  if (value === undefined || value < 0n || isComparedWithConstant(node, typing)) return undefined;
  if (to === 'long') return folded(`${value}n`, node.getText());
  return to === 'double' ? folded(doubleLiteral(Number(value)), node.getText()) : undefined;
}

/** Returns the value of a literal such as `2`, `-52` or `0.5`, unless Java reads it otherwise than JavaScript. */
function valueOfLiteral(expression: ts.Expression, typing: Typing): number | undefined {
  const node = bare(expression);
  const literal = signedLiteral(node);
  const inJava = literal && literalOf(literal, typing);
  if (!inJava || inJava.type === 'long' || (inJava.type === 'int' && inJava.wraps)) return undefined;
  return literal === node ? Number(literal.text) : -Number(literal.text);
}

/** Returns the literal for a power of literals, such as the `2 ** -52` that stands for Java's `0x1p-52`. */
export function foldedPower(node: ts.Node, operands: readonly ts.Expression[], typing: Typing): Rewrite | undefined {
  const [base, exponent] = operands.map((operand) => valueOfLiteral(operand, typing));
  if (!base || exponent === undefined || node.getText().includes('/') || isComparedWithConstant(node, typing))
    return undefined;
  const power = JavaMath.pow(base, exponent);
  return power > 0 && power < Infinity ? folded(doubleLiteral(power), node.getText()) : undefined;
}
