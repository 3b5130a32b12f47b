import ts from 'typescript';
import { folded } from '../../fixes/folding.js';
import { dressed } from '../../syntax/nodes.js';
import { choicesOf, isArithmetic } from '../../syntax/operators.js';
import { declarationOf, originOf } from '../../syntax/symbols.js';
import { isHeldAsNumber } from '../../types/java-type.js';
import { isConcatenation, type Typing } from '../../types/typing.js';
import { wantedType } from '../../typing/wanted.js';
import { defineRule } from '../rule.js';

/** In the order of their ints. */
const CONSTANTS = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'].map(
  (mode) => `ROUND_${mode}`,
);

function isWantedAsInt(node: ts.Expression, typing: Typing): boolean {
  const outer = dressed(node) as ts.Expression;
  const { parent } = outer;
  if (choicesOf(parent).includes(outer)) return isWantedAsInt(parent as ts.Expression, typing);
  return (isArithmetic(parent) && !isConcatenation(parent, typing)) || isHeldAsNumber(wantedType(node, typing));
}

export const roundingConstants = defineRule({
  description: 'Write the int of `BigDecimal.ROUND_UP` and its kin where an int is needed',
  messages: { int: "Java's `{{name}}` is the int {{value}}, but the library's is a string, which equals no int." },
  fixes: true,
  kinds: [ts.SyntaxKind.PropertyAccessExpression],
  check(node, typing, report) {
    if (!ts.isPropertyAccessExpression(node)) return;
    const name = node.name.text;
    const value = CONSTANTS.indexOf(name);
    if (value < 0 || originOf(declarationOf(node, typing), typing) !== 'java-bignum') return;
    if (!isWantedAsInt(node, typing)) return;
    report({ node, messageId: 'int', data: { name, value: String(value) }, fix: folded(String(value), name) });
  },
});
