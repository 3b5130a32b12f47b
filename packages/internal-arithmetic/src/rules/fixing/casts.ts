import ts from 'typescript';
import { casting, codeToText } from '../../fixes/casts.js';
import { needsCast } from '../../fixes/conversions.js';
import { strayComments } from '../../fixes/layout.js';
import { PRECEDENCE, wrappedIn, type Writer } from '../../fixes/rewrite.js';
import { unbracketed } from '../../syntax/nodes.js';
import { isTextChar } from '../../types/java-type.js';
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
    const cast = casting(from, to);
    // A string of one unit does not say that it is a char, so that assertion stays.
    if (isTextChar(typing.typeOf(node))) {
      const fix = wrappedIn((value, writer) => codeToText(cast(value, writer), writer), unbracketed(expression));
      return report({ node: unbracketed(expression), messageId: 'casts', data: { from, to }, fix });
    }
    const write = (writer: Writer): string =>
      cast(strayComments(node, [expression]) + writer.argument(expression), writer);
    report({ node, messageId: 'casts', data: { from, to }, fix: { precedence: PRECEDENCE.call, write } });
  },
});
