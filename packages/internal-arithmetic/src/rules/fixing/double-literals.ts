import ts from 'typescript';
import { defineRule } from '../rule.js';

/** Digits with a bare point or an exponent of zero, both of which Prettier drops. */
const FRAGILE = /^([\d_]+)(?:\.|\.?e[+-]?[0_]+)$/i;

export const doubleLiterals = defineRule({
  description: 'Spell a whole `double` so that a formatter cannot turn it into an `int`',
  messages: { fragile: 'Java reads this as a double, but a formatter may shorten it to the int {{digits}}.' },
  fixes: true,
  kinds: [ts.SyntaxKind.NumericLiteral],
  check(node, _, report) {
    const digits = FRAGILE.exec(node.getText())?.[1];
    if (digits) report({ node, messageId: 'fragile', data: { digits }, fix: { write: () => `${digits}.0` } });
  },
});
