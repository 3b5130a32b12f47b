import ts from 'typescript';
import { rememberedWithCycles } from '../analysis.js';
import { castOf, wrappingWidth } from '../calls/callees.js';
import { bare, hasModifier, isAssignment, isUpdate } from '../syntax/nodes.js';
import { declarationOf, isGlobal, originOf } from '../syntax/symbols.js';
import { finalValueOf } from '../syntax/writes.js';
import { isMadeOfLiterals, isNumberLiteral, isUnitLiteral } from '../types/literals.js';
import { isFloating } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { unguardedRangeOf } from './measures.js';
import { operationOf } from './operations.js';

const { SyntaxKind } = ts;

function isConstantName(node: ts.Expression, typing: Typing): boolean {
  const declaration = declarationOf(node, typing);
  if (!declaration) return false;
  if (ts.isEnumMember(declaration)) return true;
  const isReadOnly = hasModifier(declaration, ts.ModifierFlags.Readonly);
  if (!isReadOnly && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return false;
  if (originOf(declaration, typing)?.startsWith('java-')) return primitiveOf(node, typing) !== undefined;
  const value = finalValueOf(declaration, typing);
  return value !== undefined && !!isConstant(value, typing);
}

/** Returns whether the call is how a fix, or a person, spells one of Java's casts or operators. */
function standsForOperator(call: ts.CallExpression, typing: Typing): boolean {
  const known = castOf(call, typing) ?? operationOf(call, typing) ?? wrappingWidth(call, typing);
  return known !== undefined || isGlobal(call.expression, 'BigInt', typing);
}

/** Returns whether the expression is what Java calls a constant expression. */
export const isConstant = rememberedWithCycles((expression: ts.Expression, typing: Typing): boolean => {
  const node = bare(expression);
  const all = (...parts: ts.Expression[]): boolean => parts.every((part) => isConstant(part, typing));
  if (isNumberLiteral(node) || isUnitLiteral(node)) return true;
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) return true;
  if (ts.isBinaryExpression(node)) return !isAssignment(node) && all(node.left, node.right);
  if (ts.isPrefixUnaryExpression(node)) return !isUpdate(node as ts.Node) && all(node.operand);
  if (ts.isConditionalExpression(node)) return all(node.condition, node.whenTrue, node.whenFalse);
  if (ts.isCallExpression(node)) return standsForOperator(node, typing) && all(...node.arguments);
  return (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && isConstantName(node, typing);
});

/** Returns the value of a constant expression of type `int`. */
export function intConstantOf(node: ts.Expression, typing: Typing): bigint | undefined {
  if (primitiveOf(node, typing) !== 'int' || !isConstant(node, typing)) return undefined;
  const { min, max } = unguardedRangeOf(node, typing);
  return min === max ? min : undefined;
}

/** Returns the value of an integer that is made of literals alone, and that a fix can replace by that value. */
export function foldedValueOf(node: ts.Expression, typing: Typing): bigint | undefined {
  const type = primitiveOf(node, typing);
  if (!type || isFloating(type) || !isMadeOfLiterals(node)) return undefined;
  // A division may throw, and a comment would be lost.
  if (/[/%]/.test(node.getText())) return undefined;
  const { min, max } = unguardedRangeOf(node, typing);
  return min === max ? min : undefined;
}
