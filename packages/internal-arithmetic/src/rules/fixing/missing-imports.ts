import ts from 'typescript';
import { type Analysis, remembered } from '../../analysis.js';
import { castOf } from '../../calls/callees.js';
import { respelledCast } from '../../fixes/casts.js';
import { ENTRY_OF, parseSpecifier, TYPE_NAMES } from '../../fixes/imports/entries.js';
import { meaningOf } from '../../fixes/imports/names.js';
import type { Writer } from '../../fixes/rewrite.js';
import { isValueReference } from '../../syntax/nodes.js';
import { isGlobal } from '../../syntax/symbols.js';
import { FROUND_ALIAS } from '../../types/primitives.js';
import type { Typing } from '../../types/typing.js';
import { defineRule, type Remark } from '../rule.js';

const MESSAGES = {
  missing: 'What Java has built in is imported here: `{{name}}` is in {{entry}}.',
  alias: '`{{name}}` is short for `Math.fround`, and this file does not declare it yet.',
  uninstalled: '`{{specifier}}` cannot be found, so the Java types of its values are not known. Install its package.',
};

type Found = Remark<keyof typeof MESSAGES>;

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

function unknownName(node: ts.Identifier, analysis: Analysis): Found | undefined {
  const isFormat = ts.isPropertyAccessExpression(node.parent) && node.parent.name.text === 'format';
  const name = isFormat && isGlobal(node, 'String', analysis) ? 'JavaString' : node.text;
  const entry = ENTRY_OF.get(name);
  if (!entry || (name === node.text && !isFirstUnknownUse(node, analysis))) return undefined;
  const write = (writer: Writer): string => writer.imported(name);
  return { node, messageId: 'missing', data: { name, entry }, fix: { write }, comesFirst: true };
}

/** A cast has its type without an import. It waits for the other rules, whose spelling of it may need none. */
function unknownCast(callee: ts.Identifier, typing: Typing): Found | undefined {
  const name = callee.text;
  if (meaningOf(name, callee, typing)) return undefined;
  const write = (writer: Writer): string => writer.imported(name);
  if (name === FROUND_ALIAS) return { node: callee, messageId: 'alias', data: { name }, fix: { write } };
  const respelled = respelledCast(callee.parent, typing);
  const data = { name, entry: 'java-lang' };
  return { node: respelled ? callee.parent : callee, messageId: 'missing', data, fix: respelled ?? { write } };
}

function uninstalled({ moduleSpecifier: node }: ts.ImportDeclaration, { checker }: Analysis): Found | undefined {
  const entry = parseSpecifier(node)?.entry;
  const isMissing = entry && !checker.getSymbolAtLocation(node);
  return isMissing ? { node, messageId: 'uninstalled', data: { specifier: node.getText().slice(1, -1) } } : undefined;
}

function missingIn(node: ts.Node, typing: Typing): Found | undefined {
  if (ts.isImportDeclaration(node)) return uninstalled(node, typing);
  if (!ts.isIdentifier(node)) return undefined;
  const { parent } = node;
  const isCast = ts.isCallExpression(parent) && parent.expression === node && castOf(parent, typing);
  return isCast ? unknownCast(node, typing) : unknownName(node, typing);
}

export const missingImports = defineRule({
  description: "Import Java's types, the casts and the classes that pasted code names",
  messages: MESSAGES,
  fixes: true,
  kinds: [ts.SyntaxKind.Identifier, ts.SyntaxKind.ImportDeclaration],
  check(node, typing, report) {
    const found = missingIn(node, typing);
    if (found) report(found);
  },
});
