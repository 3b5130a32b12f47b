import ts from 'typescript';
import { calleeOf } from '../../calls/callees.js';
import { PRECEDENCE } from '../../fixes/rewrite.js';
import { declarationOf, isGlobal, originOf } from '../../syntax/symbols.js';
import { numberClassOf, numberClassOfType, unboxed } from '../../types/number-objects.js';
import { defineRule, type SuggestedRewrite } from '../rule.js';

const MESSAGES = {
  key: 'Java finds this {{name}} by its value, and a {{collection}} finds it by its identity.',
  primitive: 'Use the key `{{method}}()`.',
};

const COLLECTIONS = new Set(['Map', 'Set', 'Array']);
const LOOK_UPS = new Set(['get', 'set', 'has', 'add', 'delete', 'includes', 'indexOf', 'lastIndexOf']);

/** Returns the method that gives a value by which a collection can find an object of that class. */
function keyMethodOf(className: string): string {
  const type = unboxed(className);
  if (type) return `${type}Value`;
  return className === 'BigInteger' ? 'toBigInt' : 'toString';
}

function primitiveKey(key: ts.Expression, className: string): SuggestedRewrite<'primitive'>[] {
  const method = keyMethodOf(className);
  return [
    {
      messageId: 'primitive',
      data: { method },
      precedence: PRECEDENCE.call,
      write: (writer) => `${writer.operand(key, PRECEDENCE.unary)}.${method}()`,
    },
  ];
}

export const noObjectKeys = defineRule({
  description: 'Disallow a box or a big number as the key of a `Map` or a `Set`',
  messages: MESSAGES,
  suggests: true,
  kinds: [ts.SyntaxKind.CallExpression, ts.SyntaxKind.NewExpression],
  check(node, typing, report) {
    const { checker } = typing;
    if (ts.isNewExpression(node)) {
      const collection = ['Map', 'Set'].find((it) => isGlobal(node.expression, it, typing));
      const [keyType] = collection ? checker.getTypeArguments(checker.getTypeAtLocation(node) as ts.TypeReference) : [];
      const name = keyType && numberClassOfType(keyType, typing);
      if (collection && name) report({ node, messageId: 'key', data: { name, collection } });
    }
    if (!ts.isCallExpression(node) || node.arguments.length === 0) return;
    if (!LOOK_UPS.has(calleeOf(node, typing).name)) return;
    const method = declarationOf(node.expression, typing);
    if (!method || originOf(method, typing) !== 'engine' || !ts.isInterfaceDeclaration(method.parent)) return;
    const collection = method.parent.name.text.replace('Readonly', '');
    const [key] = node.arguments;
    const name = COLLECTIONS.has(collection) && numberClassOf(key, typing);
    if (!name) return;
    const suggestions = collection === 'Array' ? [] : primitiveKey(key, name);
    const data = { name, collection: collection === 'Array' ? 'plain array' : collection };
    report({ node: key, messageId: 'key', data, suggestions });
  },
});
