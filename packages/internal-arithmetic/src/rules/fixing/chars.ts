import ts from 'typescript';
import { calleeOf } from '../../calls/callees.js';
import { asText } from '../../fixes/casts.js';
import { needsCast } from '../../fixes/conversions.js';
import { strayComments } from '../../fixes/layout.js';
import { PRECEDENCE, type Rewrite } from '../../fixes/rewrite.js';
import { dressed, isInvocation, isValueReference } from '../../syntax/nodes.js';
import { isHeldAsNumber, isTextChar, type PrimitiveType } from '../../types/java-type.js';
import { mayBeNull, type Typing } from '../../types/typing.js';
import { isTakenEitherWay, wantedType } from '../../typing/wanted.js';
import { defineRule } from '../rule.js';

const { SyntaxKind } = ts;

type MethodCall = ts.CallExpression & { expression: ts.PropertyAccessExpression };

function isBuiltInCharAt(node: ts.Node, typing: Typing): node is MethodCall {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { name, origin } = calleeOf(node, typing);
  return origin === 'engine' && name === 'charAt' && node.arguments.length === 1 && !ts.isOptionalChain(node);
}

function asCode(node: ts.Expression, typing: Typing): Rewrite {
  if (isBuiltInCharAt(node, typing)) {
    const { expression: receiver } = node.expression;
    const comments = strayComments(node, [receiver, node.arguments[0]]);
    return {
      precedence: PRECEDENCE.call,
      write: (writer) => `${writer.inPlace(receiver)}.charCodeAt(${comments}${writer.argument(node.arguments[0])})`,
    };
  }
  // Java throws where it unboxes null, and so does this.
  const assertion = mayBeNull(node, typing) ? '!' : '';
  return {
    precedence: PRECEDENCE.call,
    write: (writer) => `${writer.operand(node, PRECEDENCE.unary)}${assertion}.charCodeAt(0)`,
  };
}

function needsText(node: ts.Expression, type: PrimitiveType, typing: Typing): boolean {
  // Java takes no other number for a char, which `no-narrowing` says.
  if (type.name !== 'char' && type.name !== 'int') return false;
  const wanted = wantedType(node, typing);
  if (isTextChar(wanted)) return !needsCast(node, 'char', typing) && !mayBeNull(node, typing);
  // The engine's `indexOf` and its kin take a string where Java's take a char.
  return wanted?.kind === 'string' && type.name === 'char' && isInvocation(dressed(node).parent);
}

export const chars = defineRule({
  description: 'Go between a `char` and its code wherever Java does',
  messages: {
    code: 'Java takes this char as its code here.',
    text: 'Java takes this as a char here, which is a string and not a code.',
  },
  fixes: true,
  kinds: [
    ...[SyntaxKind.Identifier, SyntaxKind.PropertyAccessExpression, SyntaxKind.ElementAccessExpression],
    ...[SyntaxKind.StringLiteral, SyntaxKind.NumericLiteral, SyntaxKind.CallExpression, SyntaxKind.AwaitExpression],
    ...[SyntaxKind.BinaryExpression, SyntaxKind.PrefixUnaryExpression, SyntaxKind.PostfixUnaryExpression],
    ...[SyntaxKind.ConditionalExpression, SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression],
  ],
  check(found, typing, report) {
    if (ts.isIdentifier(found) && !isValueReference(found)) return;
    const value = found as ts.Expression;
    const type = typing.typeOf(value);
    if (type?.kind !== 'primitive') return;
    const node = ts.isNonNullExpression(value.parent) ? value.parent : value;
    if (type.isText ? !isHeldAsNumber(wantedType(value, typing)) : !needsText(node, type, typing)) return;
    if (isTakenEitherWay(value, typing)) return;
    if (type.isText) report({ node, messageId: 'code', fix: asCode(node, typing) });
    else report({ node, messageId: 'text', fix: asText(node, typing) });
  },
});
