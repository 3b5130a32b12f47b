import ts from 'typescript';
import { aroundOperator } from '../../fixes/layout.js';
import { PRECEDENCE, type Writer } from '../../fixes/rewrite.js';
import { isAssignment, isUpdate } from '../../syntax/nodes.js';
import {
  binaryOperatorOf,
  EQUALITIES,
  isArithmetic,
  isComparison,
  operandsOf,
  type Operator,
  operatorOf,
  ORDERINGS,
} from '../../syntax/operators.js';
import { numberClassOf, unboxed } from '../../types/number-objects.js';
import { isConcatenation, type Typing } from '../../types/typing.js';
import { defineRule, type SuggestedRewrite } from '../rule.js';

const MESSAGES = {
  unboxes: 'Java unboxes {{name}} for `{{operator}}`, and JavaScript does not.',
  identity: "`{{operator}}` compares identities, and unlike Java's, no {{name}} is cached.",
  noOperator: "Java's {{name}} has no `{{operator}}`, and JavaScript's goes through a double or a string.",
  unbox: 'Unbox the operands.',
  call: 'Call `{{method}}`.',
};

type Suggestions = SuggestedRewrite<keyof typeof MESSAGES>[];

const METHODS = new Map<Operator | undefined, string>([
  ['+', 'add'],
  ['-', 'subtract'],
  ['*', 'multiply'],
  ['/', 'divide'],
  ['%', 'remainder'],
]);

const receiver = (node: ts.Expression, writer: Writer): string => writer.operand(node, PRECEDENCE.unary);

function unboxing(node: ts.BinaryExpression | ts.PrefixUnaryExpression, typing: Typing): Suggestions {
  const text = (operand: ts.Expression, writer: Writer): string => {
    const type = unboxed(numberClassOf(operand, typing));
    return type ? `${receiver(operand, writer)}.${type}Value()` : writer.inPlace(operand);
  };
  const operator = operatorOf(node);
  const write = (writer: Writer): string =>
    ts.isBinaryExpression(node)
      ? text(node.left, writer) + aroundOperator(node, operator) + text(node.right, writer)
      : operator + text(node.operand, writer);
  return [{ messageId: 'unbox', write }];
}

function methodCalls(node: ts.BinaryExpression, name: string): Suggestions {
  const operator = operatorOf(node);
  const calling = (method: string, before = '', after = ''): Suggestions[number] => ({
    messageId: 'call',
    data: { method },
    precedence: before || after ? undefined : PRECEDENCE.call,
    write: (writer) => `${before}${receiver(node.left, writer)}.${method}(${writer.argument(node.right)})${after}`,
  });
  const compared = calling('compareTo', '', ` ${operator} 0`);
  if (ORDERINGS.has(operator)) return [compared];
  if (EQUALITIES.has(operator)) {
    const equals = calling('equals', operator === '!=' || operator === '!==' ? '!' : '');
    // 2.0 and 2.00 are not equal, but compare as the same.
    return name === 'BigDecimal' ? [equals, compared] : [equals];
  }
  const method = METHODS.get(binaryOperatorOf(node));
  if (!method || (isAssignment(node) && !ts.isIdentifier(node.left))) return [];
  return [calling(method, isAssignment(node) ? `${node.left.getText()} = ` : '')];
}

export const noObjectOperators = defineRule({
  description: 'Disallow operators on boxes and big numbers',
  messages: MESSAGES,
  suggests: true,
  kinds: [ts.SyntaxKind.BinaryExpression, ts.SyntaxKind.PrefixUnaryExpression, ts.SyntaxKind.PostfixUnaryExpression],
  check(node, typing, report) {
    if (!isArithmetic(node) && !isComparison(node)) return;
    const operator = operatorOf(node);
    const operands = operandsOf(node);
    const classes = operands.map((operand) => numberClassOf(operand, typing));
    const name = classes.find(Boolean);
    if (!name || operands.some((operand) => typing.typeOf(operand)?.kind === 'null')) return;
    if (isConcatenation(node, typing)) return;
    // An `equals` method starts by asking for identity.
    if (operands.some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword)) return;

    const isIdentity = EQUALITIES.has(operator) && classes.every(Boolean);
    const areBoxes = classes.every((it) => !it || unboxed(it));
    const writesBox = isUpdate(node) || (isAssignment(node) && classes[0]);
    let suggestions: Suggestions = [];
    if (areBoxes && !isIdentity) {
      if (!writesBox) suggestions = unboxing(node as ts.BinaryExpression | ts.PrefixUnaryExpression, typing);
    } else if (ts.isBinaryExpression(node) && classes[0] === classes[1] && (isIdentity || name !== 'JavaNumber')) {
      suggestions = methodCalls(node, name);
    } else if (operator === '-' && operands.length === 1 && name !== 'JavaNumber') {
      const write = (writer: Writer): string => `${receiver(operands[0], writer)}.negate()`;
      suggestions = [{ messageId: 'call', data: { method: 'negate' }, precedence: PRECEDENCE.call, write }];
    }
    const lacking = areBoxes ? 'unboxes' : 'noOperator';
    report({ node, messageId: isIdentity ? 'identity' : lacking, data: { name, operator }, suggestions });
  },
});
