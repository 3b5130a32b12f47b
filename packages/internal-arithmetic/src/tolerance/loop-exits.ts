import ts from 'typescript';
import { contains, enclosingBody, operatorOf, someNode } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/symbols.js';
import { isFloating } from '../types/primitives.js';
import { primitiveOf, type Typing } from '../types/typing.js';
import { variableOf } from '../values/guards.js';
import { fits } from '../values/interval.js';
import { rangeOf } from '../values/ranges.js';

/**
 * Returns whether the node is the `n--` of `while (n-- > 0)`, or the `i++` of `while (i++ < n)`. It can overflow only as
 * the loop ends, which does not matter if nothing reads the variable again.
 */
export function overflowsUnseen(update: ts.Node, typing: Typing): boolean {
  const test = update.parent;
  const loop = test.parent;
  if (!ts.isPostfixUnaryExpression(update) || !ts.isBinaryExpression(test) || test.left !== update) return false;
  if (!ts.isWhileStatement(loop) && !(ts.isForStatement(loop) && loop.condition === test)) return false;
  const declaration = ts.isIdentifier(update.operand) ? declarationOf(update.operand, typing) : undefined;
  const variable = declaration && variableOf(declaration, typing);
  const boundType = primitiveOf(test.right, typing);
  if (!variable || operatorOf(test) !== (operatorOf(update) === '--' ? '>' : '<')) return false;
  if (!boundType || isFloating(boundType) || !fits(rangeOf(test.right, typing), variable.type)) return false;
  const body = enclosingBody(loop);
  const outerLoop = ts.findAncestor(loop.parent, (it) => (it === body ? 'quit' : ts.isIterationStatement(it, false)));
  if (
    ts.isSourceFile(body) ||
    (outerLoop && !contains((outerLoop as ts.IterationStatement).statement, variable.declaration))
  )
    return false;
  const isLaterUse = (it: ts.Node): boolean =>
    ts.isIdentifier(it) &&
    (it.pos >= loop.end || enclosingBody(it) !== body) &&
    declarationOf(it, typing) === declaration;
  return enclosingBody(variable.declaration) === body && !someNode(body, isLaterUse);
}
