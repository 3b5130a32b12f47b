import ts from 'typescript';
import { type Analysis, remembered } from '../../analysis.js';
import { ENTRY_OF, TYPE_NAMES } from '../../fixes/entries.js';
import { meaningOf } from '../../fixes/names.js';
import type { Writer } from '../../fixes/rewrite.js';
import { isValueReference } from '../../syntax/nodes.js';
import { isGlobal } from '../../syntax/symbols.js';
import { defineRule } from '../rule.js';

/** The names that a file declares at its top, and those that have been reported. */
const settledNames = remembered(
  (file: ts.SourceFile, analysis) => new Set([...ENTRY_OF.keys()].filter((name) => meaningOf(name, file, analysis))),
);

function isFirstUnknownUse(node: ts.Identifier, analysis: Analysis): boolean {
  const name = node.text;
  const settled = settledNames(node.getSourceFile(), analysis);
  const isUse =
    ts.isTypeReferenceNode(node.parent) ||
    ts.isExpressionWithTypeArguments(node.parent) ||
    (!TYPE_NAMES.has(name) && isValueReference(node));
  if (settled.has(name) || !isUse || meaningOf(name, node, analysis)) return false;
  settled.add(name);
  return true;
}

export const missingImports = defineRule({
  description: "Import Java's types, the casts and the classes that pasted code names",
  messages: { missing: 'What Java has built in is imported here: `{{name}}` is in {{entry}}.' },
  fixes: true,
  kinds: [ts.SyntaxKind.Identifier],
  check(node, analysis, report) {
    if (!ts.isIdentifier(node)) return;
    const isFormat = ts.isPropertyAccessExpression(node.parent) && node.parent.name.text === 'format';
    const name = isFormat && isGlobal(node, 'String', analysis) ? 'JavaString' : node.text;
    const entry = ENTRY_OF.get(name);
    if (!entry || (name === node.text && !isFirstUnknownUse(node, analysis))) return;
    const write = (writer: Writer): string => writer.imported(name);
    report({ node, messageId: 'missing', data: { name, entry }, fix: { write }, comesFirst: true });
  },
});
