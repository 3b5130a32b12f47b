// Lets a fix name the target of `a[i++] += x` twice, and still evaluate each of its parts once.
import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { hasEffects, outlasts } from '../calls/effects.js';
import { bare, bracketed, someNode } from '../syntax/nodes.js';
import { asStatements, terminated } from './layout.js';
import { type PlacedFix, PRECEDENCE, type Writer } from './rewrite.js';

/** Writes the assignment, given the text of its target. */
export type AssignmentWriter = (writer: Writer, target: string) => string;

/** An index longer than this reads better under a name than twice. */
const LONGEST_REPEATED = 40;

/** Returns the parts of a target that are kept in a constant, each with a stem for its name. */
function keptParts(target: ts.Expression, mayBeLong: boolean, analysis: Analysis): Map<ts.Expression, string> {
  const parts = new Map<ts.Expression, string>();
  if (ts.isPropertyAccessExpression(target) && hasEffects(target.expression, analysis)) {
    parts.set(target.expression, 'owner');
  } else if (ts.isElementAccessExpression(target)) {
    const { expression: array, argumentExpression: index } = target;
    if (hasEffects(array, analysis) || !outlasts(array, index, analysis)) parts.set(array, 'array');
    if (hasEffects(index, analysis) || (!mayBeLong && index.getWidth() > LONGEST_REPEATED)) parts.set(index, 'index');
  }
  return parts;
}

function targetText(target: ts.Expression, parts: Map<ts.Expression, string>, writer: Writer): string {
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return target.getText();
  const textOf = (part: ts.Expression): string => {
    const stem = parts.get(part);
    return stem ? writer.unusedName(stem) : writer.inPlace(part);
  };
  const { text } = target.getSourceFile();
  const { expression } = target;
  if (ts.isPropertyAccessExpression(target)) return textOf(expression) + text.slice(expression.end, target.end);
  const index = target.argumentExpression;
  return (
    textOf(expression) +
    text.slice(expression.end, index.getStart()) +
    textOf(index) +
    text.slice(index.end, target.end)
  );
}

/**
 * Returns the node to report and the fix for an assignment that names `left` more than once. A statement gets constants
 * before it, and an expression gets a function around it.
 */
export function assignmentFix(
  node: ts.Expression,
  left: ts.Expression,
  assignment: { write: AssignmentWriter; precedence: number },
  analysis: Analysis,
): PlacedFix {
  const target = bare(left);
  const { parent: statement } = bracketed(node);
  const parts = keptParts(target, !ts.isExpressionStatement(statement), analysis);
  const write = (writer: Writer): string =>
    assignment.write(writer, targetText(target, parts, writer) + (ts.isNonNullExpression(left) ? '!' : ''));
  if (parts.size === 0) return { node, fix: { write, precedence: assignment.precedence } };

  if (ts.isExpressionStatement(statement)) {
    const writeStatements = (writer: Writer): string => {
      const constants = [...parts].map(([part, stem]) => `const ${writer.unusedName(stem)} = ${writer.argument(part)}`);
      return asStatements(
        [...constants, write(writer)].map((line) => terminated(line, statement)),
        statement,
      );
    };
    return { node: statement, fix: { write: writeStatements } };
  }

  // These cannot move into a function.
  if (
    ts.isBinaryExpression(node) &&
    someNode(node.right, (it) => ts.isAwaitExpression(it) || ts.isYieldExpression(it))
  ) {
    return { node };
  }
  const writeCall = (writer: Writer): string => {
    const names = [...parts.values()].map((stem) => writer.unusedName(stem));
    const values = [...parts.keys()].map((part) => writer.argument(part));
    return `((${names.join(', ')}) => (${write(writer)}))(${values.join(', ')})`;
  };
  return { node, fix: { write: writeCall, precedence: PRECEDENCE.call } };
}
