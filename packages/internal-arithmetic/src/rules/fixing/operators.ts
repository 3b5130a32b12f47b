import ts from 'typescript';
import { calleeOf } from '../../calls/callees.js';
import { conversionsOf, rightType } from '../../fixes/conversions.js';
import { aroundOperator, strayComments } from '../../fixes/layout.js';
import { PRECEDENCE, type Rewrite, wrappedIn } from '../../fixes/rewrite.js';
import { isInvocation } from '../../syntax/nodes.js';
import { isShift } from '../../syntax/operators.js';
import { declarationOf } from '../../syntax/symbols.js';
import { needsRounding } from '../../tolerance/rounding.js';
import { isNative } from '../../tolerance/users.js';
import { isNumberLiteral } from '../../types/literals.js';
import type { Typing } from '../../types/typing.js';
import { intConstantOf } from '../../values/constants.js';
import { helperFor, type Operation, operationOf } from '../../values/operations.js';
import { defineRule } from '../rule.js';

const MESSAGES = {
  wraps: 'Java wraps this {{type}} `{{operator}}` to {{width}} bits{{zero}}.',
  divides: 'Java truncates this {{type}} `/`, and throws for a zero divisor.',
  remainder: "Java's {{type}} `%` is never -0, and throws for a zero divisor.",
  shifts: 'Java takes the count of this `{{operator}}` modulo {{width}}, and gives a signed {{type}}.',
  rounds: 'Java rounds this `{{operator}}` to float.',
  promotes: 'Java converts this {{from}} to {{to}} for the operator.',
  plus: 'Java leaves a long as it is under `+`, where JavaScript throws.',
};

function reasonFor({ operator }: Operation): keyof typeof MESSAGES {
  if (operator === '/') return 'divides';
  if (operator === '%') return 'remainder';
  return isShift(operator) ? 'shifts' : 'wraps';
}

function asHelperCall(operation: Operation, typing: Typing): Rewrite {
  const { node, left } = operation;
  // The int -0 is 0.
  if (operation.operator === 'negate' && isNumberLiteral(left) && intConstantOf(left, typing) === 0n) {
    return { write: () => left.getText() };
  }
  return {
    precedence: PRECEDENCE.call,
    write: (writer) => {
      const operands = ts.isBinaryExpression(node)
        ? writer.argument(left) + aroundOperator(node, ',') + writer.argument(node.right)
        : strayComments(node, [left]) + writer.argument(left);
      return `${writer.imported(helperFor(operation))}(${operands})`;
    },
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
    const { type, operator, left, right } = operation;
    const native = isNative(operation, typing);
    const data = {
      type,
      operator: operator === 'negate' ? '-' : operator,
      width: type === 'long' ? '64' : '32',
      zero: type === 'int' && (operator === '*' || operator === 'negate') ? ', and has no -0' : '',
    };
    if (!native) report({ node, messageId: reasonFor(operation), data, fix: asHelperCall(operation, typing) });
    else if (needsRounding(operation, typing)) {
      report({ node, messageId: 'rounds', data, fix: wrappedIn('asFloat', operation.node) });
    } else if (operator === 'plus' && type === 'long') {
      report({
        node,
        messageId: 'plus',
        fix: { write: (writer) => strayComments(node, [left]) + writer.inPlace(left) },
      });
    }
    const conversions = [
      ...conversionsOf(left, type, typing),
      ...(right ? conversionsOf(right, rightType(operation, native), typing) : []),
    ];
    for (const conversion of conversions) report({ ...conversion, messageId: 'promotes' });
  },
});
