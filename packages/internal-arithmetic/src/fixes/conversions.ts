// The code for the conversions that Java makes without a word.
import ts from 'typescript';
import { hasEffects } from '../syntax/effects.js';
import { unbracketed } from '../syntax/nodes.js';
import { isShift, operatorOf } from '../syntax/operators.js';
import { isNumberLiteral, literalOf } from '../types/literals.js';
import { BOX, CAST, isFloating, type Primitive } from '../types/primitives.js';
import { mayBeNull, primitiveOf, type Typing } from '../types/typing.js';
import { fits } from '../values/interval.js';
import type { Operation } from '../values/operations.js';
import { rangeOf } from '../values/ranges.js';
import { PRECEDENCE, type Rewrite, wrappedIn } from './rewrite.js';

/** A value that needs code to get from one type to another. */
export interface Conversion {
  readonly node: ts.Expression;
  readonly data: { from: Primitive; to: Primitive };
  readonly fix: Rewrite;
}

/** Returns the literal in `5` or `-5`. */
export function signedLiteral(node: ts.Expression): ts.NumericLiteral | ts.BigIntLiteral | undefined {
  const inner = ts.isPrefixUnaryExpression(node) && operatorOf(node) === '-' ? node.operand : node;
  return isNumberLiteral(inner) ? inner : undefined;
}

/** Returns whether JavaScript needs any code to turn the value into a `to`. */
export function needsCast(node: ts.Expression, to: Primitive, typing: Typing): boolean {
  const from = primitiveOf(node, typing);
  if (!from || from === to) return false;
  if (from === 'long' || to === 'long') return true;
  if (to === 'double') return false;
  return isFloating(from) || !fits(rangeOf(node, typing), to);
}

function respelt(node: ts.Expression, to: Primitive, typing: Typing): string | undefined {
  const literalNode = signedLiteral(node);
  const literal = literalNode && literalOf(literalNode, typing);
  if (!literal || literal.type === 'double' || literal.wraps || !fits(rangeOf(node, typing), to)) return undefined;
  const digits = node.getText().replace(/n$/, '');
  if (literal.value === 0n && literalNode !== node) return undefined;
  if (to === 'long') return `${digits}n`;
  if (!isFloating(to)) return digits;
  return to === 'double' && /^-?[\d_]+$/.test(digits) ? `${digits}.0` : undefined;
}

/** Returns what it takes to make a `to` of the expression, which may be nothing. */
export function conversionsOf(expression: ts.Expression, to: Primitive, typing: Typing): Conversion[] {
  const node = unbracketed(expression);
  const from = primitiveOf(node, typing);
  if (!from || !needsCast(node, to, typing)) return [];
  const isNullable = mayBeNull(node, typing);
  if (ts.isConditionalExpression(node)) {
    const branches = [node.whenTrue, node.whenFalse];
    const areLiterals = from === 'int' && to === 'long' && branches.every(signedLiteral);
    if (isNullable || areLiterals) return branches.flatMap((branch) => conversionsOf(branch, to, typing));
  }
  if (isNullable) return [];
  const text = respelt(node, to, typing);
  return [{ node, data: { from, to }, fix: text ? { write: () => text } : wrappedIn(CAST[to], node) }];
}

/** Returns the type that an operation needs for its right operand. */
export function rightType({ type, operator }: Operation, isNative: boolean): Primitive {
  return isShift(operator) && !isNative ? 'int' : type;
}

/** Returns the function that boxes a number. A `char` becomes a string, which stands for a `Character`. */
export function boxerOf(type: Primitive): string {
  return type === 'char' ? 'String.fromCharCode' : `${BOX[type]}.valueOf`;
}

function isName(node: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(node)
    ? isName(node.expression)
    : ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/**
 * Returns the rewrite of a value to `name(value)`, which gives the code `ifNull` for `null`. There is none where that
 * would repeat a side effect.
 */
export function wrappedUnlessNull(
  name: string,
  value: ts.Expression,
  ifNull: string,
  typing: Typing,
): Rewrite | undefined {
  if (!mayBeNull(value, typing)) return wrappedIn(name, value);
  if (hasEffects(value, typing)) return undefined;
  return {
    precedence: PRECEDENCE.assignment,
    write: (writer) => {
      const text = writer.operand(value, PRECEDENCE.call - 1);
      // TypeScript remembers the test only for a name.
      return `${text} == null ? ${ifNull} : ${writer.imported(name)}(${text}${isName(value) ? '' : '!'})`;
    },
  };
}
