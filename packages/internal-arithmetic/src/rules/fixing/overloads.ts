import ts from 'typescript';
import type { Analysis } from '../../analysis.js';
import { calleeOf, globalMethod, type Invocation, isInvocation } from '../../calls/callees.js';
import { callOf } from '../../calls/calls.js';
import { argumentConversions } from '../../fixes/arguments.js';
import { parseSpecifier } from '../../fixes/entries.js';
import type { PlacedFix } from '../../fixes/rewrite.js';
import { bare } from '../../syntax/nodes.js';
import { primitiveName } from '../../types/java-type.js';
import { absIsExact } from '../../values/native.js';
import { defineRule } from '../rule.js';

/** Returns the entry that a plain name was imported from. */
function entryOf(name: ts.Node, { checker }: Analysis): string | undefined {
  const statement = ts.findAncestor(checker.getSymbolAtLocation(name)?.declarations?.[0], ts.isImportDeclaration);
  return statement && parseSpecifier(statement.moduleSpecifier)?.entry;
}

function renamed(call: Invocation, name: string, analysis: Analysis): PlacedFix {
  const callee = bare(call.expression);
  if (ts.isPropertyAccessExpression(callee)) return { node: callee.name, fix: { write: () => name } };
  const entry = entryOf(callee, analysis) ?? calleeOf(call, analysis).origin;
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
  check(node, analysis, report) {
    if (!isInvocation(node) || !node.arguments?.length) return;
    const call = callOf(node, analysis);
    if (!call?.isOverloaded) return;
    const name = call.portedName;
    if (name && !globalMethod(node, 'Math', analysis) && !(name === 'absInt' && absIsExact(node, analysis))) {
      const type = primitiveName(call.parameterType(0)) ?? '';
      report({ ...renamed(node, name, analysis), messageId: 'named', data: { name, type } });
    }
    for (const conversion of argumentConversions(node, analysis)) report({ ...conversion, messageId: 'converted' });
  },
});
