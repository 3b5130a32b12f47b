import ts from 'typescript';
import { conversionsOf, needsCast, rightType } from '../../fixes/conversions.js';
import { aroundOperator, operatorPrecedence, strayComments } from '../../fixes/layout.js';
import { PRECEDENCE, type Writer } from '../../fixes/rewrite.js';
import { assignmentFix, type AssignmentWriter } from '../../fixes/targets.js';
import { isValueUsed } from '../../syntax/nodes.js';
import { operatorOf } from '../../syntax/operators.js';
import { needsRounding } from '../../tolerance/rounding.js';
import { narrowsOnStore } from '../../tolerance/stores.js';
import { tolerates } from '../../tolerance/tolerance.js';
import { isNative, operandTolerance } from '../../tolerance/users.js';
import type { PrimitiveType } from '../../types/java-type.js';
import { CAST, isFloating, type Primitive, WIDTH } from '../../types/primitives.js';
import type { Typing } from '../../types/typing.js';
import { fits } from '../../values/interval.js';
import { helperFor, type Operation, operationOf } from '../../values/operations.js';
import { exactRange } from '../../values/ranges.js';
import { defineRule } from '../rule.js';

/** The casts that Java hides in `target op= value`: of the target before the operator, and of the result after it. */
interface HiddenCasts {
  readonly before: Primitive[];
  readonly after: Primitive[];
}

function needsNarrowing(operation: Operation, target: Primitive, typing: Typing): boolean {
  const { type } = operation;
  if (type === target || target === 'double') return false;
  if (target === 'float' || type === 'int') {
    if (narrowsOnStore(operation, typing)) return false;
    return type !== 'int' || !fits(exactRange(operation, typing), target);
  }
  return true;
}

function hiddenCasts(operation: Operation, target: PrimitiveType, typing: Typing): HiddenCasts {
  const { type, left } = operation;
  const readsUnsigned = target.unsigned && !tolerates(operandTolerance(operation, true, typing), WIDTH[target.name]);
  return {
    before: [...(readsUnsigned ? [target.name] : []), ...(needsCast(left, type, typing) ? [type] : [])],
    after: [
      ...(needsRounding(operation, typing) ? [type] : []),
      ...(needsNarrowing(operation, target.name, typing) ? [target.name] : []),
    ],
  };
}

function cast(text: string, types: Primitive[], writer: Writer): string {
  return types.reduce((inner, type) => `${writer.imported(CAST[type])}(${inner})`, text);
}

/** Returns the code of the operation on the text `left`, with the casts after it. */
function computed(operation: Operation, left: string, after: Primitive[], native: boolean, writer: Writer): string {
  const { type, operator, right } = operation;
  const one = type === 'long' ? '1n' : '1';
  const text = native
    ? `${left} ${operator} ${right ? writer.operand(right, operatorPrecedence(operator)) : one}`
    : `${writer.imported(helperFor(operation))}(${left}, ${right ? writer.argument(right) : one})`;
  return cast(text, after, writer);
}

function spelledOut(
  operation: Operation,
  { before, after }: HiddenCasts,
  native: boolean,
): { write: AssignmentWriter; precedence: number } {
  const { node, type, operator, left } = operation;
  const equals = ts.isBinaryExpression(node) ? aroundOperator(node, '=') : ` = ${strayComments(node, [left])}`;
  const write: AssignmentWriter = (writer, target) =>
    target + equals + computed(operation, cast(target, before, writer), after, native, writer);
  if (!ts.isPostfixUnaryExpression(node) || !isValueUsed(node)) return { write, precedence: PRECEDENCE.assignment };

  // The value of `x++` is the old one. An integer gets back to it by the opposite step, but a float may not.
  const back: Operation = { ...operation, operator: operator === '+' ? '-' : '+' };
  return {
    precedence: PRECEDENCE.call,
    write: (writer, target) => {
      if (isFloating(type)) return `[${target}, (${write(writer, target)})][0]`;
      return computed(back, `(${write(writer, target)})`, after, native, writer);
    },
  };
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
    const { type, left, right } = operation;
    const target = typing.typeOf(left) as PrimitiveType;
    const native = isNative(operation, typing);
    const casts = hiddenCasts(operation, target, typing);
    if (!native || casts.before.length + casts.after.length > 0) {
      report({
        ...assignmentFix(operation.node, left, spelledOut(operation, casts, native), typing),
        messageId: type === target.name ? 'computes' : 'casts',
        data: { operator: operatorOf(node), type, target: target.name },
      });
    }
    for (const conversion of right ? conversionsOf(right, rightType(operation, native), typing) : []) {
      report({ ...conversion, messageId: 'promotes' });
    }
  },
});
