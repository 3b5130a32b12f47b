import ts from 'typescript';
import { isAssignment, isInvocation, unbracketed } from './nodes.js';

const { SyntaxKind } = ts;

/** The kinds of node that assign, pass or return a value. */
export const SITE_KINDS = [
  SyntaxKind.VariableDeclaration,
  SyntaxKind.Parameter,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.BinaryExpression,
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ReturnStatement,
  SyntaxKind.YieldExpression,
  SyntaxKind.ArrowFunction,
];

function handedOn(node: ts.Node): readonly (ts.Expression | undefined)[] {
  if (ts.isBinaryExpression(node)) return isAssignment(node) ? [node.right] : [];
  if (isInvocation(node)) return node.arguments ?? [];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isReturnStatement(node) || ts.isYieldExpression(node)) return [node.expression];
  if (ts.isArrowFunction(node)) return ts.isBlock(node.body) ? [] : [node.body];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  return [(node as { initializer?: ts.Expression }).initializer];
}

/** Returns the values that a node assigns, passes or returns, without their brackets. */
export function valuesAt(node: ts.Node): ts.Expression[] {
  return handedOn(node).flatMap((value) => (value ? unbracketed(value) : []));
}
