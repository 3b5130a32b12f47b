import ts from 'typescript';
import { calleeOf } from '../../calls/callees.js';
import { casting } from '../../fixes/casts.js';
import { conversionsOf } from '../../fixes/conversions.js';
import { aroundOperator, strayComments } from '../../fixes/layout.js';
import { type Operands, operationCode, precedenceOfSpelling, rightConversions } from '../../fixes/operations.js';
import { type Rewrite, wrappedIn, type Writer } from '../../fixes/rewrite.js';
import { isInvocation } from '../../syntax/nodes.js';
import { isShift } from '../../syntax/operators.js';
import { declarationOf } from '../../syntax/symbols.js';
import { deviationOf } from '../../tolerance/deviations.js';
import { needsRounding } from '../../tolerance/rounding.js';
import { type Spelling, spellingOf } from '../../tolerance/users.js';
import { isNumberLiteral } from '../../types/literals.js';
import type { Typing } from '../../types/typing.js';
import { intConstantOf } from '../../values/constants.js';
import { type Operation, operationOf } from '../../values/operations.js';
import { defineRule } from '../rule.js';

const MESSAGES = {
  wraps: 'Java wraps this {{type}} `{{operator}}` to {{width}} bits{{zero}}.',
  chain: 'Java computes each step of this expression in 64 bits.',
  divides: 'Java truncates this {{type}} `/`, and throws for a zero divisor.',
  remainder: "Java's {{type}} `%` is never -0, and throws for a zero divisor.",
  shifts: 'Java takes the count of this `{{operator}}` modulo {{width}}, and gives a signed {{type}}.',
  rounds: 'Java rounds this `{{operator}}` to float.',
  promotes: 'Java converts this {{from}} to {{to}} for the operator.',
  plus: 'Java leaves a long as it is under `+`, where JavaScript throws.',
};

function reasonFor(operation: Operation, typing: Typing): keyof typeof MESSAGES {
  const { operator } = operation;
  if (deviationOf(operation, typing).kind === 'none') return 'chain';
  if (operator === '/') return 'divides';
  if (operator === '%') return 'remainder';
  return isShift(operator) ? 'shifts' : 'wraps';
}

function operandsOf({ node, left, right }: Operation, writer: Writer): Operands {
  const comments = right ? '' : strayComments(node, [left]);
  return {
    left: (precedence) => comments + writer.operand(left, precedence),
    right: right && ((precedence) => writer.operand(right, precedence)),
    between: (token) => aroundOperator(node as ts.BinaryExpression, token),
    plain: () => writer.argument(node),
  };
}

function spelledOut(operation: Operation, spelling: Spelling, typing: Typing): Rewrite {
  const { operator, left } = operation;
  // The int -0 is 0.
  if (operator === 'negate' && isNumberLiteral(left) && intConstantOf(left, typing) === 0n) {
    return { write: () => left.getText() };
  }
  return {
    precedence: precedenceOfSpelling(operation, spelling),
    write: (writer) => operationCode(operation, spelling, operandsOf(operation, writer), writer),
  };
}

/** Returns whether the operation is the `a - b` of `sort((a, b) => a - b)`, which is how JavaScript says "by value". */
function isNaturalOrder({ node, operator, type, left, right }: Operation, typing: Typing): boolean {
  const { parent: arrow } = node;
  if (operator !== '-' || type === 'long' || !ts.isArrowFunction(arrow) || !isInvocation(arrow.parent)) return false;
  const { name, origin } = calleeOf(arrow.parent, typing);
  const areParameters = [left, right].every((it) => it && declarationOf(it, typing)?.parent === arrow);
  return origin === 'engine' && (name === 'sort' || name === 'toSorted') && areParameters;
}

export const operators = defineRule({
  description: "Give arithmetic, shift and bit operators Java's promotion, overflow and rounding",
  messages: MESSAGES,
  fixes: true,
  kinds: [ts.SyntaxKind.BinaryExpression, ts.SyntaxKind.PrefixUnaryExpression],
  check(node, typing, report) {
    const operation = operationOf(node, typing);
    if (operation?.form !== 'operator' || isNaturalOrder(operation, typing)) return;
    const { type, operator, left } = operation;
    const spelling = spellingOf(operation, typing);
    const data = {
      type,
      operator: operator === 'negate' ? '-' : operator,
      width: type === 'long' ? '64' : '32',
      zero: type === 'int' && (operator === '*' || operator === 'negate') ? ', and has no -0' : '',
    };
    if (spelling !== 'operator') {
      report({ node, messageId: reasonFor(operation, typing), data, fix: spelledOut(operation, spelling, typing) });
    } else if (needsRounding(operation, typing)) {
      report({ node, messageId: 'rounds', data, fix: wrappedIn(casting('double', 'float'), operation.node) });
    }
    if (operator === 'plus' && type === 'long') {
      report({
        node,
        messageId: 'plus',
        fix: { write: (writer) => strayComments(node, [left]) + writer.inPlace(left) },
      });
    }
    const conversions = [...conversionsOf(left, type, typing), ...rightConversions(operation, spelling, typing)];
    for (const conversion of conversions) report({ ...conversion, messageId: 'promotes' });
  },
});
