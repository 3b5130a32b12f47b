import ts from 'typescript';
import { globalMethod } from '../../calls/callees.js';
import { isMathMethod } from '../../calls/overloads.js';
import { foldedPower } from '../../fixes/folding.js';
import { aroundOperator } from '../../fixes/layout.js';
import { PRECEDENCE, type Rewrite } from '../../fixes/rewrite.js';
import { bare } from '../../syntax/nodes.js';
import { operatorOf } from '../../syntax/operators.js';
import { primitiveName } from '../../types/java-type.js';
import { primitiveOf, type Typing } from '../../types/typing.js';
import { callOf } from '../../typing/calls/calls.js';
import { absIsExact } from '../../values/ranges.js';
import { defineRule } from '../rule.js';

const MESSAGES = {
  approximate: "The engine's `{{name}}` can differ from Java's in the last digit, and at NaN and the infinities.",
  round: "Java's `round` gives {{result}} here, which is never -0 or NaN, and saturates.",
  abs: "Java's `abs` of the least int is that int.",
  long: "Java's `{{name}}` takes a long, where the engine's throws.",
  missing: "Java's `Math` has `{{name}}`, and the engine's has not.",
};

/** The functions that both languages define exactly, and alike, for a `number`. */
const EXACT = new Set(['abs', 'min', 'max', 'floor', 'ceil', 'sqrt', 'random']);

function reasonFor(call: ts.CallExpression, name: string, typing: Typing): keyof typeof MESSAGES | undefined {
  if (!(name in Math)) return 'missing';
  const result = primitiveOf(call, typing);
  if (!result) return undefined;
  if (name === 'round') return 'round';
  if (!EXACT.has(name)) return 'approximate';
  if (result === 'long') return 'long';
  return name === 'abs' && result === 'int' && !absIsExact(call, typing) ? 'abs' : undefined;
}

function asPowCall(node: ts.BinaryExpression): Rewrite {
  return {
    precedence: PRECEDENCE.call,
    write: (writer) =>
      `${writer.imported('JavaMath.pow')}(${writer.argument(node.left)}${aroundOperator(node, ',')}${writer.argument(node.right)})`,
  };
}

export const engineMath = defineRule({
  description: "Call Java's `Math` where the engine's can differ",
  messages: MESSAGES,
  fixes: true,
  kinds: [ts.SyntaxKind.CallExpression, ts.SyntaxKind.BinaryExpression],
  check(node, typing, report) {
    if (ts.isBinaryExpression(node) && operatorOf(node) === '**' && primitiveOf(node, typing)) {
      const fix = foldedPower(node, [node.left, node.right], typing) ?? asPowCall(node);
      report({ node, messageId: 'approximate', data: { name: '**' }, fix });
    }
    if (!ts.isCallExpression(node)) return;
    const name = globalMethod(node, 'Math', typing);
    const messageId = name && isMathMethod(name) && reasonFor(node, name, typing);
    if (!name || !messageId) return;
    const power = name === 'pow' ? foldedPower(node, node.arguments, typing) : undefined;
    if (power) return report({ node, messageId, data: { name }, fix: power });
    const call = callOf(node, typing);
    report({
      node: bare(node.expression),
      messageId,
      data: { name, result: primitiveName(call?.resultType()) === 'long' ? 'a long' : 'an int' },
      fix: { write: (writer) => writer.imported(`JavaMath.${call?.portedName ?? name}`) },
    });
  },
});
