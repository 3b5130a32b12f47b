import ts from 'typescript';
import { calleeOf, castOf } from '../../calls/callees.js';
import { wrapToLong } from '../../fixes/casts.js';
import { PRECEDENCE, type Rewrite, wrappedIn } from '../../fixes/rewrite.js';
import { dressed, isValueReference, isValueUsed, writerOf } from '../../syntax/nodes.js';
import { tolerates } from '../../tolerance/tolerance.js';
import { toleranceOf } from '../../tolerance/users.js';
import { primitiveName } from '../../types/java-type.js';
import { isNumberLiteral, literalOf } from '../../types/literals.js';
import { WIDTH } from '../../types/primitives.js';
import { isString, mayBeNull, type Typing } from '../../types/typing.js';
import { callOf } from '../../typing/calls/calls.js';
import { defineRule } from '../rule.js';

const { SyntaxKind } = ts;

/** The methods of the boxes whose parameters are bit patterns, and take the unsigned spelling too. */
const TAKES_BITS = new Set([
  'toBinaryString',
  'toHexString',
  'toOctalString',
  'intBitsToFloat',
  'longBitsToDouble',
  'bitCount',
  'numberOfLeadingZeros',
  'numberOfTrailingZeros',
  'highestOneBit',
  'lowestOneBit',
  'reverse',
  'reverseBytes',
  'compareUnsigned',
  'divideUnsigned',
  'remainderUnsigned',
  'toUnsignedInt',
  'toUnsignedLong',
  'toUnsignedString',
]);

function isBitPatternArgument(node: ts.Expression, type: string, typing: Typing): boolean {
  const { parent } = dressed(node);
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== dressed(node)) return false;
  const { name, origin } = calleeOf(parent, typing);
  const isBoxMethod = origin === 'java-integer' || origin === 'java-double';
  // A parameter that is `long | int` widens an int, and takes only a long as a bit pattern.
  const isOwnType = type === 'long' || !callOf(parent, typing)?.isOverloaded;
  return isBoxMethod && TAKES_BITS.has(name) && isOwnType && primitiveName(typing.expectedType(node)) === type;
}

/** Returns whether a literal goes to a plain `number` or `bigint`, which may well mean it as unsigned. */
function meetsUnknown(node: ts.Expression, typing: Typing): boolean {
  const outer = dressed(node) as ts.Expression;
  const { parent } = outer;
  if (ts.isConditionalExpression(parent) || ts.isPrefixUnaryExpression(parent)) return meetsUnknown(parent, typing);
  if (ts.isBinaryExpression(parent)) {
    const other = parent.left === outer ? parent.right : parent.left;
    return !typing.typeOf(other) && !isString(other, typing);
  }
  if (ts.isCaseClause(parent)) return !typing.typeOf(parent.parent.parent.expression);
  if (ts.isAssertionExpression(parent) && typing.typeOf(parent)) return false;
  if (typing.expectedType(node) || castOf(parent, typing)) return false;
  const flags = typing.checker.getContextualType(outer)?.getNonNullableType().flags ?? 0;
  return (flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt)) !== 0;
}

function signed(literal: ts.NumericLiteral | ts.BigIntLiteral): Rewrite {
  if (ts.isBigIntLiteral(literal)) return wrappedIn(wrapToLong, literal);
  return { precedence: PRECEDENCE['|'], write: () => `${literal.getText()} | 0` };
}

export const signedValues = defineRule({
  description: 'Make a hex literal, or a byte from a `Uint8Array`, negative where it is in Java',
  messages: {
    literal: 'Java reads this as the {{type}} {{value}}.',
    element: "Java's bytes run from -128 to 127, and a Uint8Array's from 0 to 255.",
  },
  fixes: true,
  kinds: [
    SyntaxKind.NumericLiteral,
    SyntaxKind.BigIntLiteral,
    SyntaxKind.ElementAccessExpression,
    SyntaxKind.Identifier,
    SyntaxKind.PostfixUnaryExpression,
    SyntaxKind.CallExpression,
  ],
  check(node, typing, report) {
    if (isNumberLiteral(node)) {
      const literal = literalOf(node, typing);
      if (!literal || literal.type === 'double' || !literal.wraps || ts.isLiteralTypeNode(node.parent)) return;
      const { type, value } = literal;
      if (tolerates(toleranceOf(node, typing), WIDTH[type], 2n ** 32n) || meetsUnknown(node, typing)) return;
      if (isBitPatternArgument(node, type, typing) || (node.parent as ts.NamedDeclaration).name === node) return;
      return report({ node, messageId: 'literal', data: { type, value: String(value) }, fix: signed(node) });
    }
    if (ts.isIdentifier(node) && !isValueReference(node)) return;
    const value = node as ts.Expression;
    const type = typing.typeOf(value);
    if (type?.kind !== 'primitive' || !type.unsigned || writerOf(value) || !isValueUsed(value)) return;
    const outer = dressed(value) as ts.Expression;
    if (tolerates(toleranceOf(value, typing), 8) || mayBeNull(outer, typing)) return;
    const whole = ts.isNonNullExpression(value.parent) ? value.parent : value;
    report({ node: whole, messageId: 'element', fix: wrappedIn('asByte', whole) });
  },
});
