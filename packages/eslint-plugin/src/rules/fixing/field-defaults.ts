import ts from 'typescript';
import type { Analysis } from '../../analysis.js';
import { enclosingBody, hasModifier, operatorOf, writerOf } from '../../syntax/nodes.js';
import { writesTo } from '../../syntax/writes.js';
import { declaredType } from '../../types/declarations.js';
import { UNBOUND } from '../../types/java-type.js';
import { defineRule } from '../define-rule.js';

const { ModifierFlags } = ts;

function isSetOnCreation(field: ts.PropertyDeclaration, analysis: Analysis): boolean {
  const isCreation = hasModifier(field, ModifierFlags.Static)
    ? ts.isClassStaticBlockDeclaration
    : ts.isConstructorDeclaration;
  return writesTo(field, analysis).some(
    (target) => isCreation(enclosingBody(target)) && operatorOf(writerOf(target) ?? target) === '=',
  );
}

export const fieldDefaults = defineRule({
  description: 'Start a numeric field at zero, as Java does',
  messages: { zero: 'Java starts this {{type}} field at zero, and JavaScript at undefined.' },
  fixes: true,
  kinds: [ts.SyntaxKind.PropertyDeclaration],
  check(node, analysis, report) {
    if (!ts.isPropertyDeclaration(node) || node.initializer || !node.type || node.exclamationToken) return;
    const isDeclaredOnly = (it: ts.Declaration): boolean => hasModifier(it, ModifierFlags.Ambient);
    if (hasModifier(node, ModifierFlags.Abstract) || isDeclaredOnly(node) || isDeclaredOnly(node.parent)) return;
    const type = declaredType(node, UNBOUND, analysis);
    if (type?.kind !== 'primitive' || type.nullable || node.getSourceFile().isDeclarationFile) return;
    if (isSetOnCreation(node, analysis)) return;
    const annotation = node.type;
    const write = (): string => `${annotation.getText()} = ${type.name === 'long' ? '0n' : '0'}`;
    report({ node: annotation, messageId: 'zero', data: { type: type.name }, fix: { write } });
  },
});
