import ts from 'typescript';
import { calleeOf, globalMethod } from '../../calls/callees.js';
import { argumentConversions } from '../../fixes/arguments.js';
import { parseSpecifier } from '../../fixes/imports/entries.js';
import type { PlacedFix } from '../../fixes/rewrite.js';
import { bare, type Invocation, isInvocation } from '../../syntax/nodes.js';
import { primitiveName } from '../../types/java-type.js';
import type { Typing } from '../../types/typing.js';
import { callOf } from '../../typing/calls/calls.js';
import { absIsExact } from '../../values/ranges.js';
import { defineRule } from '../rule.js';

/** Returns the entry that a plain name was imported from. */
function entryOf(name: ts.Node, { checker }: Typing): string | undefined {
  const statement = ts.findAncestor(checker.getSymbolAtLocation(name)?.declarations?.[0], ts.isImportDeclaration);
  return statement && parseSpecifier(statement.moduleSpecifier)?.entry;
}

function renamed(call: Invocation, name: string, typing: Typing): PlacedFix {
  const callee = bare(call.expression);
  if (ts.isPropertyAccessExpression(callee)) return { node: callee.name, fix: { write: () => name } };
  const entry = entryOf(callee, typing) ?? calleeOf(call, typing).origin;
  return { node: callee, fix: { write: (writer) => writer.imported(name, entry) } };
}

export const overloads = defineRule({
  description: 'Call the overload that javac picks',
  messages: {
    named: 'Java picks the overload for {{type}} here, which is `{{name}}`.',
    converted: 'Java picks the overload for {{to}} here, and converts this {{from}}.',
  },
  fixes: true,
  kinds: [ts.SyntaxKind.CallExpression, ts.SyntaxKind.NewExpression],
  check(node, typing, report) {
    if (!isInvocation(node) || !node.arguments?.length) return;
    const call = callOf(node, typing);
    if (!call?.isOverloaded) return;
    const name = call.portedName;
    if (name && !globalMethod(node, 'Math', typing) && !(name === 'absInt' && absIsExact(node, typing))) {
      const type = primitiveName(call.parameterType(0)) ?? '';
      report({ ...renamed(node, name, typing), messageId: 'named', data: { name, type } });
    }
    for (const conversion of argumentConversions(node, typing)) report({ ...conversion, messageId: 'converted' });
  },
});
