import ts from 'typescript';
import { casting, codeToText } from '../../fixes/casts.js';
import { needsCast } from '../../fixes/conversions.js';
import { aroundOperator, operatorPrecedence, strayComments } from '../../fixes/layout.js';
import { operationCode, precedenceOfSpelling, rightConversions } from '../../fixes/operations.js';
import { movedStep } from '../../fixes/postfix-steps.js';
import { type PlacedFix, PRECEDENCE, type Wrapper, type Writer } from '../../fixes/rewrite.js';
import { assignmentFix, type AssignmentWriter } from '../../fixes/targets.js';
import { isValueUsed } from '../../syntax/nodes.js';
import { operatorOf } from '../../syntax/operators.js';
import { needsRounding } from '../../tolerance/rounding.js';
import { narrowsOnStore } from '../../tolerance/stores.js';
import { tolerates } from '../../tolerance/tolerance.js';
import { operandTolerance, type Spelling, spellingOf } from '../../tolerance/users.js';
import type { PrimitiveType } from '../../types/java-type.js';
import { isFloating, WIDTH } from '../../types/primitives.js';
import type { Typing } from '../../types/typing.js';
import { fits } from '../../values/interval.js';
import { type Operation, operationOf } from '../../values/operations.js';
import { exactRange } from '../../values/ranges.js';
import { defineRule } from '../rule.js';

/** All that `target op= value` stands for: the casts of the target before the operator, and of the result after it. */
interface Expansion {
  readonly operation: Operation;
  readonly spelling: Spelling;
  readonly before: Wrapper[];
  readonly after: Wrapper[];
}

const textToCode: Wrapper = (text) => `${text}.charCodeAt(0)`;

function needsNarrowing(operation: Operation, target: PrimitiveType, typing: Typing): boolean {
  const { type } = operation;
  if (type === target.name || target.name === 'double') return false;
  if (target.name === 'float' || type === 'int') {
    if (target.isText || narrowsOnStore(operation, typing)) return false;
    return type !== 'int' || !fits(exactRange(operation, typing), target.name);
  }
  return true;
}

function expansionOf(operation: Operation, target: PrimitiveType, typing: Typing): Expansion {
  const { type, left } = operation;
  const [before, after]: Wrapper[][] = [[], []];
  if (target.isText) before.push(textToCode);
  if (target.unsigned && !tolerates(operandTolerance(operation, true, typing), WIDTH[target.name])) {
    before.push(casting('int', target.name));
  }
  if (needsCast(left, type, typing)) before.push(casting(target.name, type));
  if (needsRounding(operation, typing)) after.push(casting('double', type));
  if (needsNarrowing(operation, target, typing)) after.push(casting(type, target.name));
  if (target.isText) after.push(codeToText);
  return { operation, spelling: spellingOf(operation, typing), before, after };
}

function wrapped(text: string, wrappers: Wrapper[], writer: Writer): string {
  return wrappers.reduce((inner, wrap) => wrap(inner, writer), text);
}

/** Returns the code of the operation on the text `left`, with the casts after it. */
function computed({ operation, spelling, after }: Expansion, left: string, writer: Writer): string {
  const { type, operator, right: value } = operation;
  const one = type === 'long' ? '1n' : '1';
  const right = (precedence: number): string => (value ? writer.operand(value, precedence) : one);
  // Inside a bit operator, any other stands in brackets, as a formatter would have it.
  const precedence = operatorPrecedence(operator) < PRECEDENCE.sum ? PRECEDENCE.product : operatorPrecedence(operator);
  const plain = (): string => `${left} ${operator} ${right(precedence)}`;
  const between = (token: string): string => (token === ',' ? ', ' : ` ${token} `);
  return wrapped(
    operationCode(operation, spelling, { left: () => left, right, between, plain }, writer),
    after,
    writer,
  );
}

function assignment(expansion: Expansion): AssignmentWriter {
  const { node, left } = expansion.operation;
  const equals = ts.isBinaryExpression(node) ? aroundOperator(node, '=') : ` = ${strayComments(node, [left])}`;
  return (writer, target) => target + equals + computed(expansion, wrapped(target, expansion.before, writer), writer);
}

/** The value of `x++` is the old one. Only an integer held as a number can get back to it by the opposite step. */
function postfixFix(expansion: Expansion, target: PrimitiveType, typing: Typing): PlacedFix {
  const { operation, spelling, after } = expansion;
  const { node, type, operator, left } = operation;
  const assign = assignment(expansion);
  if (isFloating(type) || target.isText) {
    const write: AssignmentWriter = (writer, text) => `[${text}, (${assign(writer, text)})][0]`;
    return assignmentFix(node, left, { write, precedence: PRECEDENCE.call }, typing);
  }
  const back: Expansion = { ...expansion, operation: { ...operation, operator: operator === '+' ? '-' : '+' } };
  const write: AssignmentWriter = (writer, text) => computed(back, `(${assign(writer, text)})`, writer);
  const precedence = after.length > 0 ? PRECEDENCE.call : precedenceOfSpelling(operation, spelling);
  return assignmentFix(node, left, { write, precedence }, typing);
}

function fixesFor(expansion: Expansion, target: PrimitiveType, typing: Typing): PlacedFix[] {
  const { node, left } = expansion.operation;
  const write = assignment(expansion);
  if (!ts.isPostfixUnaryExpression(node) || !isValueUsed(node)) {
    return [assignmentFix(node, left, { write, precedence: PRECEDENCE.assignment }, typing)];
  }
  const moved = movedStep(node, write, typing);
  return moved.length > 0 ? moved : [postfixFix(expansion, target, typing)];
}

export const compoundAssignments = defineRule({
  description: "Give `+=` and its kin, `++` and `--` Java's arithmetic and its hidden cast",
  messages: {
    computes: 'Java computes this `{{operator}}` in {{type}} arithmetic.',
    casts: 'Java computes this `{{operator}}` in {{type}} arithmetic, and casts the result back to {{target}}.',
    promotes: 'Java converts this {{from}} to {{to}} for the operator.',
  },
  fixes: true,
  kinds: [ts.SyntaxKind.BinaryExpression, ts.SyntaxKind.PrefixUnaryExpression, ts.SyntaxKind.PostfixUnaryExpression],
  check(node, typing, report) {
    const operation = operationOf(node, typing);
    if (operation?.form !== 'assignment') return;
    const target = typing.typeOf(operation.left) as PrimitiveType;
    const expansion = expansionOf(operation, target, typing);
    const { spelling, before, after } = expansion;
    if (spelling !== 'operator' || before.length + after.length > 0) {
      const messageId = operation.type === target.name ? 'computes' : 'casts';
      const data = { operator: operatorOf(node), type: operation.type, target: target.name };
      for (const fix of fixesFor(expansion, target, typing)) report({ ...fix, at: node, messageId, data });
    }
    for (const conversion of rightConversions(operation, spelling, typing)) {
      report({ ...conversion, messageId: 'promotes' });
    }
  },
});
