import ts from 'typescript';
import { type Analysis, rememberedWithCycles } from '../analysis.js';
import { castOf } from '../calls/callees.js';
import { bare, hasModifier, isAssignment, isUpdate } from '../syntax/nodes.js';
import { declarationOf, originOf } from '../syntax/symbols.js';
import { finalValueOf } from '../syntax/writes.js';
import { primitiveOf } from '../types/expressions.js';
import { isNumberLiteral } from '../types/literals.js';
import { operationOf } from './operations.js';
import { unguardedRangeOf } from './ranges.js';

const { SyntaxKind } = ts;

function isConstantName(node: ts.Expression, analysis: Analysis): boolean {
  const declaration = declarationOf(node, analysis);
  if (!declaration) return false;
  const isReadOnly = hasModifier(declaration, ts.ModifierFlags.Readonly);
  if (!isReadOnly && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return false;
  if (/^java-/.test(originOf(declaration, analysis) ?? '')) return primitiveOf(node, analysis) !== undefined;
  const value = finalValueOf(declaration, analysis);
  return value !== undefined && !!isConstant(value, analysis);
}

/** Returns whether the expression is what Java calls a constant expression. */
export const isConstant = rememberedWithCycles((expression: ts.Expression, analysis): boolean => {
  const node = bare(expression);
  const all = (...parts: ts.Expression[]): boolean => parts.every((part) => isConstant(part, analysis));
  if (isNumberLiteral(node) || node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
    return true;
  if (ts.isBinaryExpression(node)) return !isAssignment(node) && all(node.left, node.right);
  if (ts.isPrefixUnaryExpression(node)) return !isUpdate(node as ts.Node) && all(node.operand);
  if (ts.isConditionalExpression(node)) return all(node.condition, node.whenTrue, node.whenFalse);
  if (ts.isCallExpression(node))
    return !!(castOf(node, analysis) ?? operationOf(node, analysis)) && all(...node.arguments);
  return (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && isConstantName(node, analysis);
});

/** Returns the value of a constant expression of type `int`. */
export function intConstantOf(node: ts.Expression, analysis: Analysis): bigint | undefined {
  if (primitiveOf(node, analysis) !== 'int' || !isConstant(node, analysis)) return undefined;
  const { min, max } = unguardedRangeOf(node, analysis);
  return min === max ? min : undefined;
}
