// The code for an operation, in each of its spellings.
import ts from 'typescript';
import { unbracketed } from '../syntax/nodes.js';
import { isShift } from '../syntax/operators.js';
import { isPlainCount, literalCountOf } from '../tolerance/deviations.js';
import type { Spelling } from '../tolerance/users.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { helperFor, type Operation } from '../values/operations.js';
import { wrapToLong } from './casts.js';
import { type Conversion, conversionsOf } from './conversions.js';
import { operatorPrecedence } from './layout.js';
import { PRECEDENCE, type Writer } from './rewrite.js';

/** The pieces that an operation is written from. */
export interface Operands {
  /** Returns the left operand, in brackets unless it binds more tightly than `precedence`. */
  readonly left: (precedence: number) => string;
  /** The same for the right one, which a unary operator has not. */
  readonly right?: (precedence: number) => string;
  /** Returns an operator or a comma, with the space and the comments around it. */
  readonly between: (token: string) => string;
  /** Returns the operation with JavaScript's operator. */
  readonly plain: () => string;
}

/** Returns how tightly the code of an operation binds. */
export function precedenceOfSpelling({ type, operator }: Operation, spelling: Spelling): number {
  if (spelling === 'operator') return operatorPrecedence(operator);
  if (spelling === 'signed shift' || spelling === 'unsigned shift') return PRECEDENCE.shift;
  return spelling === 'wrapped' && type === 'int' ? PRECEDENCE['|'] : PRECEDENCE.call;
}

/** Returns the code of an operation. */
export function operationCode(operation: Operation, spelling: Spelling, operands: Operands, writer: Writer): string {
  const { left, right, between, plain } = operands;
  const andRight = (token: string, precedence: number): string => (right ? between(token) + right(precedence) : '');
  const call = (name: string): string =>
    `${writer.imported(name)}(${left(PRECEDENCE.comma)}${andRight(',', PRECEDENCE.comma)})`;
  switch (spelling) {
    case 'operator':
      return plain();
    case 'wrapped':
      if (operation.type === 'long') return wrapToLong(plain(), writer);
      return right ? `(${plain()}) | 0` : `${plain()} | 0`;
    case 'imul':
      return call('Math.imul');
    case 'signed shift':
      return left(PRECEDENCE.product) + andRight('>>', PRECEDENCE.product);
    case 'unsigned shift':
      return `${writer.imported('BigInt.asUintN')}(64, ${left(PRECEDENCE.comma)})${andRight('>>', PRECEDENCE.product)}`;
    case 'helper':
      return call(helperFor(operation));
  }
}

/** Returns what it takes to give the right operand the type that the spelling needs. */
export function rightConversions(operation: Operation, spelling: Spelling, typing: Typing): Conversion[] {
  const { type, operator, right } = operation;
  if (!right) return [];
  if (type !== 'long' || !isShift(operator)) return conversionsOf(right, type, typing);
  if (spelling === 'helper') return conversionsOf(right, 'int', typing);
  // V8 keeps a shift in a register only if its count is a literal.
  const node = unbracketed(right);
  if (isPlainCount(node, typing) && (operator !== '>>>' || ts.isBigIntLiteral(node))) return [];
  const fix = { precedence: PRECEDENCE.call, write: () => `${literalCountOf(operation, typing)}n` };
  return [{ node, data: { from: primitiveOf(node, typing) ?? type, to: type }, fix }];
}
