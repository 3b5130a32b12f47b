import ts from 'typescript';
import { globalMethod, unsignedShiftOf } from '../../calls/callees.js';
import { isMathMethod } from '../../calls/overloads.js';
import { bare } from '../../syntax/nodes.js';
import { isArithmetic, operandsOf } from '../../syntax/operators.js';
import { plainNumberOf, type Typing } from '../../types/typing.js';
import { defineRule } from '../rule.js';

const { SyntaxKind } = ts;

/** Returns the values whose Java types decide what the node does. */
function decidingValuesOf(node: ts.Node, typing: Typing): readonly ts.Expression[] {
  if (ts.isTemplateSpan(node)) return [node.expression];
  if (ts.isCallExpression(node)) return isMathMethod(globalMethod(node, 'Math', typing) ?? '') ? node.arguments : [];
  return isArithmetic(node) && !unsignedShiftOf(node, typing) ? operandsOf(node) : [];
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
  check(parent, typing, report) {
    const { checker } = typing;
    for (const node of decidingValuesOf(parent, typing).map(bare)) {
      // An operation is unknown because of an operand, which has a report of its own.
      if (typing.typeOf(node) || decidingValuesOf(node, typing).length > 0) continue;
      const type = plainNumberOf(checker.getTypeAtLocation(node).getNonNullableType(), typing);
      if (type) report({ node, messageId: 'unknown', data: { type } });
    }
  },
});
