import ts from 'typescript';
import { remembered } from '../../analysis.js';
import { ENTRY_OF, TYPE_NAMES } from '../../fixes/entries.js';
import { meaningOf } from '../../fixes/names.js';
import { isValueReference } from '../../syntax/nodes.js';
import { defineRule } from '../define-rule.js';

/** The names that a file declares at its top, and those that have been reported. */
const settledNames = remembered(
  (file: ts.SourceFile, analysis) => new Set([...ENTRY_OF.keys()].filter((name) => meaningOf(name, file, analysis))),
);

export const missingImports = defineRule({
  description: "Import Java's types, the casts and the classes that pasted code names",
  messages: { missing: 'Java knows `{{name}}`, which comes from {{entry}} here.' },
  fixes: true,
  kinds: [ts.SyntaxKind.Identifier],
  check(node, analysis, report) {
    if (!ts.isIdentifier(node)) return;
    const name = node.text;
    const entry = ENTRY_OF.get(name);
    if (!entry) return;
    const settled = settledNames(node.getSourceFile(), analysis);
    const isUse = ts.isTypeReferenceNode(node.parent) || (!TYPE_NAMES.has(name) && isValueReference(node));
    if (settled.has(name) || !isUse || meaningOf(name, node, analysis)) return;
    settled.add(name);
    report({ node, messageId: 'missing', data: { name, entry }, fix: { write: (writer) => writer.imported(name) } });
  },
});
