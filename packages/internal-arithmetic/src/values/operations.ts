import ts from 'typescript';
import { remembered } from '../analysis.js';
import { type Callee, calleeOf } from '../calls/callees.js';
import { isAssignment, isUnary, isUpdate, type Unary } from '../syntax/nodes.js';
import { binaryOperatorOf, type Operator, unaryOperatorOf } from '../syntax/operators.js';
import { operatorType } from '../types/operators.js';
import { type Primitive, promoted } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';

/** One use of a Java operator, however it is spelt: `a + b`, `a += b`, `a++` or `intAdd(a, b)`. */
export interface Operation {
  readonly node: ts.Expression;
  readonly operator: Operator;
  /** The type that it computes in. */
  readonly type: Primitive;
  readonly left: ts.Expression;
  /** Absent for a unary operator, and for the 1 of `++` and `--`. */
  readonly right?: ts.Expression;
  readonly form: 'operator' | 'assignment' | 'helper';
}

type TypedOperator = Pick<Operation, 'type' | 'operator'>;

/** What follows `int` or `long` in the names of java-lang's functions. */
const HELPER_VERBS = new Map<Operator, string>([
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

/** Returns the name of java-lang's function for an int or a long operation. */
export function helperFor({ type, operator }: TypedOperator): string {
  return `${type}${HELPER_VERBS.get(operator)}`;
}

const HELPERS_BY_NAME = new Map<string, TypedOperator>(
  [...HELPER_VERBS.keys()]
    .flatMap((operator): TypedOperator[] => [
      { type: 'int', operator },
      { type: 'long', operator },
    ])
    .map((helper) => [helperFor(helper), helper]),
);

function helperOf({ name, origin }: Callee): TypedOperator | undefined {
  if (origin === 'engine' && name === 'imul') return { type: 'int', operator: '*' };
  return origin === 'java-lang' ? HELPERS_BY_NAME.get(name) : undefined;
}

function helperOperation(node: ts.CallExpression, typing: Typing): Operation | undefined {
  const helper = helperOf(calleeOf(node, typing));
  const [left, right] = node.arguments;
  if (!helper || !left) return undefined;
  return { node, operator: helper.operator, type: helper.type, left, right, form: 'helper' };
}

function binaryOperation(node: ts.BinaryExpression, typing: Typing): Operation | undefined {
  const { left, right } = node;
  const operator = binaryOperatorOf(node);
  const type = operatorType(operator, primitiveOf(left, typing), primitiveOf(right, typing));
  if (!operator || !type || !primitiveOf(node, typing)) return undefined;
  return { node, operator, type, left, right, form: isAssignment(node) ? 'assignment' : 'operator' };
}

function unaryOperation(node: Unary, typing: Typing): Operation | undefined {
  const operator = unaryOperatorOf(node);
  const type = primitiveOf(node, typing);
  if (!operator || !type) return undefined;
  return { node, operator, type: promoted(type), left: node.operand, form: isUpdate(node) ? 'assignment' : 'operator' };
}

/** Returns the operation that a node performs, if the types of its operands are known. */
export const operationOf = remembered((node: ts.Node, typing: Typing): Operation | undefined => {
  if (ts.isCallExpression(node)) return helperOperation(node, typing);
  if (ts.isBinaryExpression(node)) return binaryOperation(node, typing);
  return isUnary(node) ? unaryOperation(node, typing) : undefined;
});
