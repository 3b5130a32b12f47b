// Operators keep Java's spelling. The arithmetic pass then gives them Java's meaning.
import { isConcatenation } from '../../analysis/callbacks.js';
import { isPure } from '../../analysis/effects.js';
import { nullTestOf } from '../../analysis/guards.js';
import { plainOf, type Shape } from '../../analysis/shapes/shape.js';
import { isConstant } from '../../java/constants.js';
import type { Binary, Conditional, Expression, Unary } from '../../java/tree.js';
import { boundOf, classOf, isClass, isShift, primitiveOf, promoted, STRING } from '../../java/types.js';
import { someNode } from '../../java/walk.js';
import { refuse } from '../../refusal.js';
import type { Scope } from '../scope.js';
import { isUnknownType } from '../types.js';
import { checkWidening, numberValue, operandValue, primitiveIn, primitiveValue, valueAs } from './conversions.js';
import { expression } from './expressions.js';
import { concatenation } from './text.js';

const STRICT: Partial<Record<string, string>> = { '==': '===', '!=': '!==' };
const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);

export function unary({ operator, operand }: Unary, scope: Scope): string {
  return `(${operator}${operator === '!' ? primitiveValue(operand, scope) : numberValue(operand, scope)})`;
}

/** `&` and `|` evaluate their right side in any case, which matters only if that can be noticed. */
export function logical(left: string, operator: string, right: Expression, scope: Scope): string {
  const other = primitiveValue(right, scope);
  if (operator === '^') return `(${left} !== ${other})`;
  if (isPure(right, scope.plan)) return `(${left} ${operator.repeat(2)} ${other})`;
  return `${scope.library(operator === '&' ? 'translated.both' : 'translated.either')}(${left}, ${other})`;
}

/** JavaScript compares strings and numbers by value, and has no way to ask whether two are the same object. */
function checkIdentity(node: Binary, scope: Scope): void {
  const operands = [node.left, node.right];
  const shapes = operands.map((it) => scope.plan.shapes.of(it));
  if (operands.every(isConstant) || operands.some(({ kind }) => kind === 'this')) return;
  const boxes = operands.map(({ type }) => primitiveOf(type));
  // Java keeps one box for each boolean and each byte.
  const areShared = boxes.every((name) => name === 'boolean' || name === 'byte') && shapes.every(plainOf);
  if (boxes.some(Boolean) && !areShared)
    refuse(`it compares boxes with ${node.operator}, which asks whether they are the same object`);
  if (operands.some(({ type }) => isClass(type, STRING)))
    refuse(`it compares strings with ${node.operator}, which asks whether they are the same object`);
  const mayBeValue = ({ type }: Expression): boolean => isUnknownType(scope.plan.shapes.fresh(boundOf(type)), scope);
  if (operands.every(mayBeValue) && operands.every(({ type }) => classOf(type))) {
    scope.warn(
      node,
      `${node.operator} can differ from Java's here if both sides are strings or boxes, since Java then compares their identities.`,
    );
  }
}

function isReadFromCharArray(node: Expression): boolean {
  return node.kind === 'element' && node.type.kind === 'primitive';
}

/** TypeScript takes the `<<` of `x << (a > (b) ? 1 : 2)` for the start of type arguments. */
function shielded(count: string, { operator, right }: Binary, scope: Scope): string {
  const isMisread = operator === '<<' && someNode(right, (it) => it.kind === 'binary' && it.operator === '>');
  if (!isMisread) return count;
  return primitiveIn(right) === 'long' ? `${scope.library('lang.asLong')}(${count})` : `(+${count})`;
}

function operandsOf(node: Binary, scope: Scope): string[] {
  const { operator, left, right } = node;
  const operands = [left, right];
  if (nullTestOf(node) || (STRICT[operator] && operands.every(({ type }) => type.kind !== 'primitive'))) {
    if (!nullTestOf(node)) checkIdentity(node, scope);
    return operands.map((it) => expression(it, scope));
  }
  const names = operands.map(primitiveIn);
  if (!isShift(operator) && names[0] !== 'boolean') {
    for (const operand of operands) checkWidening(operand, promoted(names[0], names[1]));
  }
  const comparesChars =
    COMPARISONS.has(operator) && names.every((name) => name === 'char') && !operands.some(isReadFromCharArray);
  const write = comparesChars || names[0] === 'boolean' ? primitiveValue : operandValue;
  // Without brackets around each link, a long chain does not nest.
  const isChain = left.kind === 'binary' && left.operator === operator && !COMPARISONS.has(operator);
  return [isChain ? chain(left, scope) : write(left, scope), shielded(write(right, scope), node, scope)];
}

function chain(node: Binary, scope: Scope): string {
  const [left, right] = operandsOf(node, scope);
  return `${left} ${STRICT[node.operator] ?? node.operator} ${right}`;
}

export function conditional(node: Conditional, shape: Shape, scope: Scope): string {
  const test = primitiveValue(node.test, scope);
  const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((it) => valueAs(it, shape, scope, true));
  return `(${test} ? ${whenTrue} : ${whenFalse})`;
}

/**
 * Returns whether the branches go straight to a `double` where one is wanted. The specification rounds them to `float`
 * first, but javac 17 and 25 do that only inside brackets, or if the test is a constant.
 */
export function skipsFloat(node: Expression): node is Conditional {
  const isFloat = node.type.kind === 'primitive' && node.type.name === 'float';
  return isFloat && node.kind === 'conditional' && !node.isBracketed && !isConstant(node.test);
}

export function binary(node: Binary, scope: Scope): string {
  if (isConcatenation(node)) return concatenation(node, scope);
  const isLogical = ['&', '|', '^'].includes(node.operator) && primitiveOf(node.type) === 'boolean';
  return isLogical
    ? logical(primitiveValue(node.left, scope), node.operator, node.right, scope)
    : `(${chain(node, scope)})`;
}
