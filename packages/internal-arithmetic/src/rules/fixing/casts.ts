import ts from 'typescript';
import { needsCast } from '../../fixes/conversions.js';
import { strayComments } from '../../fixes/layout.js';
import { PRECEDENCE } from '../../fixes/rewrite.js';
import { CAST } from '../../types/primitives.js';
import { mayBeNull, primitiveOf } from '../../types/typing.js';
import { defineRule } from '../rule.js';

export const casts = defineRule({
  description: "Turn `x as int` and its kin, which do nothing, into Java's casts",
  messages: { casts: "Java's cast converts this {{from}} to {{to}}, where an assertion leaves it as it is." },
  fixes: true,
  kinds: [ts.SyntaxKind.AsExpression, ts.SyntaxKind.TypeAssertionExpression],
  check(node, typing, report) {
    if (!ts.isAssertionExpression(node)) return;
    const { expression } = node;
    const [from, to] = [primitiveOf(expression, typing), primitiveOf(node, typing)];
    if (!from || !to || !needsCast(expression, to, typing) || mayBeNull(node, typing)) return;
    report({
      node,
      messageId: 'casts',
      data: { from, to },
      fix: {
        precedence: PRECEDENCE.call,
        write: (writer) =>
          `${writer.imported(CAST[to])}(${strayComments(node, [expression])}${writer.argument(expression)})`,
      },
    });
  },
});
