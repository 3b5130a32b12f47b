import ts from 'typescript';
import { remembered } from '../analysis.js';
import { calleeOf } from '../calls/callees.js';
import { isAssignment, isUpdate, operatorOf } from '../syntax/nodes.js';
import { operatorType } from '../types/operators.js';
import { type Primitive, promoted } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';

/** One use of a Java operator, however it is spelt: `a + b`, `a += b`, `a++` or `intAdd(a, b)`. */
export interface Operation {
  readonly node: ts.Expression;
  /** A binary operator, or 'negate', 'plus' or '~'. */
  readonly operator: string;
  /** The type that it computes in. */
  readonly type: Primitive;
  readonly left: ts.Expression;
  /** Absent for a unary operator, and for the 1 of `++` and `--`. */
  readonly right?: ts.Expression;
  readonly form: 'operator' | 'assignment' | 'helper';
}

const HELPERS = new Map([
  ['+', 'Add'],
  ['-', 'Subtract'],
  ['*', 'Multiply'],
  ['/', 'Divide'],
  ['%', 'Remainder'],
  ['negate', 'Negate'],
  ['<<', 'ShiftLeft'],
  ['>>', 'ShiftRight'],
  ['>>>', 'UnsignedShiftRight'],
]);

const UNARY: Record<string, string> = { '-': 'negate', '+': 'plus', '~': '~' };

/** Returns the name of java-lang's function for an int or a long operation. */
export function helperFor({ type, operator }: Pick<Operation, 'type' | 'operator'>): string {
  return `${type}${HELPERS.get(operator)}`;
}

/** Returns whether the operator is `<<`, `>>` or `>>>`. */
export function isShift(operator: string): boolean {
  return operator === '<<' || operator.startsWith('>>');
}

function helperOperation(node: ts.CallExpression, typing: Typing): Operation | undefined {
  const { name, origin } = calleeOf(node, typing);
  const [left, right] = node.arguments;
  if (!left) return undefined;
  if (origin === 'engine' && name === 'imul') return { node, operator: '*', type: 'int', left, right, form: 'helper' };
  const [, type, verb] = (origin === 'java-lang' && /^(int|long)(\w+)$/.exec(name)) || [];
  const operator = [...HELPERS].find((entry) => entry[1] === verb)?.[0];
  return operator ? { node, operator, type: type as Primitive, left, right, form: 'helper' } : undefined;
}

/** Returns the operation that a node performs, if the types of its operands are known. */
export const operationOf = remembered((node: ts.Node, typing: Typing): Operation | undefined => {
  if (ts.isCallExpression(node)) return helperOperation(node, typing);
  if (ts.isBinaryExpression(node)) {
    const { left, right } = node;
    const form = isAssignment(node) ? 'assignment' : 'operator';
    const operator = form === 'assignment' ? operatorOf(node).slice(0, -1) : operatorOf(node);
    const type = operatorType(operator, primitiveOf(left, typing), primitiveOf(right, typing));
    return type && { node, operator, type, left, right, form };
  }
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined;
  const type = primitiveOf(node, typing);
  if (!type) return undefined;
  const written = operatorOf(node);
  const [operator, form] = isUpdate(node) ? [written[0], 'assignment' as const] : [UNARY[written], 'operator' as const];
  return { node, operator, type: promoted(type), left: node.operand, form };
});
