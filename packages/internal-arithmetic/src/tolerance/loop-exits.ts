// The step in `while (n-- > 0)` or `while (i++ < n)` can overflow only as the loop ends.
import ts from 'typescript';
import { contains, enclosingBody, isPath, nextStatement, someNode } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/symbols.js';
import { isFloating, type Primitive } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { variableOf } from '../values/guards.js';
import { fits } from '../values/interval.js';
import { rangeOf } from '../values/ranges.js';

/** The comparison that fails before each step can overflow. */
const STOPPING_TESTS = new Map([
  [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.LessThanToken],
  [ts.SyntaxKind.MinusMinusToken, ts.SyntaxKind.GreaterThanToken],
]);

function isLoopCondition(test: ts.Node): boolean {
  const loop = test.parent;
  return ts.isWhileStatement(loop) || ts.isDoStatement(loop) || (ts.isForStatement(loop) && loop.condition === test);
}

function alwaysFits(bound: ts.Expression, type: Primitive, typing: Typing): boolean {
  const boundType = primitiveOf(bound, typing);
  return boundType !== undefined && !isFloating(boundType) && fits(rangeOf(bound, typing), type);
}

function mayBeReadAfter(loop: ts.Node, declaration: ts.Declaration, typing: Typing): boolean {
  const body = enclosingBody(loop);
  if (ts.isSourceFile(body) || enclosingBody(declaration) !== body) return true;
  // The next round of an outer loop comes after this loop too.
  const outerLoop = ts.findAncestor(loop.parent, (it) => (it === body ? 'quit' : ts.isIterationStatement(it, false)));
  if (outerLoop && !contains((outerLoop as ts.IterationStatement).statement, declaration)) return true;
  const isLaterUse = (it: ts.Node): boolean =>
    ts.isIdentifier(it) &&
    (it.pos >= loop.end || enclosingBody(it) !== body) &&
    declarationOf(it, typing) === declaration;
  return someNode(body, isLaterUse);
}

/** Returns the loop, if the node is such a step. */
export function loopEndedBy(step: ts.Node, typing: Typing): ts.Node | undefined {
  const test = step.parent;
  if (!ts.isPostfixUnaryExpression(step) || !ts.isBinaryExpression(test) || test.left !== step) return undefined;
  if (!isLoopCondition(test) || test.operatorToken.kind !== STOPPING_TESTS.get(step.operator)) return undefined;
  const type = primitiveOf(step.operand, typing);
  return type && isPath(step.operand) && alwaysFits(test.right, type, typing) ? test.parent : undefined;
}

/** Returns whether the next statement is the `n |= 0` with which a fix wraps an int after its loop. */
function isWrappedAfter(loop: ts.Node, target: ts.Expression, typing: Typing): boolean {
  const next = nextStatement(loop);
  const wrap = next && ts.isExpressionStatement(next) ? next.expression.getText() : '';
  return wrap === `${target.getText()} |= 0` && primitiveOf(target, typing) === 'int';
}

/** Returns whether the node is such a step, and nothing reads its variable before that is wrapped. */
export function overflowsUnseen(step: ts.Node, typing: Typing): boolean {
  const loop = loopEndedBy(step, typing);
  if (!loop) return false;
  const { operand } = step as ts.PostfixUnaryExpression;
  if (isWrappedAfter(loop, operand, typing)) return true;
  const declaration = ts.isIdentifier(operand) ? declarationOf(operand, typing) : undefined;
  return !!declaration && !!variableOf(declaration, typing) && !mayBeReadAfter(loop, declaration, typing);
}
