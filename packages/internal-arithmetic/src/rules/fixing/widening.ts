import ts from 'typescript';
import { roundsItsFloats } from '../../fixes/arguments.js';
import { casting } from '../../fixes/casts.js';
import { type Conversion, conversionsOf } from '../../fixes/conversions.js';
import { wrappedIn } from '../../fixes/rewrite.js';
import { isInvocation } from '../../syntax/nodes.js';
import { isComparison, operatorOf, ORDERINGS } from '../../syntax/operators.js';
import { SITE_KINDS, valuesAt } from '../../syntax/sites.js';
import { storedType } from '../../tolerance/stores.js';
import { primitiveName } from '../../types/java-type.js';
import { signedLiteral } from '../../types/literals.js';
import { isFloating, type Primitive, promoted, widensTo } from '../../types/primitives.js';
import { primitiveOf, type Typing } from '../../types/typing.js';
import { callOf, reachedType } from '../../typing/calls/calls.js';
import { isConstant } from '../../values/constants.js';
import { fits } from '../../values/interval.js';
import { operationOf } from '../../values/operations.js';
import { rangeOf } from '../../values/ranges.js';
import { defineRule } from '../rule.js';

function comparedConversions(node: ts.BinaryExpression, typing: Typing): Conversion[] {
  const sides = [node.left, node.right];
  const [a, b] = sides.map((side) => primitiveOf(side, typing));
  if (!a || !b) return [];
  const type = promoted(a, b);
  // JavaScript orders a bigint and a number by their exact values.
  const isExact = (side: ts.Expression): boolean =>
    ORDERINGS.has(operatorOf(node)) && !isFloating(primitiveOf(side, typing)) && fits(rangeOf(side, typing), type);
  return sides.filter((side) => !isExact(side)).flatMap((side) => conversionsOf(side, type, typing));
}

/**
 * Returns the type that the choices of `?:` or `??` are converted to. Where a float `?:` without brackets becomes a
 * double, javac 17 and 25 convert each branch straight to double, though the specification rounds it to float first.
 */
function choiceType(node: ts.Expression, typing: Typing): Primitive | undefined {
  const type = primitiveOf(node, typing);
  if (type !== 'float' || !ts.isConditionalExpression(node) || isConstant(node.condition, typing)) return type;
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return type;
  const operation = operationOf(parent, typing);
  const target = ts.isConditionalExpression(parent)
    ? choiceType(parent, typing)
    : (operation?.type ?? primitiveName(typing.expectedType(node)));
  return target === 'double' ? target : type;
}

function chosenConversions(node: ts.Expression, choices: ts.Expression[], typing: Typing): Conversion[] {
  const type = choiceType(node, typing);
  return type ? choices.flatMap((choice) => conversionsOf(choice, type, typing)) : [];
}

/** Returns the conversion for a literal that lost its suffix, `f` or `L`, when it was pasted. */
function suffixConversions(value: ts.Expression, to: Primitive, typing: Typing): Conversion[] {
  const literal = signedLiteral(value);
  if (!literal || !ts.isNumericLiteral(literal)) return [];
  const from = primitiveOf(value, typing);
  if (to === 'long' && !from)
    return [{ node: value, data: { from: 'int', to }, fix: { write: () => `${value.getText()}n` } }];
  const isFloat = Math.fround(Number(literal.text)) === Number(literal.text);
  if (to !== 'float' || from !== 'double' || isFloat) return [];
  return [{ node: value, data: { from, to }, fix: wrappedIn(casting(from, to), value) }];
}

function assignedConversions(value: ts.Expression, site: ts.Node, typing: Typing): Conversion[] {
  const from = primitiveOf(value, typing);
  if (!from && !signedLiteral(value)) return [];
  const to = primitiveName(reachedType(typing.expectedType(value), from));
  if (!to || to === from) return [];
  if (from && isInvocation(site) && callOf(site, typing)?.isOverloaded && widensTo(from, to)) return [];
  if (to === 'float' && from !== 'long' && (storedType(value, typing) || roundsItsFloats(site, typing))) return [];
  if (!from || !widensTo(from, to)) return suffixConversions(value, to, typing);
  return conversionsOf(value, to, typing);
}

export const widening = defineRule({
  description: 'Convert a number where Java does: in assignments, arguments, results, comparisons and `?:`',
  messages: {
    assigned: 'Java converts this {{from}} to {{to}} before it is stored, passed or returned.',
    compared: 'Java converts this {{from}} to {{to}} before it compares.',
    chosen: 'Java converts this {{from}} to {{to}}, the type of both choices.',
  },
  fixes: true,
  kinds: [...SITE_KINDS, ts.SyntaxKind.ConditionalExpression, ts.SyntaxKind.CaseClause],
  check(node, typing, report) {
    const reportAll = (messageId: 'assigned' | 'compared' | 'chosen', conversions: Conversion[]): void =>
      conversions.forEach((conversion) => report({ ...conversion, messageId }));
    const operator = operatorOf(node);
    if (ts.isConditionalExpression(node)) {
      reportAll('chosen', chosenConversions(node, [node.whenTrue, node.whenFalse], typing));
    } else if (ts.isBinaryExpression(node) && (operator === '??' || operator === '||')) {
      reportAll('chosen', chosenConversions(node, [node.left, node.right], typing));
    } else if (ts.isBinaryExpression(node) && isComparison(node)) {
      reportAll('compared', comparedConversions(node, typing));
    } else if (ts.isCaseClause(node)) {
      const isLong = primitiveOf(node.parent.parent.expression, typing) === 'long';
      if (isLong) reportAll('compared', conversionsOf(node.expression, 'long', typing));
    } else for (const value of valuesAt(node)) reportAll('assigned', assignedConversions(value, node, typing));
  },
});
