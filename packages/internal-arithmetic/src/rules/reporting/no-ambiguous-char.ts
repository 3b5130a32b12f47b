import ts from 'typescript';
import { remembered } from '../../analysis.js';
import { PRECEDENCE } from '../../fixes/rewrite.js';
import { bare, bracketed, someNode } from '../../syntax/nodes.js';
import { operatorOf } from '../../syntax/operators.js';
import { isUnitLiteral } from '../../types/literals.js';
import { isConcatenation, primitiveOf, type Typing } from '../../types/typing.js';
import { isStringPlace } from '../../typing/char-places.js';
import { defineRule } from '../rule.js';

const isInSingleQuotes = (node: ts.Node): boolean => isUnitLiteral(node) && node.getText().startsWith("'");

/** Returns whether a file has strings in double quotes that no formatter put there, and so keeps Java's quotes. */
const keepsJavaQuotes = remembered((file: ts.SourceFile): boolean => {
  const isJavaString = (node: ts.Node): boolean =>
    ts.isStringLiteral(node) && node.getText().startsWith('"') && !node.text.includes("'");
  return file.statements.some((it) => !ts.isImportDeclaration(it) && someNode(it, isJavaString));
});

/** `count + ' '` is everyday JavaScript, so beside a number it takes a sign that the literal was a char. */
function mayBeSum(sum: ts.BinaryExpression, other: ts.Expression, typing: Typing): boolean {
  const type = primitiveOf(other, typing);
  if (!type && !isInSingleQuotes(other)) return false;
  const outer = bracketed(sum);
  const hasBrackets = outer !== sum && isConcatenation(outer.parent, typing);
  return type === 'char' || hasBrackets || keepsJavaQuotes(sum.getSourceFile(), typing);
}

export const noAmbiguousChar = defineRule({
  description: "Disallow a `+` that adds if `'a'` was a `char` in Java, and joins if it was a string",
  messages: {
    ambiguous: 'If {{literal}} is a char, Java adds its code here, where JavaScript joins the text.',
    add: 'It is a char: add its code.',
    join: 'It is a string: join it.',
  },
  suggests: true,
  kinds: [ts.SyntaxKind.BinaryExpression],
  check(sum, typing, report) {
    if (!ts.isBinaryExpression(sum) || operatorOf(sum) !== '+') return;
    const [left, right] = [bare(sum.left), bare(sum.right)];
    const node = [left, right].find(isInSingleQuotes);
    if (!node || !isConcatenation(sum, typing) || isStringPlace(sum, typing)) return;
    if (!mayBeSum(sum, node === left ? right : left, typing)) return;
    const literal = node.getText();
    const template = `\`${literal.slice(1, -1).replace(/^`$/, '\\`')}\``;
    report({
      node,
      messageId: 'ambiguous',
      data: { literal },
      suggestions: [
        { messageId: 'add', precedence: PRECEDENCE.call, write: () => `${literal}.charCodeAt(0)` },
        { messageId: 'join', write: () => template },
      ],
    });
  },
});
