import ts from 'typescript';
import type { Analysis } from '../analysis.js';
import { bare, hasModifier, isAssignment, isUpdate, someNode } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/symbols.js';
import { writesTo } from '../syntax/writes.js';
import { calleeOf } from './callees.js';

const PURE_BUILT_INS = new Set([
  ...['imul', 'fround', 'abs', 'min', 'max', 'asIntN', 'asUintN', 'BigInt', 'Number'],
  ...['charAt', 'charCodeAt', 'fromCharCode', 'get', 'at'],
]);

/** The casts, the operators and the checks of an index in java-lang. */
const PURE_HELPER = /^(as|int|long)[A-Z]|^(index|charAt)$/;

/** Returns whether this one node may run code whose effects are not known. */
export function runsCode(node: ts.Node, analysis: Analysis): boolean {
  if (ts.isCallExpression(node)) {
    const { name, origin } = calleeOf(node, analysis);
    return origin === 'engine' ? !PURE_BUILT_INS.has(name) : origin !== 'java-lang' || !PURE_HELPER.test(name);
  }
  if (ts.isPropertyAccessExpression(node)) {
    const declaration = declarationOf(node, analysis);
    return declaration !== undefined && ts.isAccessor(declaration);
  }
  return (
    ts.isNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isTaggedTemplateExpression(node)
  );
}

/** Returns whether evaluating the expression a second time could be noticed. */
export function hasEffects(node: ts.Expression, analysis: Analysis): boolean {
  return someNode(node, (it) => isAssignment(it) || isUpdate(it) || runsCode(it, analysis));
}

function isFixed(node: ts.Expression, analysis: Analysis): boolean {
  const inner = bare(node);
  if (inner.kind === ts.SyntaxKind.ThisKeyword) return true;
  const declaration = declarationOf(inner, analysis);
  if (!declaration) return false;
  if (ts.isIdentifier(inner)) return writesTo(declaration, analysis).length === 0;
  if (!ts.isPropertyAccessExpression(inner) || !hasModifier(declaration, ts.ModifierFlags.Readonly)) return false;
  return isFixed(inner.expression, analysis);
}

/** Returns whether `array` is the same object before and after `index` is evaluated. */
export function outlasts(array: ts.Expression, index: ts.Expression, analysis: Analysis): boolean {
  if (isFixed(array, analysis)) return true;
  if (someNode(array, ts.isElementAccessExpression)) return !hasEffects(index, analysis);
  return !someNode(index, (it) => isAssignment(it) || runsCode(it, analysis));
}
