// Brackets, comments and line breaks around the code that a fix writes.
import ts from 'typescript';
import { isAssignment, isUnary } from '../syntax/nodes.js';
import { operatorOf } from '../syntax/operators.js';
import { PRECEDENCE } from './rewrite.js';

const BINARY_PRECEDENCE = new Map([
  [',', PRECEDENCE.comma],
  ['|', PRECEDENCE['|']],
  ['^', PRECEDENCE['^']],
  ['&', PRECEDENCE['&']],
  ['<<', PRECEDENCE.shift],
  ['>>', PRECEDENCE.shift],
  ['>>>', PRECEDENCE.shift],
  ['+', PRECEDENCE.sum],
  ['-', PRECEDENCE.sum],
  ['*', PRECEDENCE.product],
  ['/', PRECEDENCE.product],
  ['%', PRECEDENCE.product],
]);

/** Returns how tightly a binary operator binds. Those that give no number count as the loosest. */
export function operatorPrecedence(operator: string): number {
  return BINARY_PRECEDENCE.get(operator) ?? PRECEDENCE.assignment;
}

/** Returns how tightly an expression binds. */
export function precedenceOf(node: ts.Node): number {
  if (ts.isBinaryExpression(node)) return operatorPrecedence(operatorOf(node));
  const isLoose = ts.isConditionalExpression(node) || ts.isAssertionExpression(node) || ts.isYieldExpression(node);
  if (isLoose || ts.isSatisfiesExpression(node)) return PRECEDENCE.assignment;
  return isUnary(node) || ts.isAwaitExpression(node) ? PRECEDENCE.unary : PRECEDENCE.call;
}

/** Returns whether the node stands where an operator of its own would need brackets. */
export function isOperand(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return !isAssignment(parent) && operatorOf(parent) !== ',';
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) return parent.expression === node;
  return ts.isNonNullExpression(parent) || (ts.isExpression(parent) && precedenceOf(parent) < PRECEDENCE.call);
}

function textBetween(node: ts.Node, start: number, end: number): string {
  return node.getSourceFile().text.slice(start, end);
}

/** Returns whether a comment stands between a pair of brackets and what they hold. */
export function bracketsHoldComments(node: ts.ParenthesizedExpression): boolean {
  const { expression } = node;
  const gaps = textBetween(node, expression.pos, expression.getStart()) + textBetween(node, expression.end, node.end);
  return gaps.includes('/');
}

/** Returns the comments and the line break around an operator, with `replacement` where it stood. */
export function aroundOperator({ left, operatorToken, right }: ts.BinaryExpression, replacement: string): string {
  const before = textBetween(left, left.end, operatorToken.getStart());
  const after = textBetween(left, operatorToken.end, right.getStart());
  if (replacement !== ',') return (before || ' ') + replacement + (after || ' ');
  // A comma cannot follow a line comment, and would stand alone after a line break.
  if (before.includes('\n')) return `,${before}${after.trimStart()}`;
  return `${before.trimEnd()},${after || ' '}`;
}

/** Returns the comments in a node that lie outside its children, each followed by what must follow it. */
export function strayComments(node: ts.Node, kept: readonly ts.Node[]): string {
  const { text } = node.getSourceFile();
  const edges = [node.getStart(), ...kept.flatMap((child) => [child.getStart(), child.end]), node.end];
  const gaps = edges.flatMap((edge, index) => (index % 2 === 0 ? text.slice(edge, edges[index + 1]) : []));
  const comments = gaps.flatMap((gap) => gap.match(/\/\*[^]*?\*\/|\/\/.*\r?\n[ \t]*/g) ?? []);
  return comments.map((comment) => (comment.startsWith('/*') ? `${comment} ` : comment)).join('');
}

/** Returns the line break that the file uses. */
export function lineBreakOf(file: ts.SourceFile): string {
  return /\r?\n/.exec(file.text)?.[0] ?? '\n';
}

/** Returns a line break, and the indentation of the line on which the node starts. */
export function newLineAt(node: ts.Node): string {
  const file = node.getSourceFile();
  const lineStart = file.text.lastIndexOf('\n', node.getStart()) + 1;
  return lineBreakOf(file) + (/^[ \t]*/.exec(file.text.slice(lineStart, node.getStart()))?.[0] ?? '');
}

/** Returns a new statement with a semicolon, unless the file does without. */
export function terminated(statement: string, beside: ts.Node): string {
  const text = beside.getText();
  const hasSemicolons = text.endsWith('}') ? /;$/m.test(beside.getSourceFile().text) : text.endsWith(';');
  return hasSemicolons ? `${statement};` : statement;
}

/** Returns statements to stand where `statement` does: on lines of their own, or in braces where only one may stand. */
export function asStatements(statements: readonly string[], statement: ts.Node): string {
  const { parent } = statement;
  // Braces would hide a variable from the statements after it.
  const needsBraces = !ts.isBlock(parent) && !ts.isSourceFile(parent) && !ts.isVariableStatement(statement);
  if (!needsBraces) return statements.join(newLineAt(statement));
  return `{ ${statements.reduce((line, next) => `${line}${line.endsWith(';') ? '' : ';'} ${next}`)} }`;
}

/** Returns the two texts joined, with a space where they would run into one token. */
export function joined(first: string, second: string): string {
  return /^([\w$]{2}|\+\+|--)$/.test(first.slice(-1) + second.slice(0, 1)) ? `${first} ${second}` : first + second;
}
