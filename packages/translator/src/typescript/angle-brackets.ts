// Once the formatter has dropped their brackets, TypeScript reads `f(a < b, c > (d))` as a call of `a<b, c>`.
import ts from 'typescript';
import { type Edit, forEachNode, withoutBrackets } from './project.js';

function isComparison(node: ts.Node, operator: ts.SyntaxKind): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

/** Returns the `a < b` with which an expression ends. */
function closingLessThan(expression: ts.Expression): ts.Expression | undefined {
  const node = withoutBrackets(expression);
  if (isComparison(node, ts.SyntaxKind.LessThanToken)) return node;
  if (ts.isConditionalExpression(node)) return closingLessThan(node.whenFalse);
  return ts.isBinaryExpression(node) ? closingLessThan(node.right) : undefined;
}

function hasGreaterThanBeforeBracket(root: ts.Node): boolean {
  let isFound = false;
  forEachNode(root, (node) => {
    isFound ||= isComparison(node, ts.SyntaxKind.GreaterThanToken) && node.right.getText().startsWith('(');
  });
  return isFound;
}

export function shieldedComparisons(file: ts.SourceFile): Edit[] {
  const shielded: ts.Node[] = [];
  forEachNode(file, (node) => {
    const items = ts.isArrayLiteralExpression(node)
      ? node.elements
      : ts.isCallOrNewExpression(node)
        ? node.arguments
        : undefined;
    items?.forEach((item, at) => {
      const comparison = closingLessThan(item);
      if (comparison && items.slice(at + 1).some(hasGreaterThanBeforeBracket)) shielded.push(comparison);
    });
  });
  return shielded.flatMap((node): Edit[] => [
    { range: [node.getStart(), node.getStart()], text: 'Boolean(' },
    { range: [node.end, node.end], text: ')' },
  ]);
}
