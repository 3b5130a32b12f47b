import ts from 'typescript';
import type { Analysis } from '../../analysis.js';
import { globalMethod } from '../../calls/callees.js';
import { isMathMethod } from '../../calls/mirrored-overloads.js';
import { bare, operatorOf } from '../../syntax/nodes.js';
import { typeOf } from '../../types/expressions.js';
import { defineRule } from '../rule.js';

const { SyntaxKind, TypeFlags } = ts;
const ARITHMETIC = /^([-+*/%&|^~]|\*\*|<<|>>>?|\+\+|--)=?$/;

/** Returns the values whose Java types decide what the node does. */
function operandsOf(node: ts.Node, analysis: Analysis): readonly ts.Expression[] {
  if (ts.isTemplateSpan(node)) return [node.expression];
  if (ts.isCallExpression(node)) return isMathMethod(globalMethod(node, 'Math', analysis) ?? '') ? node.arguments : [];
  if (!ARITHMETIC.test(operatorOf(node))) return [];
  return ts.isBinaryExpression(node) ? [node.left, node.right] : [(node as ts.PrefixUnaryExpression).operand];
}

export const noPlainNumber = defineRule({
  description: 'List the operands whose Java type is not known, and which the other rules leave alone',
  messages: { unknown: 'What Java does here depends on the type of this plain `{{type}}`: annotate it.' },
  isOptIn: true,
  kinds: [
    SyntaxKind.BinaryExpression,
    SyntaxKind.PrefixUnaryExpression,
    SyntaxKind.PostfixUnaryExpression,
    SyntaxKind.TemplateSpan,
    SyntaxKind.CallExpression,
  ],
  check(parent, analysis, report) {
    const { checker } = analysis;
    for (const node of operandsOf(parent, analysis).map(bare)) {
      // An operation is unknown because of an operand, which has a report of its own.
      if (typeOf(node, analysis) || operandsOf(node, analysis).length > 0) continue;
      const { flags } = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node).getNonNullableType());
      const type = flags & TypeFlags.Number ? 'number' : flags & TypeFlags.BigInt ? 'bigint' : undefined;
      if (type) report({ node, messageId: 'unknown', data: { type } });
    }
  },
});
