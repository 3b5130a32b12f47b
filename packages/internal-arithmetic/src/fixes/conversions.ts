// The code for the conversions that Java makes without a word.
import ts from 'typescript';
import { hasEffects } from '../calls/effects.js';
import { isPath, unbracketed } from '../syntax/nodes.js';
import { literalOf, signedLiteral } from '../types/literals.js';
import { BOX, isFloating, type Primitive } from '../types/primitives.js';
import { mayBeNull, primitiveOf, type Typing } from '../types/typing.js';
import { fits } from '../values/interval.js';
import { rangeOf } from '../values/ranges.js';
import { casting } from './casts.js';
import { foldedConversion } from './folding.js';
import { PRECEDENCE, type Rewrite, wrappedIn } from './rewrite.js';

/** A value that needs code to get from one type to another. */
export interface Conversion {
  readonly node: ts.Expression;
  readonly data: { from: Primitive; to: Primitive };
  readonly fix: Rewrite;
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
  const fix = text ? { write: () => text } : (foldedConversion(node, to, typing) ?? wrappedIn(casting(from, to), node));
  return [{ node, data: { from, to }, fix }];
}

/** Returns the function that boxes a number. A `char` becomes a string, which stands for a `Character`. */
export function boxerOf(type: Primitive): string {
  return type === 'char' ? 'String.fromCharCode' : `${BOX[type]}.valueOf`;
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
      const text = writer.operand(value, PRECEDENCE.unary);
      // TypeScript remembers the test only for a name.
      return `${text} == null ? ${ifNull} : ${writer.imported(name)}(${text}${isPath(value) ? '' : '!'})`;
    },
  };
}
